"""The ready pipelines."""

from collections.abc import Iterable
from typing import Any, Literal

from spacy.lang.he import Hebrew
from spacy.language import Language
from spacy.util import dict_to_dot, dot_to_dict
from spacy.vocab import Vocab
from thinc.api import Config

from ..errors import HebmweError

Names = str | Iterable[str]


def load(
    *,
    segment: bool | Literal["tokenizer"] = False,
    vocab: Vocab | bool = True,
    disable: Names = (),
    enable: Names = (),
    exclude: Names = (),
    config: dict[str, Any] | None = None,
) -> Language:
    """Tokenizer, sentences, morphologizer and matcher.

    With `segment=True` a last component cuts the tokens into UD words, and with
    `segment="tokenizer"` the tokenizer does. The other arguments are those of `spacy.load`.
    """
    if isinstance(segment, str) and segment != "tokenizer":
        raise HebmweError(f"segment is {segment!r}, expected True, False or 'tokenizer'")
    tokenizer = "SegmentingTokenizer" if segment == "tokenizer" else "Tokenizer"
    names = ["hebmwe_sentencizer", "hebmwe_morphologizer", "hebmwe_matcher"]
    if segment and segment != "tokenizer":
        names.append("hebmwe_segmenter")
    own = {
        "nlp": {
            "lang": "he",
            "pipeline": names,
            "tokenizer": {"@tokenizers": f"spacy_hebmwe.{tokenizer}.v1"},
            "after_creation": {"@callbacks": "spacy_hebmwe.one_pass.v1"},
        },
        "components": {name: {"factory": name} for name in names},
    }
    merged = Config(own).merge(dot_to_dict(dict_to_dot(dict(config or {}), for_overrides=True)))
    return Hebrew.from_config(merged, vocab=vocab, disable=disable, enable=enable, exclude=exclude)


def tagging_pipeline() -> Language:
    """The pipeline up to the morphologizer, which no expression lexicon influences."""
    return load(exclude=["hebmwe_matcher"])
