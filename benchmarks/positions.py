"""Reads the tables of benchmarks/measure/, which point into the data folder and hold no text."""

import csv
import lzma
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

MEASURE = Path(__file__).parent / "measure"


class Sentence(NamedTuple):
    """A stretch of one line of a data file. Lines count from 1, and characters from 0."""

    file: str
    line: int
    start: int
    end: int

    @property
    def genre(self) -> str:
        return Path(self.file).name.partition(".")[0]

    def text(self, data: Path) -> str:
        return read_lines(data / self.file)[self.line - 1][self.start : self.end]


@cache
def read_lines(path: Path) -> list[str]:
    """The file's lines; of a parallel file, their Hebrew side."""
    content = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    lines = content.decode("utf-8").split("\n")
    return [line.partition("\t")[0] for line in lines] if path.suffix == ".tsv" else lines


def read_table(name: str) -> list[dict[str, str]]:
    with (MEASURE / name).open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def read_sentences(name: str) -> list[Sentence]:
    return [
        Sentence(row["file"], int(row["line"]), int(row["start"]), int(row["end"]))
        for row in read_table(name)
    ]


def write_sentences(name: str, sentences: Iterable[Sentence]) -> None:
    rows = ["\t".join(map(str, row)) + "\n" for row in [Sentence._fields, *sentences]]
    (MEASURE / name).write_text("".join(rows), encoding="utf-8")
