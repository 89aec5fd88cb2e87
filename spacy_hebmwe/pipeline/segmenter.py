"""The `hebmwe_segmenter` component: written words become UD words.

It builds a new Doc, since each split by spaCy's retokenizer costs the whole Doc's length.
"""

from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy import attrs
from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup

from ..tagging.words import Piece
from . import scorers  # noqa: F401  (registers the default scorer)
from .batches import BatchPipe, Scorer
from .extensions import set_extensions
from .layout import Layout, token_layout
from .morphologizer import default_morphologizer
from .token_tags import TAG_COLUMNS, TokenPieces, pieces_by_token, tag_array
from .words import analysed_words, keep_words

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
        held = list(map(_held_pieces, docs))
        layouts = list(map(token_layout, docs))
        tokens = [token for doc_tokens in held for token in doc_tokens]
        counts = [len(pieces) for pieces, _ in tokens]
        # The new index of each old token's first piece, over the whole batch.
        firsts = list(accumulate(counts, initial=0))
        array = _cut_attributes(docs, tokens, np.array(counts, dtype=np.intp))
        done, end = [], 0
        for doc, layout, doc_tokens in zip(docs, layouts, held, strict=True):
            own = firsts[end : (end := end + len(doc)) + 1]
            if own[-1] - own[0] == len(doc):
                done.append(doc)
                continue
            words, spaces = _cut_texts(layout, doc_tokens)
            cut = Doc(doc.vocab, words=words, spaces=spaces, user_data=dict(doc.user_data))
            rows = array[own[0] : own[-1]]
            # The two last columns are the tree, which spaCy is slow to set.
            width = len(_CARRIED) if rows[:, _DEP].any() else _DEP
            cut.from_array(_CARRIED[:width], rows[:, :width])  # type: ignore[arg-type]
            _carry_over(doc, cut, own)
            done.append(cut)
        return done

    def __reduce__(self) -> tuple[Any, ...]:
        return Segmenter, (self.name, self.scorer)


def _held_pieces(doc: Doc) -> list[TokenPieces]:
    layout, words = token_layout(doc), analysed_words(doc)
    if words is None:
        words = analysed_words(default_morphologizer()(doc))
    if words is None:
        return pieces_by_token(layout, [], [], [])
    return pieces_by_token(layout, words.texts, words.starts, words.readings or [])


def _cut_texts(layout: Layout, tokens: list[TokenPieces]) -> tuple[list[str], list[Any]]:
    words: list[str] = []
    spaces: list[Any] = []
    for text, space, (pieces, _) in zip(layout.texts, layout.spaces, tokens, strict=True):
        if len(pieces) > 1:
            for piece in pieces[:-1]:
                words.append(text[: piece.length])
                spaces.append(False)
                text = text[piece.length :]
        words.append(text)
        spaces.append(space)
    return words, spaces


def _cut_attributes(
    docs: list[Doc], tokens: list[TokenPieces], counts: NDArray[np.intp]
) -> NDArray[np.uint64]:
    """The rows of `_CARRIED` for all the new tokens of a batch."""
    old = np.concatenate([doc.to_array(_CARRIED) for doc in docs])
    array = np.repeat(old, counts, axis=0)
    firsts = np.cumsum(counts) - counts
    bases = firsts + np.array([base for _, base in tokens], dtype=np.intp) % counts
    later, affix = np.ones((2, len(array)), dtype=bool)
    later[firsts] = affix[bases] = False

    affixes: list[Piece] = []
    for pieces, base in tokens:
        if len(pieces) > 1:
            affixes += pieces[:base] + pieces[base + 1 :]
    array[affix, : len(TAG_COLUMNS)] = tag_array(docs[0].vocab, affixes)
    array[affix, _TAG] = 0
    array[np.repeat(counts > 1, counts), _NORM] = 0
    array[later & (array[:, _ENT_IOB] == _ENT_BEGIN), _ENT_IOB] = _ENT_INSIDE
    # Where no one has set sentences, spaCy still marks the first token, and the rest stay unknown.
    has_sentences = [len(doc) == 1 or doc.has_annotation("SENT_START") for doc in docs]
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
    keep_words(doc, cut)


@Language.factory(
    "hebmwe_segmenter",
    assigns=["token.lemma", "token.pos", "token.morph"],
    retokenizes=True,
    default_config={"scorer": {"@scorers": "spacy_hebmwe.segmenter_scorer.v1"}},
    default_score_weights={"words_f": 1.0, "words_p": 0.0, "words_r": 0.0},
)
def make_segmenter(nlp: Language, name: str, scorer: Scorer | None) -> Segmenter:
    return Segmenter(name, scorer)
