"""Finds where patterns lie in a text. Time is linear in the text."""

from collections.abc import Collection, Iterator, Sequence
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
_SENTENCE_ENDS = frozenset(".!?…")
_SIZES = {"+": (1, 0), "*": (0, 0), "?": (0, 1)}  # the least and the most words; 0 is no own limit
_new = tuple.__new__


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
        words = WordTypes(morphology, self._indexes, open_classes)
        self.options, self.scanner = words.options, Scanner(words, self._indexes, max_slot)
        self._tests: dict[Term, Test] = {}
        self._entries: dict[tuple[int, int], list[Route]] = {}
        self._near: dict[tuple[WordType, WordType], list[Route]] = {}
        self._far: dict[tuple[WordType, WordType], list[Route]] = {}
        self._single: dict[WordType, list[Route]] = {}

    @property
    def cached_pairs(self) -> int:
        return len(self._near) + len(self._far)

    def placements(self, words: list[WordType], types: Indices, ends: Indices) -> list[Placement]:
        """`types` are the words' numbers in the scanner, and `ends` the ends of their sentences."""
        found: list[Placement] = []
        starts = self.scanner.near_pairs(types, ends)
        for start, end in zip(starts.tolist(), ends[starts].tolist(), strict=True):
            pair = words[start], words[start + 1]
            routes = self._near.get(pair)
            if routes is None:
                routes = self._near[pair] = self._routes(*pair, near=True)
            for route in routes:
                if len(route.steps) == 2:
                    found.append(_new(Placement, (route, (start, start + 1), ())))
                else:
                    self._place(route, words, start, end, found)
        starts, laters = self.scanner.far_pairs(types, ends)
        far: dict[tuple[Route, int], None] = {}
        for start, later in zip(starts.tolist(), laters.tolist(), strict=True):
            pair = words[start], words[later]
            routes = self._far.get(pair)
            if routes is None:
                routes = self._far[pair] = self._routes(*pair, near=False)
            for route in routes:
                far[route, start] = None
        for route, start in far:
            self._place(route, words, start, ends.item(start), found)
        for start in self.scanner.types["is_single"][types].nonzero()[0].tolist():
            found += [Placement(one, (start,), ()) for one in self._single_routes(words[start])]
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
            and self.options(later, route.steps[route.anchor])  # type: ignore[arg-type]
            and self.options(first, route.tests[0])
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
                route for route in routes if not route.anchor and self.options(word, route.tests[0])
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
