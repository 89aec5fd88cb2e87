"""`hebmwe train`."""

from pathlib import Path
from typing import Annotated

import typer

from ..app import app
from ..inputs import InputFormatOption, TextColumnOption, protect_inputs, text_reader
from ..terminal import EncodingOption


@app.command(epilog="Example: hebmwe train my-treebank.conllu -o model.npz")
def train(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="MODEL.npz", help="The model to write.")
    ],
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[TREEBANK]...", help="CoNLL-U files, in place of the config's."),
    ] = None,
    config: Annotated[
        Path | None,
        typer.Option(
            "--config", "-c", metavar="FILE", help="Settings and inputs, as in configs/tagger.cfg."
        ),
    ] = None,
    data: Annotated[
        Path,
        typer.Option(
            "--data", metavar="DIR", help="The folder that the config's paths start from."
        ),
    ] = Path(),
    corpus: Annotated[
        list[Path] | None,
        typer.Option(
            "--corpus",
            metavar="FILE",
            help="Raw text to count words in, in place of shipped counts.",
        ),
    ] = None,
    lexicons: Annotated[
        list[Path] | None,
        typer.Option("--lexicon", metavar="FILE", help="An XML file of your own words."),
    ] = None,
    epochs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Passes over the treebank.")
    ] = None,
    seed: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="The seed of all random choices.")
    ] = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Train the tagger on CoNLL-U files, which need no trees."""
    from ...files import replacing
    from ...morphology import Morphology
    from ...tagging.training.settings import Settings
    from ...tagging.training.train import train_from_files
    from ..terminal import warn
    from ..training_config import read_config

    settings = read_config(config, data) if config else Settings()
    if files:
        settings.inputs.treebanks = list(map(str, files))
    if corpus:
        settings.inputs.corpus = list(map(str, corpus))
    if epochs is not None:
        settings.training.epochs = epochs
    if seed is not None:
        settings.training.seed = seed
    inputs = settings.inputs
    named = [
        *inputs.treebanks,
        *inputs.corpus,
        *inputs.self_training,
        *inputs.written,
        *inputs.labels,
    ]
    protect_inputs(output, [config, *map(Path, named), *(lexicons or ())])
    # Opened first, so that a bad path is not found out after the training.
    with (
        text_reader(input_format, text_column, encoding, output) as reader,
        replacing(output) as stream,
    ):
        model = train_from_files(settings, Morphology.load(lexicons or ()), reader, data, warn)
        stream.write(model.to_bytes())
