"""Raw text for training, without the lines that are kept for measuring."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise
from math import floor
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...text.decoding import read_lines
from ...text.documents import TextReader
from ...text.written_words import split_words

_CLAUSE_END = re.compile("[.?!]")
_WORD = re.compile("[א-ת]+")
_TELLING_WORDS = 4  # a shorter clause is no sign that one text copies another


class Sentence(NamedTuple):
    line: int  # from 1
    starts: list[int]  # of the words, in the line
    texts: list[str]


def line_sentences(number: int, line: str) -> Iterator[Sentence]:
    texts, starts, openers = split_words(line)
    for first, end in pairwise([*openers, len(texts)]):
        yield Sentence(number, starts[first:end], texts[first:end])


def read_positions(path: Path) -> Iterator[tuple[str, int, int, str]]:
    """The rows of a table whose four columns are a file, a line, an offset and one more."""
    for number, row in enumerate(read_lines(path), 1):
        cells = [cell.strip() for cell in row.strip().split("\t")]
        if any(cells) and not row.startswith("#") and cells[0].lower() != "file":
            try:
                file, line, start, last = cells
                yield file, int(line), int(start), last
            except ValueError:
                cause = "expected a file, a line, an offset and one more column"
                raise InputError(cause, path=path, line=number) from None


def _clauses(text: str) -> list[str]:
    return [" ".join(_WORD.findall(clause)) for clause in _CLAUSE_END.split(text)]


def numbered_lines(path: Path) -> Iterator[tuple[int, str]]:
    """The lines that positions refer to. A table of translations has the Hebrew first."""
    for number, line in enumerate(read_lines(path), 1):
        yield number, line.partition("\t")[0] if path.suffix == ".tsv" else line


class HeldOut:
    """Holds each line that has, or copies, a sentence that one of the tables gives the place of."""

    def __init__(self, folder: Path, tables: Iterable[Path]) -> None:
        self._lines: set[str] = set()
        self._clauses: set[str] = set()
        lines_of = cache(lambda file: dict(numbered_lines(folder / file)))
        for table in tables:
            for file, number, start, end in read_positions(table):
                line = lines_of(file).get(number)
                if line is None or not end.isdecimal():
                    raise InputError(f"line {number} of {file} has no such sentence", path=table)
                sentence = line[start : int(end)]
                self._lines |= {line.strip(), sentence}
                self._clauses.update(
                    clause for clause in _clauses(sentence) if len(clause.split()) >= _TELLING_WORDS
                )

    def __contains__(self, line: str) -> bool:
        return line.strip() in self._lines or not self._clauses.isdisjoint(_clauses(line))


def sample_sentences(lines: Iterable[tuple[int, str]], words: int) -> list[Sentence]:
    """About this many words, in sentences from numbered lines spread over the whole text."""
    lines = list(lines)
    share = words / max(sum(len(line.split()) for _, line in lines), words)
    return [
        sentence
        for index, (number, line) in enumerate(lines)
        if floor(index * share) > floor((index - 1) * share)
        for sentence in line_sentences(number, line)
    ]


def raw_lines(path: Path, reader: TextReader, held_out: HeldOut) -> Iterator[str]:
    """A file's paragraphs. Of a TSV file, which may pair translations, each cell with Hebrew."""
    if path.suffix == ".tsv" and not (reader.format or reader.column):
        cells = (cell for line in read_lines(path, reader.encoding) for cell in line.split("\t"))
        return (cell for cell in cells if _WORD.search(cell) and cell not in held_out)
    return (line for line in reader.lines([path]) if line not in held_out)
