"""`hebmwe lexicon check`."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from ...errors import HebmweError
from ...text.decoding import display_name
from ..app import lexicon_app
from ..terminal import EncodingOption, warn

_WIDTH = 80
_SHOWN_TERMS = 200


@lexicon_app.command(epilog="Example: hebmwe lexicon check glossary.xlsx")
def check(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="Term lists or XML lexicons. By default, the shipped ones.",
        ),
    ] = None,
    show_all: Annotated[
        bool,
        typer.Option(
            "--all", help=f"Show every term of a list, not only the first {_SHOWN_TERMS}."
        ),
    ] = False,
    encoding: EncodingOption = None,
) -> None:
    """Check term lists and lexicons, and show how each term is read.

    It warns, by line, of what looks like a mistake. Only an error gives the exit status 1.
    """
    from ...morphology.store import lexicon_files
    from ...mwe.shipped import COMPILED_EXPRESSIONS
    from ...mwe.sources import is_xml

    for path in files or ():
        if is_xml(path):
            _check_xml(path, encoding)
        else:
            _check_list(path, encoding, None if show_all else _SHOWN_TERMS)
    if not files:
        print(f"shipped lexicon: {_word_counts(lexicon_files())}")
        COMPILED_EXPRESSIONS.compile()
        print("shipped expressions: no errors")


def _check_list(path: Path, encoding: str | None, limit: int | None) -> None:
    from ...formats.escapes import printable
    from ...mwe.checking import reading_of
    from ...mwe.inventory import EMPTY
    from ...mwe.lexicon.lists import read_list

    phrases, notes = read_list(path, encoding)
    lexicon, _ = EMPTY.with_phrases(phrases)
    for phrase in phrases[:limit]:
        reading = reading_of(phrase, lexicon.morphology)
        labels = "".join(f", {one}" for one in (phrase.id, phrase.category) if one)
        details = [f"also: {', '.join(reading.forms)}" if reading.forms else "only in this form"]
        if reading.unknown:
            details.append(f"guessed, since the lexicon lacks it: {', '.join(reading.unknown)}")
        heading = f"line {phrase.line}: {phrase.text} ({reading.read_as}{labels})"
        for indent, text in [("", heading), *(("    ", detail) for detail in details)]:
            print(textwrap.fill(printable(indent + text), _WIDTH, subsequent_indent="      "))
    if limit and phrases[limit:]:
        print(f"and {len(phrases) - limit:,} more, which --all shows")
    print(f"{path}: expressions: {len(lexicon.own):,}", flush=True)
    for line, text in notes:
        warn(printable(str(HebmweError(text, path=display_name(path), line=line))))


def _check_xml(path: Path, encoding: str | None) -> None:
    from ...mwe.inventory import EMPTY
    from ...text.decoding import plain_suffix

    words = f"{_word_counts([path])}, " if plain_suffix(path) == ".xml" else ""
    print(f"{path}: {words}expressions: {len(EMPTY.with_file(path, encoding)[0].own):,}")


def _word_counts(paths: list[Path]) -> str:
    from ...morphology.entries import read_entries, read_source
    from ...morphology.paradigms import build_paradigm

    entries = read_entries(map(read_source, paths))
    forms = sum(len(build_paradigm(entry).forms) for entry in entries)
    return f"words: {len(entries):,}, forms: {forms:,}"
