"""Giving tokens the lemma, tag and features of the UD words that they cover."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import LEMMA, MORPH, POS
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..tagging.words import Piece, Reading
from .layout import Layout

TAG_COLUMNS = [LEMMA, POS, MORPH]
# The UD words of one token, and which of them speaks for the token.
TokenPieces = tuple[tuple[Piece, ...], int]
# In place of that index, for a token whose edges are not those of UD words, such as a merged one.
# Its one piece has the tags of the UD word that it shares most letters with.
INEXACT = -1


def tag_array(vocab: Vocab, pieces: Sequence[Piece]) -> NDArray[np.uint64]:
    """One row of `TAG_COLUMNS` for each piece."""
    add_string, add_morph = vocab.strings.add, vocab.morphology.add
    rows = {piece: row for row, piece in enumerate(dict.fromkeys(pieces))}
    morphs = {feats: add_morph(feats) for feats in {piece.feats for piece in rows}}
    table = [(add_string(lemma), POS_IDS[pos], morphs[feats]) for _, lemma, pos, feats in rows]
    return np.array(table, dtype=np.uint64).reshape(-1, 3)[list(map(rows.__getitem__, pieces))]


def pieces_by_token(
    layout: Layout, texts: list[str], starts: list[int], readings: list[Reading]
) -> list[TokenPieces]:
    if layout.texts == texts:
        return [reading[1:] for reading in readings]
    word_at = dict(zip(starts, range(len(starts)), strict=True))
    found: list[TokenPieces] = []
    for text, start in zip(layout.texts, layout.starts, strict=True):
        word = word_at.get(start)
        if word is not None and texts[word] == text:
            found.append(readings[word][1:])
        else:
            found.append(_pieces_inside(text, start, starts, readings))
    return found


def _pieces_inside(
    text: str, start: int, starts: list[int], readings: list[Reading]
) -> TokenPieces:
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
        return (Piece(len(text), text, "SPACE" if text.isspace() else "X", ""),), 0
    if not sum(shared) == sum(piece.length for piece in pieces) == len(text):
        return (pieces[shared.index(max(shared))]._replace(length=len(text)),), INEXACT
    # In ב-2019 the prefix is a word of its own, and the number is what the token is about.
    content = [base for base in bases if pieces[base].pos not in ("ADP", "DET", "CCONJ", "SCONJ")]
    return tuple(pieces), (content or bases or [0])[0]


def tag_docs(docs: Sequence[Doc], held: Sequence[list[TokenPieces]]) -> None:
    """Tag the tokens of Docs that share a vocabulary. Inexact ones keep tags that they have."""
    if not docs:
        return
    array = tag_array(docs[0].vocab, [pieces[base] for tokens in held for pieces, base in tokens])
    start = 0
    for doc, tokens in zip(docs, held, strict=True):
        tags = array[start : start + len(tokens)]
        start += len(tokens)
        for row in [row for row, token in enumerate(tokens) if token[1] == INEXACT]:
            if (token := doc[row]).pos:
                tags[row] = (token.lemma, token.pos, doc.vocab.morphology.add(str(token.morph)))
        doc.from_array(TAG_COLUMNS, tags)  # type: ignore[arg-type]
