"""The `hebmwe_sentencizer` component."""

from collections.abc import Callable
from typing import Any

import numpy as np
from spacy.attrs import SENT_START
from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc

from ..text.sentences import sentence_starts
from .doc.tokens import token_layout

_INSIDE = 2**64 - 1  # spaCy's -1, as its unsigned arrays hold it


class Sentencizer(Pipe):
    """Marks sentence starts by rule. Boundaries that are already set stay as they are."""

    def __init__(
        self, name: str, line_breaks: bool, scorer: Callable[..., dict[str, Any]] | None
    ) -> None:
        self.name, self.line_breaks, self.scorer = name, line_breaks, scorer

    def __call__(self, doc: Doc) -> Doc:
        layout = token_layout(doc)
        if 0 in layout.sentence_marks:
            marks = [mark or _INSIDE for mark in layout.sentence_marks]
            for start in sentence_starts(layout.texts, layout.spaces, line_breaks=self.line_breaks):
                marks[start] = layout.sentence_marks[start] or 1
            doc.from_array([SENT_START], np.array(marks, np.uint64))  # type: ignore[arg-type]
        return doc


@Language.factory(
    "hebmwe_sentencizer",
    assigns=["token.is_sent_start", "doc.sents"],
    default_config={"line_breaks": True, "scorer": {"@scorers": "spacy.senter_scorer.v1"}},
    default_score_weights={"sents_f": 1.0, "sents_p": 0.0, "sents_r": 0.0},
)
def make_sentencizer(
    nlp: Language, name: str, line_breaks: bool, scorer: Callable[..., dict[str, Any]] | None
) -> Sentencizer:
    return Sentencizer(name, line_breaks, scorer)
