"""Counts from a large corpus, which tell how a pair behaves when the user's corpus is too small.

They hold numbers for words and lemma pairs, and no text and no list of expressions.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import xlogy

from ...files import DATA_DIR
from .constructions import CONSTRUCTIONS, WORD_TRAITS
from .pairs import Counts, count_pairs
from .profiles import Targets, count_events
from .readings import Pair
from .records import read_record, write_record
from .sites import Lexeme
from .workers import IN_PROCESS, Workers

MIN_COUNT = 3  # rarer words and pairs would double the file, and tell little
_KIND = "background counts"


@dataclass(frozen=True)
class Background:
    construction: str
    tokens: int
    words: dict[Lexeme, list[int]]  # in the order of WORD_TRAITS
    rows: dict[Pair, int]  # into `events`; the readings of one written pair share a row
    events: dict[str, Counts]
    # For each head, and for each modifier: see `partner_terms`. Rare pairs count here too.
    partner_sums: tuple[dict[str, list[float]], dict[str, list[float]]]

    def word_traits(self, lexemes: Sequence[Lexeme]) -> Counts:
        unseen = [0] * len(WORD_TRAITS)
        traits = [self.words.get(lexeme, unseen) for lexeme in lexemes]
        return np.array(traits, dtype=np.int64).reshape(-1, len(WORD_TRAITS))

    def pair_events(
        self, pairs: Iterable[Pair], aliases: dict[Pair, Pair], names: Iterable[str] = ()
    ) -> dict[str, Counts]:
        """Zero for a pair that is not here under any of its readings."""
        by_alias = {pair: self.rows[alias] for alias, pair in aliases.items() if alias in self.rows}
        rows = [self.rows.get(pair, by_alias.get(pair, -1)) for pair in pairs]
        return {name: np.append(self.events[name], 0)[rows] for name in names or self.events}

    def save(self, path: Path) -> None:
        """By columns, which compress far better than rows."""
        pairs, words = sorted(self.rows), sorted(self.words)
        content = {
            "construction": self.construction,
            "tokens": self.tokens,
            "words": list(zip(*words, strict=True)),
            "traits": dict(zip(WORD_TRAITS, self.word_traits(words).T.tolist(), strict=True)),
            "pairs": list(zip(*pairs, strict=True)),
            "row_steps": np.diff([self.rows[pair] for pair in pairs], prepend=0).tolist(),
            "events": {name: counts.tolist() for name, counts in self.events.items()},
            "partner_sums": self.partner_sums,
        }
        write_record(path, _KIND, content, compression=9)

    @classmethod
    def load(cls, path: Path) -> "Background":
        return read_record(path, _KIND, cls._from_json)

    @classmethod
    def _from_json(cls, content: dict[str, Any]) -> "Background":
        traits = np.array([content["traits"][name] for name in WORD_TRAITS]).T.tolist()
        rows = np.cumsum(content["row_steps"]).tolist()
        heads, modifiers = content["partner_sums"]
        return cls(
            content["construction"],
            content["tokens"],
            dict(zip(zip(*content["words"], strict=True), traits, strict=True)),
            dict(zip(zip(*content["pairs"], strict=True), rows, strict=True)),
            {name: np.array(counts, dtype=np.int64) for name, counts in content["events"].items()},
            (heads, modifiers),
        )


def shipped_path(construction: str) -> Path:
    return DATA_DIR / "background" / f"{construction}.json.gz"


@lru_cache(maxsize=1)
def shipped_background(construction: str) -> Background:
    return Background.load(shipped_path(construction))


def count_background(
    shards: Sequence[Path], construction: str, workers: Workers = IN_PROCESS
) -> Background:
    counts = count_pairs(shards, construction, workers)
    targets = Targets.of(counts, counts.frequent(MIN_COUNT))
    rows = {pair: row for row, pair in enumerate(targets.pairs)}
    tags = ("NOUN", CONSTRUCTIONS[construction].modifier_pos)
    words = {
        lexeme: traits.tolist()
        for lexeme, traits in counts.words.items()
        if lexeme[1] in tags and traits[0] >= MIN_COUNT
    }
    heads, modifiers = (
        {
            lemma: [round(value, 0) for value in sums]
            for lemma, sums in sorted(sum_by_word(counts.pairs, side).items())
            if (lemma, tag) in words
        }
        for side, tag in enumerate(tags)
    )
    return Background(
        construction,
        counts.tokens,
        words,
        rows | {alias: rows[pair] for alias, pair in targets.aliases.items()},
        count_events(shards, targets, workers),
        (heads, modifiers),
    )


def partner_terms(counts: NDArray[Any]) -> NDArray[np.float64]:
    """For each pair's count: n, n² and n log n. Their sums tell how freely a word combines."""
    n = counts.astype(float)
    return np.column_stack([n, n * n, xlogy(n, n)])


def sum_by_word(
    pairs: Counter[Pair], side: int, before: Counts | None = None
) -> dict[str, list[float]]:
    """The `partner_terms` of each head (side 0) or modifier (side 1), summed over its pairs.

    With the counts that the pairs had `before`, it is what these counts add to the sums.
    """
    counts = np.fromiter(pairs.values(), np.int64, len(pairs))
    before = np.zeros_like(counts) if before is None else before
    terms = partner_terms(before + counts) - partner_terms(before)
    numbers: dict[str, int] = {}
    words = [numbers.setdefault(pair[side], len(numbers)) for pair in pairs]
    sums = np.column_stack([np.bincount(words, column) for column in terms.T])
    return dict(zip(numbers, sums.tolist(), strict=True))
