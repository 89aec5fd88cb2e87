"""`hebmwe expand`."""

from typing import Annotated

import typer

from ..app import app


@app.command(epilog='Example: hebmwe expand "בית חולים" מרפאה --prefixes')
def expand(
    texts: Annotated[
        list[str],
        typer.Argument(
            metavar="WORD_OR_PHRASE...", help="In any form. Put a phrase in quotation marks."
        ),
    ],
    prefixes: Annotated[
        bool, typer.Option("--prefixes", help="Also give each form with ב, ל, ו and the like.")
    ] = False,
) -> None:
    """List the written forms of words or phrases, for a search query.

    It prints one form a line, the likely ones first.
    """
    from ...formats.escapes import printable
    from ...mwe import expansion

    forms = [form for text in texts for form in expansion.expand(printable(text), prefixes)]
    print(*dict.fromkeys(forms), sep="\n")
