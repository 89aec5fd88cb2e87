"""`hebmwe annotate`."""

from typing import Annotated

import typer

from ..annotating import (
    FilesArgument,
    OutputOption,
    ProcessesOption,
    check_not_binary,
    write_annotated,
)
from ..app import app
from ..inputs import InputFormatOption, TextColumnOption, protect_inputs, text_reader
from ..pipeline_options import LexiconsOption, ModelOption, NoDefaultsOption, PipelineOption
from ..terminal import EncodingOption

_EXAMPLES = """\b
Examples:
  echo "ולעורכי הדין אין תשובה." | hebmwe annotate -
  hebmwe annotate corpus/ -o corpus.conllu.gz --n-process 4
  hebmwe annotate reviews.csv --text-column body -o reviews.jsonl"""


@app.command(epilog=_EXAMPLES)
def annotate(
    files: FilesArgument,
    output: OutputOption = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            "-f",
            metavar="FORMAT",
            help="table, jsonl, conllu, cupt, parsemetsv, xml, html or spacy. "
            "By default what the suffix of OUT names, or else table.",
        ),
    ] = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
    lexicons: LexiconsOption = None,
    no_defaults: NoDefaultsOption = False,
    pipeline: PipelineOption = None,
    model: ModelOption = None,
    processes: ProcessesOption = 1,
) -> None:
    """Tag every word of a text, and mark its expressions."""
    protect_inputs(output, [*files, *(lexicons or ()), model])

    from ...formats.annotator import PipelineOptions
    from ...formats.registry import WRITERS, output_format

    name = output_format(format, output, WRITERS)
    check_not_binary(name, output)
    options = PipelineOptions(pipeline, model, tuple(lexicons or ()), not no_defaults, encoding)
    with text_reader(input_format, text_column, encoding, output) as reader:
        write_annotated(reader, files, options, WRITERS[name], output, processes)
