"""The feature table: one row for each candidate, which is all that the classifier sees."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....errors import InputError
from ....text.decoding import FilePath
from ....text.tables import Row, read_table, write_table
from .candidates import ANY_NUMBER, Candidate
from .measures import Floats

WHOLE_CORPUS = "all"
POOLED = "pooled_"  # opens the name of a feature that counts in the background too
CANDIDATE_COLUMNS = ("expression", "head", "modifier", "count")
NUMBER_COLUMNS = ("head_number", "modifier_number")
_OTHER_COLUMNS = ("construction", "part", *NUMBER_COLUMNS, "forms", "examples")
_DECIMALS = 2
_SEPARATOR = " | "


@dataclass
class FeatureTable:
    """Beside a candidate's row for the whole corpus, there may be rows for parts of it."""

    construction: str
    candidates: list[Candidate]
    parts: list[str]
    names: list[str]
    values: Floats
    source: str = "the feature table"

    @property
    def has_background(self) -> bool:
        return any(name.startswith(POOLED) for name in self.names)

    def columns(self, names: Sequence[str]) -> Floats:
        if missing := [name for name in names if name not in self.names]:
            cause = f"no column has the feature {missing[0]!r}: compute the features again"
            raise InputError(cause, path=self.source)
        return self.values[:, [self.names.index(name) for name in names]]

    def select(self, rows: Sequence[int]) -> "FeatureTable":
        candidates, parts = [self.candidates[r] for r in rows], [self.parts[r] for r in rows]
        values = self.values[list(rows)]
        return FeatureTable(self.construction, candidates, parts, self.names, values, self.source)

    def whole_corpus(self) -> "FeatureTable":
        return self.select([row for row, part in enumerate(self.parts) if part == WHOLE_CORPUS])

    def extend(self, other: "FeatureTable") -> None:
        self.candidates += other.candidates
        self.parts += other.parts
        self.values = np.concatenate([self.values, other.values])

    def save(self, path: Path) -> None:
        rows = (
            [
                *(one.expression, one.head, one.modifier, one.count, self.construction, part),
                *(one.head_number, one.modifier_number, forms_cell(one), examples_cell(one)),
                *(f"{round(value, _DECIMALS) + 0:.10g}" for value in values.tolist()),
            ]
            for one, part, values in zip(self.candidates, self.parts, self.values, strict=True)
        )
        write_table(path, [*CANDIDATE_COLUMNS, *_OTHER_COLUMNS, *self.names], rows)

    @classmethod
    def load(cls, path: Path) -> "FeatureTable":
        required = (*CANDIDATE_COLUMNS, "construction", "part")
        described = (*CANDIDATE_COLUMNS, *_OTHER_COLUMNS)
        rows = read_table(path, described, required=required, needs_header=True)
        if not rows:
            raise InputError("the feature table has no rows", path=path)
        names = [name for name in rows[0].cells if name not in described]
        return cls(
            rows[0].cells["construction"],
            [read_candidate(row, path) for row in rows],
            [row.cells["part"] for row in rows],
            names,
            np.array([[read_number(row, name, path) for name in names] for row in rows]),
            str(path),
        )


def forms_cell(candidate: Candidate) -> str:
    return _SEPARATOR.join(f"{text} ({count})" for text, count in candidate.forms)


def examples_cell(candidate: Candidate) -> str:
    return _SEPARATOR.join(example.replace("|", "¦") for example in candidate.examples)


def read_candidate(row: Row, path: FilePath) -> Candidate:
    cells = row.cells
    forms = [form.strip().rpartition(" (") for form in cells["forms"].split("|")]
    return Candidate(
        cells["expression"],
        cells["head"],
        cells["modifier"],
        int(read_number(row, "count", path)),
        cells["head_number"].lower() or ANY_NUMBER,
        cells["modifier_number"].lower() or ANY_NUMBER,
        forms=tuple((text, int(count[:-1])) for text, _, count in forms if count[:-1].isdecimal()),
        examples=tuple(filter(None, map(str.strip, cells["examples"].split("|")))),
    )


def read_number(row: Row, column: str, path: FilePath) -> float:
    text = row.cells.get(column, "")
    try:
        if np.isfinite(number := float(text)):
            return number
    except ValueError:
        pass
    raise InputError(f"{column} is {text!r}, which is not a number", path=path, line=row.line)
