"""Annotators' `+ - 0 err` marks, their consensus, and how far they agree."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

from ....errors import InputError
from ....text.decoding import FilePath, display_name
from ....text.normalize import lookup_key
from ....text.tables import Row, read_table, write_table

YES, NO, UNDECIDED, ERROR = MARKS = ("+", "-", "0", "err")
_SPELLINGS = {mark: mark for mark in MARKS} | {"e": ERROR, "error": ERROR, "−": NO, "–": NO}
_ANNOTATOR_COLUMNS = ("label", "pass", "annotator")
_COLUMNS = ("expression", "head", "modifier", "label")


class Item(NamedTuple):
    """The lemmas may be empty, or another analyzer's."""

    expression: str
    head: str
    modifier: str


Annotations = dict[str, dict[Item, str]]  # each annotator's marks


def read_annotations(paths: Sequence[FilePath], encoding: str | None = None) -> Annotations:
    """Each column whose name starts with `label`, `pass` or `annotator` is one annotator."""
    annotations: Annotations = {}
    for path in paths:
        rows = read_table(
            path, _COLUMNS[:3], required=_COLUMNS[:1], encoding=encoding, needs_header=True
        )
        names = list(dict.fromkeys(name for row in rows for name in row.cells))
        columns = [name for name in names if name.startswith(_ANNOTATOR_COLUMNS)]
        columns = columns or [name for name in names if name == "consensus"]
        marks = {column: found for column in columns if (found := _read_marks(rows, column, path))}
        if not marks:
            cause = "no row has a mark (+, -, 0 or err) in a column named label"
            raise InputError(cause, path=display_name(path))
        for column, found in marks.items():
            name = column if len(paths) == 1 else f"{display_name(path)}: {column}"
            annotations[name] = found
    return annotations


def read_mark(row: Row, column: str, path: FilePath) -> str | None:
    written = row.cells.get(column, "")
    mark = _SPELLINGS.get(lookup_key(written).lower().lstrip("'"))
    if written and mark is None:
        cause = f"{column} is {written!r}; expected +, -, 0 or err"
        raise InputError(cause, path=display_name(path), line=row.line)
    return mark


def _read_marks(rows: list[Row], column: str, path: FilePath) -> dict[Item, str]:
    marks: dict[Item, str] = {}
    for row in rows:
        if (mark := read_mark(row, column, path)) is None:
            continue
        item = Item(*(_plain(row.cells[name]) for name in _COLUMNS[:3]))
        if len(item.expression.split()) != 2:
            cause = f"the expression {item.expression!r} is not two words"
        elif marks.setdefault(item, mark) != mark:
            cause = f"{column} marks {item.expression} both {marks[item]} and {mark}"
        else:
            continue
        raise InputError(cause, path=display_name(path), line=row.line)
    return marks


def _plain(text: str) -> str:
    return " ".join(lookup_key(text).replace("-", " ").split())


def _marks_by_item(annotations: Annotations) -> dict[Item, list[str]]:
    marks: dict[Item, list[str]] = {}
    for own in annotations.values():
        for item, mark in own.items():
            marks.setdefault(item, []).append(mark)
    return marks


def consensus(annotations: Annotations) -> dict[Item, str]:
    """One `err` rules an item out. Otherwise all who marked it must agree, or it is undecided."""
    return {
        item: ERROR if ERROR in marks else marks[0] if len(set(marks)) == 1 else UNDECIDED
        for item, marks in _marks_by_item(annotations).items()
    }


def write_labels(path: Path, labels: dict[Item, str]) -> None:
    write_table(path, _COLUMNS, ([*item, mark] for item, mark in labels.items()))


def agreement(annotations: Annotations) -> dict[str, Any]:
    """The thesis's tables 2 and 3, with chance-corrected agreement over all four marks."""
    combined = Counter(consensus(annotations).values())
    # Only an item that was marked twice can show agreement.
    shared = [marks for marks in _marks_by_item(annotations).values() if len(marks) > 1]
    judged = [set(marks) in ({YES}, {NO}) for marks in shared if ERROR not in marks]
    return {
        "annotators": {
            name: {mark: list(marks.values()).count(mark) for mark in MARKS}
            for name, marks in annotations.items()
        },
        "consensus": {mark: combined[mark] for mark in MARKS},
        "agreement": round(100 * sum(judged) / len(judged), 2) if judged else None,
        "fleiss_kappa": _fleiss_kappa(shared),
        "cohen_kappa": {
            f"{first} / {second}": _cohen_kappa(annotations[first], annotations[second])
            for first, second in combinations(annotations, 2)
        },
    }


def _kappa(observed: float, chance: float) -> float | None:
    return round((observed - chance) / (1 - chance), 3) if chance < 1 else None


def _fleiss_kappa(shared: list[list[str]]) -> float | None:
    if not shared:
        return None
    agreeing = [[a == b for a, b in combinations(marks, 2)] for marks in shared]
    totals = Counter(mark for marks in shared for mark in marks)
    chance = sum((count / totals.total()) ** 2 for count in totals.values())
    return _kappa(sum(sum(pairs) / len(pairs) for pairs in agreeing) / len(shared), chance)


def _cohen_kappa(first: dict[Item, str], second: dict[Item, str]) -> float | None:
    pairs = [(mark, second[item]) for item, mark in first.items() if item in second]
    if not pairs:
        return None
    firsts, seconds = (Counter(marks) for marks in zip(*pairs, strict=True))
    chance = sum(firsts[mark] * seconds[mark] for mark in MARKS) / len(pairs) ** 2
    return _kappa(sum(a == b for a, b in pairs) / len(pairs), chance)
