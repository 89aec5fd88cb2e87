"""The cells of a paradigm: which prefix, stem and ending each takes, and its features."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..features import Features
from .conjugations import Conjugation
from .spelling import HOLAM, JOINT

BARE, BEFORE_VOWEL, BEFORE_CONSONANT = range(3)


class Affixes(NamedTuple):
    subject: str  # person, gender (c for both) and number
    prefix: str
    stem: int
    ending: str
    weak_ending: str  # in a root that ends in ה, in place of that letter and the ending


PAST = (
    Affixes("3ms", "", BARE, "", "ה"),  # שמר, בנה
    Affixes("3fs", "", BEFORE_VOWEL, "ה", "תה"),  # שמרה, בנתה
    Affixes("3cp", "", BEFORE_VOWEL, "ו", "ו"),  # שמרו, בנו
    Affixes("2ms", "", BEFORE_CONSONANT, "ת", "ית"),  # שמרת, בנית
    Affixes("2fs", "", BEFORE_CONSONANT, "ת", "ית"),
    Affixes("2mp", "", BEFORE_CONSONANT, "תם", "יתם"),
    Affixes("2fp", "", BEFORE_CONSONANT, "תן", "יתן"),
    Affixes("1cs", "", BEFORE_CONSONANT, "תי", "יתי"),
    Affixes("1cp", "", BEFORE_CONSONANT, "נו", "ינו"),
)
FUTURE = (
    Affixes("3ms", "י", BARE, "", "ה"),  # ישמור, יבנה
    Affixes("3fs", "ת", BARE, "", "ה"),
    Affixes("3cp", "י", BEFORE_VOWEL, "ו", "ו"),  # ישמרו, יבנו
    Affixes("3fp", "ת", BEFORE_CONSONANT, "נה", "ינה"),  # תשמורנה, תבנינה
    Affixes("2ms", "ת", BARE, "", "ה"),
    Affixes("2fs", "ת", BEFORE_VOWEL, "י", "י"),
    Affixes("2cp", "ת", BEFORE_VOWEL, "ו", "ו"),
    Affixes("2fp", "ת", BEFORE_CONSONANT, "נה", "ינה"),
    Affixes("1cs", "א", BARE, "", "ה"),
    Affixes("1cp", "נ", BARE, "", "ה"),
)
IMPERATIVE = (
    Affixes("2ms", "", BARE, "", "ה"),  # שמור, בנה
    Affixes("2fs", "", BEFORE_VOWEL, "י", "י"),
    Affixes("2cp", "", BEFORE_VOWEL, "ו", "ו"),
    Affixes("2fp", "", BEFORE_CONSONANT, "נה", "ינה"),
)
INFINITIVE = (Affixes("", "ל", BARE, "", "ות"),)  # לשמור, לבנות

# The feminine participle of a root that ends in ה, where it is not ה as in בונה.
WEAK_FEMININE = {"nifal": "ית", "hufal": "ית"}  # נבנית, מופנית

_SUBJECT_FEATURES = {
    **{person: ("Person", person) for person in "123"},
    "m": ("Gender", "Masc"),
    "f": ("Gender", "Fem"),
    "c": ("Gender", "Fem,Masc"),
    "s": ("Number", "Sing"),
    "p": ("Number", "Plur"),
}
_PARTICIPLE = {"Tense": "Pres", "VerbForm": "Part"}
_PART_FEATURES = {
    "past": {"Tense": "Past"},
    "present": _PARTICIPLE,
    "construct": {**_PARTICIPLE, "Definite": "Cons"},
    "future": {"Tense": "Fut"},
    "imperative": {"Mood": "Imp"},
    "infinitive": {"VerbForm": "Inf"},
    "passive": {**_PARTICIPLE, "Voice": "Pass"},
    "passive construct": {**_PARTICIPLE, "Voice": "Pass", "Definite": "Cons"},
}
_without_last_radical = re.compile(f"[יו{HOLAM}]?ל$").sub


class Cell(NamedTuple):
    """A form of the root פ־ע־ל, not yet spelled."""

    part: str  # past, present, future...
    subject: str
    pattern: str
    script: str = "formal"


def subject_features(subject: str) -> dict[str, str]:
    return dict(_SUBJECT_FEATURES[code] for code in subject)


def cell_features(cell: Cell, binyan: str, voice: str) -> Features:
    verb = {"HebBinyan": binyan.upper(), "Voice": voice}
    return Features(verb | _PART_FEATURES[cell.part] | subject_features(cell.subject))


def cells_of(conjugation: Conjugation, binyan: str, weak: bool) -> Iterator[Cell]:
    """Every cell of a class, the citation form first. `weak` is for a root that ends in ה."""
    for cell in _inflect("past", conjugation.past, PAST, weak):
        yield cell
        if cell.subject.startswith("3") and cell.pattern.startswith("הת"):
            yield cell._replace(pattern="נ" + cell.pattern[1:], script="literary")  # נתקבל
    feminine = WEAK_FEMININE.get(binyan, "ה") if weak else conjugation.feminine
    yield from _participles("present", "construct", conjugation.present, feminine, weak)
    for affixes in FUTURE:
        stems = conjugation.first_person if affixes.subject == "1cs" else ""
        yield from _inflect("future", stems or conjugation.future, (affixes,), weak)
    yield from _inflect("imperative", conjugation.imperative, IMPERATIVE, weak)
    yield from _inflect("infinitive", conjugation.infinitive, INFINITIVE, weak)
    passive = conjugation.passive.replace("ל", "י") if weak else conjugation.passive  # בנוי
    yield from _participles("passive", "passive construct", passive, "ה", weak=False)


def _participles(
    absolute: str, construct: str, stems: str, feminine: str, weak: bool
) -> Iterator[Cell]:
    for part, plural in ((absolute, "ים"), (construct, "י")):
        singulars = feminine.split("/")
        if part == construct and singulars != ["ית"]:
            singulars = ["ת"]  # שומרת שבת, בונת גשרים
        table = (
            Affixes("ms", "", BARE, "", "ה"),
            *(Affixes("fs", "", BEFORE_VOWEL, ending, ending) for ending in singulars),
            Affixes("mp", "", BEFORE_VOWEL, plural, plural),
            Affixes("fp", "", BEFORE_VOWEL, "ות", "ות"),
        )
        yield from _inflect(part, stems, table, weak)


def _inflect(part: str, stems: str, table: tuple[Affixes, ...], weak: bool) -> Iterator[Cell]:
    columns = stems.split()
    for affixes in table if columns else ():
        column = columns[affixes.stem if affixes.stem < len(columns) else BARE]
        for marked in column.split("/"):
            stem = marked.lstrip("*")
            if weak and stem.endswith("ל"):
                body = _without_last_radical("", stem) + affixes.weak_ending
            else:
                body = stem + (JOINT if affixes.stem == BEFORE_CONSONANT else "") + affixes.ending
            # The ל of the infinitive is no radical, so it is kept apart from the stem's.
            prefix = "L" if affixes.prefix == "ל" else affixes.prefix
            script = "formal" if stem == marked else "literary"
            yield Cell(part, affixes.subject, prefix + body, script)
