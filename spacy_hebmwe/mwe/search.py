"""Finds where patterns lie in a text. Time is linear in the text."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from itertools import chain, compress, count, islice
from operator import attrgetter, not_
from typing import NamedTuple

from ..morphology.analyzer import Morphology
from .entry import Slot
from .gaps import MAX_PHRASE_WORDS
from .index import Index
from .patterns import Compiled, Pattern, Term, anchor_of
from .word_types import Test, WordType, WordTypes

_MAX_PLACEMENTS = 8  # of one pattern at one word
_SENTENCE_ENDS = frozenset(".!?…")
_SIZES = {"+": (1, 0), "*": (0, 0), "?": (0, 1)}  # the least and the most words; 0 is no own limit
_keys_of, _near_of, _far_of = map(attrgetter, ("keys", "near", "far"))
_flatten = chain.from_iterable


class Route:
    """A pattern made ready for the search."""

    __slots__ = (
        "anchor", "entry", "entry_number", "is_contiguous", "pattern", "rank", "shipped", "steps",
        "tests",
    )  # fmt: skip

    def __init__(
        self, entry: Compiled, pattern: Pattern, tests: dict[Term, Test], rank: tuple[int, int, int]
    ) -> None:
        """`rank` is the layer (the user's 0, the shipped 1), entry number and pattern number."""
        self.entry, self.pattern, self.rank = entry, pattern, rank
        self.shipped, self.entry_number = bool(rank[0]), rank[1] * 2 + rank[0]
        self.steps = [
            step
            if isinstance(step, Slot)
            else tests.get(step) or tests.setdefault(step, Test(step))
            for step in pattern.steps
        ]
        self.tests = [step for step in self.steps if isinstance(step, Test)]
        self.is_contiguous = len(self.tests) == len(self.steps)
        self.anchor = anchor_of(pattern)


class Placement(NamedTuple):
    route: Route
    words: tuple[int, ...]  # of its constituents
    slots: tuple[tuple[Slot, range], ...]  # those that hold words


class Search:
    """Its caches only grow, so threads may share it. Its owner replaces it once `is_full`."""

    def __init__(
        self,
        morphology: Morphology,
        shipped: Index,
        own: Index,
        hidden: Collection[str],
        max_slot: int,
        open_classes: bool,
    ) -> None:
        self._indexes, self._hidden, self._max_slot = (own, shipped), hidden, max_slot
        self.morphology = morphology
        self.types = WordTypes(morphology, self._indexes, max_slot, open_classes)
        self._tests: dict[Term, Test] = {}
        self._entries: dict[tuple[int, int], list[Route]] = {}
        self._near: dict[tuple[WordType, WordType], list[Route]] = {}
        self._far: dict[tuple[WordType, WordType], list[Route]] = {}
        self._single: dict[WordType, list[Route]] = {}

    @property
    def cached_pairs(self) -> int:
        return len(self._near) + len(self._far)

    def placements(
        self, words: list[WordType], sentence_starts: list[int], special: list[int]
    ) -> list[Placement]:
        """`sentence_starts` ends with the number of words; `special` are the `is_special` ones."""
        found: list[Placement] = []
        keys = list(map(_keys_of, words))
        # Nearly all words leave these two scans at once, and the first runs no Python per word.
        unrelated = map(frozenset.isdisjoint, map(_near_of, words), keys[1:])
        for start in compress(count(), map(not_, unrelated)):
            pair = words[start], words[start + 1]
            routes = self._near.get(pair)
            if routes is None:
                routes = self._near[pair] = self._routes(*pair, near=True)
            if routes:
                end = sentence_starts[bisect_right(sentence_starts, start)]
                for route in routes:
                    self._place(route, words, start, end, found)
        for start, word in compress(enumerate(words), map(_far_of, words)):
            if not word.far.isdisjoint(_flatten(keys[start + 1 : start + 1 + word.reach])):
                end = sentence_starts[bisect_right(sentence_starts, start)]
                for route in self._far_routes(words, start, end):
                    self._place(route, words, start, end, found)
        for start in special:
            if words[start].single:
                found += [Placement(one, (start,), ()) for one in self._single_routes(words[start])]
        return found

    def _far_routes(self, words: list[WordType], start: int, end: int) -> Collection[Route]:
        word, found = words[start], {}
        for later in words[start + 1 : min(end, start + 1 + word.reach)]:
            if not word.far.isdisjoint(later.keys):
                routes = self._far.get((word, later))
                if routes is None:
                    routes = self._far[word, later] = self._routes(word, later, near=False)
                if routes:
                    found.update(dict.fromkeys(routes))
        return found

    def _routes(self, first: WordType, later: WordType, near: bool) -> list[Route]:
        """The patterns whose first word and anchor these two word types can be."""
        entries: set[tuple[int, int]] = set()
        for layer, index in enumerate(self._indexes):
            table = index.near if near else index.far
            for key in first.keys:
                if pairs := table.get(key):
                    entries.update((layer, n) for other in later.keys for n in pairs.get(other, ()))
        return [
            route
            for entry in sorted(entries)
            for route in self._entry_routes(*entry)
            if route.anchor
            and (route.anchor == 1) == near
            and later.options(route.steps[route.anchor], self.morphology)  # type: ignore[arg-type]
            and first.options(route.tests[0], self.morphology)
        ]

    def _single_routes(self, word: WordType) -> list[Route]:
        if word not in self._single:
            entries = {
                (layer, number)
                for layer, index in enumerate(self._indexes)
                for key in word.keys
                for number in index.single.get(key, ())
            }
            routes = [route for entry in sorted(entries) for route in self._entry_routes(*entry)]
            self._single[word] = [
                route
                for route in routes
                if not route.anchor and word.options(route.tests[0], self.morphology)
            ]
        return self._single[word]

    def _entry_routes(self, layer: int, number: int) -> list[Route]:
        routes = self._entries.get((layer, number))
        if routes is None:
            index, routes = self._indexes[layer], []
            if not (layer and index.ids[number] in self._hidden):
                entry = index.entry(number)
                routes = [
                    Route(entry, pattern, self._tests, (layer, number, place))
                    for place, pattern in enumerate(entry.patterns)
                ]
            self._entries[layer, number] = routes
        return routes

    def _place(
        self, route: Route, words: list[WordType], start: int, end: int, found: list[Placement]
    ) -> None:
        stop = start + len(route.tests)
        if stop > end:
            return
        if not route.is_contiguous:
            ways = self._walk(route.steps, 1, words, start + 1, end, set())
            for places, slots in islice(ways, _MAX_PLACEMENTS):
                found.append(Placement(route, (start, *places), slots))
            return
        for place in range(start + 2, stop):
            if not words[place].options(route.tests[place - start], self.morphology):
                return
        found.append(Placement(route, tuple(range(start, stop)), ()))

    def _walk(
        self,
        steps: Sequence[Test | Slot],
        number: int,
        words: list[WordType],
        place: int,
        end: int,
        dead_ends: set[tuple[int, int]],
    ) -> Iterator[tuple[tuple[int, ...], tuple[tuple[Slot, range], ...]]]:
        """The ways to lay the steps from `number` on the words from `place`, short slots first."""
        first = place
        while number < len(steps) and isinstance(step := steps[number], Test):
            if place >= end or not words[place].options(step, self.morphology):
                return
            number, place = number + 1, place + 1
        taken = tuple(range(first, place))
        if number == len(steps):
            yield taken, ()
            return
        if (number, place) in dead_ends:
            return
        slot, is_dead = steps[number], True
        assert isinstance(slot, Slot)
        least, most = _SIZES[slot.size]
        most = most or slot.max or self._max_slot
        if slot.fillers:
            most = min(most, MAX_PHRASE_WORDS, self._max_slot)
        for stop in range(place, min(place + most + 1, end)):
            last = words[stop - 1]
            is_allowed = slot.punctuation and last.key[0] not in _SENTENCE_ENDS
            if stop > place and last.is_punctuation and not is_allowed:
                break
            if stop - place >= least:
                filled = ((slot, range(place, stop)),) if stop > place else ()
                for places, slots in self._walk(steps, number + 1, words, stop, end, dead_ends):
                    is_dead = False
                    yield taken + places, filled + slots
        if is_dead:
            dead_ends.add((number, place))
