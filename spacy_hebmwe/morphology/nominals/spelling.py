"""Non-standard spellings: those that rules predict, and those that an entry lists."""

import re
from collections.abc import Iterator

from ...text.letters import medial
from .cells import DEFECTIVE, VARIANT

# Doubled letters that writers often leave single. Short words are left alone where the
# single letter would spell another word: חייל and חיל, דיין and דין.
DEFECTIVE_RULES = (
    (re.compile("(?<=.)וו(?=.)"), "ו"),  # אוויר, אויר; תקווה, תקוה
    (re.compile("(?<=.)ייה$"), "יה"),  # עירייה, עיריה
    (re.compile("(?<=..)יי(?=[ןנ])"), "י"),  # עניין, ענין; ענייני, עניני
)

_without_vowel_letters = str.maketrans("", "", "וי")


def defective_spellings(word: str) -> list[str]:
    if "וו" not in word and "יי" not in word:
        return []
    spellings = (pattern.sub(single, word) for pattern, single in DEFECTIVE_RULES)
    return [spelling for spelling in spellings if spelling != word]


def is_fuller(word: str, other: str) -> bool:
    """Whether `word` is `other` with more vowel letters: ליב and לב."""
    return len(word) > len(other) and _consonants(word) == _consonants(other)


def respell(forms: list[str], standard: str, spelling: str) -> Iterator[tuple[int, str, str]]:
    """Carry the difference between two spellings of a word to the forms that share that part.

    Yields the index of the form, its other spelling, and the `script` of that spelling.
    """
    script = DEFECTIVE if is_fuller(standard, spelling) else VARIANT
    same_start = _shared_start(standard, spelling)
    same_end = _shared_start(standard[same_start:][::-1], spelling[same_start:][::-1])
    old = medial(standard[: len(standard) - same_end])
    new = medial(spelling[: len(spelling) - same_end])
    for index, form in enumerate(forms):
        if form == standard:
            yield index, spelling, script
        elif form.startswith(old) and len(form) > len(old):
            yield index, new + form[len(old) :], script


def _consonants(word: str) -> str:
    return medial(word).translate(_without_vowel_letters)


def _shared_start(first: str, second: str) -> int:
    shortest = min(len(first), len(second))
    return next((index for index in range(shortest) if first[index] != second[index]), shortest)
