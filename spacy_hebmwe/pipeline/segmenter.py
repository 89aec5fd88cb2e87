"""The `hebmwe_segmenter` component: written words become UD words.

It builds a new Doc, since each split by spaCy's retokenizer costs the whole Doc's length.
"""

from collections.abc import Sequence
from itertools import chain, compress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from spacy import attrs
from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup

from ..caches import Indices, bounds_of, integers
from ..tagging.words import Piece
from . import scorers  # noqa: F401  (registers the default scorer)
from .component import BatchPipe, Scorer, consecutive
from .doc.extensions import set_extensions
from .doc.tokens import Layout, token_layout
from .doc.words import complete_words, keep_words, stored_words
from .morphologizer import default_morphologizer
from .record.token_pieces import (
    TAG_COLUMNS,
    TokenPieces,
    base_of,
    piece_texts,
    pieces_by_token,
    pieces_of,
    tag_array,
)

# Every attribute that a token can be given; those of the base word go with it.
_CARRIED = [
    *TAG_COLUMNS,
    attrs.SENT_START,
    attrs.ENT_IOB,
    attrs.ENT_TYPE,
    attrs.ENT_KB_ID,
    attrs.ENT_ID,
    attrs.TAG,
    attrs.NORM,
    attrs.DEP,
    attrs.HEAD,
]
_SENT_START, _ENT_IOB, _TAG, _NORM, _DEP, _HEAD = map(
    _CARRIED.index,
    (attrs.SENT_START, attrs.ENT_IOB, attrs.TAG, attrs.NORM, attrs.DEP, attrs.HEAD),
)
_ENT_INSIDE, _ENT_BEGIN = 1, 3
_NOT_SENT_START = np.uint64(2**64 - 1)


class Segmenter(BatchPipe):
    """Cuts prefixes and suffixes off, and carries spans, entities and other annotations over."""

    def __init__(self, name: str, scorer: Scorer | None) -> None:
        set_extensions()
        self.name, self.scorer = name, scorer

    def process(self, docs: list[Doc]) -> list[Doc]:
        layouts = list(map(token_layout, docs))
        tokens = list(chain.from_iterable(map(_held_pieces, docs, layouts)))
        batch = _Batch.of(tokens)
        words, spaces = _cut_texts(layouts, batch)
        array = _cut_attributes(docs, layouts, batch)
        # The last two columns are the tree, which spaCy is slow to set.
        width = len(_CARRIED) if array[:, _DEP].any() else _DEP
        used = [column for column in range(width) if column >= _DEP or array[:, column].any()]
        names, array = [_CARRIED[column] for column in used], array[:, used]
        done, bounds = [], batch.bounds.tolist()
        for doc, old in zip(docs, consecutive(map(len, docs)), strict=True):
            own = bounds[old.start : old.stop + 1]
            rows = slice(own[0], own[-1])
            if own[-1] - own[0] == len(doc):
                done.append(doc)
                continue
            cut = Doc(doc.vocab, words[rows], spaces[rows], user_data=dict(doc.user_data))
            cut.from_array(names, array[rows])  # type: ignore[arg-type]
            _carry_over(doc, cut, own)
            done.append(cut)
        return done

    def __reduce__(self) -> tuple[Any, ...]:
        return Segmenter, (self.name, self.scorer)


def _held_pieces(doc: Doc, layout: Layout) -> Sequence[TokenPieces]:
    words = complete_words(doc, layout) or stored_words(default_morphologizer()(doc))
    return pieces_by_token(layout, words.texts, words.starts, words.readings or [])


class _Batch(NamedTuple):
    """The new tokens of several Docs, one after another, and the old tokens' places among them."""

    pieces: list[Piece]
    counts: Indices
    bounds: Indices  # each old token's first piece, and the end of the last
    bases: Indices

    @classmethod
    def of(cls, tokens: list[TokenPieces]) -> "_Batch":
        held = list(map(pieces_of, tokens))
        counts = integers(map(len, held))
        bounds = bounds_of(counts)
        bases = integers(map(base_of, tokens)) % counts + bounds[:-1]
        return cls(list(chain.from_iterable(held)), counts, bounds, bases)


