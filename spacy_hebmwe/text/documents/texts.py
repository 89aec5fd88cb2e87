"""What every reader of documents gives, and the reader of raw text."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..decoding import FilePath, read_text
from ..paragraphs import split_paragraphs


class Text(NamedTuple):
    """A paragraph of a document, a subtitle, or the text of one record."""

    text: str
    line: int  # where it starts; in a format without lines, its number
    fields: Mapping[str, Any] = {}  # the rest of its record
    start: int = 0  # how much of its line or record came before, where that was cut
    offset: int | None = None  # of raw text, in the decoded file
    after_break: bool = False  # whether it opens a file or a record, or follows a blank line
    sheet: str = ""  # of a workbook


def read_raw(path: FilePath, encoding: str | None, wrapped: bool = False) -> Iterator[Text]:
    last_line, line_offset = -1, 0
    for text, offset, line in split_paragraphs(read_text(path, encoding), wrapped=wrapped):
        if line != last_line:
            line_offset = offset
        yield Text(text, line, {}, offset - line_offset, offset, after_break=line > last_line + 1)
        last_line = line


def paragraphs_of(whole: Text) -> Iterator[Text]:
    """Its lines that are not blank, each of bounded length."""
    if whole.offset is not None:
        yield whole  # raw text was cut as it was read
        return
    for index, part in enumerate(split_paragraphs([whole.text])):
        after_break = whole.after_break and index == 0
        yield whole._replace(text=part.text, start=part.offset, after_break=after_break)
