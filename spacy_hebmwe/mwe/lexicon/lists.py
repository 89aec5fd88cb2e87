"""Term lists: the rows of a file, and the strings and dicts that `matcher.add` takes."""

from collections.abc import Iterator, Mapping
from numbers import Real
from os import PathLike
from typing import Any

from ...errors import LexiconError
from ...text.decoding import display_name
from ...text.tables import read_table
from ...text.xlsx import value_text
from .notation import Phrase

COLUMNS = ("expression", "pos", "flags", "translation", "id", "category", "kind", "only_if")


def read_phrases(path: str | PathLike[str], encoding: str | None = None) -> Iterator[Phrase]:
    for line, cells in read_table(path, COLUMNS, encoding=encoding):
        yield _phrase(cells)._replace(path=display_name(path), line=line)


def phrase_of(given: str | Mapping[str, Any]) -> Phrase:
    """A phrase from a string, or from a dict with the columns of a list."""
    row = {"expression": given} if isinstance(given, str) else given
    if (
        not isinstance(row, Mapping)
        or not isinstance(row.get("expression"), str)
        or not all(name in COLUMNS and isinstance(row[name], str | Real | None) for name in row)
    ):
        keys = ", ".join(COLUMNS)
        raise LexiconError(
            f"expected a phrase, or a dict of strings ({keys}), but got {given!r:.80}"
        )
    return _phrase({name: value_text(value) for name, value in row.items()})


def _phrase(cells: Mapping[str, str]) -> Phrase:
    details: dict[str, Any] = {column: cells.get(column, "") for column in COLUMNS[1:]}
    return Phrase(cells["expression"], **details)
