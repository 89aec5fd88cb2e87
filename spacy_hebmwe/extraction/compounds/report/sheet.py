"""The ranked list of candidates, which is also the sheet that annotators fill in."""

from collections.abc import Sequence
from typing import NamedTuple

from ....errors import InputError
from ....text.decoding import FilePath, display_name
from ....text.tables import Row, read_table, write_table
from ...corpus.constructions import CONSTRUCTIONS
from ..classifier.labels import UNDECIDED, YES, read_mark
from ..classifier.svm import THRESHOLD, Classifier
from ..features.candidates import ANY_NUMBER, PLURAL, SINGULAR, Candidate
from ..features.table import (
    CANDIDATE_COLUMNS,
    NUMBER_COLUMNS,
    FeatureTable,
    examples_cell,
    forms_cell,
    read_candidate,
    read_number,
)

_REQUIRED = (*CANDIDATE_COLUMNS, "score", "is_mwe")
_COLUMNS = (*_REQUIRED, "label", "forms", "examples", *NUMBER_COLUMNS, "construction")
_CHOICES = {
    "is_mwe": ("true", "false"),
    "construction": tuple(CONSTRUCTIONS),
    **dict.fromkeys(NUMBER_COLUMNS, (SINGULAR, PLURAL, ANY_NUMBER, "")),
}


class Verdict(NamedTuple):
    candidate: Candidate
    construction: str
    score: float
    is_mwe: bool


def classify(table: FeatureTable, classifier: Classifier) -> list[Verdict]:
    """Best first."""
    table = table.whole_corpus()
    scores = classifier.scores(table).tolist() if table.candidates else []
    verdicts = [
        Verdict(candidate, table.construction, score, score > THRESHOLD)
        for candidate, score in zip(table.candidates, scores, strict=True)
    ]
    return sorted(verdicts, key=lambda verdict: -verdict.score)


def write_sheet(path: FilePath, verdicts: Sequence[Verdict]) -> None:
    rows = (
        [
            *(one.expression, one.head, one.modifier, one.count, f"{score:.4f}", is_mwe, None),
            *(forms_cell(one), examples_cell(one), one.head_number, one.modifier_number, kind),
        ]
        for one, kind, score, is_mwe in verdicts
    )
    write_table(path, _COLUMNS, rows)


def read_sheet(path: FilePath, encoding: str | None = None) -> list[Verdict]:
    """A mark other than `0` in the column `label` overrules `is_mwe`."""
    required = (*_REQUIRED, "construction")
    rows = read_table(path, _COLUMNS, required=required, encoding=encoding, needs_header=True)
    return [_read_verdict(row, display_name(path)) for row in rows]


def _read_verdict(row: Row, path: str) -> Verdict:
    cells = row.cells
    for column, choices in _CHOICES.items():
        if cells[column].lower() not in choices:
            cause = f"{column} is {cells[column]!r}; expected {', '.join(filter(None, choices))}"
            raise InputError(cause, path=path, line=row.line)
    mark = read_mark(row, "label", path)
    is_mwe = cells["is_mwe"].lower() == "true" if mark in (None, UNDECIDED) else mark == YES
    cells["score"] = cells["score"].replace(",", ".")  # as some spreadsheets save a fraction
    score = read_number(row, "score", path)
    return Verdict(read_candidate(row, path), cells["construction"].lower(), score, is_mwe)
