"""Reading text that has no annotations: raw, or cut into tokens by spaces."""

import re
from collections.abc import Iterator

from ..text.decoding import FilePath, read_text
from ..text.paragraphs import split_paragraphs
from .passages import Passage, Token


def read_raw(path: FilePath, encoding: str | None, wrapped: bool = False) -> Iterator[Passage]:
    for text, offset, line in split_paragraphs(read_text(path, encoding), wrapped=wrapped):
        yield Passage(text, fields={"line": line, "offset": offset})


def read_tokenized(path: FilePath, encoding: str | None) -> Iterator[Passage]:
    """One sentence on each line."""
    for passage in read_raw(path, encoding):
        passage.tokens = [Token(run[0], run.start()) for run in re.finditer(r"\S+", passage.text)]
        passage.sentence_starts = [0]
        yield passage
