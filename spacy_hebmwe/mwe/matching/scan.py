"""Finds, in arrays, the few pairs of words that some entry is indexed by."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import chain
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...caches import Indices, Table, bounds_of, flags, integers, objects, spread
from ..lexicon.index import Index
from ..lexicon.notation import DASH, JOINERS
from .search_words import WordTypes

Bits = NDArray[np.uint64]


class Links:
    """Pairs of keys, by their numbers, and the patterns that they lead to."""

    def __init__(self, links: NDArray[Any], key_count: int) -> None:
        firsts, laters = links["first"].astype(np.int64), links["later"].astype(np.int64)
        codes = _code(firsts, laters)
        order = codes.argsort()
        self.codes = np.append(codes[order], 1 << 62)  # a greater one ends every search
        self._patterns = links[["entry", "pattern"]][order]
        self._bounds = bounds_of(np.bincount(firsts, minlength=key_count))
        # For each key, the bits of the keys that may follow it.
        self.followers = np.zeros(key_count, dtype=np.uint64)
        np.bitwise_or.at(self.followers, firsts, _bits(laters))

    def patterns(self, firsts: Iterable[int], laters: Sequence[int]) -> list[tuple[int, int]]:
        """The numbers of the entry and of its pattern, for any pair of these keys."""
        found, codes = set(), self.codes.data
        for first in firsts:
            start, end = self._bounds.item(first), self._bounds.item(first + 1)
            for later in laters if start < end else ():
                code = _code(first, later)
                place = bisect_left(codes, code, start, end)
                while codes[place] == code:
                    found.add(self._patterns.item(place))
                    place += 1
        return sorted(found)


def _code(first: Any, later: Any) -> Any:
    return first << 31 | later


def _bits(keys: Indices) -> Bits:
    """Keys share bits, so a common bit only says that a pair is worth looking up."""
    return np.uint64(1) << (keys % 64).astype(np.uint64)


class Scanner:
    """`types` has a row for each word type, with its `WordType` as `item`."""

    def __init__(self, words: WordTypes, index: Index, max_slot: int) -> None:
        self._words, links, key_count = words, index.links, len(index.keys)
        is_single = links["words"] == 0
        is_near = (links["words"] == 1) & (links["slots"] == 0)
        far = links[~is_single & ~is_near]
        self.single, self.near = (
            Links(links[is_single], key_count),
            Links(links[is_near], key_count),
        )
        self.far = Links(far, key_count)
        self._reach = np.zeros(key_count, dtype=np.intp)
        np.maximum.at(self._reach, far["first"], far["words"] + far["slots"] * max_slot)
        self.types: Table[str] = Table()
        self._type_keys: Table[None] = Table()

    def number(self, texts: list[str]) -> Indices:
        return self.types.rows(texts, self._add)

    def _add(self, texts: list[str]) -> None:
        words = list(map(self._words.word_type, texts))
        own_keys = list(map(attrgetter("keys"), words))
        counts, keys = integers(map(len, own_keys)), integers(chain.from_iterable(own_keys))
        firsts = bounds_of(counts)[:-1]

        def joined(join: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
            whole = np.zeros(len(words), values.dtype)
            whole[counts > 0] = join.reduceat(values, firsts[counts > 0])
            return whole

        spellings = list(map(attrgetter("key"), words))
        self.types.extend(
            item=objects(words),
            is_joiner=flags(map(JOINERS.__contains__, spellings)),
            is_dash=objects(spellings) == DASH,
            is_numeral=flags(map(attrgetter("numeral"), words)),
            is_comma=objects(spellings) == ",",
            is_single=joined(np.logical_or, self.single.followers[keys] != 0),
            origin=self._type_keys.filled + firsts,
            count=counts,
            bits=joined(np.bitwise_or, _bits(keys)),
            near=joined(np.bitwise_or, self.near.followers[keys]),
            far=joined(np.bitwise_or, self.far.followers[keys]),
            reach=joined(np.maximum, self._reach[keys]),
        )
        self._type_keys.extend(key=keys)

    def near_pairs(self, types: Indices, ends: Indices) -> Indices:
        """The words that may open an entry with the next one. `ends` are those of the sentences."""
        starts = (self.types["near"][types[:-1]] & self.types["bits"][types[1:]]).nonzero()[0]
        starts = starts[starts + 1 < ends[starts]]
        return starts[self._are_linked(self.near, types[starts], types[starts + 1])]

    def far_pairs(self, types: Indices, ends: Indices) -> tuple[Indices, Indices]:
        """Likewise, the first words and the later ones for entries that have a slot between."""
        reaches = self.types["reach"][types]
        starts = reaches.nonzero()[0]
        owners, laters = spread(starts + 1, np.minimum(reaches[starts], ends[starts] - starts - 1))
        followers = self.types["far"][types[starts]]
        likely = (followers[owners] & self.types["bits"][types][laters]).nonzero()[0]
        starts, laters = starts[owners[likely]], laters[likely]
        linked = self._are_linked(self.far, types[starts], types[laters])
        return starts[linked], laters[linked]

    def _are_linked(self, links: Links, firsts: Indices, laters: Indices) -> NDArray[np.bool_]:
        linked = np.zeros(len(firsts), dtype=bool)
        if len(firsts):
            origins, counts, keys = (
                self.types["origin"],
                self.types["count"],
                self._type_keys["key"],
            )
            pairs, places = spread(origins[firsts], counts[firsts])
            likely = (links.followers[keys[places]] & self.types["bits"][laters[pairs]]) != 0
            pairs, first_keys = pairs[likely], keys[places[likely]]
            owners, places = spread(origins[laters[pairs]], counts[laters[pairs]])
            codes = _code(first_keys[owners], keys[places])
            linked[pairs[owners[links.codes[links.codes.searchsorted(codes)] == codes]]] = True
        return linked
