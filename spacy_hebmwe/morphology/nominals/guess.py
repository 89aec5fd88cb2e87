"""Readings of an unknown word as a noun or an adjective, by its ending alone."""

from ...text.letters import with_final
from ..analysis import Inflection
from .cells import (
    AFTER_CONSONANT,
    AFTER_PLURAL,
    FEMININE,
    MASCULINE,
    PLURAL,
    SINGULAR,
    cell,
    possessive_endings,
)

MIN_STEM = 2

_MS, _FS = cell(MASCULINE, SINGULAR), cell(FEMININE, SINGULAR)
_MP, _FP = cell(MASCULINE, PLURAL), cell(FEMININE, PLURAL)
_MS_OF, _FS_OF = cell(MASCULINE, SINGULAR, True), cell(FEMININE, SINGULAR, True)
_MP_OF, _FP_OF = cell(MASCULINE, PLURAL, True), cell(FEMININE, PLURAL, True)

Readings = tuple[tuple[str, str, Inflection], ...]

_UNMARKED: Readings = (("", "NOUN", _MS), ("", "NOUN", _MS_OF), ("", "ADJ", _MS))


def _possessed(lemma_ending: str, gender: str, number: str, ending: str) -> Readings:
    kind = AFTER_CONSONANT if number == SINGULAR else AFTER_PLURAL
    cells = possessive_endings(gender, number, kind)
    return tuple((lemma_ending, "NOUN", found) for text, found in cells if text == ending)


# Ending of the word: (ending of the lemma, UPOS, cell). The longest ending that fits applies.
# Of the possessive suffixes only the third person is guessed, since the others are rare.
# fmt: off
READINGS: dict[str, Readings] = {
    # התנצלויות
    "ויות": (("ות", "NOUN", _FP), ("ות", "NOUN", _FP_OF), ("וי", "ADJ", _FP)),
    # דיגיטליות, אפליקציות, מכוניות
    "יות": (("י", "ADJ", _FP), ("יות", "NOUN", _FS), ("יה", "NOUN", _FP), ("ית", "NOUN", _FP)),
    # התייעלות, הדמיות, מקוונות
    "ות": (("ות", "NOUN", _FS), ("ות", "NOUN", _FS_OF), ("ה", "NOUN", _FP),
           ("ה", "NOUN", _FP_OF), ("", "ADJ", _FP)),
    "ויים": (("וי", "NOUN", _MP), ("וי", "ADJ", _MP)),                          # ליקויים
    "יים": (("י", "ADJ", _MP), ("יים", "NOUN", _MP)),                           # ויראליים
    "אים": (("אי", "NOUN", _MP), ("א", "ADJ", _MP)),                            # טכנאים
    "ים": (("", "NOUN", _MP), ("", "ADJ", _MP)),                                # בלוגים
    "יית": (("ייה", "NOUN", _FS_OF), ("יה", "NOUN", _FS_OF)),                   # אפליקציית
    "ית": (("י", "ADJ", _FS), ("ית", "NOUN", _FS), ("ית", "NOUN", _FS_OF)),     # ויראלית
    # מדבקת, מקוונת
    "ת": (("ה", "NOUN", _FS_OF), ("ת", "NOUN", _FS), ("ת", "NOUN", _FS_OF), ("", "ADJ", _FS)),
    "יה": (("יה", "NOUN", _FS),),                                               # אפליקציה
    "ה": (("ה", "NOUN", _FS), ("", "ADJ", _FS)),                                # הנגשה
    "וי": (("וי", "NOUN", _MS), ("וי", "NOUN", _MS_OF), ("וי", "ADJ", _MS)),    # מיפוי
    "י": (("י", "ADJ", _MS), ("", "NOUN", _MP_OF), ("י", "NOUN", _MS)),         # ויראלי, בלוגי
    "ותו": _possessed("ות", FEMININE, SINGULAR, "ו"),                           # התייעלותו
    "ותה": _possessed("ות", FEMININE, SINGULAR, "ה"),
    "ותם": _possessed("ות", FEMININE, SINGULAR, "ם"),
    "ותן": _possessed("ות", FEMININE, SINGULAR, "ן"),
    "תו": _possessed("ה", FEMININE, SINGULAR, "ו"),                             # הנגשתו
    "תה": (*_possessed("ה", FEMININE, SINGULAR, "ה"), ("תה", "NOUN", _FS)),
    "תם": _possessed("ה", FEMININE, SINGULAR, "ם"),
    "תן": (*_possessed("ה", FEMININE, SINGULAR, "ן"), ("תן", "NOUN", _MS)),
    "ותיו": _possessed("ה", FEMININE, PLURAL, "יו"),                            # הנגשותיו
    "ותיה": _possessed("ה", FEMININE, PLURAL, "יה"),
    "ותיהם": _possessed("ה", FEMININE, PLURAL, "יהם"),
    "ותיהן": _possessed("ה", FEMININE, PLURAL, "יהן"),
    "יו": (*_possessed("", MASCULINE, PLURAL, "יו"), ("יו", "NOUN", _MS)),      # עוקביו
    "יהם": _possessed("", MASCULINE, PLURAL, "יהם"),
    "יהן": _possessed("", MASCULINE, PLURAL, "יהן"),
    "ו": (("ו", "NOUN", _MS), *_possessed("", MASCULINE, SINGULAR, "ו")),       # טאקו, מיתוגו
}
# fmt: on
_LONGEST_ENDING = max(map(len, READINGS))


def guess_nominals(base: str) -> list[tuple[str, str, Inflection]]:
    """The (lemma, UPOS, inflection) that a word with no prefixes may have, likeliest first."""
    for length in range(min(_LONGEST_ENDING, len(base) - MIN_STEM), 0, -1):
        readings = READINGS.get(base[-length:])
        if readings:
            stem = base[:-length]
            return [
                (stem + ending if ending else with_final(stem), pos, inflection)
                for ending, pos, inflection in readings
            ]
    return [(base, pos, inflection) for _, pos, inflection in _UNMARKED] if base else []
