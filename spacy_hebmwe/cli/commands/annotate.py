"""`hebmwe annotate`."""

import os
import sys
from collections.abc import Generator, Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ...errors import HebmweError
from ..app import app
from ..inputs import InputFormatOption, TextColumnOption, protect_inputs, text_reader
from ..pipeline_options import LexiconsOption, ModelOption, NoDefaultsOption, PipelineOption
from ..terminal import EncodingOption, is_standard_output, output_stream, progress

if TYPE_CHECKING:
    from ...formats.passages import Passage


@app.command()
def annotate(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="Files or folders; - is standard input."),
    ],
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            "-f",
            metavar="F",
            help="table, jsonl, conllu, cupt, parsemetsv, xml, html or spacy. "
            "By default what the suffix of OUT names, or else table.",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help="Write here, not to standard output."),
    ] = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    lexicons: LexiconsOption = None,
    no_defaults: NoDefaultsOption = False,
    pipeline: PipelineOption = None,
    model: ModelOption = None,
    encoding: EncodingOption = None,
    processes: Annotated[
        int,
        typer.Option("--n-process", "-n", metavar="N", help="Processes to use; -1 for every core."),
    ] = 1,
) -> None:
    """Find the words, analyses and expressions of Hebrew text."""
    protect_inputs(output, [*files, *(lexicons or ()), model])
    if processes < 1 and processes != -1:
        raise HebmweError("--n-process must be 1 or more, or -1 for every core")

    from ...formats.annotator import PipelineOptions, rendered_parts
    from ...formats.output import output_file
    from ...formats.reading import read_passages
    from ...formats.registry import WRITERS, output_format

    name = output_format(format, output, WRITERS)
    to_terminal = is_standard_output(output) and sys.stdout.isatty()
    if name == "spacy" and to_terminal:
        raise HebmweError("the spacy format is binary: name a file with -o")
    options = PipelineOptions(pipeline, model, tuple(lexicons or ()), not no_defaults, encoding)
    processes = os.cpu_count() or 1 if processes == -1 else processes
    with text_reader(input_format, text_column, encoding, output) as reader:
        passages = _with_progress(read_passages(reader, reader.files(files)), hidden=to_terminal)
        with (
            output_file(output)
            if output and not is_standard_output(output)
            else output_stream(None) as stream,
            closing(passages),
            closing(rendered_parts(passages, options, name, processes)) as parts,
        ):
            WRITERS[name].assemble(parts, stream)


def _with_progress(passages: Iterable["Passage"], hidden: bool) -> Generator["Passage", None, None]:
    with progress(description="Annotating", unit="characters", hidden=hidden) as bar:
        for passage in passages:
            yield passage
            bar.update(len(passage.text))
