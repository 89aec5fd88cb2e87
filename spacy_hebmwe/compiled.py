"""Compiled forms of the shipped lexicons, checked against the sources that they were made from.

A wheel carries them, built by `hatch_build.py`. Where one is missing, stale or damaged, it is
compiled again into the user's cache folder, or just into memory if that cannot be written.
"""

import hashlib
import os
import struct
import warnings
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from .errors import StoredDataError
from .files import DATA_DIR, replacing

COMPILED_DIR = DATA_DIR / "compiled"
_MAGIC = b"HEBMWE\0\0"
_HEADER = struct.Struct("<8sI32sQI")  # magic, format version, sources' digest, length, CRC-32


def fingerprint(sources: Iterable[Path]) -> bytes:
    digest = hashlib.sha256()
    for source in sorted(sources):
        digest.update(source.name.encode())
        digest.update(source.read_bytes().replace(b"\r\n", b"\n"))
    return digest.digest()


def framed(payload: bytes, version: int, digest: bytes) -> bytes:
    """The content of a compiled file, which `payload_of` reads."""
    return _HEADER.pack(_MAGIC, version, digest, len(payload), zlib.crc32(payload)) + payload


def write_compiled(path: Path, payload: bytes, version: int, digest: bytes) -> None:
    with replacing(path) as stream:
        stream.write(framed(payload, version, digest))


def read_compiled(path: Path, version: int, digest: bytes | None = None) -> bytes:
    """The payload of a compiled file; with a digest, only if it was made from those sources."""
    return payload_of(path.read_bytes(), path, version, digest)


def is_compiled(data: bytes) -> bool:
    return data.startswith(_MAGIC)


def payload_of(data: bytes, path: Path | str, version: int, digest: bytes | None = None) -> bytes:
    header, payload = data[: _HEADER.size], data[_HEADER.size :]
    if len(header) < _HEADER.size or not is_compiled(header):
        raise StoredDataError("not a compiled lexicon, or truncated", path=path)
    _, found_version, found_digest, length, checksum = _HEADER.unpack(header)
    if found_version != version:
        raise StoredDataError(f"format version {found_version}, expected {version}", path=path)
    if len(payload) != length or zlib.crc32(payload) != checksum:
        raise StoredDataError("truncated or damaged", path=path)
    if digest is not None and found_digest != digest:
        raise StoredDataError("stale: its sources have changed", path=path)
    return payload


def cache_dir() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "spacy_hebmwe"


@dataclass(frozen=True)
class CompiledData:
    """One compiled file. Its sources are the lexicon files and the code that compiles them."""

    name: str
    version: int
    sources: Callable[[], Iterable[Path]]
    compile: Callable[[], bytes]

    def load(self) -> bytes:
        digest = fingerprint(self.sources())
        cached = cache_dir() / f"{self.name}-{digest.hex()[:16]}.bin"
        problems = []
        for path in (COMPILED_DIR / f"{self.name}.bin", cached):
            try:
                return read_compiled(path, self.version, digest)
            except StoredDataError as error:
                problems.append(str(error))
            except OSError:
                continue
        if problems:
            warnings.warn(f"{problems[0]}; compiling it again", RuntimeWarning, stacklevel=2)
        payload = self.compile()
        with suppress(OSError):
            cached.parent.mkdir(parents=True, exist_ok=True)
            write_compiled(cached, payload, self.version, digest)
        return payload

    def build(self, directory: Path = COMPILED_DIR) -> Path:
        """Put an up-to-date compiled file into `directory`."""
        path, digest = directory / f"{self.name}.bin", fingerprint(self.sources())
        try:
            read_compiled(path, self.version, digest)
        except (OSError, StoredDataError):
            directory.mkdir(parents=True, exist_ok=True)
            write_compiled(path, self.compile(), self.version, digest)
        return path
