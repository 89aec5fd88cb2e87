"""Finds where patterns lie in a text. Time is linear in the text."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from ...caches import Indices
from ...morphology.analyzer import Morphology
from ..lexicon.entry import Slot
from ..lexicon.index import Index
from ..lexicon.patterns import Compiled, Pattern, Term, anchor_of
from .gaps import MAX_PHRASE_WORDS
from .scan import Scanner
from .search_words import Test, WordType, WordTypes

_MAX_PLACEMENTS = 8  # of one pattern at one word
_CACHED_PAIRS = 40_000
_SENTENCE_ENDS = frozenset(".!?…")
_SIZES = {"+": (1, 0), "*": (0, 0), "?": (0, 1)}  # the least and the most words; 0 is no own limit


class Route:
    """A pattern made ready for the search."""

    def __init__(
        self,
        entry: Compiled,
        pattern: Pattern,
        tests: dict[Term, Test],
        rank: tuple[int, int],
        shipped: bool,
    ) -> None:
        """`rank` is the entry's number, which is lower for the user's, and the pattern's."""
        self.entry, self.pattern, self.rank, self.shipped = entry, pattern, rank, shipped
        self.entry_number = rank[0]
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


class Entries(NamedTuple):
    """What to look for."""

    indexed: Index
    own_count: int  # the first so many are the user's
    entry: Callable[[int], Compiled | None]  # by its number; None for one that is switched off


class Search:
    def __init__(
        self, morphology: Morphology, entries: Entries, max_slot: int, open_classes: bool
    ) -> None:
        self._entry, self._own_count = cache(entries.entry), entries.own_count
        self._max_slot = max_slot
        words = WordTypes(morphology, entries.indexed, open_classes)
        self.options, self.scanner = words.options, Scanner(words, entries.indexed, max_slot)
        self._tests: dict[Term, Test] = {}
        self._routes_of: dict[tuple[int, int], Route | None] = {}
        self._pairs: dict[tuple[WordType, WordType, bool], tuple[Route, ...]] = {}
        self._single: dict[WordType, list[Route]] = {}

    def placements(self, words: list[WordType], types: Indices, ends: Indices) -> list[Placement]:
        """`types` are the words' numbers in the scanner, and `ends` the ends of their sentences."""
        found: list[Placement] = []
        starts = self.scanner.near_pairs(types, ends)
        for start, end in zip(starts.tolist(), ends[starts].tolist(), strict=True):
            for route in self._routes(words[start], words[start + 1], near=True):
                if len(route.steps) == 2:
                    found.append(Placement(route, (start, start + 1), ()))
                else:
                    self._place(route, words, start, end, found)
        starts, laters = self.scanner.far_pairs(types, ends)
        far: dict[tuple[Route, int], None] = {}
        for start, later in zip(starts.tolist(), laters.tolist(), strict=True):
            for route in self._routes(words[start], words[later], near=False):
                far[route, start] = None
        for route, start in far:
            self._place(route, words, start, ends.item(start), found)
        for start in self.scanner.types["is_single"][types].nonzero()[0].tolist():
            found += [Placement(one, (start,), ()) for one in self._single_routes(words[start])]
        return found

    def _routes(self, first: WordType, later: WordType, near: bool) -> tuple[Route, ...]:
        routes = self._pairs.get((first, later, near))
        if routes is None:
            if len(self._pairs) >= _CACHED_PAIRS:
                self._pairs.clear()
            routes = self._pairs[first, later, near] = self._find_routes(first, later, near)
        return routes

    def _find_routes(self, first: WordType, later: WordType, near: bool) -> tuple[Route, ...]:
        """The patterns whose first word and anchor these two word types can be."""
        links = self.scanner.near if near else self.scanner.far
        return tuple(
            route
            for rank in links.patterns(first.keys, later.keys)
            if (route := self._route(rank))
            and self.options(first, route.tests[0])
            and self.options(later, route.steps[route.anchor])  # type: ignore[arg-type]
        )

    def _single_routes(self, word: WordType) -> list[Route]:
        if word not in self._single:
            routes = map(self._route, self.scanner.single.patterns(word.keys, word.keys))
            self._single[word] = [one for one in routes if one and self.options(word, one.tests[0])]
        return self._single[word]

    def _route(self, rank: tuple[int, int]) -> Route | None:
        if rank not in self._routes_of:
            number, place = rank
            entry, shipped = self._entry(number), number >= self._own_count
            self._routes_of[rank] = (
                Route(entry, entry.patterns[place], self._tests, rank, shipped) if entry else None
            )
        return self._routes_of[rank]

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
            if not self.options(words[place], route.tests[place - start]):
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
            if place >= end or not self.options(words[place], step):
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
            if (
                stop > place
                and last.is_punctuation
                and (not slot.punctuation or last.key[0] in _SENTENCE_ENDS)
            ):
                break
            if stop - place >= least:
                filled = ((slot, range(place, stop)),) if stop > place else ()
                for places, slots in self._walk(steps, number + 1, words, stop, end, dead_ends):
                    is_dead = False
                    yield taken + places, filled + slots
        if is_dead:
            dead_ends.add((number, place))
