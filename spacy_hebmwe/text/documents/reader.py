"""The one reader of texts: it finds the files, tells their formats, and skips what it must."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, pairwise
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from ...errors import HebmweError, InputError
from ..decoding import FilePath, display_name, plain_suffix, text_files
from ..encodings import check_logical_order
from .json_records import read_json, read_json_lines
from .sheets import read_delimited, read_workbook
from .subtitles import read_subtitles
from .texts import Text, paragraphs_of, read_raw
from .web import read_html
from .word import read_docx

ANNOTATED_FORMATS = ("conllu", "cupt", "parsemetsv", "xml", "spacy")
INPUT_FORMATS = (
    *("text", "wrapped", "tokens", "csv", "tsv", "xlsx", "json", "jsonl"),
    *("docx", "html", "srt", "vtt", *ANNOTATED_FORMATS),
)
_OTHER_SUFFIXES = {
    "htm": "html",
    "xhtml": "html",
    "conllup": "cupt",
    "ndjson": "jsonl",
    "tab": "tsv",
    "xlsm": "xlsx",
    "docm": "docx",
    "dotx": "docx",
}
# Programs also save HTML, XML and RTF under these names, which would pass for text.
_SAVE_AS = {".doc": ".docx", ".xls": ".xlsx", ".mht": ".html", ".mhtml": ".html"}

# So much of a file is read, and checked, before any of it is given out.
_HEAD_LENGTH = 20_000
_HEAD_LENGTH_IN_FOLDER = 2_000_000


class HasText(Protocol):
    @property
    def text(self) -> str: ...


Item = TypeVar("Item", bound=HasText)


class InputFile(NamedTuple):
    path: Path
    format: str
    in_folder: bool  # as against named by itself


@dataclass
class TextReader:
    """Reads the texts of files and folders.

    A file that was named and cannot be read raises InputError. One that was found in a folder is
    reported to `warn`, and noted in `skipped`.
    """

    format: str | None = None  # by default, what each file's suffix names
    column: str | None = None
    encoding: str | None = None
    warn: Callable[[str], None] = lambda message: None
    # The readers of ANNOTATED_FORMATS are in `formats`, which this package may not import.
    read_annotated: Callable[[InputFile, str | None], Iterator[Text]] | None = None
    excluded: Callable[[Path], bool] = lambda path: False  # files of a folder that are no input
    skipped: list[Path] = field(default_factory=list, init=False)
    _unread: set[Path] = field(default_factory=set, init=False)  # skipped from their start
    _warnings: set[str] = field(default_factory=set, init=False)
    _has_hinted: bool = field(default=False, init=False)

    def __post_init__(self) -> None:
        if self.format is not None:
            given, self.format = self.format, _format_called(self.format.lower())
            if self.format not in INPUT_FORMATS:
                choices = ", ".join(INPUT_FORMATS)
                raise HebmweError(f"unknown format {given!r}; choose one of: {choices}")

    def texts(self, paths: Iterable[FilePath]) -> Iterator[Text]:
        """The paragraphs of files and folders: none blank, each one line of bounded length."""
        files = self.files(paths)
        for file in files:
            for whole in self.guarded(file, self.whole_texts):
                yield from paragraphs_of(whole)
        self.check_some_were_read(files)

    def lines(self, paths: Iterable[FilePath]) -> Iterator[str]:
        return (text.text for text in self.texts(paths))

    def files(self, paths: Iterable[FilePath]) -> list[InputFile]:
        return [
            InputFile(path, self.format or format_of(path), in_folder=path != named)
            for named in map(Path, paths)
            for path in text_files([named])
            if path == named or not self.excluded(path)
        ]

    def whole_texts(self, file: InputFile) -> Iterator[Text]:
        """A record is one text here, however long or empty it is."""
        path, encoding, column = file.path, self.encoding, self.column
        warn = partial(self._warn_of, path)
        if self.format is None and (instead := _SAVE_AS.get(plain_suffix(path))):
            raise InputError(f"{plain_suffix(path)} files are not read; save it as {instead}")
        match file.format:
            case "text" | "wrapped" | "tokens":
                return read_raw(path, encoding, wrapped=file.format == "wrapped")
            case "csv":
                return read_delimited(path, encoding, column, warn, "\t;,|")
            case "tsv":
                return read_delimited(path, encoding, column, warn, "\t")
            case "xlsx":
                return read_workbook(path, column, warn)
            case "json":
                return read_json(path, encoding, column, warn)
            case "jsonl":
                return read_json_lines(path, encoding, column, warn)
            case "docx":
                return read_docx(path)
            case "html":
                return read_html(path, encoding)
            case "srt" | "vtt":
                return read_subtitles(path, encoding)
        if self.read_annotated is None:
            raise InputError(f"{file.format} files are not read here")
        return self.read_annotated(file, encoding)

    def guarded(
        self, file: InputFile, read: Callable[[InputFile], Iterable[Item]]
    ) -> Iterator[Item]:
        """What `read` gives of the file, with the checks and the skipping that all files get."""
        has_begun = False
        try:
            items = iter(read(file))
            head = _head(items, _HEAD_LENGTH_IN_FOLDER if file.in_folder else _HEAD_LENGTH)
            self._check(file, [item.text for item in head])
            has_begun = True
            yield from chain(head, items)
        except InputError as error:
            problem = InputError(error.cause, path=display_name(file.path), line=error.line)
            if not file.in_folder:
                raise problem from None
            self._skip(file, str(problem), has_begun)
        except OSError as error:
            if not file.in_folder:
                raise
            self._skip(file, f"{display_name(file.path)}: {error.strerror or error}", has_begun)

    def check_some_were_read(self, files: Sequence[InputFile]) -> None:
        if files and {file.path for file in files} <= self._unread:
            raise InputError("none of the files could be read")

    def _skip(self, file: InputFile, problem: str, has_begun: bool) -> None:
        if file.path not in self.skipped:
            self.skipped.append(file.path)
            self.warn(f"skipped the rest of {problem}" if has_begun else f"skipped {problem}")
        if not has_begun:
            self._unread.add(file.path)

    def _check(self, file: InputFile, texts: list[str]) -> None:
        check_logical_order("\n".join(texts))
        if file.format != "text" or self.format:
            return
        if self.column and not file.in_folder:
            self._warn_of(file.path, "read as raw text, with no columns; -i names another format")
        if not self._has_hinted and _looks_wrapped(texts[:200]):
            self._has_hinted = True
            hint = "lines seem to break inside sentences; -i wrapped joins them"
            self._warn_of(file.path, hint)

    def _warn_of(self, path: Path, message: str) -> None:
        """Once, though a command may read its files several times."""
        if (warning := f"{display_name(path)}: {message}") not in self._warnings:
            self._warnings.add(warning)
            self.warn(warning)


def _format_called(name: str) -> str:
    return _OTHER_SUFFIXES.get(name, name)


def format_of(path: FilePath) -> str:
    """The input format that a file's suffix names, or else `text`."""
    name = _format_called(plain_suffix(path).lstrip("."))
    return name if name in INPUT_FORMATS else "text"


def _head(items: Iterator[Item], length: int) -> list[Item]:
    head = []
    for item in items:
        head.append(item)
        length -= len(item.text) + 100  # an empty record takes room too
        if length < 0:
            break
    return head


def _looks_wrapped(lines: list[str]) -> bool:
    """Whether many lines stop with no punctuation, just where the next word would not fit."""
    width = max(map(len, lines), default=0)
    broken = sum(
        line.rstrip()[-1] not in ".!?:" and len(line) + len(following.split()[0]) >= 0.85 * width
        for line, following in pairwise(lines)
    )
    return 30 <= width <= 135 and broken >= max(2, 0.4 * len(lines))
