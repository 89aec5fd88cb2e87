"""The options by which commands choose and extend a pipeline."""

from pathlib import Path
from typing import Annotated

import typer

LexiconsOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--lexicon",
        "-l",
        metavar="FILE",
        help="A list of terms (.txt, .csv, .tsv or .xlsx), or an XML lexicon. May be repeated.",
    ),
]
NoDefaultsOption = Annotated[
    bool,
    typer.Option("--no-default-expressions", help="Find only the expressions of --lexicon."),
]
PipelineOption = Annotated[
    str | None,
    typer.Option("--pipeline", metavar="PATH", help="A saved or installed spaCy pipeline."),
]
ModelOption = Annotated[
    Path | None, typer.Option("--model", metavar="FILE", help="A tagger from `hebmwe train`.")
]
