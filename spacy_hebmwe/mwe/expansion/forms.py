"""A written form, how rare it is, and the prefixes that it takes."""

from collections.abc import Iterator
from typing import NamedTuple

from ...morphology.analysis import Inflection, Prefixes
from ...morphology.prefixes import (
    SPELLINGS,
    attach,
    needs,
)

# The commonest first. The article is no prefix here, since the forms have it already.
_PREFIXES = ("ב", "ל", "ו", "מ", "ש", "כ", "וב", "ול", "ומ", "שב", "של", "כש")

# Roughly how much rarer each of these makes a form.
_RARITY = {
    "Number=Plur": 1,  # בתים
    "Number=Dual": 3,  # שבועיים
    "Person=1": 2,  # שמרתי
    "Person=2": 4,  # שמרתם
    "Tense=Fut": 2,  # ישמור
    "Mood=Imp": 4,  # שמרי
}
_SUFFIXED = {"NOUN": 8, "ADP": 0}  # ביתו, עליו
OTHER_SUFFIXED = 16  # לשמרו
OTHER_SPELLING = 6  # תכנית
OTHER_GENDER = 2  # עורכת דין
_PREFIXED = 3


class Form(NamedTuple):
    text: str
    rarity: float
    takes: int  # the particles that may precede it
    has_article: bool = False


def rarity_of(pos: str, cell: Inflection) -> float:
    feats = [f"{name}={value}" for name, value in cell.feats.items()]
    rarity = sum(_RARITY.get(feat, 0) for feat in feats) + OTHER_SPELLING * (
        cell.script != "formal"
    )
    if cell.feats.get("Voice") == "Pass" and cell.feats.get("HebBinyan") == "PAAL":  # שמור
        rarity += 5
    if pos == "VERB" and cell.feats.get("Gender") == "Fem":  # שמרה; and תשמורנה hardly occurs
        rarity += 1 + 3 * ("Number=Plur" in feats and "Tense=Pres" not in feats)
    if cell.suffix:
        rarity += _SUFFIXED.get(pos, OTHER_SUFFIXED)
        rarity += 2 * (cell.suffix_feats.get("Person") != "3")
    return rarity


def attached(prefixes: Prefixes, text: str) -> str:
    return attach(prefixes, text if "א" <= text[0] <= "ת" else f"-{text}")  # ב-PDF


def prefixed(form: Form) -> Iterator[Form]:
    for place, letters in enumerate(_PREFIXES):
        sequence = SPELLINGS[letters].sequences[0]
        if needs(sequence) & ~form.takes:
            continue
        if form.has_article and letters[-1] in "בכל":  # בבית הלבן
            text = letters + form.text[1:]
        else:
            text = attached(sequence, form.text)
        yield Form(text, form.rarity + _PREFIXED + place / 2, 0)
