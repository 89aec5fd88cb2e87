"""`hebmwe train`."""

from pathlib import Path
from typing import Annotated

import typer

from ..app import app
from ..terminal import EncodingOption


@app.command()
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
        typer.Option("--config", "-c", help="Settings and inputs, as in configs/tagger.cfg."),
    ] = None,
    data: Annotated[
        Path, typer.Option("--data", help="The folder that the config's paths start from.")
    ] = Path(),
    corpus: Annotated[
        list[Path] | None,
        typer.Option("--corpus", help="Raw text to count words in, in place of shipped counts."),
    ] = None,
    lexicons: Annotated[
        list[Path] | None, typer.Option("--lexicon", help="An XML file of your own words.")
    ] = None,
    epochs: Annotated[int | None, typer.Option(min=1, help="Passes over the treebank.")] = None,
    seed: Annotated[int | None, typer.Option(min=0, help="The seed of all random choices.")] = None,
    encoding: EncodingOption = None,
) -> None:
    """Train the tagger on CoNLL-U files. Trees are not needed."""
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
    # Opened first, so that a bad path is not found out after the training.
    with replacing(output) as stream:
        model = train_from_files(settings, Morphology.load(lexicons or ()), encoding, warn)
        stream.write(model.to_bytes())
