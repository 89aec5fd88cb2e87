"""Pointed words. Their points give the full spelling, and rule out some readings."""

import re
import unicodedata
from collections.abc import Callable
from itertools import islice, product
from typing import NamedTuple

from ..text.letters import POINTS
from ..text.normalize import lookup_key
from .analysis import ADVERB, ARTICLE, PREPOSITION, RELATIVIZER, SUBORDINATOR, Analysis

SHVA, HATAF_SEGOL, HATAF_PATAH, HATAF_QAMATS = "\u05b0\u05b1\u05b2\u05b3"
HIRIQ, TSERE, SEGOL, PATAH, QAMATS, HOLAM, HOLAM_HASER, QUBUTS = map(chr, range(0x5B4, 0x5BC))
DAGESH, SIN_DOT, QAMATS_QATAN = "\u05bc\u05c2\u05c7"
_VOWELS = "".join(map(chr, range(0x5B0, 0x5BC))) + QAMATS_QATAN
_HATAFS = HATAF_SEGOL + HATAF_PATAH + HATAF_QAMATS
_MAX_SPELLINGS = 64
_letters_with_points = re.compile(f"([^{POINTS}])([{POINTS}]*)").findall

# The vowels that a particle may have, by its function and last letter.
_PARTICLE_VOWELS = {
    (SUBORDINATOR, "ש"): SEGOL + PATAH + QAMATS,  # שֶׁהלך
    (ARTICLE, "ה"): PATAH + QAMATS + SEGOL,  # הַבית, הָעיר, הֶהרים
    (RELATIVIZER, "ה"): PATAH + QAMATS + SEGOL,
    (PREPOSITION, "מ"): HIRIQ + TSERE,  # מִבית, מֵעיר
}


class Letter(NamedTuple):
    letter: str
    vowel: str
    points: str


def analyze_pointed(
    word: str, lookup: Callable[[str], tuple[Analysis, ...]]
) -> tuple[Analysis, ...]:
    """The analyses of the word's full spellings that agree with its points."""
    letters = _letters(word)
    if len(letters) > 20 or "".join(letter for letter, _, _ in letters) != lookup_key(word):
        return ()
    choices = [_full_spellings(letters, place) for place in range(len(letters))]
    found = [
        analysis
        for parts in islice(product(*choices), _MAX_SPELLINGS)
        for analysis in lookup("".join(parts))
        if _keeps_prefixes(parts, analysis)
    ] or list(lookup(lookup_key(word)))
    agreeing = [analysis for analysis in found if _agrees(letters, analysis)]
    # Two spellings may reach one cell, and the text has neither: keep the first.
    cells: dict[object, Analysis] = {}
    for analysis in agreeing or found:
        cells.setdefault((*analysis[:2], *analysis.inflection[:3]), analysis)
    return tuple(cells.values())


def _letters(word: str) -> list[Letter]:
    return [
        Letter(key, next((point for point in points if point in _VOWELS), ""), points)
        for letter, points in _letters_with_points(unicodedata.normalize("NFKD", word))
        if (key := lookup_key(letter))
    ]


def _full_spellings(letters: list[Letter], place: int) -> tuple[str, ...]:
    """How one letter and its vowel may be written without points, the likeliest first."""
    letter, vowel, _ = letters[place]
    if place == len(letters) - 1:
        after_a = place and letters[place - 1].vowel in (PATAH, QAMATS)
        return (letter, "יי") if letter == "י" and after_a else (letter,)  # עָלַי
    following = letters[place + 1]
    mater = following.letter if not following.vowel else ""
    if letter == "ו" and vowel in ("", HOLAM):  # a vowel letter itself
        return (letter,)
    doubles = letter in "וי" and place and vowel
    bodies = (letter * 2, letter) if doubles else (letter,)  # תִּקְוָה, עִנְיָן
    endings: tuple[str, ...] = ("",)
    if vowel in (HOLAM, HOLAM_HASER, QUBUTS, QAMATS_QATAN) and mater != "ו":
        silent = mater in ("א", "ה") or letter == "ו"
        endings = ("", "ו") if silent else ("ו",)  # רֹאשׁ, but בֹּקֶר
    elif vowel == HATAF_QAMATS or (vowel == QAMATS and following.vowel in (SHVA, HATAF_QAMATS)):
        endings = ("", "ו")  # תָּכְנִית, צָהֳרַיִם
    elif (
        vowel == HIRIQ and mater != "י" and (following.vowel != SHVA or DAGESH in following.points)
    ):
        endings = ("י", "")  # דִּבֵּר, but not מִכְתָּב
    elif vowel == TSERE and mater != "י" and place < len(letters) - 2:
        endings = ("", "י")  # בֵּרֵךְ
    return tuple(body + ending for body in bodies for ending in endings)


def _keeps_prefixes(parts: tuple[str, ...], analysis: Analysis) -> bool:
    """The prefixes must be letters of the text, not vowel letters that were put in."""
    written = "".join(analysis.prefixes)
    return len(written) < len(parts) and "".join(parts[: len(written)]) == written


def _agrees(letters: list[Letter], analysis: Analysis) -> bool:
    particles, functions, hidden_article = analysis.prefix_sequence
    place = -1
    for particle, function in zip(particles, functions, strict=True):
        place += len(particle)
        letter, vowel, points = letters[place]
        if SIN_DOT in points or vowel not in _PARTICLE_VOWELS.get((function, letter), vowel):
            return False
        if letter in "בכל" and function in (PREPOSITION, ADVERB) and vowel:
            hides = hidden_article and place == len("".join(particles)) - 1
            if not _fits_preposition(vowel, letters[place + 1], hides):
                return False
    last = letters[-1]
    if last.letter == "ה" and letters[-2:-1] and letters[-2].vowel:
        if last.vowel == QAMATS or (DAGESH in last.points and letters[-2].vowel == QAMATS):
            return analysis.suffix == "ה"  # עָלֶיהָ, בִּתָּהּ
        return analysis.suffix != "ה" or analysis.pos != "NOUN"  # שָׂרָה, but מִמֶּנָּה
    return True


def _fits_preposition(vowel: str, following: Letter, hides_article: bool) -> bool:
    if hides_article:
        return vowel in (PATAH, QAMATS, SEGOL)  # בַּבַּיִת, בָּעִיר, בֶּהָרִים
    if vowel in (PATAH, SEGOL):  # only as the echo of a hataf: בַּחֲלוֹם
        return not following.vowel or following.vowel in _HATAFS + SHVA
    return vowel not in (HOLAM, QUBUTS)
