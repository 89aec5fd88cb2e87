"""Everything that a spaCy config can name.

spaCy loads this module in every program, whatever its language. So it only registers names, and
each function imports `spacy_hebmwe` when it is called.
"""

from collections.abc import Callable
from typing import Any

from spacy.language import Language
from spacy.util import registry


@registry.tokenizers("spacy_hebmwe.Tokenizer.v1")
def create_tokenizer() -> Callable[[Language], Any]:
    from spacy_hebmwe.pipeline.tokenizer import HebrewTokenizer

    return lambda nlp: HebrewTokenizer(nlp.vocab)


@registry.tokenizers("spacy_hebmwe.SegmentingTokenizer.v1")
def create_segmenting_tokenizer() -> Callable[[Language], Any]:
    from spacy_hebmwe.pipeline.segmenting_tokenizer import SegmentingTokenizer

    return SegmentingTokenizer


@registry.callbacks("spacy_hebmwe.one_pass.v1")
def create_one_pass_callback() -> Callable[[Language], Language]:
    from spacy_hebmwe.pipeline.language import take_one_pass

    return take_one_pass


@Language.factory(
    "hebmwe_sentencizer",
    assigns=["token.is_sent_start", "doc.sents"],
    default_config={"line_breaks": True, "scorer": {"@scorers": "spacy.senter_scorer.v1"}},
    default_score_weights={"sents_f": 1.0, "sents_p": 0.0, "sents_r": 0.0},
)
def make_sentencizer(nlp: Language, name: str, line_breaks: bool, scorer: Callable | None) -> Any:
    from spacy_hebmwe.pipeline.sentencizer import Sentencizer

    return Sentencizer(name, line_breaks, scorer)


@Language.factory(
    "hebmwe_morphologizer",
    assigns=[
        "token.lemma",
        "token.pos",
        "token.morph",
        "token._.prefixes",
        "token._.headword",
        "token._.analyses",
    ],
    default_config={"scorer": {"@scorers": "spacy_hebmwe.morphologizer_scorer.v1"}},
    default_score_weights={"pos_acc": 0.4, "morph_acc": 0.3, "lemma_acc": 0.3},
)
def make_morphologizer(nlp: Language, name: str, scorer: Callable | None) -> Any:
    from spacy_hebmwe.pipeline.noun_chunks import set_noun_chunks
    from spacy_hebmwe.pipeline.segmenting_tokenizer import morphologizer_for

    set_noun_chunks(nlp.vocab)
    return morphologizer_for(nlp, name, scorer)


@Language.factory(
    "hebmwe_matcher",
    assigns=["doc.spans", "token._.mweid", "token._.mweids", "token._.islot", "token._.hprefix"],
    default_config={
        "shipped": True,
        "open_classes": ["date", "number"],
        "kinds": None,
        "annotate_ents": False,
        "max_slot": 6,
        "spans_filter": None,
        "scorer": {"@scorers": "spacy_hebmwe.matcher_scorer.v1"},
    },
    default_score_weights={"mwe_f": 1.0, "mwe_p": 0.0, "mwe_r": 0.0},
)
def make_matcher(
    nlp: Language,
    name: str,
    shipped: bool,
    open_classes: list[str],
    kinds: list[str] | None,
    annotate_ents: bool,
    max_slot: int,
    spans_filter: Callable | None,
    scorer: Callable | None,
) -> Any:
    from spacy_hebmwe.pipeline.matcher import ExpressionMatcher

    return ExpressionMatcher(
        name, shipped, open_classes, max_slot, spans_filter, scorer, kinds, annotate_ents
    )


@Language.factory(
    "hebmwe_segmenter",
    assigns=["token.lemma", "token.pos", "token.morph"],
    retokenizes=True,
    default_config={"scorer": {"@scorers": "spacy_hebmwe.segmenter_scorer.v1"}},
    default_score_weights={"words_f": 1.0, "words_p": 0.0, "words_r": 0.0},
)
def make_segmenter(nlp: Language, name: str, scorer: Callable | None) -> Any:
    from spacy_hebmwe.pipeline.segmenter import Segmenter

    return Segmenter(name, scorer)


@Language.factory(
    "hebmwe_merger", assigns=["token.lemma", "token.pos", "token.morph"], retokenizes=True
)
def make_merger(nlp: Language, name: str) -> Any:
    from spacy_hebmwe.pipeline.merger import Merger

    return Merger(name)


@registry.scorers("spacy_hebmwe.morphologizer_scorer.v1")
def make_morphologizer_scorer() -> Callable:
    from spacy_hebmwe.pipeline.scorers import score_tags

    return score_tags


@registry.scorers("spacy_hebmwe.matcher_scorer.v1")
def make_matcher_scorer() -> Callable:
    from spacy_hebmwe.pipeline.scorers import score_matches

    return score_matches


@registry.scorers("spacy_hebmwe.segmenter_scorer.v1")
def make_segmenter_scorer() -> Callable:
    from spacy_hebmwe.pipeline.scorers import score_words

    return score_words


@registry.misc("spacy_hebmwe.outermost_spans_filter.v1")
def make_outermost_filter() -> Callable:
    from spacy_hebmwe.pipeline.matcher import keep_outermost

    return keep_outermost
