"""Lists and sheets as spreadsheets save them, and output that a spreadsheet opens as text."""

import re
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from itertools import chain, groupby, islice, zip_longest
from os import fspath
from typing import BinaryIO, NamedTuple

from ..errors import InputError
from ..files import replacing
from .decoding import FilePath, display_name, plain_suffix, read_text
from .letters import INVISIBLES
from .xlsx import read_xlsx

_DELIMITERS = "\t,;|"
_ROWS_BEFORE_HEADER = 20
_COMMENT_MARKS = ("#", "```")  # the fence of a table copied from Markdown
_PADDING = " \t\n\0" + INVISIBLES
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_DELIMITER_HINT = re.compile(r'"?sep=(.)"?[\t,;]*\n', re.IGNORECASE)
# A spreadsheet runs a cell that starts so. A number, or a sign alone, is harmless.
_FORMULA = re.compile(r"(?![+-]?[\d.]*(?:[eE][+-]?\d+)?\Z)'*\s*[=+\-@]")
_is_harmless = re.compile(r"(\w[\w ./:?!()-]*)?").fullmatch  # as most cells are
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff]")


class Row(NamedTuple):
    line: int
    cells: dict[str, str]  # by column name; every column asked for is there, if only as ""


def read_table(
    path: FilePath,
    columns: Sequence[str],
    *,
    required: Sequence[str] | None = None,
    encoding: str | None = None,
    needs_header: bool = False,
    aliases: Mapping[str, str] | None = None,
    unheaded: int | None = None,
) -> list[Row]:
    """Read a .txt, .csv, .tsv or .xlsx file, without its title, blank rows and `#` comments.

    The header is the first row that names the `required` columns (by default the first of
    `columns`), in any order and letter case, or by their `aliases`. Its other columns are kept too,
    under names in lower case. In a file with no header, the cells are `columns` in order, or the
    first `unheaded` of them, and its rows lack the others.
    Each sheet of a workbook has a header of its own.
    """
    layout = _Layout(
        display_name(path),
        columns,
        columns[:1] if required is None else required,
        aliases or {},
        None if needs_header else columns[:unheaded],
    )
    if plain_suffix(path) == ".xlsx":
        return _workbook_rows(path, layout)
    text = "".join(read_text(path, encoding))
    delimiters = _DELIMITERS
    if hint := _DELIMITER_HINT.match(text):
        delimiters, text = hint[1], text[hint.end() - 1 :]
    headers = {one: found for one in delimiters if (found := layout.header(_records(text, one)))}
    if headers:
        delimiter = max(headers, key=lambda one: layout.merit(headers[one]))
    else:
        delimiter = delimiters if hint else _guess_delimiter(text, plain_suffix(path))
    return layout.rows(list(_records(text, delimiter)), headers.get(delimiter))


def column_name(cell: str) -> str:
    return re.sub(r"[\s_-]+", "_", cell.casefold())


class _Record(NamedTuple):
    line: int
    cells: list[str]


class _Layout(NamedTuple):
    """The columns that a caller wants of a file."""

    path: str
    columns: Sequence[str]
    required: Sequence[str]
    aliases: Mapping[str, str]
    unheaded: Sequence[str] | None  # those of a file with no header; None if it must have one

    def names(self, cells: list[str]) -> list[str]:
        known = {column_name(column): column for column in self.columns}
        names = [known.get(name, name) for name in map(column_name, cells)]
        for place, name in enumerate(names):
            if name in self.aliases and self.aliases[name] not in names:
                names[place] = self.aliases[name]
        return names

    def header(self, records: Iterable[_Record]) -> _Record | None:
        candidates = [
            record
            for place, record in enumerate(islice(records, _ROWS_BEFORE_HEADER))
            if set(self.required) <= set(self.names(record.cells))
            and not (place and self._may_be_data(record))
        ]
        return max(candidates, key=self.merit, default=None)

    def _may_be_data(self, record: _Record) -> bool:
        """מונח may be one of the terms of a list, as well as its header."""
        filled = [cell for cell in record.cells if cell]
        return len(filled) == 1 and column_name(filled[0]) in self.aliases

    def merit(self, header: _Record) -> tuple[int, int]:
        return len(set(self.names(header.cells)) & set(self.columns)), -header.line

    def rows(self, records: list[_Record], header: _Record | None) -> list[Row]:
        names = self._header_names(header) if header else self._unheaded_names(records)
        empty, rows = dict.fromkeys(self.columns if header else names, ""), []
        heading = [cell.casefold() for cell in header.cells] if header else []
        for record in records:
            line, cells = record
            if header and line <= header.line:
                continue
            if [cell.casefold() for cell in cells] == heading and not self._may_be_data(record):
                continue  # files were joined
            if header and any(cells[len(names) :]):
                cause = f"the row has more cells than the header's {len(names)}"
                raise InputError(cause, path=self.path, line=line)
            named = {
                name or f"column {place}": cell
                for place, (name, cell) in enumerate(zip_longest(names[: len(cells)], cells), 1)
                if name or cell
            }
            rows.append(Row(line, empty | named))
        return rows

    def _header_names(self, header: _Record) -> list[str]:
        names = self.names(header.cells)
        for column in self.columns:
            if names.count(column) > 1:
                cause = f"the header has the column {column!r} twice"
                raise InputError(cause, path=self.path, line=header.line)
        return names

    def _unheaded_names(self, records: list[_Record]) -> Sequence[str]:
        is_header = records and not self._may_be_data(records[0])
        named = set(self.names(records[0].cells) if is_header else ()) & set(self.columns)
        if self.unheaded is None or named:
            missing = ", ".join(repr(column) for column in self.required if column not in named)
            raise InputError(f"no header row has the column {missing}", path=self.path)
        return self.unheaded


