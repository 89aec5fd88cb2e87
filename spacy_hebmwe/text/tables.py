"""Lists and sheets as spreadsheets save them, and output that a spreadsheet opens as text."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from itertools import chain, islice
from os import fspath
from typing import BinaryIO, NamedTuple

from ..errors import InputError
from ..files import replacing
from .decoding import FilePath, display_name, plain_suffix, read_text
from .letters import INVISIBLES

_DELIMITERS = "\t,;|"
_ROWS_BEFORE_HEADER = 20
_COMMENT_MARKS = ("#", "```")  # the fence of a table copied from Markdown
_PADDING = " \t\n\0" + INVISIBLES
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_DELIMITER_HINT = re.compile(r'"?sep=(.)"?[\t,;]*\n', re.IGNORECASE)
# A spreadsheet runs a cell that starts so. A number, or a sign alone, is harmless.
_FORMULA = re.compile(r"(?![+-]?[\d.]*(?:[eE][+-]?\d+)?\Z)'*\s*[=+\-@]")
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
) -> list[Row]:
    """Read a .txt, .csv or .tsv file, without its title, blank rows and `#` comments.

    The header is the first row that names the `required` columns (by default the first of
    `columns`), in any order and letter case. Its other columns are kept too, under names in lower
    case. In a file with no header, the cells are `columns` in order.
    """
    required = columns[:1] if required is None else required
    text = "".join(read_text(path, encoding))
    delimiters = _DELIMITERS
    if hint := _DELIMITER_HINT.match(text):
        delimiters, text = hint[1], text[hint.end() - 1 :]
    known = {_column_name(column): column for column in columns}
    header = _find_header(text, delimiters, known, required)
    if header is None:
        delimiter = delimiters if hint else _guess_delimiter(text, plain_suffix(path))
        header = _Header(0, delimiter, list(columns))
        first = next(_records(text, delimiter), None)
        named = {known.get(_column_name(cell)) for cell in first[1]} if first else set()
        if needs_header or named - {None}:
            missing = ", ".join(repr(column) for column in required if column not in named)
            raise InputError(f"no header row has the column {missing}", path=display_name(path))
    for column in columns:
        if header.names.count(column) > 1:
            cause = f"the header has the column {column!r} twice"
            raise InputError(cause, path=display_name(path), line=header.line)
    rows = []
    for line, cells in _records(text, header.delimiter):
        if line <= header.line or _names(cells, known) == header.names:
            continue
        if header.line and any(cells[len(header.names) :]):
            cause = f"the row has more cells than the header's {len(header.names)}"
            raise InputError(cause, path=display_name(path), line=line)
        named_cells = dict(zip(header.names, cells, strict=False))
        named_cells.pop("", None)
        rows.append(Row(line, dict.fromkeys(columns, "") | named_cells))
    return rows


class _Header(NamedTuple):
    line: int
    delimiter: str
    names: list[str]


def _column_name(cell: str) -> str:
    return re.sub(r"[\s_-]+", "_", cell.casefold())


def _names(cells: list[str], known: dict[str, str]) -> list[str]:
    return [known.get(name, name) for name in map(_column_name, cells)]


def _find_header(
    text: str, delimiters: str, known: dict[str, str], required: Sequence[str]
) -> _Header | None:
    candidates = [
        _Header(line, delimiter, _names(cells, known))
        for delimiter in delimiters
        for line, cells in islice(_records(text, delimiter), _ROWS_BEFORE_HEADER)
    ]
    return max(
        (header for header in candidates if set(required) <= set(header.names)),
        key=lambda header: (len(set(header.names) & set(known.values())), -header.line),
        default=None,
    )


def _guess_delimiter(text: str, suffix: str) -> str:
    """With no header to tell, only a .csv file is cut at commas: a phrase may hold one."""
    if suffix != ".csv":
        return "\t"

    def rows_cut(delimiter: str) -> int:
        return sum(len(cells) > 1 for _, cells in islice(_records(text, delimiter), 200))

    return max("\t;,", key=rows_cut)


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Unlike the csv module, this takes a quote that closes no cell as text: צה"ל, "בית ספר."""
    cut = re.escape(delimiter)
    cell_pattern = re.compile(
        rf'(?: *"((?:[^"]|""|(?<=[א-ת])"(?=[א-ת]))*)" *|([^{cut}\n]*))({cut}|\n|\Z)'
    )
    position, line = 0, 1
    while position < len(text):
        start, cells, end = position, [], delimiter
        if text.startswith(_COMMENT_MARKS, position):
            position = text.find("\n", position) + 1 or len(text)
            end = "\n"
        while end == delimiter and (match := cell_pattern.match(text, position)):
            quoted, plain, end = match.groups()
            cells.append(_cell_text(plain if quoted is None else quoted.replace('""', '"')))
            position = match.end()
        if any(cells):
            yield line, cells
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
    cell = _CONTROLS.sub("\ufffd", re.sub("\r\n?", "\n", str(value)))
    if _FORMULA.match(cell):
        cell = f"'{cell}"
    specials = ',;"\t\n' if delimiter == "," else "\t\n"
    if cell.lstrip().startswith(('"', *_COMMENT_MARKS)) or any(
        special in cell for special in specials
    ):
        return '"' + cell.replace('"', '""') + '"'
    return cell
