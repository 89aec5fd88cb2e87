"""A stream of raw text as paragraphs of bounded length, however long its lines are."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from .sentences import sentence_starts
from .tokens import is_blank, split_text

MAX_PARAGRAPH_LENGTH = 20_000


class Paragraph(NamedTuple):
    text: str
    offset: int  # of its first character in the whole text
    line: int


def split_paragraphs(
    chunks: Iterable[str], *, wrapped: bool = False, limit: int = MAX_PARAGRAPH_LENGTH
) -> Iterator[Paragraph]:
    """Each line that is not blank, in parts if it is longer than `limit`.

    In `wrapped` text a paragraph ends at a blank line, and its line breaks become spaces.
    """
    paragraph_end = re.compile(r"\n[^\S\n]*\n\s*" if wrapped else "\n")
    pending, offset, line = "", 0, 1
    for chunk in chain(chunks, [None]):
        pending += chunk or ""
        start = 0
        # Looking a fixed way ahead makes the cuts the same wherever the chunks happen to end.
        while len(pending) - start > (0 if chunk is None else 2 * limit):
            end_mark = paragraph_end.search(pending, start, start + limit + 1)
            if end_mark:
                end, following = end_mark.span()
            elif len(pending) - start <= limit:
                end = following = len(pending)
            else:
                end = following = start + _cut(pending[start : start + limit], wrapped)
            text = pending[start:end]
            if not is_blank(text):
                yield Paragraph(_unwrapped(text) if wrapped else text, offset, line)
            offset += following - start
            line += pending.count("\n", start, following)
            start = following
        pending = pending[start:]


def _unwrapped(text: str) -> str:
    return text.rstrip("\n").replace("\n", " ")


def _cut(text: str, wrapped: bool) -> int:
    """The last start of a sentence in the final quarter; failing that, of a word."""
    skipped = len(text) * 3 // 4
    tokens, spaces = split_text(text[skipped:])
    # The first and last tokens may be parts of words, so the boundaries beside them are unsure.
    sentences = sentence_starts(tokens, spaces, line_breaks=not wrapped)
    for start in reversed(sentences):
        if 2 < start < len(tokens) - 2 and (spaces[start - 1] or tokens[start - 1].isspace()):
            return skipped + sum(map(len, tokens[:start])) + sum(spaces[:start])
    last_space = re.search(r"\s", text[::-1])
    return len(text) - (last_space.start() if last_space else 0)
