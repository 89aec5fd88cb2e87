"""Joining the parts of an output, which separate processes may have rendered.

A writer cannot know how many sentences and expressions came before its passage. It leaves a
placeholder for each running number, and the assembler fills them in.
"""

import bz2
import gzip
import lzma
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, Protocol, TypeVar

from spacy.tokens import Doc

from ..files import replacing
from ..text.decoding import FilePath
from .passages import Passage

DOCUMENT, PARAGRAPH, SENTENCE, EXPRESSION = "dpse"

# A lone surrogate is in no decoded text, so users' text cannot pass for a placeholder.
_MARK = "\ud800"
_PLACEHOLDER = re.compile(f"{_MARK}(.)([0-9]+),([0-9]+){_MARK}")

_COMPRESSORS: dict[str, Callable[[BinaryIO], Any]] = {
    ".gz": lambda file: gzip.GzipFile("", "wb", 6, file, mtime=0),
    ".xz": partial(lzma.LZMAFile, mode="wb", preset=2),
    ".bz2": partial(bz2.BZ2File, mode="wb"),
}

Part = TypeVar("Part")


def running_number(kind: str, index: int = 0, width: int = 0) -> str:
    """Stands for the number, in the whole output, of the passage's item `index`."""
    return f"{_MARK}{kind}{index},{width}{_MARK}"


class Writer(Protocol[Part]):
    @property
    def needs_doc(self) -> bool:
        """Whether `render` must be given the passage's Doc."""

    def render(self, passage: Passage, doc: Doc | None) -> Part:
        """Runs in a worker, so a part is plain data."""

    def assemble(self, parts: Iterable[Part], stream: BinaryIO) -> None: ...


class TextPart(NamedTuple):
    text: str
    counts: dict[str, int]


class TextWriter(NamedTuple):
    """`write_passage` opens a document where the passage does; the assembler ends it."""

    write_passage: Callable[[Passage], str]
    header: Callable[[], str] = str
    document_end: str = ""
    footer: str = ""
    legend: str = ""  # comes last, unless there was nothing to explain
    needs_doc: bool = False

    def render(self, passage: Passage, doc: Doc | None) -> TextPart:
        counts = {
            DOCUMENT: int(passage.opens_document),
            PARAGRAPH: 1,
            SENTENCE: len(passage.sentence_starts),
            EXPRESSION: len(passage.expressions),
        }
        return TextPart(self.write_passage(passage), counts)

    def assemble(self, parts: Iterable[TextPart], stream: BinaryIO) -> None:
        before: Counter[str] = Counter()

        def number(match: re.Match[str]) -> str:
            return str(before[match[1]] + int(match[2]) + 1).rjust(int(match[3]))

        # The header waits for the first part, so that unreadable input leaves no output at all.
        pending = self.header()
        for text, counts in parts:
            if counts[DOCUMENT] and before[DOCUMENT]:
                pending += self.document_end
            stream.write((pending + _PLACEHOLDER.sub(number, text)).encode())
            pending = ""
            before.update(counts)
        ending = self.document_end * bool(before[DOCUMENT]) + self.footer
        stream.write((pending + ending + self.legend * bool(before[SENTENCE])).encode())


@contextmanager
def output_file(path: FilePath) -> Iterator[BinaryIO]:
    """Replaces `path` once the block succeeds, compressed if its name ends in .gz, .xz or .bz2."""
    compressed = _COMPRESSORS.get(Path(path).suffix.lower(), nullcontext)
    with replacing(path) as file, compressed(file) as stream:
        yield stream
