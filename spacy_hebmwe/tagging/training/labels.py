"""Sentences in which some words have hints: labelled ones of the data, and written ones."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...files import DATA_DIR
from ...text.decoding import read_lines
from .hints import Hint
from .sources import HeldOut, line_sentences, numbered_lines, read_positions

LABELS = DATA_DIR / "training" / "labels"
EVERYDAY_SENTENCES = DATA_DIR / "training" / "written" / "everyday.txt"
_BRACKETED = re.compile(r"\[([^\]]+=[^\]]+)\]")
_CONTEXT = 4  # words on each side of a label; the rest of its sentence would only cost time


class Hinted(NamedTuple):
    texts: list[str]
    hints: dict[int, Hint]  # by place in `texts`


def written_sentences(paths: Iterable[Path], report: Callable[[str], None]) -> list[Hinted]:
    """Each line is a text with hints in brackets: היא נולדה [ב|מאי=מאי PROPN] 1990."""
    found: list[Hinted] = []
    given = 0
    for path in paths:
        for number, line in enumerate(read_lines(path), 1):
            if line.startswith("#"):
                continue
            text, *parts = _BRACKETED.split(line)
            hints = {}
            for notation, after in zip(parts[::2], parts[1::2], strict=True):
                hints[len(text)] = hint = _parsed(notation, path, number)
                text += hint.text + after
            found += _placed(text, hints)
            given += len(hints)
    _report_lost(given, found, report)
    return found


def labelled_sentences(
    paths: Iterable[Path], data: Path, held_out: HeldOut, report: Callable[[str], None]
) -> list[Hinted]:
    """The words around each label. A label names its word by a file of `data`, line and offset."""
    labels: dict[str, dict[int, dict[int, Hint]]] = defaultdict(lambda: defaultdict(dict))
    for path in paths:
        for file, line, start, notation in read_positions(path):
            labels[file][line][start] = _parsed(notation, path)
    found = [
        _cropped(sentence)
        for file, lines in labels.items()
        for number, line in numbered_lines(data / file)
        if number in lines and line not in held_out
        for sentence in _placed(line, lines[number])
        if sentence.hints
    ]
    given = sum(len(hints) for lines in labels.values() for hints in lines.values())
    _report_lost(given, found, report)
    return found


def _parsed(notation: str, path: Path, line: int | None = None) -> Hint:
    try:
        return Hint.parse(notation)
    except ValueError as error:
        raise InputError(str(error), path=path, line=line) from None


def _placed(line: str, hints: dict[int, Hint]) -> Iterator[Hinted]:
    """`hints` are by offset. One is lost if the tokenizer does not make its word there."""
    for _, starts, texts in line_sentences(0, line):
        words = enumerate(zip(map(hints.get, starts), texts, strict=True))
        yield Hinted(texts, {i: hint for i, (hint, text) in words if hint and hint.text == text})


def _cropped(sentence: Hinted) -> Hinted:
    start, end = max(min(sentence.hints) - _CONTEXT, 0), max(sentence.hints) + _CONTEXT + 1
    hints = {index - start: hint for index, hint in sentence.hints.items()}
    return Hinted(sentence.texts[start:end], hints)


def _report_lost(given: int, found: list[Hinted], report: Callable[[str], None]) -> None:
    if lost := given - sum(len(sentence.hints) for sentence in found):
        report(f"{lost} of {given} hints are left out: their word is held out, or is not there")
