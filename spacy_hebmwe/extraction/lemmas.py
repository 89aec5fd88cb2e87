"""How often lemmas occur in an annotated corpus, alone and side by side."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import numpy as np

from .shards import Shard, adjacent_words, map_shards
from .workers import IN_PROCESS, Workers

Pair = tuple[str, str]


@dataclass
class LemmaCounts:
    """Punctuation is not counted, and parts a bigram, as the end of a sentence does."""

    unigrams: Counter[str] = field(default_factory=Counter)
    bigrams: Counter[Pair] = field(default_factory=Counter)

    @property
    def total(self) -> int:
        return self.unigrams.total()


def count_lemmas(
    shards: Sequence[Path], workers: Workers = IN_PROCESS, wanted: Iterable[Pair] | None = None
) -> LemmaCounts:
    """With `wanted`, only those bigrams are kept, which spares most of the memory."""
    counts = LemmaCounts()
    count_shard = partial(_count_shard, None if wanted is None else frozenset(wanted))
    for part in map_shards(count_shard, shards, workers):
        counts.unigrams.update(part.unigrams)
        counts.bigrams.update(part.bigrams)
    return counts


def _count_shard(wanted: frozenset[Pair] | None, shard: Shard) -> LemmaCounts:
    places, follows = adjacent_words(shard)
    lemmas = np.array([word.lemma for word in shard.words], dtype=object)[shard.tokens[places]]
    pairs = zip(lemmas[:-1][follows[1:]], lemmas[follows], strict=True)
    kept = pairs if wanted is None else filter(wanted.__contains__, pairs)
    return LemmaCounts(Counter(lemmas), Counter(kept))
