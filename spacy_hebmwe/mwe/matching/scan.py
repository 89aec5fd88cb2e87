"""Finds, in arrays, the few pairs of words that some entry is indexed by."""

from collections.abc import Iterable, Sequence
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...caches import Indices, Table, bounds_of, flags, integers, objects, spread
from ..lexicon.index import Index, Pairs
from ..lexicon.notation import JOINERS
from .search_words import WordTypes

Bits = NDArray[np.uint64]


class _Links(NamedTuple):
    """Pairs of keys, by their numbers."""

    codes: Indices  # of the pairs, sorted, and a greater one to end the search
    followers: Bits  # for each key, the bits of the keys that may follow it


def _bits(keys: Indices) -> Bits:
    """Keys share bits, so a common bit only says that a pair is worth looking up."""
    return np.uint64(1) << (keys % 64).astype(np.uint64)


class Scanner:
    """`types` has a row for each word type, with its `WordType` as `item`."""

    def __init__(self, words: WordTypes, indexes: Sequence[Index], max_slot: int) -> None:
        self._words, names = words, words.known_keys
        self._keys = dict(zip(names, range(len(names)), strict=True))
        self._near = self._links([index.near for index in indexes])
        self._far = self._links([index.far for index in indexes])
        self._reach = np.zeros(len(names), dtype=np.intp)
        self._single = np.zeros(len(names), dtype=bool)
        for index in indexes:
            reaches = integers(size + slots * max_slot for size, slots in index.reach.values())
            np.maximum.at(self._reach, self._numbers(index.reach), reaches)
            self._single[self._numbers(index.single)] = True
        self.types: Table[str] = Table()
        self._type_keys: Table[None] = Table()

    def _numbers(self, keys: Iterable[str]) -> Indices:
        return integers(map(self._keys.__getitem__, keys))

    def _links(self, tables: list[Pairs]) -> _Links:
        followed = [pairs for table in tables for pairs in table.values()]
        firsts = self._numbers(chain.from_iterable(tables)).repeat(integers(map(len, followed)))
        laters = self._numbers(chain.from_iterable(followed))
        followers = np.zeros(len(self._keys), dtype=np.uint64)
        np.bitwise_or.at(followers, firsts, _bits(laters))
        return _Links(np.append(np.sort(firsts << 31 | laters), 1 << 62), followers)

    def number(self, texts: list[str]) -> Indices:
        return self.types.rows(texts, self._add)

    def _add(self, texts: list[str]) -> None:
        words = list(map(self._words.word_type, texts))
        own_keys = list(map(attrgetter("keys"), words))
        counts, keys = integers(map(len, own_keys)), self._numbers(chain.from_iterable(own_keys))
        firsts = bounds_of(counts)[:-1]

        def joined(join: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
            whole = np.zeros(len(words), values.dtype)
            whole[counts > 0] = join.reduceat(values, firsts[counts > 0])
            return whole

        spellings = list(map(attrgetter("key"), words))
        self.types.extend(
            item=objects(words),
            is_joiner=flags(map(JOINERS.__contains__, spellings)),
            is_numeral=flags(map(attrgetter("numeral"), words)),
            is_comma=objects(spellings) == ",",
            is_single=joined(np.logical_or, self._single[keys]),
            origin=self._type_keys.filled + firsts,
            count=counts,
            bits=joined(np.bitwise_or, _bits(keys)),
            near=joined(np.bitwise_or, self._near.followers[keys]),
            far=joined(np.bitwise_or, self._far.followers[keys]),
            reach=joined(np.maximum, self._reach[keys]),
        )
        self._type_keys.extend(key=keys)

    def near_pairs(self, types: Indices, ends: Indices) -> Indices:
        """The words that may open an entry with the next one. `ends` are those of the sentences."""
        starts = (self.types["near"][types[:-1]] & self.types["bits"][types[1:]]).nonzero()[0]
        starts = starts[starts + 1 < ends[starts]]
        return starts[self._are_linked(self._near, types[starts], types[starts + 1])]

    def far_pairs(self, types: Indices, ends: Indices) -> tuple[Indices, Indices]:
        """Likewise, the first words and the later ones for entries that have a slot between."""
        reaches = self.types["reach"][types]
        starts = reaches.nonzero()[0]
        owners, laters = spread(starts + 1, np.minimum(reaches[starts], ends[starts] - starts - 1))
        followers = self.types["far"][types[starts]]
        likely = (followers[owners] & self.types["bits"][types][laters]).nonzero()[0]
        starts, laters = starts[owners[likely]], laters[likely]
        linked = self._are_linked(self._far, types[starts], types[laters])
        return starts[linked], laters[linked]

    def _are_linked(self, links: _Links, firsts: Indices, laters: Indices) -> NDArray[np.bool_]:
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
            codes = first_keys[owners] << 31 | keys[places]
            linked[pairs[owners[links.codes[links.codes.searchsorted(codes)] == codes]]] = True
        return linked
