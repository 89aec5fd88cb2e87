"""Compiled entries, found by pairs of their constituents so that their number hardly matters."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .compiler import CompiledEntry
from .entry import Slot
from .own_words import OwnWords
from .patterns import Compiled, anchor_of, decode, encode, keys_of

# A link leads from the keys of two words to a `pattern` of an `entry` that has them. Its `first`
# word opens the pattern, and its `later` one comes after at most so many `words` and `slots` that
# take the matcher's maximum. Both are 0 where the pattern is one word.
_FIELDS = ("first", "later", "entry", "pattern", "words", "slots")
LINK = np.dtype([(name, "<i4") for name in _FIELDS])


@dataclass(frozen=True, eq=False)
class Index:
    ids: Sequence[str] = ()
    entries: Sequence[bytes] = ()  # decoded when needed; a text needs few of them
    keys: Sequence[str] = ()
    links: NDArray[Any] = field(default_factory=lambda: np.zeros(0, LINK))
    words: OwnWords = field(default_factory=OwnWords)

    @classmethod
    def of(cls, entries: Iterable[CompiledEntry]) -> "Index":
        ids, encoded, links, words = [], [], array("i"), OwnWords()
        keys: dict[str, int] = {}
        for number, entry in enumerate(entries):
            ids.append(entry.id)
            encoded.append(encode(entry.compiled))
            words.add(entry.forms, entry.guesses)
            for first, later, *rest in dict.fromkeys(_links(entry.compiled)):
                pair = keys.setdefault(first, len(keys)), keys.setdefault(later, len(keys))
                links.extend((*pair, number, *rest))
        return cls(ids, encoded, list(keys), np.array(links, "<i4").view(LINK), words)

    @classmethod
    def joined(cls, parts: Iterable["Index"]) -> "Index":
        parts = [part for part in parts if part.ids]
        if len(parts) < 2:
            return parts[0] if parts else cls()
        ids: list[str] = []
        entries: list[bytes] = []
        keys: dict[str, int] = {}
        links = []
        for part in parts:
            numbers = np.array([keys.setdefault(key, len(keys)) for key in part.keys])
            own = part.links.copy()
            own["first"], own["later"] = numbers[own["first"]], numbers[own["later"]]
            own["entry"] += len(ids)
            links.append(own)
            ids += part.ids
            entries += part.entries
        words = OwnWords.joined(part.words for part in parts)
        return cls(ids, entries, list(keys), np.concatenate(links), words)

    def selected(self, ids: dict[int, str]) -> "Index":
        """Only the entries with these numbers, in this order and under these ids."""
        places = np.full(len(self.ids), -1)
        places[list(ids)] = np.arange(len(ids))
        links = self.links[places[self.links["entry"]] >= 0]
        links["entry"] = places[links["entry"]]
        entries = [self.entries[number] for number in ids]
        return Index(list(ids.values()), entries, self.keys, links, self.words)

    def entry(self, number: int) -> Compiled:
        return decode(self.entries[number])

    def to_plain(self) -> dict[str, Any]:
        return vars(self) | {"links": self.links.tobytes(), "words": vars(self.words)}

    @classmethod
    def from_plain(cls, plain: dict[str, Any]) -> "Index":
        links, words = np.frombuffer(plain["links"], LINK), OwnWords(**plain["words"])
        return cls(plain["ids"], plain["entries"], plain["keys"], links, words)


def _links(compiled: Compiled) -> Iterator[tuple[str, str, int, int, int]]:
    for place, pattern in enumerate(compiled.patterns):
        anchor, steps = anchor_of(pattern), pattern.steps
        sizes = [step.max if isinstance(step, Slot) else 1 for step in steps[:anchor]]
        words, slots = sum(sizes), sizes.count(0)
        for first in keys_of(steps[0]):  # type: ignore[arg-type]
            for later in keys_of(steps[anchor]) if anchor else [first]:  # type: ignore[arg-type]
                yield first, later, place, words, slots
