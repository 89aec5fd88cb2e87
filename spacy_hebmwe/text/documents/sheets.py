"""CSV, TSV and .xlsx: a text in each row, with the row's other cells as its fields."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, groupby, islice, zip_longest
from typing import NamedTuple

from ...errors import InputError
from ..decoding import MAX_LINE_LENGTH, FilePath, read_lines
from ..xlsx import read_xlsx
from .columns import SAMPLE_SIZE, NoTextColumnError, is_prose, named_column, text_column
from .texts import Text

Warn = Callable[[str], None]

_DELIMITER_HINT = re.compile(r'"?sep=(.)"?[\t,;]*', re.IGNORECASE)
_NO_DELIMITER = "\udfff"  # a lone surrogate is in no decoded text
_ACRONYM_QUOTE, _HIDDEN_QUOTE = re.compile('(?<=[א-ת])"(?=[א-ת])'), "\ud800"
_ROWS_BEFORE_HEADER = 20
_is_value = re.compile(r"[-+]?\d[\d.,:/ -]*|https?://\S+").fullmatch


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> int:
        return sum(bool(cell.strip()) for cell in self.cells)


def read_delimited(
    path: FilePath, encoding: str | None, column: str | None, warn: Warn, delimiters: str
) -> Iterator[Text]:
    """`delimiters` are those that the file may have, the likeliest first."""
    lines = read_lines(path, encoding)
    head = list(islice(lines, SAMPLE_SIZE))
    if head and (hint := _DELIMITER_HINT.fullmatch(head[0])):
        delimiter, head[0] = hint[1], ""
    else:
        delimiter = _choose_delimiter(head, delimiters, column)
    yield from _texts(_rows(chain(head, lines), delimiter), column, warn, is_delimited=True)


def read_workbook(path: FilePath, column: str | None, warn: Warn) -> Iterator[Text]:
    """Each sheet is a table of its own. One that has no text is passed over if another has."""
    passed: dict[str, InputError] = {}
    has_text = False
    for sheet, rows in groupby(read_xlsx(path), key=lambda row: row.sheet):
        try:
            for text in _texts((Row(row.line, row.cells) for row in rows), column, warn):
                has_text = True
                yield text._replace(sheet=sheet)
        except InputError as error:
            named = InputError(f"sheet {sheet!r}: {error.cause}", line=error.line)
            if not isinstance(error, NoTextColumnError):
                raise named from None
            passed[sheet] = named
    if passed and not has_text:
        raise next(iter(passed.values()))
    for problem in passed.values():
        warn(f"passed over {problem}")


def _choose_delimiter(lines: list[str], delimiters: str, column: str | None) -> str:
    """The one that sets the text's name apart, or else that cuts most rows alike."""
    scores = {_NO_DELIMITER: 0.7}  # the commas of a lone column of sentences cut it unevenly
    for delimiter in delimiters:
        rows = list(_rows(lines, delimiter))
        header = _named_header(rows, column)
        if header and len(header.cells) > 1:
            return delimiter
        if header and header.line == rows[0].line:
            scores[_NO_DELIMITER] = 2
        table = [row for row in rows if len(row.cells) > 1]
        # A comma in a sentence has a space after it, and the row before it is no header.
        if table and (delimiter != "," or not _is_sentence(table[0])):
            widths = Counter(len(row.cells) for row in table)
            titles = min(rows.index(table[0]), len(table) - 1)
            alike = len(table) if delimiter == "\t" else max(widths.values())
            scores[delimiter] = alike / (len(rows) - titles)
    return max(scores, key=scores.__getitem__)


def _is_sentence(row: Row) -> bool:
    is_spaced = all(cell.startswith(" ") for cell in row.cells[1:])
    return is_spaced and is_prose(" ".join(row.cells)) and not _is_value(row.cells[0])


