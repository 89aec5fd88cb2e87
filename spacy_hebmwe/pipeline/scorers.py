"""What `nlp.evaluate` reports for the morphologizer and the segmenter."""

from collections.abc import Callable, Iterable
from typing import Any

from spacy.scorer import PRFScore, Scorer
from spacy.tokens import Doc, Token
from spacy.training import Example
from spacy.util import registry


def _morph_key(token: Token, attribute: str) -> int:
    return token.morph.key  # type: ignore[attr-defined]


def score_tags(examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
    examples = list(examples)
    return {
        **Scorer.score_token_attr(examples, "pos"),
        **Scorer.score_token_attr(examples, "morph", getter=_morph_key),
        **Scorer.score_token_attr(examples, "lemma"),
    }


def _word_spans(doc: Doc) -> set[tuple[int, int]]:
    """Offsets that leave whitespace out, since a reference may be spaced differently."""
    spans, start = set(), 0
    for token in doc:
        if length := len("".join(token.text.split())):
            spans.add((start, start := start + length))
    return spans


def score_words(examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
    score = PRFScore()
    for example in examples:
        score.score_set(_word_spans(example.predicted), _word_spans(example.reference))
    return {"words_p": score.precision, "words_r": score.recall, "words_f": score.fscore}


@registry.scorers("spacy_hebmwe.morphologizer_scorer.v1")
def make_morphologizer_scorer() -> Callable[..., dict[str, Any]]:
    return score_tags


@registry.scorers("spacy_hebmwe.segmenter_scorer.v1")
def make_segmenter_scorer() -> Callable[..., dict[str, Any]]:
    return score_words
