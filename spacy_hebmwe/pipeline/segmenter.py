"""The `hebmwe_segmenter` component: written words become UD words."""

import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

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

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
    ) -> None:
        """Warn if later components would learn on written words, and then be run on UD words."""
        if nlp is None or self.name not in nlp.pipe_names:
            return
        training = nlp.config.get("training", {})
        learners = [
            name
            for name, pipe in nlp.pipeline[nlp.pipe_names.index(self.name) + 1 :]
            if getattr(pipe, "is_trainable", False)
            and name not in training.get("frozen_components", ())
        ]
        if learners and self.name not in training.get("annotating_components", ()):
            warnings.warn(
                f"{', '.join(learners)} would be trained on written words but run on segmented "
                f"ones, since spaCy skips {self.name} in training. In its place, use the tokenizer "
                "spacy_hebmwe.SegmentingTokenizer.v1; or list it in annotating_components",
                stacklevel=2,
            )

    def __reduce__(self) -> tuple[Any, ...]:
        return Segmenter, (self.name, self.scorer)
