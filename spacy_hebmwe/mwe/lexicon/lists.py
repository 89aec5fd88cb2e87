"""Term lists: the rows of a file, and the strings and dicts that `matcher.add` takes."""

import re
from collections.abc import Iterator, Mapping
from numbers import Real
from typing import Any, NamedTuple

from ...errors import InputError, LexiconError
from ...text.decoding import FilePath, display_name
from ...text.tables import Row, column_name, read_table
from ...text.xlsx import value_text
from .attributes import upos
from .entry import Phrase

# Each column, and the other names that a header may give it.
_NAMES = {
    "expression": "term, phrase, keyword, expressions, terms, phrases, keywords, "
    "מונח, ביטוי, מושג, מונחים, ביטויים, מושגים",
    "pos": "part of speech, חלק דיבר",
    "flags": "",
    "translation": "translations, english, תרגום, אנגלית",
    "id": "term id, identifier, מזהה",
    "category": "קטגוריה",
    "kind": "",
    "only_if": "",
}
COLUMNS = tuple(_NAMES)
_ALIASES = {
    column_name(name): column
    for column, names in _NAMES.items()
    for name in names.split(", ")
    if name
}
_UNHEADED_COLUMNS = 4
_NO_HEADER = "name the column of terms in a header row: expression, term, phrase, מונח or ביטוי"

_NUMBERING = re.compile(r"(?:\(?\d{1,5}[.)]|\(?[א-ת]\)|[-–•·▪●*])\s+(?=\S)")
_GLOSS = re.compile(r"(?P<term>.*[א-ת].*?)(?:\s+[-–—=]|\s*:)\s+(?P<gloss>.+)")
_REMARK = re.compile(r"\s+\([^()]*\s[^()]*\)$")  # one word in parentheses is an optional word
_SEPARATOR = re.compile(r"\s*;\s*|\s+[/|]\s+")
_has_hebrew = re.compile("[א-ת]").search


class Note(NamedTuple):
    """What looks like a mistake in a list, and what was done about it."""

    line: int | None
    text: str


class TermList(NamedTuple):
    phrases: list[Phrase]
    notes: list[Note]


def read_list(path: FilePath, encoding: str | None = None) -> TermList:
    name = display_name(path)
    try:
        rows = read_table(
            path, COLUMNS, encoding=encoding, aliases=_ALIASES, unheaded=_UNHEADED_COLUMNS
        )
    except InputError as error:
        if not error.cause.startswith("no header row"):
            raise
        raise InputError(f"{error.cause}; {_NO_HEADER}", path=name) from None
    phrases: list[Phrase] = []
    notes = list(_column_notes(rows, name))
    for row in filter(_is_accepted, rows):
        phrase = _phrase(row.cells, name, row.line)
        if not phrase.text:
            notes.append(Note(row.line, "the row has no term, and is skipped"))
        elif phrase.pos or phrase.flags:  # its writer knows the notation
            phrases.append(phrase)
        else:
            phrases += _tidied(phrase, notes)
    if not phrases:
        notes.append(
            Note(None, "no row is accepted" if _is_ranked(rows) else "the list has no terms")
        )
    return TermList(phrases, notes)


def phrase_of(given: str | Mapping[str, Any]) -> Phrase:
    """A phrase from a string, or from a dict with the columns of a list."""
    if isinstance(given, str):
        return Phrase(given)
    pairs = given.items() if isinstance(given, Mapping) else ()
    row = {_ALIASES.get(name := column_name(str(key)), name): value for key, value in pairs}
    if (
        len(row) != len(pairs)
        or not isinstance(row.get("expression"), str)
        or not all(name in COLUMNS and isinstance(row[name], str | Real | None) for name in row)
    ):
        keys = ", ".join(COLUMNS)
        raise LexiconError(
            f"expected a phrase, or a dict of strings ({keys}), but got {given!r:.80}"
        )
    return _phrase({name: value_text(value) for name, value in row.items()})


def _phrase(cells: Mapping[str, str], path: str | None = None, line: int | None = None) -> Phrase:
    return Phrase._make([*(cells.get(column, "") for column in COLUMNS), path, line])


def _is_ranked(rows: list[Row]) -> bool:
    """Whether `hebmwe extract` wrote it."""
    return bool(rows) and ("is_mwe" in rows[0].cells or "corpus_count" in rows[0].cells)


def _is_accepted(row: Row) -> bool:
    """In a ranked list, a person's mark in `label` overrules the classifier's `is_mwe`."""
    if "is_mwe" not in row.cells:
        return True
    mark = row.cells.get("label", "").lstrip("'")
    return row.cells["is_mwe"].lower() == "true" if mark in ("", "0") else mark == "+"


def _column_notes(rows: list[Row], path: str) -> Iterator[Note]:
    if not rows or _is_ranked(rows):
        return
    first = rows[0]
    if COLUMNS[-1] not in first.cells:  # the file has no header
        try:
            upos(first.cells["pos"] or "noun")
        except LexiconError:
            cause = f"with no header, column 2 is the part of speech, not {first.cells['pos']!r}"
            raise InputError(f"{cause}; {_NO_HEADER}", path=path, line=first.line) from None
        is_hebrew = [bool(_has_hebrew(row.cells["expression"])) for row in rows[:20]]
        if is_hebrew[1:] and all(is_hebrew[1:]) and not is_hebrew[0]:
            term = first.cells["expression"]
            yield Note(first.line, f"{term!r} is read as a term; if it is a header, {_NO_HEADER}")
    ignored = {
        name: row.line
        for row in reversed(rows)
        for name, cell in row.cells.items()
        if cell and name not in COLUMNS
    }
    for name, line in ignored.items():
        yield Note(line, f"the column {name!r} is ignored; a list has {', '.join(COLUMNS)}")


def _tidied(phrase: Phrase, notes: list[Note]) -> list[Phrase]:
    """The terms of a row as people type one. What is unclear is only pointed out."""

    def note(text: str) -> None:
        notes.append(Note(phrase.line, text))

    text = phrase.text
    if text.replace(" ", "").isalpha():
        return [phrase]
    if numbering := _NUMBERING.match(text):
        text = text[numbering.end() :]
        note(f"{numbering[0].strip()!r} looks like numbering, and is left out")
    if (glossed := _GLOSS.fullmatch(text)) and _has_hebrew(glossed["gloss"]):
        note(f"{glossed['gloss']!r} looks like an explanation, but is read as part of the term")
    elif glossed and not phrase.translation:
        text, phrase = glossed["term"], phrase._replace(translation=glossed["gloss"])
        note(f"{glossed['gloss']!r} is read as the translation")
    if remark := _REMARK.search(text):
        text = text[: remark.start()]
        note(f"{remark[0].strip()!r} looks like a remark, and is left out")
    elif text.endswith(")") and " (" in text:
        note(f"{text[text.rindex('(') :]!r} is read as a word of the term that may be missing")
    terms = [term for term in _SEPARATOR.split(text) if term] or [text]
    if len(terms) > 1:
        note(f"the row is read as {len(terms)} terms")
    if re.search(r",(?!\d)", text):
        note("the row is read as one term with a comma in it; give each term a row of its own")
    if "\n" in text:
        note("the lines of the cell are read as one term; give each term a row of its own")
    return [phrase._replace(text=term) for term in terms]
