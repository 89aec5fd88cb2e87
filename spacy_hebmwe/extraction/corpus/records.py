"""The files that pass between the workflow's steps: JSON with a kind and a format version."""

import gzip
import json
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from ...errors import StoredDataError
from ...files import replacing

# Version 2 of these two kinds joins the readings of a pair; version 1 has no `aliases`.
_VERSIONS = {"lemma pairs": 2, "candidate counts": 2}
_FIRST_VERSION = 1

Content = TypeVar("Content")


def write_record(path: Path, kind: str, content: dict[str, Any], compression: int = 3) -> None:
    """Compressed if the name ends in `.gz`, and else laid out for reading."""
    record = {"kind": kind, "version": _VERSIONS.get(kind, _FIRST_VERSION), **content}
    compressed = path.suffix == ".gz"
    data = (
        json.dumps(record, ensure_ascii=False, indent=None if compressed else 1) + "\n"
    ).encode()
    with replacing(path) as stream:
        stream.write(gzip.compress(data, compression, mtime=0) if compressed else data)


def read_record(path: Path, kind: str, build: Callable[[dict[str, Any]], Content]) -> Content:
    data = path.read_bytes()
    try:
        record = json.loads(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data)
        if record["kind"] != kind:
            cause = f"expected a file of {kind}, but this one holds {record['kind']}"
        elif record["version"] > _VERSIONS.get(kind, _FIRST_VERSION):
            cause = f"format {record['version']} is from a later release: upgrade spacy-hebmwe"
        else:
            del record["kind"], record["version"]
            return build(record)
    except (ValueError, LookupError, TypeError, EOFError, gzip.BadGzipFile, zlib.error):
        cause = f"not a file of {kind}, or damaged"
    raise StoredDataError(cause, path=path)
