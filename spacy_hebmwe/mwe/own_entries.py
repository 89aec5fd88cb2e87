"""A user's entries, kept as they were given and compiled, and the cache that spares compiling."""

import hashlib
import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import srsly

from ..compiled import cache_dir, fingerprint, read_compiled, write_compiled
from ..errors import StoredDataError
from ..files import PACKAGE_DIR
from .lexicon.compiler import CompiledEntry, Compiler
from .lexicon.entry import Located, Phrase
from .lexicon.index import Index
from .lexicon.xml_writer import item_xml
from .shipped import COMPILED_EXPRESSIONS

FORMAT_VERSION = 1
MIN_CACHED_ENTRIES = 200  # fewer are compiled in a moment
MAX_CACHED_LISTS = 20
MAX_CACHE_BYTES = 300 << 20


class OwnEntry(NamedTuple):
    id: str
    concept: str
    citation: str
    source: str | Sequence[str]  # its XML, or the cells of the row that it is inferred from
    line: int | None
    batch: Index  # it is compiled there, with the entries that were added with it
    number: int

    @property
    def public_id(self) -> str:
        return self.concept or self.id

    @property
    def phrase(self) -> Phrase | None:
        return None if isinstance(self.source, str) else Phrase._make([*self.source, None, None])


def compile_entries(entries: Iterable[Located], compiler: Compiler) -> list[OwnEntry]:
    described = []

    def compiled() -> Iterator[CompiledEntry]:
        for located in entries:
            entry = located.entry
            source = located.phrase.cells if located.phrase else item_xml(entry)
            described.append((entry.id, entry.concept, entry.citation, source, located.line))
            yield compiler.compile(located)

    return _in_batch(Index.of(compiled()), described)


def _in_batch(batch: Index, described: Iterable[Sequence[Any]]) -> list[OwnEntry]:
    return [OwnEntry._make([*details, batch, number]) for number, details in enumerate(described)]


def index_of(entries: Iterable[OwnEntry]) -> tuple[Index, list[OwnEntry]]:
    """One index of just these entries, and the entries in its order."""
    by_batch: dict[Index, list[OwnEntry]] = {}
    for entry in entries:
        by_batch.setdefault(entry.batch, []).append(entry)
    parts = (batch.selected({one.number: one.id for one in own}) for batch, own in by_batch.items())
    return Index.joined(parts), [entry for own in by_batch.values() for entry in own]


def pack(entries: Iterable[OwnEntry]) -> bytes:
    index, ordered = index_of(entries)
    described = [(one.id, one.concept, one.citation, one.source, one.line) for one in ordered]
    return srsly.msgpack_dumps({"index": index.to_plain(), "entries": described})


def unpack(payload: bytes) -> list[OwnEntry]:
    plain = srsly.msgpack_loads(payload, use_list=False)
    batch = Index.from_plain(plain["index"])
    return _in_batch(batch, plain["entries"])


def digest_of(*sources: bytes) -> bytes:
    """It stands for these sources, the shipped lexicons, and all the code that reads them."""
    digest = hashlib.sha256(_release_digest())
    for source in sources:
        digest.update(hashlib.sha256(source).digest())
    return digest.digest()


@cache
def _release_digest() -> bytes:
    packages = (PACKAGE_DIR / name for name in ("text", "morphology", "mwe"))
    code = [path for package in packages for path in package.rglob("*.py")]
    return fingerprint({*COMPILED_EXPRESSIONS.sources(), *code})


def cached(digest: bytes, compile: Callable[[], list[OwnEntry]]) -> list[OwnEntry]:
    """The entries from the user's cache folder, or else compiled, and put there if possible."""
    path = cache_dir() / "lists" / f"{digest.hex()[:32]}.bin"
    try:
        payload = read_compiled(path, FORMAT_VERSION, digest)
    except StoredDataError as error:
        warnings.warn(f"{error}; compiling it again", RuntimeWarning, stacklevel=2)
    except OSError:
        pass
    else:
        with suppress(OSError):
            os.utime(path)  # so that it is not the next to go
        return unpack(payload)
    entries = compile()
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)  # a list may be confidential
        write_compiled(path, pack(entries), FORMAT_VERSION, digest)
        _drop_least_used(path.parent.glob("*.bin"))
    return entries


def _drop_least_used(paths: Iterable[os.PathLike[str]]) -> None:
    files = sorted(((os.stat(path), path) for path in paths), key=lambda one: -one[0].st_mtime_ns)
    size = 0
    for place, (status, path) in enumerate(files):
        size += status.st_size
        if place >= MAX_CACHED_LISTS or (place and size > MAX_CACHE_BYTES):
            os.unlink(path)
