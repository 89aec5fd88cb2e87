"""How commands read texts: the options, the reader, and the guard that keeps -o off an input."""

import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from ..text.decoding import read_blocks, text_files
from .terminal import is_standard_output, warn

if TYPE_CHECKING:
    from ..text.documents import InputFile, Text, TextReader

InputFormatOption = Annotated[
    str | None,
    typer.Option(
        "--input-format",
        "-i",
        metavar="FORMAT",
        help="text, wrapped, tokens, csv, tsv, xlsx, json, jsonl, docx, html, srt, vtt, conllu, "
        "cupt, parsemetsv, xml or spacy. By default what each file's suffix names, or else text.",
    ),
]
TextColumnOption = Annotated[
    str | None,
    typer.Option(
        "--text-column",
        metavar="NAME",
        help="The column of a table, or the key of JSON, that holds the text. Guessed by default.",
    ),
]

# How the files that our commands write begin.
_OWN_OUTPUTS = (
    r"\Z",
    r"(==> .* <==\n\n)?Sentence 1:",  # annotate
    r'\{"hebmwe_format"',
    r"(# global.columns.*\n)?(# newdoc.*\n)?(# newpar\n)?# sent_id = 1\n",
    r"(# mwe .*\n)*1\t[^\t\n]+\t(_|nsp)\t[^\t\n]+\n",
    r"<\?xml.*\n<corpus formatVersion=",
    r"<!DOCTYPE html>\n(.*\n)*\.hebmwe",
    r"==> .* <==\n.* line \d| +Count +Expression |No matches\.\n\Z",  # find
    r"source.line.start.end\W|expression.count.id.category\W",
    r'\{"source": .*, "line": \d+, "start": |\{"expression": .*, "count": \d+, "id": ',
    r"(expression.(head|score|pos)|hebrew.english.count)\W",  # extract
    r"<\?xml.*\n<lexicon\b",
    r".* \|\|\| ",
)


@contextmanager
def text_reader(
    input_format: str | None,
    text_column: str | None,
    encoding: str | None,
    output: Path | None = None,
) -> Iterator["TextReader"]:
    """A reader that leaves `output` out of folders. If it skips a file, the status is 1."""
    from ..text.documents import TextReader

    def is_output(path: Path) -> bool:
        return _is_same(_status(path), _output_status(output))

    reader = TextReader(input_format, text_column, encoding, warn, _annotated_texts, is_output)
    yield reader
    if reader.skipped:
        raise typer.Exit(1)


def _annotated_texts(file: "InputFile", encoding: str | None) -> Iterator["Text"]:
    from ..formats.reading import annotated_texts  # only now, since it loads spaCy

    return annotated_texts(file, encoding)


def protect_inputs(output: Path | None, inputs: Iterable[Path | None]) -> None:
    """Refuse an output that is an input, under any name. In a folder, an earlier output is none."""
    target = _output_status(output)
    if target is None or not stat.S_ISREG(target.st_mode):
        return
    for named in inputs:
        if named is None or (str(named) != "-" and not named.exists()):
            continue
        for path in text_files([named]):
            if not _is_same(_status(path), target):
                continue
            if path == named:
                raise InputError("the output would overwrite this input; name another", path=path)
            if not _is_own_output(path):
                cause = "the output would overwrite this file of an input folder; name another"
                raise InputError(cause, path=path)


def _status(path: Path) -> os.stat_result | None:
    with suppress(OSError, ValueError):
        return os.fstat(sys.stdin.fileno()) if str(path) == "-" else path.stat()
    return None


def _output_status(output: Path | None) -> os.stat_result | None:
    with suppress(OSError, ValueError):
        if output is None or is_standard_output(output):
            return os.fstat(sys.stdout.fileno())
        return output.stat()
    return None


def _is_same(one: os.stat_result | None, other: os.stat_result | None) -> bool:
    return one is not None and other is not None and os.path.samestat(one, other)


def _is_own_output(path: Path) -> bool:
    from ..text.documents import format_of
    from ..text.xlsx import read_xlsx

    try:
        if format_of(path) == "xlsx":
            head = "".join(",".join(row.cells) for row in islice(read_xlsx(path), 1))
        else:
            head = next(read_blocks(path), b"")[:2000].decode("utf-8-sig", "replace")
    except InputError:
        return False
    return format_of(path) == "spacy" or any(re.match(start, head) for start in _OWN_OUTPUTS)
