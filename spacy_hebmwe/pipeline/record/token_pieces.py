"""Which UD words each token holds, where tokens need not be written words."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from ...tagging.words import Piece, Reading
from ...text.written_words import Tokens
from .tagged_words import TaggedWords

# The base of a token whose edges are not those of UD words, such as a merged one. Its one piece
# has the tags of the UD word that it shares most letters with.
INEXACT = -1
_PREFIX_TAGS = ("ADP", "DET", "CCONJ", "SCONJ")


class Part(NamedTuple):
    """What a token holds that is not just one written word."""

    pieces: tuple[Piece, ...]
    base: int


def pieces_by_token(tokens: Tokens, words: TaggedWords) -> Sequence[Reading | Part]:
    if tokens.texts == words.texts:
        return words.readings
    word_at = dict(zip(words.starts, range(len(words.starts)), strict=True))
    found: list[Reading | Part] = []
    for text, start in zip(tokens.texts, tokens.starts, strict=True):
        word = word_at.get(start)
        if word is not None and words.texts[word] == text:
            found.append(words.readings[word])
        else:
            found.append(pieces_inside(text, start, words.starts, words.readings))
    return found


def pieces_inside(text: str, start: int, starts: list[int], readings: list[Reading]) -> Part:
    """What one token holds of the words that have these offsets and readings."""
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
    if not pieces:  # whitespace, or direction marks
        return Part((Piece(len(text), text, "SPACE" if text.isspace() else "X", ""),), 0)
    if not sum(shared) == sum(piece.length for piece in pieces) == len(text):
        return Part((pieces[shared.index(max(shared))]._replace(length=len(text)),), INEXACT)
    # In ב-2019 the prefix is a word of its own, and the number is what the token is about.
    content = [base for base in bases if pieces[base].pos not in _PREFIX_TAGS]
    return Part(tuple(pieces), (content or bases or [0])[0])
