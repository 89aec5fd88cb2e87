"""The ready pipeline. Importing this registers the components and extension attributes."""

import spacy
from spacy.language import Language

from . import (  # noqa: F401
    language,
    matcher,
    merger,
    morphologizer,
    segmenter,
    sentencizer,
)
from .doc import expressions, extensions

extensions.set_extensions()
expressions.set_extensions()


def load(*, segment: bool = False) -> Language:
    """Tokenizer, sentences, morphologizer and matcher; with `segment`, tokens are UD words."""
    nlp = tagging_pipeline()
    nlp.add_pipe("hebmwe_matcher")
    if segment:
        nlp.add_pipe("hebmwe_segmenter")
    return nlp


def tagging_pipeline() -> Language:
    """The pipeline up to the morphologizer, which no expression lexicon influences."""
    nlp = spacy.blank(
        "he", config={"nlp": {"tokenizer": {"@tokenizers": "spacy_hebmwe.Tokenizer.v1"}}}
    )
    nlp.add_pipe("hebmwe_sentencizer")
    nlp.add_pipe("hebmwe_morphologizer")
    return nlp
