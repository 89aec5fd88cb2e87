"""Written words with their analyses: what the tagger gives, and what later stages read."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..morphology.analysis import Analysis

# For some words, another analysis, and whether it replaces the word's other analyses.
Revisions = dict[int, tuple[Analysis, bool]]


class Piece(NamedTuple):
    """One UD word of a written word."""

    length: int  # in characters of the written word; the lengths add up to the whole
    lemma: str
    pos: str
    feats: str


class Reading(NamedTuple):
    """The choice made for one written word in its context."""

    analysis: Analysis
    pieces: tuple[Piece, ...]
    base: int  # which piece is the base word; its tag may refine the analysis's, as PROPN does NOUN


@dataclass(slots=True)
class Words:
    """The written words of a text, in parallel lists. Blank tokens are not among them."""

    texts: list[str]
    starts: list[int]  # character offsets
    sentence_starts: list[int]  # indices of the words that open a sentence
    analyses: list[tuple[Analysis, ...]]  # one shared tuple for each word type
    readings: list[Reading] | None  # None where no morphologizer has run

    @classmethod
    def joined(cls, parts: Sequence["Words"]) -> "Words":
        """Several texts as one, all with readings or all without. Offsets stay their texts' own."""
        whole = cls([], [], [], [], None)
        readings: list[Reading] = []
        for part in parts:
            whole.sentence_starts += [len(whole.texts) + start for start in part.sentence_starts]
            whole.texts += part.texts
            whole.starts += part.starts
            whole.analyses += part.analyses
            readings += part.readings or ()
        whole.readings = readings or None
        return whole
