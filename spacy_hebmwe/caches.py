"""Caches as arrays: keys get numbers as they come, and what is known of them lies in columns.

A batch then costs one look-up a word, and the rest is array indexing.
"""

import threading
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count, islice
from typing import Any, Generic, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intp]
Key = TypeVar("Key", bound=Hashable)


def integers(values: Iterable[int]) -> Indices:
    return np.fromiter(values, np.intp)


def flags(values: Iterable[Any]) -> NDArray[np.bool_]:
    return np.fromiter(map(bool, values), bool)


def objects(values: Iterable[Any]) -> NDArray[Any]:
    """One element for each value, even if the values are tuples."""
    return np.fromiter(values, object)


def bounds_of(counts: Indices) -> Indices:
    """Where runs of these lengths start, and where the last one ends."""
    bounds = np.zeros(len(counts) + 1, dtype=np.intp)
    counts.cumsum(out=bounds[1:])
    return bounds


def spread(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """For every element of some ranges, which range it is in, and its value."""
    owners = np.arange(len(counts)).repeat(counts)
    return owners, (starts + counts - counts.cumsum())[owners] + np.arange(len(owners))


class Table(Generic[Key]):
    """Its owner extends the columns for the new keys that `number` returns."""

    def __init__(self) -> None:
        self._numbers: dict[Key, int] = defaultdict(count().__next__)
        self._columns: dict[str, NDArray[Any]] = {}
        self.filled = 0

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, name: str) -> NDArray[Any]:
        """A column, which may go on past the filled rows."""
        return self._columns[name]

    def number(self, keys: Iterable[Key]) -> tuple[Indices, list[Key]]:
        """Each key's row, and the keys that had none, in the order of their rows."""
        known = len(self._numbers)
        numbers = integers(map(self._numbers.__getitem__, keys))
        new = list(islice(reversed(self._numbers), len(self._numbers) - known))
        return numbers, new[::-1]

    def rows(self, keys: Iterable[Key], add: Callable[[list[Key]], None]) -> Indices:
        """Each key's row, once `add` has extended the columns for the new keys, or made them."""
        numbers, new = self.number(keys)
        if new or not self._columns:
            add(new)
        return numbers

    def number_codes(self: "Table[int]", codes: Indices) -> tuple[Indices, Indices]:
        """Each code's row, and for each new row a place where its code is."""
        distinct, inverse = np.unique(codes, return_inverse=True)
        places = np.empty(len(distinct), dtype=np.intp)
        places[inverse] = np.arange(len(codes))
        known = len(self._numbers)
        numbers = integers(map(self._numbers.__getitem__, distinct.tolist()))
        return numbers[inverse], places[numbers >= known]

    def extend(self, **columns: NDArray[Any]) -> None:
        start = self.filled
        for name, values in columns.items():
            self.filled = start + len(values)
            column = self._columns.get(name)
            if column is None or len(column) < self.filled:
                # Rows of numbers cost no memory until they are written.
                rows = self.filled * (2 if values.dtype == object else 8)
                grown = np.empty((rows, *values.shape[1:]), values.dtype)
                if column is not None:
                    grown[:start] = column[:start]
                column = self._columns[name] = grown
            column[start : self.filled] = values


class Fillable(Protocol):
    @property
    def is_full(self) -> bool: ...


Held = TypeVar("Held", bound=Fillable)


class Bounded(Generic[Held]):
    """Lends a cache to one thread at a time, and starts a new one once it is full."""

    def __init__(self, start: Callable[[], Held]) -> None:
        self._start, self._lock = start, threading.Lock()
        self._held: Held | None = None

    @contextmanager
    def borrowed(self) -> Iterator[Held]:
        """An error or an interrupt may leave tables half written, so the cache is then dropped."""
        with self._lock:
            held, self._held = self._held or self._start(), None
            yield held
            self._held = None if held.is_full else held
