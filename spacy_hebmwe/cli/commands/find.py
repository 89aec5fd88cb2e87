"""`hebmwe find`."""

from typing import Annotated

import typer

from ...text.decoding import plain_suffix
from ..annotating import (
    FilesArgument,
    OutputOption,
    ProcessesOption,
    check_not_binary,
    write_annotated,
)
from ..app import app
from ..inputs import InputFormatOption, TextColumnOption, protect_inputs, text_reader
from ..pipeline_options import LexiconsOption, ModelOption, PipelineOption
from ..terminal import EncodingOption

_EXAMPLES = """\b
Examples:
  hebmwe find letters/ -l glossary.xlsx -o matches.xlsx
  hebmwe find reviews.csv -l terms.txt --text-column body --counts
  hebmwe find novel.docx --kind idiom -o idioms.html"""


@app.command(epilog=_EXAMPLES)
def find(
    files: FilesArgument,
    lexicons: LexiconsOption = None,
    output: OutputOption = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            "-f",
            metavar="FORMAT",
            help="table, csv, tsv, xlsx, html or jsonl. "
            "By default what the suffix of OUT names, or else table.",
        ),
    ] = None,
    counts: Annotated[
        bool, typer.Option("--counts", help="A row for each expression, with its count.")
    ] = False,
    kinds: Annotated[
        list[str] | None,
        typer.Option(
            "--kind",
            metavar="KIND",
            help="Find the shipped expressions of this kind: compound, term, idiom, light-verb, "
            "function-word, formula, name, date or number. May be repeated.",
        ),
    ] = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
    pipeline: PipelineOption = None,
    model: ModelOption = None,
    processes: ProcessesOption = 1,
) -> None:
    """Find terms in documents, in all their forms.

    With --lexicon it finds only the terms of that list, and without it the
    expressions that come with the package. Each match gets a row with its
    place and context.
    """
    protect_inputs(output, [*files, *(lexicons or ()), model])

    from ...formats.annotator import PipelineOptions
    from ...formats.concordance.writers import FORMATS, HitWriter
    from ...formats.registry import output_format

    name = output_format(format, output, FORMATS)
    check_not_binary(name, output)
    has_list = any(plain_suffix(path) != ".bin" for path in lexicons or ())  # a .bin has only words
    options = PipelineOptions(
        pipeline=pipeline,
        model=model,
        lexicons=tuple(lexicons or ()),
        shipped_expressions=bool(kinds) or not has_list,
        encoding=encoding,
        kinds=tuple(part for kind in kinds or () for part in kind.split(",")),
    )
    with text_reader(input_format, text_column, encoding, output) as reader:
        write_annotated(reader, files, options, HitWriter(name, counts), output, processes)
