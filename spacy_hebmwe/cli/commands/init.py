"""`hebmwe init`."""

from pathlib import Path
from typing import Annotated

import typer

from ...extraction.project import write_project
from ..app import app
from ..extraction_options import example

_EXAMPLE = example(
    "hebmwe init my-project --corpus my-texts", "cd my-project", "spacy project run all"
)


@app.command(epilog=_EXAMPLE)
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or existing folder.")],
    corpus: Annotated[
        Path | None,
        typer.Option(
            "--corpus", metavar="PATH", help="Your text file or folder, in place of the sample."
        ),
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace the project's files if they were changed.")
    ] = False,
) -> None:
    """Write a spaCy project that finds new expressions."""
    write_project(folder, corpus, force)
    print(f"Wrote the project to {folder}. In that folder, run:\n")
    print(
        f"  spacy project run all    finds the compounds of {'your' if corpus else 'a sample'} text"
    )
    print("  spacy project run        lists the steps\n")
    print("The result is output/report.html. The settings are at the top of project.yml.")
