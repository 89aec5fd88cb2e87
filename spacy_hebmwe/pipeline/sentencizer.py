"""The `hebmwe_sentencizer` component."""

from collections.abc import Sequence

from .component import Component, Scorer
from .record.record import Record
from .record.steps import mark_sentences


class Sentencizer(Component):
    """Marks sentence starts by rule. Boundaries that are already set stay as they are."""

    def __init__(self, name: str, line_breaks: bool, scorer: Scorer | None) -> None:
        self.name, self.line_breaks, self.scorer = name, line_breaks, scorer

    def step(self, records: Sequence[Record]) -> list[Record]:
        return [mark_sentences(record, self.line_breaks) for record in records]
