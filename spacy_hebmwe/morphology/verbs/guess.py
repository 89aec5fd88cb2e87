"""Readings of an unknown word as a form of a verb in one of the classes that new verbs join."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from operator import itemgetter
from typing import NamedTuple

from ...text.letters import FINAL_OF, LETTERS
from ..analysis import Inflection
from .conjugations import BINYANIM, METATHESIS
from .entry import Root, plain_verb
from .paradigm import conjugate

# Binyan, model verb and the length of the root.
OPEN_CLASSES = (
    ("piel", "דיבר", 3),  # סימס
    ("piel", "תרגם", 4),  # פרמט
    ("pual", "דובר", 3),
    ("pual", "דובר", 4),
    ("hitpael", "התלבש", 3),
    ("hitpael", "התלבש", 4),  # התחרפן
    ("hifil", "הכניס", 3),  # הקליק
    ("hufal", "הוכנס", 3),
    ("nifal", "נשמר", 3),
)
_RADICALS = "ABCD"  # stand for the letters of any root
_NO_RADICAL = frozenset("וי")  # these are vowels far more often
_MEDIAL_OF = {final: letter for letter, final in FINAL_OF.items()}
_ALLOWED = frozenset(LETTERS) - _NO_RADICAL


class Shape(NamedTuple):
    """The forms whose affixes stand in the same places."""

    affixes_of: Callable[[str], object]
    radicals_of: Callable[[str], tuple[str, ...]]
    # By their affixes: a format string for the lemma, one for the root, and the inflections.
    readings: dict[object, list[tuple[str, str, list[Inflection]]]]


def guess_verbs(base: str) -> list[tuple[str, str, Inflection]]:
    """The lemma, root and inflection of each reading, for a word without prefix particles."""
    guesses: list[tuple[str, str, Inflection]] = []
    if not 4 <= len(base) <= 10:
        return guesses
    word = base[:-1] + _MEDIAL_OF.get(base[-1], base[-1])
    for affixes_of, radicals_of, readings in _shapes(len(word), word[0], word[-1]):
        found = readings.get(affixes_of(word))
        if found and _is_plausible(radicals := radicals_of(word)):
            letters = (*radicals[:-1], FINAL_OF.get(radicals[-1], radicals[-1]))
            for lemma_format, root_format, inflections in found:
                if lemma_format.startswith("הת{") and radicals[0] in METATHESIS:
                    continue
                lemma, root = lemma_format.format(*letters), root_format.format(*letters)
                guesses += [(lemma, root, inflection) for inflection in inflections]
    return guesses


def _is_plausible(radicals: tuple[str, ...]) -> bool:
    """A ה at either end is far more often an affix than a part of a new root."""
    return _ALLOWED.issuperset(radicals) and "ה" not in (radicals[0], radicals[-1])


def _shapes(length: int, first: str, last: str) -> tuple[Shape, ...]:
    return _hebrew_shapes(length, first, last) if first in LETTERS and last in LETTERS else ()


@cache
def _hebrew_shapes(length: int, first: str, last: str) -> tuple[Shape, ...]:
    shapes: dict[tuple[int, ...], Shape] = {}
    for (form, lemma, root), inflections in _open_forms().items():
        if len(form) != length or form[0] not in first + _RADICALS:
            continue
        if form[-1] not in last + _RADICALS:
            continue
        places = tuple(index for index, letter in enumerate(form) if letter in _RADICALS)
        fixed = [index for index in range(length) if index not in places]
        affixes_of = itemgetter(*fixed) if fixed else len
        shape = shapes.setdefault(places, Shape(affixes_of, itemgetter(*places), {}))
        reading = (_format_string(lemma), _format_string(root), inflections)
        shape.readings.setdefault(affixes_of(form), []).append(reading)
    return tuple(shapes.values())


@cache
def _open_forms() -> dict[tuple[str, str, str], list[Inflection]]:
    """The inflections of each form, lemma and root, written with the stand-in radicals."""
    forms = defaultdict(list)
    for binyan, model, size in OPEN_CLASSES:
        conjugation = next(each for each in BINYANIM[binyan] if each.model == model)
        for root in _stand_in_roots(binyan, size):
            paradigm = conjugate(plain_verb(binyan, (conjugation,), root), root)
            for form, inflection in filter(_is_common, paradigm):
                key = form[:-1] + _MEDIAL_OF.get(form[-1], form[-1])
                forms[key, paradigm[0][0], "".join(root)].append(inflection)
    return forms


def _stand_in_roots(binyan: str, size: int) -> Iterator[Root]:
    for first in ("A", *METATHESIS) if binyan == "hitpael" else "A":
        yield Root(first, _RADICALS[1 : size - 1], _RADICALS[size - 1])


def _is_common(row: tuple[str, Inflection]) -> bool:
    """Leave out what an unknown word is unlikely to be, so that guesses stay few."""
    form, inflection = row
    feats = inflection.feats
    if inflection.script not in ("formal", "variant") or "Mood" in feats or "Definite" in feats:
        return False
    if feats.get("Tense") == "Past" and feats["Person"] == "2":
        return feats["Gender"] == "Masc"
    return not form.endswith("נה")


def _format_string(pattern: str) -> str:
    radicals = [letter for letter in pattern if letter in _RADICALS]
    for number, letter in enumerate(radicals):
        pattern = pattern.replace(letter, f"{{{number}}}")
    return pattern
