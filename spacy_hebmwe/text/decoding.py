"""Text files as people have them: any usual encoding, line end and compression, as a stream."""

import bz2
import codecs
import errno
import gzip
import io
import lzma
import os
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import chain
from pathlib import Path
from typing import Any

from ..errors import InputError
from .encodings import (
    LEGACY_HEBREW,
    check_logical_order,
    marked_encoding,
    named_encoding,
    unmarked_encoding,
)

FilePath = str | os.PathLike[str]

BLOCK_SIZE = 1 << 16
MAX_LINE_LENGTH = 50_000_000
COMPRESSION_SUFFIXES = (".gz", ".xz", ".bz2")

_DECOMPRESSORS: tuple[tuple[bytes, Any], ...] = (
    (rb"\x1f\x8b", gzip.open),
    (rb"\xfd7zXZ\x00", lzma.open),
    (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
)
_CLUTTER = {"thumbs.db", "desktop.ini", "__macosx", "__pycache__"}
_LINE_END = re.compile("\r{1,2}\n|\r")
_DECLARED_ENCODING = re.compile(
    rb"""(?:\A\s*<\?xml[^>]*encoding|<meta\s[^<>]*charset)\s*=\s*["']?([\w.-]+)""", re.IGNORECASE
)
_has_hebrew = re.compile("[א-ת]").search


def display_name(path: FilePath) -> str:
    """What messages call a file."""
    return "standard input" if os.fspath(path) == "-" else os.fspath(path)


def plain_suffix(path: FilePath) -> str:
    """The suffix in lower case, under any compression: `.csv` for `Terms.CSV.gz`."""
    name = Path(Path(path).name.lower())
    return (Path(name.stem) if name.suffix in COMPRESSION_SUFFIXES else name).suffix


def text_files(paths: Iterable[FilePath]) -> list[Path]:
    """The files named, with each folder's files in name order and without hidden ones."""
    found: list[Path] = []
    for path in map(Path, paths):
        if str(path) != "-" and path.is_dir():
            inside = sorted(_files_under(path))
            if not inside:
                raise InputError("the folder has no files", path=path)
            found += inside
        elif str(path) == "-" or path.exists():
            found.append(path)
        else:
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), str(path))
    return found


def _files_under(folder: Path) -> Iterator[Path]:
    for path in folder.iterdir():
        if path.name.startswith((".", "~$")) or path.name.lower() in _CLUTTER:
            continue
        if path.is_file():
            yield path
        elif path.is_dir() and not path.is_symlink():
            yield from _files_under(path)


def read_lines(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, without their ends. `-` is standard input."""
    return split_lines(read_text(path, encoding), path)


def split_lines(chunks: Iterable[str], path: FilePath) -> Iterator[str]:
    unfinished: list[str] = []
    length = count = 0
    for chunk in chunks:
        *lines, rest = chunk.split("\n")
        if lines:
            lines[0] = "".join([*unfinished, lines[0]])
            unfinished, length = [], 0
            count += len(lines)
            yield from lines
        unfinished.append(rest)
        length += len(rest)
        if length > MAX_LINE_LENGTH:
            cause = f"the line is longer than {MAX_LINE_LENGTH:,} characters"
            raise InputError(cause, path=display_name(path), line=count + 1)
    if length:
        yield "".join(unfinished)


def read_text(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """The text of a file in chunks of bounded size, with every line end as a line feed."""
    line, is_checked = 1, False
    try:
        for chunk in _clean_line_ends(_decode(read_blocks(path), encoding)):
            if not is_checked and _has_hebrew(chunk):
                check_logical_order(chunk)
                is_checked = True
            line += chunk.count("\n")
            yield chunk
    except UnicodeDecodeError as error:
        line += error.object[: error.start].decode(error.encoding, "replace").count("\n")
        name = encoding or ("Windows-1255" if error.encoding == "charmap" else error.encoding)
        cause = (
            f"byte 0x{error.object[error.start]:02X} is not valid {name}: the file is damaged, "
            "mixes encodings, or needs another --encoding"
        )
        raise InputError(cause, path=display_name(path), line=line) from None
    except UnicodeError as error:
        raise InputError(str(error), path=display_name(path), line=line) from None
    except InputError as error:
        raise InputError(error.cause, path=display_name(path)) from None


def read_blocks(path: FilePath) -> Iterator[bytes]:
    """The bytes of a file, decompressed if its content, whatever its name, is gz, xz or bz2."""
    with ExitStack() as stack:
        source = (
            sys.stdin.buffer if os.fspath(path) == "-" else stack.enter_context(open(path, "rb"))
        )
        head = source.read(16)
        stream = io.BufferedReader(_Rewound(head, source))
        for signature, decompressed in _DECOMPRESSORS:
            if re.match(signature, head):
                stream = stack.enter_context(decompressed(stream))
        try:
            while block := stream.read(BLOCK_SIZE):
                yield block
        except (EOFError, zlib.error, lzma.LZMAError, OSError) as error:
            if isinstance(error, OSError) and error.errno:
                raise
            cause = "the compressed file is damaged or cut short"
            raise InputError(cause, path=display_name(path)) from None


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, head: bytes, rest: Any) -> None:
        self._head, self._rest = io.BytesIO(head), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        return self._head.readinto(buffer) or self._rest.readinto(buffer)


def _decode(blocks: Iterator[bytes], given: str | None) -> Iterator[str]:
    block = next(blocks, b"")
    encoding = named_encoding(given) if given else marked_encoding(block)
    if encoding == "utf-16" and given:
        encoding = marked_encoding(block) or encoding  # Python's codec insists on a mark
    declared = _DECLARED_ENCODING.search(block)
    while encoding is None:
        # ASCII reads the same in all the candidates, so the choice waits for other bytes.
        if not block:
            return
        if block.isascii():
            yield block.decode("ascii")
            block = next(blocks, b"")
        else:
            following = next(blocks, b"")
            block += following
            encoding = _choose_encoding(block, not following, declared and declared[1].decode())
    errors = "hebmwe-iso-8859-8" if encoding == LEGACY_HEBREW and not given else "strict"
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    for data in chain([block], blocks):
        yield decoder.decode(data)
    yield decoder.decode(b"", final=True)


def _choose_encoding(sample: bytes, is_whole: bool, declared: str | None) -> str:
    """What XML or HTML declares counts only when the bytes leave doubt: it is often stale."""
    try:
        return unmarked_encoding(sample, is_whole)
    except InputError:
        if declared is None or declared.lower().startswith("utf"):
            raise
        return named_encoding(declared)


def _read_double_low_line(error: UnicodeError) -> tuple[str, int]:
    """The one character that ISO-8859-8 has and Windows-1255 lacks."""
    if isinstance(error, UnicodeDecodeError) and error.object[error.start] == 0xDF:
        return "\u2017", error.start + 1
    raise error


codecs.register_error("hebmwe-iso-8859-8", _read_double_low_line)


def _clean_line_ends(chunks: Iterable[str]) -> Iterator[str]:
    """Also drops byte-order marks that open a line, as in joined files, and DOS's end mark."""
    held, opens_line = "", True
    for chunk in chain(chunks, [None]):
        if chunk is None:
            text = held.rstrip("\x1a")
        else:
            text = held + chunk
            cut = max(len(text.rstrip("\r\x1a")), len(text) - 3)
            text, held = text[:cut], text[cut:]
        if "\r" in text:
            text = _LINE_END.sub("\n", text)
        text = (text.lstrip("\ufeff") if opens_line else text).replace("\n\ufeff", "\n")
        if text:
            opens_line = text.endswith("\n")
            yield text
