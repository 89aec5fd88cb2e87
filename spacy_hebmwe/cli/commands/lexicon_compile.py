"""`hebmwe lexicon compile`."""

from pathlib import Path
from typing import Annotated

import typer

from ...errors import HebmweError
from ..app import lexicon_app


@lexicon_app.command("compile", epilog="Example: hebmwe lexicon compile words.xml -o words.bin")
def compile_lexicon(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="XML lexicons whose words to compile. By default, the shipped lexicons.",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="OUT",
            help="The compiled file; by default the first FILE with the suffix .bin. "
            "For the shipped lexicons, a folder; by default where they are loaded from.",
        ),
    ] = None,
) -> None:
    """Compile lexicons, so that they load at once."""
    if files:
        _compile_files(files, output or files[0].with_suffix(".bin"))
    else:
        _compile_shipped(output)


def _compile_files(files: list[Path], output: Path) -> None:
    from ...compiled import fingerprint, write_compiled
    from ...morphology.compiler import compile_entries
    from ...morphology.entries import read_entries, read_source
    from ...morphology.layout import FORMAT_VERSION

    if output.resolve() in [path.resolve() for path in files]:
        raise HebmweError("the output would overwrite a source; name another with -o", path=output)
    entries = read_entries(map(read_source, files))
    if not entries:
        raise HebmweError("no word entries; expressions need no compiling", path=files[0])
    write_compiled(output, compile_entries(entries), FORMAT_VERSION, fingerprint(files))
    print(f"{output}: words: {len(entries):,}")


def _compile_shipped(folder: Path | None) -> None:
    from ...morphology.store import COMPILED_LEXICON
    from ...mwe.shipped import COMPILED_EXPRESSIONS

    for data in (COMPILED_LEXICON, COMPILED_EXPRESSIONS):
        if folder is None:
            print(f"{data.name}: up to date, {len(data.load()):,} bytes")
        else:
            print(data.build(folder))
