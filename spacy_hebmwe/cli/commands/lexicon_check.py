"""`hebmwe lexicon check`."""

from pathlib import Path
from typing import Annotated

import typer

from ...text.decoding import plain_suffix
from ..app import lexicon_app
from ..terminal import EncodingOption


@lexicon_app.command()
def check(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="XML lexicons or phrase lists. By default, the shipped ones.",
        ),
    ] = None,
    encoding: EncodingOption = None,
) -> None:
    """Validate every word and expression entry of lexicon files."""
    from ...morphology.store import lexicon_files

    if files:
        for path in files:
            _check_file(path, encoding)
        return
    from ...mwe.shipped import COMPILED_EXPRESSIONS

    print(f"shipped lexicon: {_counted(*_check_words(lexicon_files()))}")
    COMPILED_EXPRESSIONS.compile()
    print("shipped expressions: no errors")


def _check_file(path: Path, encoding: str | None) -> None:
    from ...mwe.inventory import check_expressions

    words = f"{_counted(*_check_words([path]))}, " if plain_suffix(path) == ".xml" else ""
    print(f"{path}: {words}expressions: {check_expressions(path, encoding):,}")


def _check_words(paths: list[Path]) -> tuple[int, int]:
    from ...morphology.entries import read_entries, read_source
    from ...morphology.paradigms import build_paradigm

    entries = read_entries(map(read_source, paths))
    return len(entries), sum(len(build_paradigm(entry).forms) for entry in entries)


def _counted(entries: int, forms: int) -> str:
    return f"words: {entries:,}, forms: {forms:,}"
