"""`hebmwe analyze`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ...text.decoding import read_lines
from ..app import app

if TYPE_CHECKING:
    from ...morphology import Analysis

_EPILOG = """Example: hebmwe analyze וכשלוועדותינו האחות

The columns, parted by tabs: word, prefixes, lemma, part of speech, features, pronoun suffix, root,
lexicon entry (or "guess"), and dictionary headword. An empty column is shown as _."""


@app.command(epilog=_EPILOG)
def analyze(
    words: Annotated[
        list[str], typer.Argument(metavar="WORD...", help="Written words; - reads standard input.")
    ],
    lexicons: Annotated[
        list[Path] | None,
        typer.Option(
            "--lexicon", "-l", metavar="FILE", help="Add the words of a lexicon. May be repeated."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One JSON object a word.")] = False,
) -> None:
    """List every possible reading of each word, whatever its context."""
    from ...formats.escapes import printable
    from ...morphology import Morphology

    morphology = Morphology.load(lexicons or ())
    for word in map(printable, _each_word(words)):
        analyses = morphology.analyze(word)
        if as_json:
            records = [{**_record(one), "headword": morphology.headword(one)} for one in analyses]
            record = {"word": word, "analyses": records}
            print(json.dumps(record, ensure_ascii=False))
        else:
            for analysis in analyses:
                print(word, *_columns(analysis), morphology.headword(analysis), sep="\t")


def _each_word(arguments: list[str]) -> Iterator[str]:
    for argument in arguments:
        for line in read_lines("-") if argument == "-" else [argument]:
            yield from line.split()


def _columns(analysis: "Analysis") -> list[str]:
    prefixes = zip(analysis.prefixes, analysis.prefix_sequence.functions, strict=True)
    columns = [
        "+".join(f"{particle}:{function}" for particle, function in prefixes),
        analysis.lemma,
        analysis.pos,
        str(analysis.feats),
        analysis.suffix and f"{analysis.suffix}:{analysis.suffix_feats}",
        analysis.root,
        analysis.lexeme.id or analysis.source,
    ]
    return [column or "_" for column in columns]


def _record(analysis: "Analysis") -> dict[str, Any]:
    return {
        "prefixes": analysis.prefixes,
        "prefix_functions": analysis.prefix_sequence.functions,
        "lemma": analysis.lemma,
        "pos": analysis.pos,
        "feats": analysis.feats,
        "suffix": analysis.suffix,
        "suffix_feats": analysis.suffix_feats,
        "root": analysis.root,
        "source": analysis.source,
        "id": analysis.lexeme.id or None,
        "script": analysis.inflection.script,
    }
