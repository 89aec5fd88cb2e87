"""Choosing among a pointed word's readings. No step may leave it without any."""

from ...text.normalize import lookup_key
from ..analysis import Analysis
from .affixes import fits_ending, fits_prefixes
from .letters import Letter, letters_of
from .patterns import Fit, Patterns, fit, is_conjugated, shipped_patterns
from .spellings import Lookup, spelled_analyses

_LONGEST = 20


def analyze_pointed(word: str, lookup: Lookup) -> tuple[Analysis, ...]:
    """The analyses of the word's full spellings that agree with its points."""
    letters = letters_of(word)
    if len(letters) > _LONGEST or "".join(one.letter for one in letters) != lookup_key(word):
        return ()
    found = with_fitting_affixes(letters, spelled_analyses(letters, lookup))
    return tuple(with_fitting_vowels(letters, found, shipped_patterns()))


def with_fitting_affixes(letters: list[Letter], found: list[Analysis]) -> list[Analysis]:
    for fits in (fits_prefixes, fits_ending):
        found = [analysis for analysis in found if fits(letters, analysis)] or found
    return found


def base_letters(letters: list[Letter], analysis: Analysis) -> list[Letter]:
    return letters[len("".join(analysis.prefixes)) :]


def with_fitting_vowels(
    letters: list[Letter], found: list[Analysis], patterns: Patterns
) -> list[Analysis]:
    """Keep the readings that fit best, and those of which the table knows nothing."""
    fits = {one: fit(base_letters(letters, one), one, patterns) for one in found}
    best = max(fits.values(), default=Fit.UNKNOWN)
    # A participle may serve as an adjective or a modal, with the same points.
    participles = {
        one.prefixes for one in found if one.feats.get("VerbForm") == "Part" and fits[one] == best
    }
    kept = [
        one
        for one in found
        if fits[one] in (best, Fit.UNKNOWN)
        or (one.pos in ("ADJ", "AUX") and one.prefixes in participles)
    ]
    if best == Fit.NONE:
        # The table has nearly all the patterns of verbs, but may lack one of another word.
        others = [one for one in kept if not is_conjugated(one) or fits[one] == Fit.UNKNOWN]
        return others if any(one.pos != "PROPN" for one in others) else found
    return kept
