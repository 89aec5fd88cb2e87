"""A plain reader of CoNLL-U: sentences of written tokens, each made of UD words."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from os import PathLike
from typing import NamedTuple

from ..errors import InputError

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

    @property
    def words(self) -> list[ConlluWord]:
        return [word for token in self.tokens for word in token.words]

    @property
    def text(self) -> str:
        return "".join(token.form + " " * token.space_after for token in self.tokens).rstrip(" ")


def parse_conllu(
    lines: Iterable[str], path: str | PathLike[str] | None = None
) -> Iterator[ConlluSentence]:
    """Empty nodes are skipped. `path` is for error messages."""
    block: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            block.append((number, line.rstrip("\r\n")))
        elif any(not text.startswith("#") for _, text in block):
            yield _parse_sentence(block, path)
            block = []
    if any(not text.startswith("#") for _, text in block):
        yield _parse_sentence(block, path)


def _parse_sentence(
    block: list[tuple[int, str]], path: str | PathLike[str] | None
) -> ConlluSentence:
    sentence = ConlluSentence(line=block[0][0])
    last_id = range_end = 0
    for number, line in block:
        if line.startswith("#"):
            name, _, value = line[1:].partition("=")
            sentence.comments[name.strip()] = value.strip()
            continue
        columns = line.split("\t")
        while len(columns) > 10 and not columns[-1].strip():
            columns.pop()
        if len(columns) != 10:
            cause = f"CoNLL-U has 10 tab-separated columns, this line has {len(columns)}"
            raise InputError(cause, path=path, line=number)
        columns = [column.strip(" ") for column in columns]
        identifier = _ID.fullmatch(columns[0])
        if identifier and identifier[2] == ".":
            continue
        if not identifier or int(identifier[1]) != last_id + 1:
            cause = f"word id {columns[0]!r} where {last_id + 1} was expected"
            raise InputError(cause, path=path, line=number)
        if not columns[1]:
            raise InputError("the FORM column is empty", path=path, line=number)
        if identifier[2] and (last_id < range_end or int(identifier[3]) <= last_id):
            raise InputError(f"bad range {columns[0]}", path=path, line=number)
        if last_id >= range_end:
            sentence.tokens.append(ConlluToken(columns[1], columns[9]))
        if identifier[2]:
            range_end = int(identifier[3])
        else:
            last_id += 1
            sentence.tokens[-1].words.append(ConlluWord(last_id, *columns[1:]))
    if last_id < range_end:
        cause = f"the sentence ends before word {range_end} of its last range"
        raise InputError(cause, path=path, line=block[-1][0])
    return sentence
