"""The counts that features are made of: a corpus's own, or those and the background's together."""

from dataclasses import dataclass

import numpy as np

from ...corpus.background import Background, partner_terms, sum_by_word
from ...corpus.constructions import WORD_TRAITS
from ...corpus.pairs import Counts
from ...corpus.profiles import CorpusCounts
from .measures import Floats

Columns = dict[str, Floats]


@dataclass(frozen=True)
class Evidence:
    """Every array has a value, or a row, for each candidate."""

    construction: str
    tokens: int
    events: Columns  # the traits and variants of its construction
    head: Columns  # the WORD_TRAITS of each word, in or out of the pair
    modifier: Columns
    partner_sums: tuple[Floats, Floats]  # of its head and its modifier: see `partner_terms`


def own_evidence(corpus: CorpusCounts) -> Evidence:
    counts = corpus.counts
    sums = [_of_candidates(corpus, sum_by_word(counts.pairs, side), side) for side in (0, 1)]
    return _evidence(corpus, counts.tokens, corpus.profiles.events, _word_traits(corpus), sums)


def pooled_evidence(corpus: CorpusCounts, background: Background) -> Evidence:
    counts, targets = corpus.counts, corpus.targets
    more = background.pair_events(targets.pairs, targets.aliases)
    events = {name: corpus.profiles.events[name] + more[name] for name in more}
    traits = _word_traits(corpus) + background.word_traits(targets.constituents)
    known = background.pair_events(counts.pairs, counts.aliases, ["count"])["count"]
    sums = [
        _of_candidates(corpus, background.partner_sums[side], side)
        + _of_candidates(corpus, sum_by_word(counts.pairs, side, before=known), side)
        for side in (0, 1)
    ]
    return _evidence(corpus, counts.tokens + background.tokens, events, traits, sums)


def _word_traits(corpus: CorpusCounts) -> Counts:
    return np.array([corpus.counts.words[lexeme] for lexeme in corpus.targets.constituents])


def _of_candidates(corpus: CorpusCounts, sums: dict[str, list[float]], side: int) -> Floats:
    return np.array([sums.get(pair[side], (0, 0, 0)) for pair in corpus.targets.pairs], float)


def _evidence(
    corpus: CorpusCounts, tokens: int, events: dict[str, Counts], traits: Counts, sums: list[Floats]
) -> Evidence:
    count = events["count"].astype(float)
    head, modifier = (
        dict(zip(WORD_TRAITS, traits[rows].T.astype(float), strict=True))
        for rows in corpus.targets.constituent_rows()
    )
    # A pair's count takes in its other readings, so it may exceed that of a word in this one.
    for word in (head, modifier):
        word["count"] = np.maximum(word["count"], count)
    alone = partner_terms(count)
    return Evidence(
        corpus.counts.construction,
        tokens,
        {name: counts.astype(float) for name, counts in events.items()},
        head,
        modifier,
        (np.maximum(sums[0], alone), np.maximum(sums[1], alone)),
    )
