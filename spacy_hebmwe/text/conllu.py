"""A plain reader of CoNLL-U and its kin: sentences of written tokens, each made of UD words."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from os import PathLike
from typing import Any, NamedTuple

from ..errors import InputError

CONLLU_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
MWE_COLUMN = "PARSEME:MWE"
CUPT_COLUMNS = (*CONLLU_COLUMNS, MWE_COLUMN)
PARSEMETSV_COLUMNS = ("ID", "FORM", "NSP", MWE_COLUMN)
MAX_SENTENCE_ROWS = 100_000

_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")


class ConlluWord(NamedTuple):
    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: str
    deprel: str
    deps: str
    misc: str
    mwe: str | None = None  # PARSEME's column, in a file that has it
    line: int = 0


@dataclass
class ConlluToken:
    form: str
    misc: str
    words: list[ConlluWord] = field(default_factory=list)

    @property
    def space_after(self) -> bool:
        return "SpaceAfter=No" not in self.misc.split("|")


@dataclass
class ConlluSentence:
    line: int
    comments: dict[str, str] = field(default_factory=dict)  # `# newpar` gives {"newpar": ""}
    tokens: list[ConlluToken] = field(default_factory=list)
    columns: tuple[str, ...] = CONLLU_COLUMNS

    @property
    def words(self) -> list[ConlluWord]:
        return [word for token in self.tokens for word in token.words]

    @property
    def text(self) -> str:
        return "".join(token.form + " " * token.space_after for token in self.tokens).rstrip(" ")


def parse_conllu(
    lines: Iterable[str], path: str | PathLike[str] | None = None
) -> Iterator[ConlluSentence]:
    """Read CoNLL-U, .cupt or .parsemetsv: `global.columns`, or else the first row, tells which.

    Empty nodes are skipped. `path` is for error messages.
    """
    columns: tuple[str, ...] = ()
    builder = _SentenceBuilder()
    number = 0
    try:
        for number, line in enumerate(lines, 1):
            line = line.strip(" \t\r\n")
            # A comment or a first word ends the sentence before it, even if the blank line is lost.
            if builder.last_id and (not line or line.startswith(("#", "1\t", "1-"))):
                yield builder.finish()
                builder = _SentenceBuilder()
            if line.startswith("#"):
                name, _, value = map(str.strip, line[1:].partition("="))
                if name == "global.columns":
                    columns = tuple(value.upper().split())
                else:
                    builder.sentence.comments[name] = value
            elif line:
                cells = [cell.strip(" ") for cell in line.split("\t")]
                columns = columns or _columns_like(cells)
                builder.sentence.columns = columns
                builder.add(_row(cells, columns), number)
        if builder.sentence.tokens:
            yield builder.finish()
    except InputError as error:
        if error.path is not None:
            raise
        raise InputError(error.cause, path=path, line=number) from None


def _columns_like(cells: list[str]) -> tuple[str, ...]:
    if 2 <= len(cells) <= 5:
        return PARSEMETSV_COLUMNS
    if len(cells) in (10, 11):
        return CUPT_COLUMNS[: len(cells)]
    raise InputError(
        "CoNLL-U has 10 tab-separated columns (.cupt 11, .parsemetsv 4), "
        f"this line has {len(cells)}"
    )


def _row(cells: list[str], columns: tuple[str, ...]) -> dict[str, str]:
    if "ID" not in columns or "FORM" not in columns:
        raise InputError("global.columns must name ID and FORM")
    if columns == PARSEMETSV_COLUMNS and 2 <= len(cells) <= 5:
        cells = [*cells, "_", "_"][:4]  # some files leave empty cells out, and some add a tag
    if len(cells) != len(columns):
        cause = f"the file has {len(columns)} tab-separated columns, this line has {len(cells)}"
        raise InputError(cause)
    row = dict(zip(columns, cells, strict=True))
    if not row["FORM"]:
        raise InputError("the FORM column is empty")
    if row.get("NSP", "").lower() == "nsp":
        row["MISC"] = "SpaceAfter=No"
    return row


class _SentenceBuilder:
    def __init__(self) -> None:
        self.sentence = ConlluSentence(line=0)
        self.last_id = self._range_end = 0

    def add(self, row: dict[str, str], line: int) -> None:
        identifier = _ID.fullmatch(row["ID"])
        if identifier and identifier[2] == ".":
            return
        if not identifier or int(identifier[1]) != self.last_id + 1:
            raise InputError(f"word id {row['ID'][:20]!r} where {self.last_id + 1} was expected")
        if identifier[2] and (self.last_id < self._range_end or int(identifier[3]) <= self.last_id):
            raise InputError(f"bad range {row['ID']}")
        if self.last_id >= MAX_SENTENCE_ROWS:
            raise InputError(f"the sentence has more than {MAX_SENTENCE_ROWS:,} words")
        self.sentence.line = self.sentence.line or line
        if self.last_id >= self._range_end:
            self.sentence.tokens.append(ConlluToken(row["FORM"], row.get("MISC") or "_"))
        if identifier[2]:
            self._range_end = int(identifier[3])
        else:
            self.last_id += 1
            cells: list[Any] = [row.get(column) or "_" for column in CONLLU_COLUMNS[1:]]
            word = ConlluWord(self.last_id, *cells)._replace(mwe=row.get(MWE_COLUMN), line=line)
            self.sentence.tokens[-1].words.append(word)

    def finish(self) -> ConlluSentence:
        if self.last_id < self._range_end:
            raise InputError(f"the sentence ends before word {self._range_end} of its last range")
        return self.sentence