def _rows(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    """A quote that closes no cell is text: צה"ל, or a title in quotes in a TSV file."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_LENGTH))
    source = enumerate(lines, 1)
    put_back: deque[tuple[int, str]] = deque()

    def take() -> tuple[int, str] | None:
        return put_back.popleft() if put_back else next(source, None)

    def record_lines(taken: list[tuple[int, str]]) -> Iterator[str]:
        while True:
            yield _ACRONYM_QUOTE.sub(_HIDDEN_QUOTE, taken[-1][1]).replace("\0", " ") + "\n"
            if (following := take()) is None:
                return
            taken.append(following)

    parse = partial(csv.reader, delimiter=delimiter, strict=True, skipinitialspace=True)
    while first := take():
        number, line = first
        cells, taken = line.split(delimiter), [first]
        if any(cell.lstrip().startswith('"') for cell in cells):
            try:
                quoted = next(parse(record_lines(taken)))
            except csv.Error:
                quoted = []
            if quoted and not _are_plain_rows([line for _, line in taken], delimiter):
                cells = [cell.replace(_HIDDEN_QUOTE, '"') for cell in quoted]
            else:
                put_back.extendleft(reversed(taken[1:]))
        if (row := Row(number, cells)).filled:
            yield row


def _are_plain_rows(lines: list[str], delimiter: str) -> bool:
    """In a TSV file that quotes no cells, a quotation may open in one row and close in another."""
    tabs = {line.count("\t") for line in lines}
    return delimiter == "\t" and len(lines) > 1 and len(tabs) == 1 and tabs != {0}


def _named_header(rows: list[Row], column: str | None) -> Row | None:
    if column and column.isdecimal():
        rows = rows[:1]  # further down, a number is a value
    named = (row for row in rows[:_ROWS_BEFORE_HEADER] if named_column(row.cells, column))
    return next((row for row in named if not _follows_data(row, rows)), None)


def _follows_data(row: Row, rows: list[Row]) -> bool:
    """So a cell that says `text`, in a column of message types, makes no header."""
    return row.filled > 1 and any(above.filled >= row.filled for above in rows[: rows.index(row)])


def _header(rows: list[Row], column: str | None) -> Row | None:
    """The row that names the text, or else the first below any title, unless it looks like data."""
    if header := _named_header(rows, column):
        return header
    first, *below = [row for row in rows[:_ROWS_BEFORE_HEADER] if row.filled > 1] or rows
    if first.filled == 1:
        return first if "".join(first.cells).isascii() else None
    if _is_data(first):
        return None
    if below and below[0].filled > first.filled and "".join(below[0].cells).isascii():
        return first if _is_data(below[0]) else below[0]  # the first only groups the columns
    return first


def _is_data(row: Row) -> bool:
    """Whether it has a number or a sentence. A question is none: forms name columns so."""
    cells = map(str.strip, row.cells)
    return any(_is_value(cell) or (is_prose(cell) and cell[-1] not in "?:") for cell in cells)


def _column_names(header: list[str]) -> list[str]:
    """A column with no name is called by its number, which also tells two of one name apart."""
    names: list[str] = []
    for number, cell in enumerate(header, 1):
        name = cell.strip()
        names.append(f"{name} {number}".strip() if not name or name in names else name)
    return names


def _texts(
    rows: Iterator[Row], column: str | None, warn: Warn, is_delimited: bool = False
) -> Iterator[Text]:
    head = list(islice(rows, SAMPLE_SIZE))
    if not head:
        return
    header = _header(head, column)
    body = head[head.index(header) + 1 :] if header else head
    if not body:
        warn("the table has a header and no rows")
        return
    names = _column_names(header.cells if header else [""] * max(len(row.cells) for row in body))
    if column and column not in names and column in map(str, range(1, len(names) + 1)):
        column = names[int(column) - 1]

    def record(row: Row) -> dict[str, str]:
        cells, extra = row.cells[: len(names)], row.cells[len(names) :]
        if is_delimited and any(map(str.strip, extra)):
            cause = f"the row has more than the table's {len(names)} cells: is a quote missing?"
            raise InputError(cause, line=row.line)
        unnamed = {str(number): cell for number, cell in enumerate(extra, len(names) + 1) if cell}
        return dict(zip_longest(names, cells, fillvalue="")) | unnamed

    sample = list(map(record, body))
    chosen = text_column(sample, column, warn)
    named = set(map(str.strip, header.cells)) if header else set()
    for row in chain(body, rows):
        if not header or row.cells != header.cells:  # joined files repeat their header
            cells = record(row)
            text = cells.pop(chosen, "")
            fields = {name: cell for name, cell in cells.items() if cell or name in named}
            yield Text(text, row.line, fields, after_break=True)
