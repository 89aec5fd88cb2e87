"""Pronoun suffixes on verbs, cut as the treebanks cut them: להחזיר|ו, מצאו|הו.

Only the forms that writers use are made, and none that is spelled like a plain form of the same
verb: שמרו is "they kept", not "he kept it".
"""

from collections.abc import Iterator

from ..features import Features
from .cells import Cell, subject_features
from .spelling import HOLAM

PRONOUNS = {
    "י": "1s", "ני": "1s", "נו": "1p", "ך": "2cs", "כם": "2mp", "כן": "2fp",
    "ו": "3ms", "הו": "3ms", "ה": "3fs", "ם": "3mp", "ן": "3fp",
}  # fmt: skip

INFINITIVE_OBJECTS = "ו ה ם ן ני נו ך כם כן"  # להחזירו
GERUND_SUBJECTS = "ו ה ם ן י נו ך כם כן"  # בהגיעו "when he arrived"
FINITE_OBJECTS = {
    ("past", "3ms"): "הו ני ך ם",  # ראהו, שמרני
    ("past", "3fs"): "ו הו ני",  # אהבתו
    ("past", "3cp"): "הו ה ני נו ך ם",  # מצאוהו
    ("past", "2ms"): "ני נו",  # עזבתני
    ("past", "1cs"): "ו ה ך ם",  # ראיתיו
    ("past", "1cp"): "הו ה ך ם",  # קיבלנוהו
    ("future", "3ms"): "הו ני נו ך ם",  # יברכך
    ("future", "3fs"): "הו ני נו",  # תעזבני
    ("future", "2ms"): "הו ני נו",
    ("future", "3cp"): "הו ה ני ם",  # ישמרוהו
    ("future", "1cs"): "ך",  # אשכחך
    ("imperative", "2ms"): "ני",  # הצילני
    ("imperative", "2fs"): "ני",  # הכניסיני
}


def suffixed(
    cells: list[Cell], kinds: frozenset[str], weak: bool
) -> Iterator[tuple[Cell, str, Features]]:
    """Each suffixed cell, with the suffix and its features."""
    for cell in cells:
        if cell.script != "formal":
            continue
        if cell.part == "infinitive":
            host = cell.pattern.replace(f"פע{HOLAM}ל", f"פ{HOLAM}על")  # לשמור, but לשומרו
            host = host.replace(f"ע{HOLAM}ל", "על")  # ליטול, but ליטלו
            if "infinitive" in kinds:
                yield from _attach(cell, host, INFINITIVE_OBJECTS, "Acc")
            if "gerund" in kinds:
                yield from _attach(cell, _gerund(host), GERUND_SUBJECTS, "Gen")
        elif "finite" in kinds and (objects := FINITE_OBJECTS.get((cell.part, cell.subject))):
            yield from _attach(cell, _finite_host(cell, weak), objects, "Acc")


def _gerund(infinitive: str) -> str:
    """An infinitive without its ל; a first letter that merged with the ל is back: באומרו."""
    stem = infinitive[1:]
    return f"פ{HOLAM}על" if stem[0] in "וי\u05b4" else stem


def _finite_host(cell: Cell, weak: bool) -> str:
    host = cell.pattern.replace(HOLAM + "ל", "ל") if "ע" in cell.pattern else cell.pattern
    if cell.part == "imperative" and cell.subject == "2ms":
        host = host.replace("פעול", f"פ{HOLAM}על").replace("הפעל", "הפעיל").replace("העל", "העיל")
    if cell.part == "past" and cell.subject == "3fs":
        return host[:-1] if weak else host[:-1] + "ת"  # ראתהו, אהבתו
    return host.removesuffix("ה") if weak else host


def _attach(
    cell: Cell, host: str, suffixes: str, case: str
) -> Iterator[tuple[Cell, str, Features]]:
    for suffix in suffixes.split():
        feats = Features({"Case": case, **subject_features(PRONOUNS[suffix])})
        yield cell._replace(pattern=host + suffix), suffix, feats
