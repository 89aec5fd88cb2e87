"""The base of components that work on many Docs at once, to share the cost of array calls."""

import gc
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import accumulate, pairwise, starmap
from typing import Any

from spacy.pipeline import Pipe
from spacy.tokens import Doc

Scorer = Callable[..., dict[str, Any]]

# Enough tokens to hide the cost of a batch, and few enough to take little memory.
_BATCH_TOKENS = 16384
_RARE_COLLECTION = 200_000


class BatchPipe(Pipe):
    name: str

    def process(self, docs: list[Doc]) -> list[Doc]:
        raise NotImplementedError

    def __call__(self, doc: Doc) -> Doc:
        return self.process([doc])[0]

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        batches = _batches(stream, batch_size)
        while True:
            with collecting_rarely():
                docs = next(batches, None)
                if docs is None:
                    return
                try:
                    docs = self.process(docs)
                except Exception as error:
                    self.get_error_handler()(self.name, self, docs, error)
                    continue
            yield from docs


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
    """Where each Doc's part is, in a list for the whole batch."""
    return starmap(slice, pairwise(accumulate(lengths, initial=0)))


def _batches(stream: Iterable[Doc], batch_size: int) -> Iterator[list[Doc]]:
    docs: list[Doc] = []
    tokens = 0
    for doc in stream:
        if docs and doc.vocab is not docs[0].vocab:
            yield docs
            docs, tokens = [], 0
        docs.append(doc)
        tokens += len(doc)
        if len(docs) >= batch_size or tokens >= _BATCH_TOKENS:
            yield docs
            docs, tokens = [], 0
    if docs:
        yield docs
