"""`hebmwe lexicon learn`."""

from pathlib import Path
from typing import Annotated

import typer

from ...errors import InputError
from ..app import lexicon_app
from ..terminal import EncodingOption, output_stream, progress, warn


@lexicon_app.command(epilog="Example: hebmwe lexicon learn train.cupt -o learned.xml")
def learn(
    train: Annotated[
        Path,
        typer.Argument(metavar="TRAIN", help="A .cupt or .parsemetsv file; - is standard input."),
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default, standard output."),
    ] = None,
    min_precision: Annotated[
        float | None,
        typer.Option(
            min=0.0,
            max=1.0,
            metavar="SHARE",
            help="Drop a word order if a smaller share of its matches in TRAIN is marked (0.5).",
        ),
    ] = None,
    encoding: EncodingOption = None,
) -> None:
    """Build a lexicon from a file in which expressions are marked."""
    from ...mwe import learning
    from ...mwe.lexicon.xml_writer import lexicon_xml
    from ...pipeline.parseme_examples import tagged_examples
    from ...text.decoding import display_name
    from ...text.parseme import read_parseme

    sentences = progress(read_parseme(train, encoding), "Tagging", unit="sentences")
    threshold = learning.DEFAULT_MIN_PRECISION if min_precision is None else min_precision
    entries, instances, dropped = learning.learn(list(tagged_examples(sentences)), threshold)
    if not instances:
        raise InputError("no expression is marked in this file", path=display_name(train))
    with output_stream(output) as stream:
        stream.write(lexicon_xml(entries).encode())
    warn(f"{len(entries):,} entries from {instances:,} instances; {dropped:,} dropped as literal")
