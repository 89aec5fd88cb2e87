"""`spacy_hebmwe.SegmentingTokenizer.v1`, with which `make_doc` gives tagged UD words."""

from collections.abc import Callable, Iterable, Sequence
from os import PathLike
from typing import Any

from spacy.language import Language
from spacy.training import Example

from .matcher import ExpressionMatcher
from .morphologizer import Morphologizer
from .record.record import Record
from .record.steps import cut, mark_sentences
from .sentencizer import Sentencizer
from .tokenizer import HebrewTokenizer


class SegmentingTokenizer(HebrewTokenizer):
    """It cuts as the segmenter would at the end of the same pipeline.

    So it consults the pipeline's sentencizer and matcher, if there are any: an expression may
    correct a cut. Marking sentences and expressions is still left to those components.
    """

    def __init__(self, nlp: Language) -> None:
        super().__init__(nlp.vocab)
        self._nlp = nlp
        # The pipeline's own morphologizer is this same object, so the two never differ.
        self.morphologizer = Morphologizer("hebmwe_morphologizer", scorer=None)

    def add_lexicon(self, path: str | PathLike[str]) -> None:
        self.morphologizer.add_lexicon(path)

    def load_model(self, path: str | PathLike[str]) -> None:
        self.morphologizer.load_model(path)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        lexicons: Sequence[str] = (),
        model: str | None = None,
    ) -> None:
        """Take files from a config's `[initialize.tokenizer]` block."""
        self.morphologizer.initialize(lexicons=lexicons, model=model)

    def records(self, texts: Sequence[str]) -> list[Record]:
        written = super().records(texts)
        sentencizer, matcher = self._component(Sentencizer), self._component(ExpressionMatcher)
        line_breaks = sentencizer.line_breaks if sentencizer else True
        records = self.morphologizer.step([mark_sentences(one, line_breaks) for one in written])
        if matcher:
            records = matcher.step(records)
        return [
            cut(record._replace(tokens=unmarked.tokens, expressions=None))
            for record, unmarked in zip(records, written, strict=True)
        ]

    def _component(self, kind: type) -> Any:
        """Even a disabled one, since disabling a component must not change the tokens."""
        return next((pipe for _, pipe in self._nlp.components if isinstance(pipe, kind)), None)

    def _state(self) -> dict[str, Any]:
        return super()._state() | {"morphologizer": self.morphologizer.to_bytes()}

    def _set_state(self, state: dict[str, Any]) -> None:
        super()._set_state(state)
        if "morphologizer" in state:
            self.morphologizer.from_bytes(state["morphologizer"])


def morphologizer_for(nlp: Language, name: str, scorer: Callable[..., Any] | None) -> Morphologizer:
    tokenizer = nlp.tokenizer
    if not isinstance(tokenizer, SegmentingTokenizer) or any(
        pipe is tokenizer.morphologizer for _, pipe in nlp.components
    ):
        return Morphologizer(name, scorer)
    tokenizer.morphologizer.name, tokenizer.morphologizer.scorer = name, scorer
    return tokenizer.morphologizer
