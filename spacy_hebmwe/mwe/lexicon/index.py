"""Compiled entries, found by pairs of their constituents so that their number hardly matters."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from .compiler import CompiledEntry
from .entry import Slot
from .patterns import Compiled, anchor_of, decode, encode, keys_of

# The key of a first word -> the key of a later word -> the numbers of the entries.
Pairs = dict[str, dict[str, list[int]]]


@dataclass
class Index:
    ids: list[str] = field(default_factory=list)
    entries: list[Compiled | bytes] = field(default_factory=list)  # decoded when first needed
    near: Pairs = field(default_factory=dict)  # the later word is the next one
    far: Pairs = field(default_factory=dict)  # a slot comes between
    # How far that word can be: a count of words, and of slots that take the matcher's maximum.
    reach: dict[str, list[int]] = field(default_factory=dict)
    single: dict[str, list[int]] = field(default_factory=dict)  # one-string expressions
    forms: dict[str, list[str]] = field(default_factory=dict)  # see `own_words`

    @classmethod
    def of(cls, entries: Iterable[CompiledEntry]) -> "Index":
        index = cls()
        for number, (id, compiled, forms) in enumerate(entries):
            index.ids.append(id)
            index.entries.append(compiled)
            index._add_pairs(number, compiled)
            for form, packed in forms:
                _append_new(index.forms.setdefault(form, []), packed)
        return index

    def _add_pairs(self, number: int, compiled: Compiled) -> None:
        for pattern in compiled.patterns:
            anchor, steps = anchor_of(pattern), pattern.steps
            later_keys = sorted(keys_of(steps[anchor]))  # type: ignore[arg-type]
            for first in sorted(keys_of(steps[0])):  # type: ignore[arg-type]
                if not anchor:
                    _append_last(self.single.setdefault(first, []), number)
                    continue
                pairs = (self.near if anchor == 1 else self.far).setdefault(first, {})
                for later in later_keys:
                    _append_last(pairs.setdefault(later, []), number)
                if anchor > 1:
                    sizes = [step.max if isinstance(step, Slot) else 1 for step in steps[:anchor]]
                    words, slots = self.reach.get(first, (0, 0))
                    self.reach[first] = [max(words, sum(sizes)), max(slots, sizes.count(0))]

    @cached_property
    def keys(self) -> frozenset[str]:
        later = (pairs for table in (self.near, self.far) for pairs in table.values())
        return frozenset().union(self.near, self.far, self.single, *later)

    def entry(self, number: int) -> Compiled:
        entry = self.entries[number]
        return decode(entry) if isinstance(entry, bytes) else entry

    def to_plain(self) -> dict[str, Any]:
        plain = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return plain | {"entries": [encode(self.entry(n)) for n in range(len(self.entries))]}


def _append_new(items: list[str], item: str) -> None:
    if item not in items:
        items.append(item)


def _append_last(numbers: list[int], number: int) -> None:
    if numbers[-1:] != [number]:
        numbers.append(number)
