"""What commands share: progress, warnings, the output stream and common options."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, BinaryIO

import typer

from ..files import replacing

EncodingOption = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The encoding of the input, such as cp1255. Detected by default.",
    ),
]


def progress(
    items: Iterable[Any] | None = None,
    description: str = "",
    *,
    total: int | None = None,
    unit: str = "items",
    hidden: bool = False,
) -> Any:
    """A tqdm bar on standard error, shown only on a terminal and once work has taken a second.

    Iterate over it, or with no `items` use it as a context manager and call `update(count)`.
    """
    from tqdm import tqdm

    return tqdm(
        items,
        desc=description,
        total=total,
        unit=f" {unit}",
        unit_scale=True,
        delay=1,
        leave=False,
        dynamic_ncols=True,
        disable=hidden or not sys.stderr.isatty(),
    )


def warn(message: str) -> None:
    print(f"hebmwe: {message}", file=sys.stderr)


def is_standard_output(path: Path | None) -> bool:
    return path is None or str(path) == "-"


@contextmanager
def output_stream(path: Path | None) -> Iterator[BinaryIO]:
    """Standard output for None or `-`; else a file that replaces `path` if the block succeeds."""
    if path is None or is_standard_output(path):
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    else:
        with replacing(path) as stream:
            yield stream
