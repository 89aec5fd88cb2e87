"""A pointed word as letters with their points, and as consonants with their vowels."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...text.letters import POINTS
from ...text.normalize import lookup_key

SHVA, HATAF_SEGOL, HATAF_PATAH, HATAF_QAMATS = "\u05b0\u05b1\u05b2\u05b3"
HIRIQ, TSERE, SEGOL, PATAH, QAMATS, HOLAM, HOLAM_HASER, QUBUTS = map(chr, range(0x5B4, 0x5BC))
DAGESH, SIN_DOT, QAMATS_QATAN = "\u05bc\u05c2\u05c7"
HATAFS = HATAF_SEGOL + HATAF_PATAH + HATAF_QAMATS

# A vowel pattern has one of these signs for each consonant: סֵפֶר is "Ee?", סָפְרוּ is "A0u".
UNPOINTED, NO_VOWEL = "?", "-"
_SIGNS = {
    **dict.fromkeys(SHVA + HATAFS, "0"),
    **dict.fromkeys(HOLAM + HOLAM_HASER + QAMATS_QATAN, "o"),
    PATAH: "a",
    QAMATS: "A",
    SEGOL: "e",
    TSERE: "E",
    HIRIQ: "i",
    QUBUTS: "u",
}
_letters_with_points = re.compile(f"([^{POINTS}])([{POINTS}]*)").findall


class Letter(NamedTuple):
    letter: str
    vowel: str
    points: str


class Sounds(NamedTuple):
    """The same for a word in full and in defective spelling."""

    consonants: str
    vowels: str

    @property
    def transcript(self) -> str:
        """Each consonant followed by its vowel."""
        return "".join(map(str.__add__, self.consonants, self.vowels))


def letters_of(word: str) -> list[Letter]:
    return [
        Letter(key, next((point for point in points if point in _SIGNS), ""), points)
        for letter, points in _letters_with_points(unicodedata.normalize("NFKD", word))
        if (key := lookup_key(letter))
    ]


def sounds_of(letters: Sequence[Letter]) -> Sounds:
    consonants, vowels = "", ""
    for place, (letter, vowel, points) in enumerate(letters):
        following = letters[place + 1].letter if place + 1 < len(letters) else ""
        if letter in "'\"":
            continue
        if place and letter == "ו" and (vowel == HOLAM or (not vowel and DAGESH in points)):
            sign = "o" if vowel else "u"
            if vowels[-1:] in (UNPOINTED, sign):  # שׁוֹר, שׁוּב; but in מִצְוֹת the ו is a consonant
                vowels = vowels[:-1] + sign
                continue
        elif place and not vowel and _is_vowel_letter(letter, consonants, vowels, following):
            if letter == "ו" and vowels.endswith("A") and "ו" not in (consonants[-1], following):
                vowels = vowels[:-1] + "o"  # תָּוכְנִית
            continue
        is_closed = not following and (vowel == SHVA or (vowel == PATAH and letter in "חעה"))
        consonants += letter
        vowels += NO_VOWEL if is_closed else _SIGNS.get(vowel, UNPOINTED)  # מֶלֶךְ, רוּחַ
    return Sounds(consonants, vowels)


def _is_vowel_letter(letter: str, consonants: str, vowels: str, following: str) -> bool:
    """Whether a letter with no vowel only spells the vowel before it, or doubles a consonant."""
    if letter not in "וי" or not consonants:
        return False
    if letter in (consonants[-1], following) or vowels[-1] == UNPOINTED:  # תִּקְווָה
        return True
    if letter == "ו":
        return vowels[-1] in "ou" or (vowels[-1] == "A" and bool(following))  # but סְתָו
    return vowels[-1] in "ieE" or (vowels[-1] == "A" and following == "ו")  # יָדָיו
