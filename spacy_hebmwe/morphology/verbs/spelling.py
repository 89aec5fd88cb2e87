"""From stems to unpointed spellings: the Academy's full spelling first, then the others in use.

    in a stem   full    defective   variant
    פִעל         דיבר    דבר                 a vowel letter of the full spelling only
    פעֹל         ישמור   ישמר
    פ(י)על      תכנן                תיכנן   a letter that the standard leaves out
    וו          ייוולד  יולד                a consonant, as is every ו or י of a root

A paradigm is spelled as one string, its forms parted by spaces, so each rule runs once a verb.
"""

import re

from ...text.letters import FINAL_OF

HIRIQ, HOLAM = "\u05b4", "\u05b9"
JOINT = "-"  # between a stem and an ending that starts with a consonant

# Until a form is spelled, Latin letters stand for the Hebrew ones whose spelling varies.
_CONSONANTS = str.maketrans("וי", "WY")
_OPTIONAL = {"y": "י", "t": "ת", "n": "נ"}

_JOINTS = (
    ("נתנ-ת", "נתת"),  # נתתי
    ("תת-ת", "תת"),  # אותתי
    ("ננ-נ", "ננ"),  # התכוננו
    ("ת-ת", "תt"),  # כרתי, also כרתתי
    ("נ-נ", "נn"),  # האמנו, also האמננו
    (JOINT, ""),
)
# A consonant is doubled inside a word (ציווה, קיים), but not י next to a vowel letter (קוים, החיה).
_single_vav = re.compile("(?<= )W|W(?= )").sub
_single_yod = re.compile(f"(?<= )Y|Y(?=[ ו{HOLAM}]|ה )").sub
_yod_after_vowel = re.compile(f"(?<=[ו{HOLAM}])Y").sub
_tripled = re.compile("(?<=וו)ו+|(?<=יי)י+").sub


def encode_stem(stem: str) -> str:
    return stem.replace("(י)", "y").replace("וו", "W")


def encode_radical(letters: str) -> str:
    return letters.translate(_CONSONANTS)


def spell(forms: str) -> list[tuple[str, list[str]]]:
    """Each way to spell these space-separated forms, with its `script`. The standard is first."""
    text = f" {forms} "
    for joint, joined in _JOINTS:
        text = text.replace(joint, joined)
    has_consonants = "W" in text or "Y" in text
    doubled = _double_consonants(text) if has_consonants else text
    spellings = [("formal", _written(doubled, vowels=True))]
    if HIRIQ in text or HOLAM in text:
        spellings.append(("defective", _written(doubled, vowels=False)))  # דווח for דיווח
    if HIRIQ in text and HOLAM in text:
        spellings.append(("defective", _written(doubled.replace(HIRIQ, ""), vowels=True)))  # יפול
    if has_consonants:
        single = text.replace("W", "ו").replace("Y", "י")
        spellings.append(("defective", _written(single, vowels=True)))  # ציוה
        spellings.append(("defective", _written(single, vowels=False)))  # צוה
    if any(mark in doubled for mark in _OPTIONAL):
        spellings.append(("variant", _written(doubled, vowels=True, optional=True)))
    return spellings


def _double_consonants(text: str) -> str:
    text = _yod_after_vowel("יy", _single_yod("י", text))  # קוים, also קויים
    return _single_vav("ו", text.replace("Y", "יי")).replace("W", "וו")


def _written(text: str, *, vowels: bool, optional: bool = False) -> list[str]:
    text = text.replace(HIRIQ, "י" if vowels else "").replace(HOLAM, "ו" if vowels else "")
    for mark, letter in _OPTIONAL.items():
        text = text.replace(mark, letter if optional else "")
    if "ווו" in text or "ייי" in text:
        text = _tripled("", text)
    for letter, final in FINAL_OF.items():
        text = text.replace(f"{letter} ", f"{final} ")
    return text.replace("צ' ", "ץ' ").split()