def _cut_texts(layouts: list[Layout], batch: _Batch) -> tuple[list[str], list[bool]]:
    text = "".join(["".join(layout.texts) for layout in layouts])
    spaces = np.zeros(len(batch.pieces), dtype=bool)
    spaces[batch.bounds[1:] - 1] = list(chain.from_iterable(layout.spaces for layout in layouts))
    return piece_texts(text, batch.pieces), spaces.tolist()


def _cut_attributes(docs: list[Doc], layouts: list[Layout], batch: _Batch) -> NDArray[np.uint64]:
    """The rows of `_CARRIED` for the new tokens."""
    pieces, counts, bounds, bases = batch
    old = np.concatenate([doc.to_array(_CARRIED) for doc in docs])
    array = np.repeat(old, counts, axis=0)
    later, affix = np.ones((2, len(array)), dtype=bool)
    later[bounds[:-1]] = affix[bases] = False
    array[affix, : len(TAG_COLUMNS)] = tag_array(
        docs[0].vocab, list(compress(pieces, affix.tolist()))
    )
    array[affix, _TAG] = 0
    array[np.repeat(counts > 1, counts), _NORM] = 0
    array[later & (array[:, _ENT_IOB] == _ENT_BEGIN), _ENT_IOB] = _ENT_INSIDE
    # Where no one has set sentences, spaCy still marks the first token, and the rest stay unknown.
    has_sentences = [any(layout.sentence_marks[-1:]) for layout in layouts]
    known = np.repeat(np.repeat(has_sentences, list(map(len, docs))), counts)
    array[later, _SENT_START] = np.where(known[later], _NOT_SENT_START, np.uint64(0))
    if old[:, _DEP].any():
        # An affix depends on its base word, which takes the written word's place in the tree.
        heads = np.repeat(bases, counts)
        heads[bases] = bases[np.arange(len(old)) + old[:, _HEAD].view(np.int64)]
        array[:, _HEAD] = (heads - np.arange(len(array))).astype(np.int64).view(np.uint64)
        array[affix & (array[:, _DEP] != 0), _DEP] = docs[0].vocab.strings.add("dep")
    return array


def _carry_over(doc: Doc, cut: Doc, firsts: list[int]) -> None:
    """Move what belongs to the Doc as a whole. Extension values are keyed by offsets, and stay."""
    origin = firsts[0]
    for key, group in doc.spans.items():
        spans = [
            Span(
                cut,
                firsts[span.start] - origin,
                firsts[span.end] - origin,
                label=span.label,
                kb_id=span.kb_id,
                span_id=span.id,
            )
            for span in group
        ]
        cut.spans[key] = SpanGroup(cut, name=group.name, attrs=group.attrs, spans=spans)
    cut.cats, cut.sentiment, cut._context = doc.cats, doc.sentiment, doc._context
    cut.user_hooks, cut.user_token_hooks = doc.user_hooks, doc.user_token_hooks
    cut.user_span_hooks, cut.has_unknown_spaces = doc.user_span_hooks, doc.has_unknown_spaces
    if len(doc.tensor) == len(doc):
        cut.tensor = doc.tensor.repeat(np.diff(firsts), axis=0)
    keep_words(cut, stored_words(doc))


@Language.factory(
    "hebmwe_segmenter",
    assigns=["token.lemma", "token.pos", "token.morph"],
    retokenizes=True,
    default_config={"scorer": {"@scorers": "spacy_hebmwe.segmenter_scorer.v1"}},
    default_score_weights={"words_f": 1.0, "words_p": 0.0, "words_r": 0.0},
)
def make_segmenter(nlp: Language, name: str, scorer: Scorer | None) -> Segmenter:
    return Segmenter(name, scorer)
