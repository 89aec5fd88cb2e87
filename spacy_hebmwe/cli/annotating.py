"""What `annotate` and `find` share: running the pipeline over files, into a writer."""

import sys
from collections.abc import Generator, Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import HebmweError
from .terminal import is_standard_output, output_stream, progress

if TYPE_CHECKING:
    from ..formats.annotator import PipelineOptions
    from ..formats.output import Writer
    from ..formats.passages import Passage
    from ..text.documents import TextReader

FilesArgument = Annotated[
    list[Path], typer.Argument(metavar="FILE", help="Files or folders; - is standard input.")
]
OutputOption = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="OUT", help="Write here, not to standard output."),
]
ProcessesOption = Annotated[
    int, typer.Option("--n-process", "-n", metavar="N", help="Processes to use; -1 for every core.")
]


def _is_terminal(output: Path | None) -> bool:
    return is_standard_output(output) and sys.stdout.isatty()


def check_not_binary(format: str, output: Path | None) -> None:
    if format in ("spacy", "xlsx") and _is_terminal(output):
        raise HebmweError(f"the {format} format is binary: name a file with -o")


def write_annotated(
    reader: "TextReader",
    paths: list[Path],
    options: "PipelineOptions",
    writer: "Writer[Any]",
    output: Path | None,
    processes: int,
) -> None:
    from ..formats.annotator import rendered_parts
    from ..formats.output import output_file
    from ..formats.reading import read_passages
    from ..processes import usable_cores

    if processes < 1 and processes != -1:
        raise HebmweError("--n-process must be 1 or more, or -1 for every core")
    processes = usable_cores() if processes == -1 else processes
    passages = _with_progress(read_passages(reader, reader.files(paths)), _is_terminal(output))
    is_file = output and not is_standard_output(output)
    with (
        output_file(output) if output and is_file else output_stream(None) as stream,
        closing(passages),
        closing(rendered_parts(passages, options, writer, processes)) as parts,
    ):
        writer.assemble(parts, stream)


def _with_progress(passages: Iterable["Passage"], hidden: bool) -> Generator["Passage", None, None]:
    with progress(description="Reading", unit="characters", hidden=hidden) as bar:
        for passage in passages:
            yield passage
            bar.update(len(passage.text))
