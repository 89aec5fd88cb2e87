"""What our components share: each reads Docs into records, runs its step, and writes them back."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from spacy.pipeline import Pipe
from spacy.tokens import Doc

from ..batches import batches_by_length, collecting_rarely
from .doc.reading import read_record
from .doc.writing import write_records
from .record.record import Record

Scorer = Callable[..., dict[str, Any]]


class Component(Pipe):
    name: str

    def step(self, records: Sequence[Record]) -> list[Record]:
        raise NotImplementedError

    @property
    def needs_docs(self) -> bool:
        """Whether `process` does more than the step, so that the step alone won't do."""
        return False

    @collecting_rarely()
    def process(self, docs: list[Doc]) -> list[Doc]:
        """The Docs share a vocabulary."""
        before = list(map(read_record, docs))
        sources = list(zip(docs, before, strict=True))
        return list(write_records(self.step(before), docs[0].vocab, sources))

    def __call__(self, doc: Doc) -> Doc:
        return self.process([doc])[0]

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        for _, alike in groupby(stream, lambda doc: id(doc.vocab)):
            for docs in batches_by_length(alike, _length, max_items=batch_size):
                try:
                    done = self.process(docs)
                except Exception as error:
                    self.get_error_handler()(self.name, self, docs, error)
                else:
                    yield from done


def _length(doc: Doc) -> int:
    return doc[-1].idx if len(doc) else 0
