"""Cutting a stream of texts into batches, which share the cost of array calls."""

import gc
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import accumulate, pairwise, starmap
from typing import TypeVar

Item = TypeVar("Item")

# Enough characters to hide the cost of a batch, and few enough to take little memory.
BATCH_LENGTH = 100_000
_RARE_COLLECTION = 200_000


def batches_by_length(
    items: Iterable[Item],
    length_of: Callable[[Item], int],
    *,
    max_items: int | None = None,
    max_length: int | None = None,
) -> Iterator[list[Item]]:
    """A batch ends with the item that brings it to either limit, by default `BATCH_LENGTH`."""
    batch: list[Item] = []
    length = 0
    for item in items:
        batch.append(item)
        length += length_of(item) + 1
        if length >= (max_length or BATCH_LENGTH) or len(batch) == max_items:
            yield batch
            batch, length = [], 0
    if batch:
        yield batch


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """A batch makes many objects and no cycles; searching them would take a fifth of the time."""
    threshold, *older = gc.get_threshold()
    if not 0 < threshold < _RARE_COLLECTION:
        yield
        return
    gc.set_threshold(_RARE_COLLECTION, *older)
    try:
        yield
    finally:
        gc.set_threshold(threshold, *older)


def consecutive(lengths: Iterable[int]) -> Iterator[slice]:
    """Where each text's part is, in a list for the whole batch."""
    return starmap(slice, pairwise(accumulate(lengths, initial=0)))
