"""Where the shipped data is, and how files are replaced."""

import os
import re
import secrets
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

PACKAGE_DIR = Path(__file__).parent
DATA_DIR = PACKAGE_DIR / "data"

_STANDARD_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2}


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Write a file that takes the place of `path` only once the block ends without an error."""
    given = Path(path)
    if (descriptor := _open_descriptor(given)) is not None:
        # Opening it by name would empty a file that the shell is appending to.
        sys.stdout.flush()
        with open(descriptor, "wb", closefd=False) as inherited:
            yield inherited
        return
    if given.exists() and not given.is_file():
        # A device or a pipe cannot be replaced, and a folder fails here with the right error.
        with given.open("wb") as stream:
            yield stream
        return
    target = given.resolve()
    draft = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.tmp")
    try:
        stream = draft.open("xb")
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(given)) from None
    try:
        with stream:
            yield stream
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _open_descriptor(path: Path) -> int | None:
    """The number of the stream that a name such as /dev/stdout or /dev/fd/3 stands for."""
    numbered = re.fullmatch("(?:/dev|/proc/self)/fd/([0-9]+)", path.as_posix())
    return int(numbered[1]) if numbered else _STANDARD_STREAMS.get(path.as_posix())
