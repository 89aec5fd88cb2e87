"""`hebmwe lexicon grow`: propose entries for the words of a corpus that the lexicon lacks."""

from pathlib import Path
from typing import Annotated

import typer

from ...errors import InputError
from ..app import lexicon_app
from ..inputs import InputFormatOption, TextColumnOption, protect_inputs, text_reader
from ..terminal import EncodingOption, output_stream, progress, warn


def _files(name: str, description: str) -> typer.models.OptionInfo:
    return typer.Option(name, metavar="FILE", help=f"{description} May be repeated.")


@lexicon_app.command(epilog="Example: hebmwe lexicon grow reviews/ --wordfreq -o new.xml")
def grow(
    corpus: Annotated[
        list[Path],
        typer.Argument(metavar="CORPUS...", help="Text files or folders; - is standard input."),
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT.xml", help="Standard output by default."),
    ] = None,
    dictionaries: Annotated[
        list[Path] | None,
        _files("--dictionary", "A table of words, with a part of speech where known."),
    ] = None,
    treebanks: Annotated[
        list[Path] | None, _files("--treebank", "A CoNLL-U file with lemmas.")
    ] = None,
    lexicons: Annotated[
        list[Path] | None, _files("--lexicon", "An XML lexicon of words that are known already.")
    ] = None,
    wordfreq: Annotated[
        bool,
        typer.Option("--wordfreq", help="Also count forms in general Hebrew (the grow extra)."),
    ] = False,
    min_count: Annotated[
        int,
        typer.Option(min=1, metavar="N", help="The fewest occurrences that an entry must explain."),
    ] = 2,
    encoding: EncodingOption = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
) -> None:
    """Propose nouns, adjectives and verbs for the unknown words of a corpus."""
    from ...morphology import Morphology
    from ...morphology.grow import selection, sources
    from ...morphology.grow.evidence import Evidence
    from ...morphology.grow.report import lexicon_lines

    protect_inputs(output, [*corpus, *(dictionaries or ()), *(treebanks or ()), *(lexicons or ())])
    morphology = Morphology.load(lexicons or ())
    evidence = Evidence({}, lambda word: bool(morphology.lookup(word)))
    if wordfreq:
        evidence.add_counts(sources.general_counts())
    for path in dictionaries or ():
        sources.add_dictionary(evidence, path, encoding)
    for path in treebanks or ():
        sources.add_treebank(evidence, path, encoding)
    with (
        text_reader(input_format, text_column, encoding, output) as reader,
        output_stream(output) as stream,
    ):
        counts = sources.count_words(progress(reader.lines(corpus), "Counting", unit="lines"))
        if not counts:
            raise InputError("the corpus has no Hebrew words", path=corpus[0])
        evidence.add_counts(counts)
        bases = selection.unknown_bases(counts, evidence)
        proposals = selection.gather_proposals(progress(bases, "Proposing", unit="words"), evidence)
        new = [proposal for proposal in proposals if selection.is_new(proposal, morphology)]
        accepted = selection.select_proposals(new, bases, min_count)
        stream.writelines(line.encode() for line in lexicon_lines(accepted))
        hint = "" if accepted or wordfreq else "; a small corpus needs --wordfreq or --dictionary"
        warn(f"entries proposed: {len(accepted)}{hint}")
