"""What `nlp.evaluate` reports for our components."""

from collections.abc import Iterable
from typing import Any

from spacy.scorer import PRFScore, Scorer
from spacy.tokens import Doc, Token
from spacy.training import Example

from .doc.expressions import read_instances
from .doc.spans import SPANS_KEY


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


def score_matches(examples: Iterable[Example], **_: Any) -> dict[str, Any]:
    """An instance is right if its constituents cover the same characters, whatever the tokens."""

    def covered(doc: Doc) -> set[frozenset[int]]:
        return {
            frozenset(offset for word in one.constituents for offset in range(word.start, word.end))
            for one in read_instances(doc).values()
        }

    score, has_gold = PRFScore(), False
    for example in examples:
        if SPANS_KEY in example.reference.spans:
            has_gold = True
            score.score_set(covered(example.predicted), covered(example.reference))
    values = {"mwe_p": score.precision, "mwe_r": score.recall, "mwe_f": score.fscore}
    return values if has_gold else dict.fromkeys(values)
