"""Raw text for training, without the lines that are kept for measuring."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...text.decoding import read_lines
from ...text.sentences import sentence_starts
from ...text.tokens import is_blank, split_text

_CLAUSE_END = re.compile("[.?!]")
_WORD = re.compile("[א-ת]+")
_TELLING_WORDS = 4  # a shorter clause is no sign that one text copies another


class Sentence(NamedTuple):
    line: int  # from 1
    starts: list[int]  # of the words, in the line
    texts: list[str]


def line_sentences(number: int, line: str) -> Iterator[Sentence]:
    tokens, spaces = split_text(line)
    starts = list(accumulate(map(sum, zip(map(len, tokens), spaces, strict=True)), initial=0))
    for first, end in pairwise([*sentence_starts(tokens, spaces), len(tokens)]):
        if words := [index for index in range(first, end) if not is_blank(tokens[index])]:
            yield Sentence(number, [starts[i] for i in words], [tokens[i] for i in words])


def read_positions(path: Path) -> Iterator[tuple[str, int, int, str]]:
    """The rows of a table whose four columns are a file, a line, an offset and one more."""
    for number, row in enumerate(read_lines(path), 1):
        if row and not row.startswith(("#", "file\t")):
            try:
                file, line, start, last = row.split("\t")
                yield file, int(line), int(start), last
            except ValueError:
                cause = "expected a file, a line, an offset and one more column"
                raise InputError(cause, path=path, line=number) from None


def _clauses(text: str) -> list[str]:
    return [" ".join(_WORD.findall(clause)) for clause in _CLAUSE_END.split(text)]


class Sources:
    """Reads the files of a data folder. A line that has or copies a held-out sentence is blank."""

    def __init__(
        self, folder: Path, held_out: Iterable[Path] = (), encoding: str | None = None
    ) -> None:
        self.folder, self._encoding = folder, encoding
        self._held_lines: set[str] = set()
        self._held_clauses: set[str] = set()
        texts: dict[str, list[str]] = {}
        for table in held_out:
            for file, number, start, end in read_positions(table):
                if file not in texts:
                    texts[file] = list(self._all_lines(folder / file))
                line = texts[file][number - 1]
                self._held_lines |= {line, line[start : int(end)]}
                clauses = _clauses(line[start : int(end)])
                self._held_clauses.update(c for c in clauses if len(c.split()) >= _TELLING_WORDS)

    def _all_lines(self, path: str | Path) -> Iterator[str]:
        lines = read_lines(path, self._encoding)
        # A table of translations has the Hebrew first.
        return (line.partition("\t")[0] for line in lines) if str(path).endswith(".tsv") else lines

    def lines(self, path: str | Path) -> Iterator[str]:
        for line in self._all_lines(path):
            is_copy = self._held_clauses and not self._held_clauses.isdisjoint(_clauses(line))
            yield "" if is_copy or line in self._held_lines else line

    def sample(self, path: str | Path, words: int) -> list[Sentence]:
        """About this many words, in sentences from lines spread over the whole file."""
        lines = list(enumerate(self.lines(path), 1))
        share = min(words / max(sum(len(line.split()) for _, line in lines), 1), 1)
        return [
            sentence
            for number, line in lines
            if int(number * share) > int((number - 1) * share) or number == 1
            for sentence in line_sentences(number, line)
        ]
