"""From a pointed word, which may lack its vowel letters, to the lexicon's full spellings."""

from collections.abc import Callable
from itertools import islice, product

from ..analysis import Analysis
from .letters import (
    DAGESH,
    HATAF_QAMATS,
    HIRIQ,
    HOLAM,
    HOLAM_HASER,
    PATAH,
    QAMATS,
    QAMATS_QATAN,
    QUBUTS,
    SHVA,
    TSERE,
    Letter,
)

Lookup = Callable[[str], tuple[Analysis, ...]]

_MAX_SPELLINGS = 64


def spelled_analyses(letters: list[Letter], lookup: Lookup) -> list[Analysis]:
    """The analyses of the word's full spellings; failing those, of its own letters."""
    choices = [_full_spellings(letters, place) for place in range(len(letters))]
    as_written = lookup("".join(one.letter for one in letters))
    found = [
        analysis
        for parts in islice(product(*choices), _MAX_SPELLINGS)
        for analysis in lookup("".join(parts))
        if _keeps_prefixes(parts, analysis)
    ] or list(as_written)
    found += [one for one in as_written if one.pos == "PROPN"]  # מֹשֶׁה takes no ו
    # Two spellings may reach one cell, and the text has neither: keep the first.
    cells: dict[object, Analysis] = {}
    for analysis in found:
        cell = analysis.inflection._replace(script="")
        cells.setdefault((analysis.prefix_sequence, analysis.lexeme, cell), analysis)
    return list(cells.values())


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
