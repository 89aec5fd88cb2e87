"""Tables with a Hebrew column and an English one, as pair files and dictionaries are."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...errors import InputError
from ...text.decoding import FilePath, display_name, plain_suffix
from ...text.letters import LETTERS, LIGATURES
from ...text.tables import read_table

HEBREW, ENGLISH = "Hebrew", "English"

_HEADERS = {
    HEBREW: {"hebrew", "he", "heb", "iw", "he-il", "עברית"},
    ENGLISH: {"english", "en", "eng", "en-us", "en-gb", "אנגלית"},
}
_ROWS_BEFORE_HEADER = 5
_SAMPLE_ROWS = 2000
_MAX_CSV_COLUMNS = 16
_FAST_ALIGN_SEPARATOR = "|||"
_has_hebrew = re.compile(f"[{LETTERS}{LIGATURES}]").search
_has_latin = re.compile("[A-Za-z]").search
_quoted_cell = re.compile(r'"((?:[^"]|"")*)"').fullmatch


class Row(NamedTuple):
    line: int
    cells: list[str]


class Bilingual(NamedTuple):
    """Two texts that translate each other, and where they were read."""

    hebrew: str
    english: str
    path: str = ""
    line: int | None = None


def language_of(text: str) -> str | None:
    """Hebrew text often holds Latin names, and English text hardly ever holds Hebrew."""
    return HEBREW if _has_hebrew(text) else ENGLISH if _has_latin(text) else None


def main_language(texts: Iterable[str]) -> str | None:
    votes = Counter(language_of(text) for text in texts if text.strip())
    return votes.most_common(1)[0][0] if votes else None


def split_rows(path: FilePath, lines: Sequence[str], encoding: str | None) -> list[Row] | None:
    """The cells of each line, or None if the file has only one column."""
    sample = [line for line in lines[:_SAMPLE_ROWS] if line.strip()]
    for separator in ("\t", _FAST_ALIGN_SEPARATOR):
        if 2 * sum(separator in line for line in sample) >= len(sample) > 0:
            # Line by line: a quotation may open in one sentence and close several pairs later.
            return [
                Row(number, [_unquoted(cell.strip()) for cell in line.split(separator)])
                for number, line in enumerate(lines, 1)
            ]
    if plain_suffix(path) != ".csv":
        return None
    places = [f"column {place}" for place in range(_MAX_CSV_COLUMNS)]
    rows = read_table(path, places, encoding=encoding)
    return [Row(line, list(cells.values())) for line, cells in rows]


def _unquoted(cell: str) -> str:
    quoted = _quoted_cell(cell)
    return quoted[1].replace('""', '"') if quoted else cell


def bilingual_rows(rows: Sequence[Row], path: FilePath) -> list[Bilingual]:
    """The Hebrew and English cells, found by a header or else by their script."""
    name = display_name(path)
    start, hebrew, english = _header(rows) or (0, *_columns_by_script(rows, name))
    rows = rows[start:]
    if start and main_language(_column(rows, english)) == HEBREW:
        cause = "the columns are swapped: the one headed English holds Hebrew"
        raise InputError(cause, path=name, line=rows[0].line)
    return [Bilingual(_cell(row, hebrew), _cell(row, english), name, row.line) for row in rows]


def _cell(row: Row, place: int) -> str:
    return row.cells[place] if place < len(row.cells) else ""


def _column(rows: Sequence[Row], place: int) -> list[str]:
    return [_cell(row, place) for row in rows[:_SAMPLE_ROWS]]


def _header(rows: Sequence[Row]) -> tuple[int, int, int] | None:
    """The first row of data, and the places of the two columns."""
    for index, row in enumerate(rows[:_ROWS_BEFORE_HEADER]):
        names = [cell.casefold().replace("_", "-") for cell in row.cells]
        hebrew, english = (
            [place for place, name in enumerate(names) if name in _HEADERS[language]]
            for language in (HEBREW, ENGLISH)
        )
        if hebrew and english:
            return index + 1, hebrew[0], english[0]
    return None


def _columns_by_script(rows: Sequence[Row], name: str) -> tuple[int, int]:
    width = max((len(row.cells) for row in rows[:_SAMPLE_ROWS]), default=0)
    languages = [main_language(_column(rows, place)) for place in range(width)]
    if HEBREW not in languages:
        raise InputError("no column holds Hebrew; expected Hebrew, a tab, and English", path=name)
    hebrew = languages.index(HEBREW)
    if ENGLISH in languages[hebrew:]:
        return hebrew, languages.index(ENGLISH, hebrew)
    if ENGLISH in languages:
        cause = (
            "the columns are swapped: English comes before Hebrew; "
            "put Hebrew first, or add a header row that names the columns english and hebrew"
        )
        raise InputError(cause, path=name)
    raise InputError("no column holds English; expected Hebrew, a tab, and English", path=name)
