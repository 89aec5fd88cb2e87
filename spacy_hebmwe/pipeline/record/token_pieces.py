"""Giving tokens the lemma, tag and features of the UD words that they cover."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain, count, pairwise
from operator import getitem, itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import LEMMA, MORPH, POS
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...tagging.words import Piece, Reading
from ..component import consecutive
from ..doc.tokens import Layout, tokens_between

TAG_COLUMNS = [LEMMA, POS, MORPH]
# The base of a token whose edges are not those of UD words, such as a merged one. Its one piece
# has the tags of the UD word that it shares most letters with.
INEXACT = -1


class _Part(NamedTuple):
    """In the shape of a `Reading`, what a token holds that is not just one written word."""

    analysis: None
    pieces: tuple[Piece, ...]
    base: int


TokenPieces = Reading | _Part
pieces_of, base_of = itemgetter(1), itemgetter(2)


def tag_array(vocab: Vocab, pieces: Sequence[Piece]) -> NDArray[np.uint64]:
    """One row of `TAG_COLUMNS` for each piece."""
    rows: dict[Piece, int] = defaultdict(count().__next__)
    order = np.fromiter(map(rows.__getitem__, pieces), np.intp, len(pieces))
    _, lemmas, tags, feats = zip(*rows, strict=True) if rows else ((), (), (), ())
    morphs = {one: vocab.morphology.add(one) for one in set(feats)}
    columns = [
        list(map(vocab.strings.add, lemmas)),
        list(map(POS_IDS.__getitem__, tags)),
        list(map(morphs.__getitem__, feats)),
    ]
    return np.array(columns, dtype=np.uint64).T[order]


def piece_texts(text: str, pieces: Iterable[Piece]) -> list[str]:
    """The text, cut into the pieces that spell it."""
    edges = accumulate(map(itemgetter(0), pieces), initial=0)
    return [text[start:end] for start, end in pairwise(edges)]


def pieces_by_token(
    layout: Layout, texts: list[str], starts: list[int], readings: list[Reading]
) -> Sequence[TokenPieces]:
    if layout.texts == texts:
        return readings
    word_at = dict(zip(starts, range(len(starts)), strict=True))
    found: list[TokenPieces] = []
    for text, start in zip(layout.texts, layout.starts, strict=True):
        word = word_at.get(start)
        if word is not None and texts[word] == text:
            found.append(readings[word])
        else:
            found.append(_pieces_inside(text, start, starts, readings))
    return found


def blank_pieces(text: str) -> _Part:
    """For a token that is no word: whitespace, or direction marks."""
    return _Part(None, (Piece(len(text), text, "SPACE" if text.isspace() else "X", ""),), 0)


def _pieces_inside(text: str, start: int, starts: list[int], readings: list[Reading]) -> _Part:
    end = start + len(text)
    pieces: list[Piece] = []
    shared: list[int] = []
    bases: list[int] = []
    for word in range(max(bisect_left(starts, start) - 1, 0), bisect_left(starts, end)):
        reading, edge = readings[word], starts[word]
        for index, piece in enumerate(reading.pieces):
            overlap = min(edge + piece.length, end) - max(edge, start)
            edge += piece.length
            if overlap > 0:
                if index == reading.base and piece.pos != "PUNCT":
                    bases.append(len(pieces))
                pieces.append(piece)
                shared.append(overlap)
    if not pieces:
        return blank_pieces(text)
    if not sum(shared) == sum(piece.length for piece in pieces) == len(text):
        return _Part(None, (pieces[shared.index(max(shared))]._replace(length=len(text)),), INEXACT)
    # In ב-2019 the prefix is a word of its own, and the number is what the token is about.
    content = [base for base in bases if pieces[base].pos not in ("ADP", "DET", "CCONJ", "SCONJ")]
    return _Part(None, tuple(pieces), (content or bases or [0])[0])


def tag_docs(docs: Sequence[Doc], held: Sequence[Sequence[TokenPieces]]) -> None:
    """Tag the tokens of Docs that share a vocabulary. Inexact ones keep tags that they have."""
    if not docs:
        return
    tokens = list(chain.from_iterable(held))
    bases = list(map(base_of, tokens))
    array = tag_array(docs[0].vocab, list(map(getitem, map(pieces_of, tokens), bases)))
    has_inexact = INEXACT in bases
    for doc, own in zip(docs, consecutive(map(len, docs)), strict=True):
        tags = array[own]
        for token, base in zip(doc, bases[own], strict=True) if has_inexact else ():
            if base == INEXACT and token.pos:
                tags[token.i] = (token.lemma, token.pos, doc.vocab.morphology.add(str(token.morph)))
        doc.from_array(TAG_COLUMNS, tags)  # type: ignore[arg-type]


def retag_word(doc: Doc, layout: Layout, start: int, text: str, reading: Reading) -> None:
    """Tag the tokens that lie inside one written word."""
    for index in tokens_between(layout, start, start + len(text)):
        _, pieces, base = _pieces_inside(
            layout.texts[index], layout.starts[index], [start], [reading]
        )
        if base != INEXACT:
            token = doc[index]
            _, token.lemma_, token.pos_, feats = pieces[base]
            token.set_morph(feats)  # type: ignore[attr-defined]
