"""From written words to matches: the search, then the settling of each group of placements."""

from collections.abc import Collection, Iterator
from operator import itemgetter

import numpy as np

from ...caches import Indices, objects
from ...tagging.words import Revisions, Words
from .matches import Match, Text
from .search import Placement, Search
from .selection import Settler

MAX_CACHED_TYPES = 30_000
_first = itemgetter(0)


class Engine:
    """For one thread at a time. It keeps every word type, so it is replaced once `is_full`."""

    def __init__(
        self, search: Search, classes: Collection[str], kinds: Collection[str] | None = None
    ) -> None:
        """With `kinds`, an entry of any other kind is not reported. One with no kind always is."""
        self._kinds = None if kinds is None else {"", *kinds}
        self._search, self._settler = search, Settler(search, classes)

    @property
    def is_full(self) -> bool:
        return len(self._search.scanner.types) > MAX_CACHED_TYPES

    def find(self, words: Words) -> tuple[list[Match], Revisions]:
        """The matches in text order, and the analyses that they choose for their words.

        The words may be those of many texts, each of which opens a sentence.
        """
        if not words.texts:
            return [], {}
        scanner = self._search.scanner
        types = scanner.number(words.texts)
        text, places = self._text(words, types)
        types, bounds = types[places], np.array(text.sentence_starts)
        placements = self._search.placements(text.types, types, bounds[1:].repeat(np.diff(bounds)))
        is_numeral = scanner.types["is_numeral"][types]
        opens_numeral = is_numeral[:-1] & is_numeral[1:] & ~scanner.types["is_comma"][types[:-1]]
        matches: list[Match] = []
        revisions: Revisions = {}
        settle, revises = self._settler.settle, words.readings is not None
        for group, numerals in _groups(placements, opens_numeral.nonzero()[0].tolist()):
            own_matches, own_revisions = settle(group, numerals, text, revises)
            matches += own_matches
            revisions |= own_revisions
        if self._kinds is not None:
            matches = [match for match in matches if match.choice.entry.kind in self._kinds]
        if len(places) == len(words.texts):
            return matches, revisions
        at = places.tolist().__getitem__
        moved = [
            Match(choice, tuple(map(at, own)), slots and tuple(map(at, slots)), exclusive)
            for choice, own, slots, exclusive in matches
        ]
        return moved, dict(zip(map(at, revisions), revisions.values(), strict=True))

    def _text(self, words: Words, types: Indices) -> tuple[Text, Indices]:
        """The text without its joiners, and where its words are among all."""
        table = self._search.scanner.types
        is_joiner = table["is_joiner"][types]
        for place in table["is_dash"][types].nonzero()[0].tolist():
            is_joiner[place] = _is_attached(words, place)
        places, joiners = (~is_joiner).nonzero()[0], is_joiner.nonzero()[0]
        dashes = [
            place
            for place, word in zip(joiners.tolist(), table["item"][types[joiners]], strict=True)
            if word.key == "-" and _stands_apart(words, place)
        ]
        chosen = (
            objects(map(_first, words.readings))[places].tolist()
            if words.readings is not None
            else [None] * len(places)
        )
        starts = places.searchsorted([*words.sentence_starts, len(types)]).tolist()
        after_dashes = set(places.searchsorted(dashes).tolist())
        return Text(table["item"][types[places]].tolist(), chosen, starts, after_dashes), places


def _groups(
    placements: list[Placement], numerals: list[int]
) -> Iterator[tuple[list[Placement], list[int]]]:
    """The placements and the first words of numerals, in groups too far apart to affect another."""
    extents: list[tuple[int, int, Placement | None]]
    extents = [(one.words[0], one.words[-1], one) for one in placements]
    # A date may go on to one more word, after a comma.
    extents += [(start, start + 2, None) for start in numerals]
    extents.sort(key=_first)
    group: list[Placement] = []
    starts: list[int] = []
    end = extents[0][0] if extents else 0
    for first, last, placement in extents:
        if first > end + 1:
            yield group, starts
            group, starts = [], []
        if placement:
            group.append(placement)
        else:
            starts.append(first)
        if last > end:
            end = last
    yield group, starts


def _is_attached(words: Words, place: int) -> bool:
    starts, texts = words.starts, words.texts
    return (
        0 < place < len(starts) - 1
        and starts[place - 1] + len(texts[place - 1]) == starts[place] == starts[place + 1] - 1
    )


def _stands_apart(words: Words, place: int) -> bool:
    starts, texts = words.starts, words.texts
    if not 0 < place < len(starts) - 1:
        return False
    return starts[place - 1] + len(texts[place - 1]) < starts[place] < starts[place + 1] - 1
