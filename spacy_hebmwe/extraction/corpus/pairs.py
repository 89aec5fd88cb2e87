"""The first pass over a corpus: every lemma pair of a construction, and every content word."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ...caches import Indices
from . import word_tests
from .constructions import CONSTRUCTIONS, WORD_TRAITS
from .readings import Pair, Reading, count_readings, find_aliases
from .records import read_record, write_record
from .shards import Flags, Shard, map_shards
from .sites import Lexeme, Sites, Stream
from .workers import IN_PROCESS, Workers

Counts = NDArray[np.int64]

_KIND = "lemma pairs"


@dataclass
class PairCounts:
    construction: str
    tokens: int = 0  # words, without punctuation
    documents: int = 0
    pairs: Counter[Pair] = field(default_factory=Counter)
    words: dict[Lexeme, Counts] = field(default_factory=dict)  # in the order of WORD_TRAITS
    aliases: dict[Pair, Pair] = field(default_factory=dict)  # counted under the second pair

    def frequent(self, min_count: int) -> list[Pair]:
        return sorted(pair for pair, count in self.pairs.items() if count >= min_count)

    def add_words(self, other: "PairCounts") -> None:
        self.tokens += other.tokens
        self.documents += other.documents
        for lexeme, traits in other.words.items():
            self.words[lexeme] = self.words.get(lexeme, 0) + traits

    def to_json(self) -> dict[str, Any]:
        return {
            "construction": self.construction,
            "tokens": self.tokens,
            "documents": self.documents,
            "pairs": [[*pair, count] for pair, count in self.pairs.items()],
            "words": [[*lexeme, traits.tolist()] for lexeme, traits in self.words.items()],
            "aliases": list(self.aliases.items()),
        }

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> "PairCounts":
        pairs = Counter({(head, modifier): count for head, modifier, count in content["pairs"]})
        words = {(lemma, pos): np.array(traits) for lemma, pos, traits in content["words"]}
        aliases = {tuple(alias): tuple(pair) for alias, pair in content.get("aliases", ())}
        totals = content["tokens"], content["documents"]
        return cls(content["construction"], *totals, pairs, words, aliases)

    def save(self, path: Path) -> None:
        write_record(path, _KIND, self.to_json())

    @classmethod
    def load(cls, path: Path) -> "PairCounts":
        return read_record(path, _KIND, cls.from_json)


def count_pairs(
    shards: Sequence[Path], construction: str, workers: Workers = IN_PROCESS
) -> PairCounts:
    total = PairCounts(construction)
    readings: Counter[Reading] = Counter()
    parts = map_shards(partial(_count_shard, construction), shards, workers, "Finding pairs")
    for words, own_readings in parts:
        total.add_words(words)
        readings.update(own_readings)
    total.aliases = find_aliases(readings)
    for (_, pair, _), count in readings.items():
        total.pairs[total.aliases.get(pair, pair)] += count
    return total


def occurrences(stream: Stream, construction: str) -> Sites:
    nouns = stream.sites(word_tests.noun)
    return nouns.where(CONSTRUCTIONS[construction].rule(nouns))


def sum_by_row(rows: Indices, flags: Sequence[Flags], row_count: int) -> Counts:
    """For each row, how many of its places have each flag."""
    return np.column_stack([np.bincount(rows[flag], minlength=row_count) for flag in flags])


def cell_counts(rows: Indices, columns: Indices, shape: tuple[int, int]) -> sparse.csr_array:
    """How often each cell is named. A negative row or column names none."""
    kept = (rows >= 0) & (columns >= 0)
    ones = np.ones(np.count_nonzero(kept), dtype=np.int32)
    return sparse.csr_array((ones, (rows[kept], columns[kept])), shape=shape)


def _count_shard(construction: str, shard: Shard) -> tuple[PairCounts, Counter[Reading]]:
    stream = Stream(shard)
    found, content = occurrences(stream, construction), stream.sites(word_tests.content)
    flags = [rule(content) for rule in WORD_TRAITS.values()]
    traits = sum_by_row(content[0].lexemes, flags, len(stream.lexemes))
    words = PairCounts(
        construction,
        tokens=len(stream.places),
        documents=int(shard.documents[-1]) + 1,
        words={stream.lexemes[row]: traits[row] for row in np.flatnonzero(traits[:, 0])},
    )
    return words, count_readings(found)
