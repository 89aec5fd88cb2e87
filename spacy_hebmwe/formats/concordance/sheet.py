"""Hits and frequencies as a sheet of columns and rows, and the files that hold a sheet."""

import io
import pickle
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, compress, islice
from typing import Any, BinaryIO, NamedTuple

from ...text.documents.columns import beside
from ...text.tables import write_rows
from ..escapes import json_line, printable
from .hits import Frequency, Hit, own_id

HIT_COLUMNS = (
    *("source", "line", "start", "end", "id", "category", "kind", "expression"),
    *("left", "match", "right", "translation"),
)
FREQUENCY_COLUMNS = ("expression", "count", "id", "category", "kind", "translation", "forms")

_EXCEL_ROWS = 1_048_575  # below the header
_EXCEL_DIGITS = 15
_EXCEL_WIDTHS = {
    **dict.fromkeys(("left", "right", "forms"), 50),
    **dict.fromkeys(("source", "expression", "match", "translation"), 22),
    **dict.fromkeys(("line", "start", "end", "count"), 8),
}
# So that the context touches the match, in a sheet that runs from right to left.
_EXCEL_ALIGNMENTS = {"left": "left", "match": "center", "right": "right"}


class Sheet(NamedTuple):
    columns: list[str]
    rows: Iterable[list[Any]]
    own_columns: int  # how many are ours; the user's follow
    filled: set[str]  # those of ours that tell something in some row


def _filled(columns: Sequence[str], row: Hit | Frequency) -> set[str]:
    filled = set(compress(columns, row))
    return filled if own_id(row) else filled - {"id"}


def frequency_sheet(rows: list[Frequency]) -> Sheet:
    filled = {name for row in rows for name in _filled(FREQUENCY_COLUMNS, row)}
    return Sheet(list(FREQUENCY_COLUMNS), map(list, rows), len(FREQUENCY_COLUMNS), filled)


@contextmanager
def hit_sheet(hits: Iterable[Hit]) -> Iterator[Sheet]:
    """Any record may bring a new field, so the rows wait on disk until all columns are known."""
    fields: dict[str, None] = {}
    filled: set[str] = set()
    count = 0
    with tempfile.TemporaryFile() as waiting:
        for hit in hits:
            count += 1
            own = hit[: len(HIT_COLUMNS)]
            others = hit.fields
            if hit.sheet:
                others = {"sheet": hit.sheet, **beside(["sheet"], others)}
            fields |= dict.fromkeys(others)
            filled |= _filled(HIT_COLUMNS, hit)
            pickle.dump((own, others), waiting)
        waiting.seek(0)
        stored = (pickle.load(waiting) for _ in range(count))
        names = list(beside(HIT_COLUMNS, fields))
        rows = ([*own, *map(others.get, fields)] for own, others in stored)
        yield Sheet([*HIT_COLUMNS, *names], rows, len(HIT_COLUMNS), filled)


def cell_value(value: Any) -> Any:
    """A list or an object as JSON, and text without control characters."""
    if isinstance(value, dict | list):
        value = json_line(value)
    return printable(value) if isinstance(value, str) else None if value != value else value


def write_delimited(sheet: Sheet, stream: BinaryIO, delimiter: str) -> None:
    rows = (list(map(cell_value, row)) for row in sheet.rows)
    write_rows(stream, list(map(printable, sheet.columns)), rows, delimiter)


def write_jsonl(sheet: Sheet, stream: BinaryIO) -> None:
    for row in sheet.rows:
        stream.write(f"{json_line(dict(zip(sheet.columns, row, strict=True)))}\n".encode())


def write_xlsx(sheet: Sheet, stream: BinaryIO) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    bold = Font(bold=True)
    alignments = {
        name: Alignment(horizontal=side, readingOrder=2) for name, side in _EXCEL_ALIGNMENTS.items()
    }

    def cell(page: Any, column: str, value: Any, is_header: bool = False) -> Any:
        value = cell_value(value)
        if isinstance(value, int | float) and not abs(value) < 10**_EXCEL_DIGITS:
            value = str(value)  # Excel would round a long id
        made = WriteOnlyCell(page, value)
        if isinstance(value, str):
            made.data_type = "s"  # not a formula, whatever it starts with
        if is_header or column == "match":
            made.font = bold
        if column in alignments:
            made.alignment = alignments[column]
        return made

    book, rows = Workbook(write_only=True), iter(sheet.rows)
    while (first := list(islice(rows, 1))) or not book.worksheets:
        page = book.create_sheet(f"Sheet{len(book.worksheets) + 1}")
        page.sheet_view.rightToLeft, page.freeze_panes = True, "A2"
        for number, name in enumerate(sheet.columns, 1):
            page.column_dimensions[get_column_letter(number)].width = _EXCEL_WIDTHS.get(name, 14)
        page.append([cell(page, name, name, is_header=True) for name in sheet.columns])
        for row in islice(chain(first, rows), _EXCEL_ROWS):
            page.append([cell(page, *pair) for pair in zip(sheet.columns, row, strict=True)])
    # In memory first, since a zip file that is written to a pipe or a compressor cannot seek.
    content = io.BytesIO()
    book.save(content)
    stream.write(content.getbuffer())
