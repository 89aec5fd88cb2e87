"""PARSEME's two formats: .parsemetsv (edition 1.0) and .cupt (CoNLL-U Plus, from 1.1 on)."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..errors import InputError
from .decoding import FilePath, display_name, read_lines

CONLLU_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
MWE_COLUMN = "PARSEME:MWE"
CUPT_COLUMNS = (*CONLLU_COLUMNS, MWE_COLUMN)
PARSEMETSV_COLUMNS = ("ID", "FORM", "NSP", MWE_COLUMN)
MAX_SENTENCE_ROWS = 100_000

_LAYOUTS = {len(names): names for names in (PARSEMETSV_COLUMNS, CONLLU_COLUMNS, CUPT_COLUMNS)}
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_MWE_CODE = re.compile(r"([0-9]{1,9})(?::(.+))?")


class Word(NamedTuple):
    """Lemma, UPOS, features and MISC are empty where the file has none."""

    form: str
    lemma: str = ""
    pos: str = ""
    feats: str = ""
    misc: str = ""


class Token(NamedTuple):
    """A written word: one row, or a range row over several words."""

    form: str
    words: range  # indices into the sentence's words
    space_after: bool
    misc: str = ""


class MarkedExpression(NamedTuple):
    category: str  # VID, LVC.full...; empty if the file names none
    words: tuple[int, ...]  # indices into the sentence's words, from 0


class Sentence(NamedTuple):
    tokens: list[Token]
    words: list[Word]
    expressions: list[MarkedExpression]
    comments: dict[str, str]
    line: int
    has_mwe_column: bool

    @property
    def text(self) -> str:
        return "".join(token.form + " " * token.space_after for token in self.tokens).rstrip(" ")


def read_parseme(path: FilePath, encoding: str | None = None) -> Iterator[Sentence]:
    """The sentences of a .cupt, .parsemetsv or CoNLL-U file; its columns tell which it is."""
    return parse_sentences(read_lines(path, encoding), display_name(path))


def parse_sentences(lines: Iterable[str], name: str) -> Iterator[Sentence]:
    columns: tuple[str, ...] = ()
    comments: dict[str, str] = {}
    rows: list[tuple[int, dict[str, str]]] = []
    for number, line in enumerate(lines, 1):
        line = line.strip(" \t")
        if rows and (not line or (line.startswith(("#", "1\t", "1-")) and _opens_sentence(rows))):
            yield _sentence(rows, comments, name)
            comments, rows = {}, []
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            comments[key.strip()] = value.strip()
            if key.strip() == "global.columns":
                columns = tuple(value.upper().split())
        elif line:
            cells = [cell.strip(" ") for cell in line.split("\t")]
            try:
                columns = columns or _layout(cells)
                rows.append((number, _row(cells, columns)))
                if len(rows) > MAX_SENTENCE_ROWS:
                    raise InputError(f"the sentence has more than {MAX_SENTENCE_ROWS:,} rows")
            except InputError as error:
                raise InputError(error.cause, path=name, line=number) from None
    if rows:
        yield _sentence(rows, comments, name)


def _opens_sentence(rows: list[tuple[int, dict[str, str]]]) -> bool:
    """A comment or a first word ends the sentence before it, even if the blank line is lost."""
    return any(row["ID"] == "1" for _, row in rows[:3])


def _layout(cells: list[str]) -> tuple[str, ...]:
    if 2 <= len(cells) <= 5:  # some .parsemetsv files leave empty cells out, or add a tag
        return PARSEMETSV_COLUMNS
    if len(cells) in _LAYOUTS:
        return _LAYOUTS[len(cells)]
    raise InputError(
        "expected tab-separated columns (10 in CoNLL-U, 11 in .cupt, 4 in .parsemetsv), "
        f"but found {len(cells)}"
    )


def _row(cells: list[str], columns: tuple[str, ...]) -> dict[str, str]:
    if "ID" not in columns or "FORM" not in columns:
        raise InputError("global.columns must name ID and FORM")
    if columns == PARSEMETSV_COLUMNS and 2 <= len(cells) <= 5:
        cells = [*cells, "_", "_"][:4]
    if len(cells) != len(columns):
        raise InputError(f"expected {len(columns)} tab-separated columns, but found {len(cells)}")
    row = dict(zip(columns, cells, strict=True))
    if not _ID.fullmatch(row["ID"]):
        raise InputError(f"{row['ID'][:20]!r} is not a word number or a range")
    if not row["FORM"]:
        raise InputError("the word's form is empty")
    return row


def _sentence(
    rows: list[tuple[int, dict[str, str]]], comments: dict[str, str], name: str
) -> Sentence:
    tokens: list[Token] = []
    words: list[Word] = []
    marked: dict[int, MarkedExpression] = {}
    for line, row in rows:
        if "." in row["ID"]:
            continue  # an empty node is not in the text
        first, is_range, last = row["ID"].partition("-")
        inside_range = bool(tokens) and len(words) in tokens[-1].words
        if int(first) != len(words) + 1 or (is_range and (inside_range or int(last) < int(first))):
            cause = f"expected word {len(words) + 1}, but found {row['ID']}"
            raise InputError(cause, path=name, line=line)
        misc = _value(row, "MISC")
        if not inside_range:
            glued = row.get("NSP", "").lower() == "nsp" or "SpaceAfter=No" in misc.split("|")
            tokens.append(
                Token(row["FORM"], range(len(words), int(last or first)), not glued, misc)
            )
        if not is_range:
            _mark(_value(row, MWE_COLUMN), len(words), marked, name, line)
            tags = (_value(row, column) for column in ("LEMMA", "UPOS", "FEATS"))
            words.append(Word(row["FORM"], *tags, misc))  # type: ignore[call-arg]
    if not tokens or tokens[-1].words.stop != len(words):
        raise InputError("the sentence ends before its last word", path=name, line=rows[-1][0])
    expressions = [marked[number] for number in sorted(marked)]
    return Sentence(tokens, words, expressions, comments, rows[0][0], MWE_COLUMN in rows[0][1])


def _value(row: dict[str, str], column: str) -> str:
    value = row.get(column, "")
    return "" if value == "_" else value


def _mark(codes: str, word: int, marked: dict[int, MarkedExpression], name: str, line: int) -> None:
    for code in codes.split(";") if codes not in ("", "*") else ():
        match = _MWE_CODE.fullmatch(code.strip())
        if not match:
            cause = f"{code[:20]!r} is not an expression code such as 1:VID or 1"
            raise InputError(cause, path=name, line=line)
        category, words = marked.get(int(match[1]), ("", ()))
        if word not in words:
            marked[int(match[1])] = MarkedExpression(category or match[2] or "", (*words, word))