def _workbook_rows(path: FilePath, layout: _Layout) -> list[Row]:
    sheets = {
        name: [_Record(row.line, list(map(_cell_text, row.cells))) for row in rows]
        for name, rows in groupby(read_xlsx(path), lambda row: row.sheet)
    }
    headers = {name: layout.header(records) for name, records in sheets.items()}
    rows = []
    for name, records in sheets.items():
        header, place = (
            headers[name],
            f"{layout.path}, sheet {name}" if len(sheets) > 1 else layout.path,
        )
        if header is None and any(headers.values()):
            cause = f"it is skipped, since no header row has the column {layout.required[0]!r}"
            warnings.warn(f"{place}: {cause}", stacklevel=2)
            continue
        if header:  # a sheet has no delimiter to go astray, so a cell past the header is a remark
            width = max(len(record.cells) for record in records)
            header = header._replace(cells=header.cells + [""] * (width - len(header.cells)))
        else:
            indent = min(
                next(n for n, cell in enumerate([*cells, "end"]) if cell) for _, cells in records
            )
            records = [_Record(line, cells[indent:]) for line, cells in records]
        rows += layout._replace(path=place).rows(records, header)
    return rows


def _guess_delimiter(text: str, suffix: str) -> str:
    """With no header to tell, only a .csv file is cut at commas: a phrase may hold one."""
    if suffix != ".csv":
        return "\t"

    def rows_cut(delimiter: str) -> int:
        return sum(len(cells) > 1 for _, cells in islice(_records(text, delimiter), 200))

    return max("\t;,", key=rows_cut)


def _records(text: str, delimiter: str) -> Iterator[_Record]:
    """Unlike the csv module, this takes a quote that closes no cell as text: צה"ל, "בית ספר."""
    cut = re.escape(delimiter)
    cell_pattern = re.compile(
        rf'(?: *"((?:[^"]|""|(?<=[א-ת])"(?=[א-ת]))*)" *|([^{cut}\n]*))({cut}|\n|\Z)'
    )
    numbering = re.compile(rf"#\d*{cut}")  # a column of row numbers, or its header
    position, line = 0, 1
    while position < len(text):
        start, cells, end = position, [], delimiter
        if text.startswith(_COMMENT_MARKS, position) and not numbering.match(text, position):
            position = text.find("\n", position) + 1 or len(text)
            end = "\n"
        while end == delimiter and (match := cell_pattern.match(text, position)):
            quoted, plain, end = match.groups()
            cells.append(_cell_text(plain if quoted is None else quoted.replace('""', '"')))
            position = match.end()
        if any(cells):
            yield _Record(line, cells)
        line += text.count("\n", start, position)


def _cell_text(cell: str) -> str:
    cell = _ODD_SPACES.sub(" ", cell).strip(_PADDING)
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell, 1) else cell


def write_table(path: FilePath, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write UTF-8 TSV, or CSV if the name says so, atomically. `-` is standard output.

    None is an empty cell, and booleans are `true` and `false`. Text that a spreadsheet would run
    as a formula gets a leading apostrophe, which `read_table` removes.
    """
    sys.stdout.flush()
    with nullcontext(sys.stdout.buffer) if fspath(path) == "-" else replacing(path) as stream:
        write_rows(stream, columns, rows, "," if plain_suffix(path) == ".csv" else "\t")


def write_rows(
    stream: BinaryIO, columns: Sequence[str], rows: Iterable[Sequence[object]], delimiter: str
) -> None:
    if delimiter == ",":
        stream.write("\ufeff".encode())  # without it, Excel reads a legacy code page
    for row in chain([columns], rows):
        line = delimiter.join(_written_cell(value, delimiter) for value in row)
        stream.write(f"{line}\n".encode())


def _written_cell(value: object, delimiter: str) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if _is_harmless(str(value)):
        return str(value)
    cell = _CONTROLS.sub("\ufffd", re.sub("\r\n?", "\n", str(value)))
    if _FORMULA.match(cell):
        cell = f"'{cell}"
    specials = ',;"\t\n' if delimiter == "," else "\t\n"
    if cell.lstrip().startswith(('"', *_COMMENT_MARKS)) or any(
        special in cell for special in specials
    ):
        return '"' + cell.replace('"', '""') + '"'
    return cell
