"""A token that a special case made is cut no further, but for a prefix that came before it."""

from collections.abc import Mapping

from ...morphology.analysis import Analysis, Inflection, Lexeme
from ...morphology.prefixes import SPELLINGS
from ...tagging.words import Revisions
from ...text.normalize import lookup_key
from .tagged_words import TaggedWords


def with_special_cases(
    revisions: Revisions, words: TaggedWords, special: Mapping[int, int]
) -> Revisions:
    """The revisions, changed so that each special word is left with an analysis that suits it."""
    revisions = dict(revisions)
    for start, prefix_length in special.items():
        word = words.at(start)
        if word is None or words.starts[word] != start:
            continue
        text, chosen = words.texts[word], words.readings[word].analysis
        prefix = text[:prefix_length]
        wanted = revisions[word][0] if word in revisions else chosen
        if not _has_only(prefix, wanted):
            suitable = (one for one in (chosen, *words.analyses[word]) if _has_only(prefix, one))
            revisions[word] = next(suitable, None) or _unknown_noun(prefix, text), False
    return revisions


def _has_only(prefix: str, analysis: Analysis) -> bool:
    return "".join(analysis.prefixes) == prefix and not analysis.suffix


def _unknown_noun(prefix: str, text: str) -> Analysis:
    lexeme = Lexeme("", lookup_key(text[len(prefix) :]), "NOUN", source="guess")
    return Analysis(SPELLINGS[prefix].sequences[0], lexeme, Inflection())
