"""Drafting a stream of texts in batches, in this process or in several."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from ..processes import process_pool, results_in_order, usable_cores
from .component import collecting_rarely
from .drafter import Drafter
from .drafts import Drafts

# Enough characters to hide the cost of a batch, and few enough to take little memory.
_BATCH_LENGTH = 150_000

_Job = Callable[[list[Any]], Drafts | None]
_worker_job: _Job


class Batch(NamedTuple):
    texts: list[Any]
    contexts: list[Any]


def batches_of(pairs: Iterable[tuple[Any, Any]], size: int) -> Iterator[Batch]:
    batch, length = Batch([], []), 0
    for text, context in pairs:
        batch.texts.append(text)
        batch.contexts.append(context)
        length += len(text) if isinstance(text, str) else 0
        if len(batch.texts) >= size or length >= _BATCH_LENGTH:
            yield batch
            batch, length = Batch([], []), 0
    if batch.texts:
        yield batch


def draft(drafter: Drafter, max_length: int, texts: list[Any]) -> Drafts | None:
    """None if a text is a Doc already, or is one for which the tokenizer has an error."""
    if not all(isinstance(text, str) and len(text) <= max_length for text in texts):
        return None
    try:
        "".join(texts).encode("utf-16")
    except UnicodeEncodeError:
        return None
    with collecting_rarely():
        return drafter(texts)


def drafted(
    drafter: Drafter, max_length: int, batches: Iterator[Batch], processes: int
) -> Iterator[tuple[Batch, Drafts | None]]:
    job = partial(draft, drafter, max_length)
    if processes == 1:
        yield from ((batch, job(batch.texts)) for batch in batches)
        return
    sent: deque[Batch] = deque()

    def texts() -> Iterator[list[Any]]:
        for batch in batches:
            sent.append(batch)
            yield [text if isinstance(text, str) else None for text in batch.texts]

    processes = usable_cores() if processes == -1 else processes
    with process_pool(processes, prepare=partial(_start_worker, job)) as pool:
        for drafts in results_in_order(pool, processes, _draft_in_worker, texts()):
            yield sent.popleft(), drafts


def _start_worker(job: _Job) -> None:
    global _worker_job
    _worker_job = job


def _draft_in_worker(texts: list[Any]) -> Drafts | None:
    drafts = _worker_job(texts)
    if drafts:
        drafts.unpacked = None
    return drafts
