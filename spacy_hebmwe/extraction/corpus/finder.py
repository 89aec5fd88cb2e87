"""Finding given pairs in a shard, in their construction and in its variants."""

from typing import NamedTuple

import numpy as np

from ...caches import Indices
from . import word_tests
from .constructions import CONSTRUCTIONS
from .pairs import Counts, occurrences, sum_by_row
from .readings import Pair
from .shards import Flags
from .sites import Sites, Stream


class Findings(NamedTuple):
    sites: Sites  # of the heads
    rows: Indices  # for each site, which pair it has
    traits: dict[str, Flags]  # for each site
    events: dict[str, Counts]  # for each pair: how often it has each trait and each variant


class Finder:
    def __init__(self, construction: str, pairs: list[Pair], aliases: dict[Pair, Pair]) -> None:
        self._construction, self._size = construction, len(pairs)
        rows = {pair: row for row, pair in enumerate(pairs)}
        rows |= {alias: rows[pair] for alias, pair in aliases.items()}
        lemmas = dict.fromkeys(lemma for pair in rows for lemma in pair)
        self._numbers = {lemma: number for number, lemma in enumerate(lemmas, 1)}
        numbered = np.array([[self._numbers[lemma] for lemma in pair] for pair in rows], np.int64)
        keys = self._key(*numbered.reshape(-1, 2).T)
        order = np.argsort(keys)
        # The last key is above all others, so that a search never runs off the end.
        self._keys = np.append(keys[order], np.iinfo(np.int64).max)
        self._rows = np.append(np.array(list(rows.values()), np.intp)[order], -1)

    def _key(self, heads: Counts, modifiers: Counts) -> Counts:
        return heads * (len(self._numbers) + 1) + modifiers

    def search(self, stream: Stream) -> Findings:
        construction = CONSTRUCTIONS[self._construction]
        numbers = np.array([self._numbers.get(lemma, 0) for lemma, _ in stream.lexemes], np.int64)
        can_modify = np.array([pos == construction.modifier_pos for _, pos in stream.lexemes])

        def rows_at(heads: Sites, distance: int) -> Indices:
            """-1 where the two words are none of the pairs."""
            modifiers = heads[distance].lexemes
            keys = self._key(numbers[heads[0].lexemes], numbers[modifiers] * can_modify[modifiers])
            places = np.searchsorted(self._keys, keys)
            return np.where(self._keys[places] == keys, self._rows[places], -1)

        sites = occurrences(stream, self._construction)
        rows = rows_at(sites, 1)
        sites, rows = sites.where(rows >= 0), rows[rows >= 0]
        traits = {name: rule(sites) for name, rule in construction.traits.items()}
        sums = sum_by_row(rows, list(traits.values()), self._size)
        events = dict(zip(traits, sums.T, strict=True))
        nouns = stream.sites(word_tests.noun)
        for name, (distance, rule) in construction.variants.items():
            varied = rows_at(nouns.where(rule(nouns)), distance)
            events[name] = np.bincount(varied[varied >= 0], minlength=self._size)
        return Findings(sites, rows, traits, events)
