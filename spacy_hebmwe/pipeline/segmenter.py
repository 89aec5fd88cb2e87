"""The `hebmwe_segmenter` component: written words become UD words."""

from collections.abc import Sequence
from typing import Any

from spacy.tokens import Doc

from .component import Component, Scorer
from .doc.extensions import set_extensions
from .doc.reading import read_record
from .doc.spans import realign_groups
from .morphologizer import default_morphologizer
from .record.record import Record
from .record.steps import cut


class Segmenter(Component):
    """Cuts prefixes and suffixes off, and carries spans, entities and other annotations over."""

    def __init__(self, name: str, scorer: Scorer | None) -> None:
        set_extensions()
        self.name, self.scorer = name, scorer

    def step(self, records: Sequence[Record]) -> list[Record]:
        untagged = [record for record in records if record.words is None]
        tagged = iter(default_morphologizer().step(untagged) if untagged else ())
        return [cut(record if record.words else next(tagged)) for record in records]

    def process(self, docs: list[Doc]) -> list[Doc]:
        done = super().process(docs)
        for doc, cut_doc in zip(docs, done, strict=True):
            if cut_doc is doc and doc.spans:  # an earlier merge may have left them behind
                realign_groups(doc, doc, read_record(doc))
        return done

    def __reduce__(self) -> tuple[Any, ...]:
        return Segmenter, (self.name, self.scorer)
