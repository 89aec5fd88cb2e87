"""Ready alignments in Pharaoh format: a line for each pair, with links such as `0-0 1-2`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError
from ...text.decoding import FilePath, display_name, read_lines
from .alignment import Link
from .dictionary import Dictionary
from .sentences import Sentence

# Gold files mark a link that is only possible with ? or p.
_link = re.compile("([0-9]{1,6})[-?p]([0-9]{1,6})").fullmatch


class ReadyLinks(NamedTuple):
    links: list[Link]
    path: str
    line: int


def read_alignments(path: FilePath, pair_count: int) -> list[ReadyLinks]:
    name, lines = display_name(path), list(read_lines(path))
    if len(lines) < pair_count or any(map(str.strip, lines[pair_count:])):
        cause = (
            f"unequal length: {len(lines):,} lines of alignments for {pair_count:,} pairs; "
            "every pair needs a line, also one that is skipped"
        )
        raise InputError(cause, path=name)
    return [_parse(text, name, line) for line, text in enumerate(lines[:pair_count], 1)]


def _parse(text: str, name: str, line: int) -> ReadyLinks:
    links = set()
    for written in text.split():
        if not (found := _link(written)):
            raise InputError(f"{written[:30]!r} is not a link such as 0-1", path=name, line=line)
        links.add((int(found[1]), int(found[2])))
    return ReadyLinks(sorted(links), name, line)


def links_of_lemmas(ready: ReadyLinks, hebrew: Sentence, english: Sentence) -> list[Link]:
    _check_range(ready, len(hebrew.units), len(english.units), "lemmas")
    return ready.links


def links_of_words(
    ready: ReadyLinks, hebrew: Sentence, english: Sentence, dictionary: Dictionary
) -> list[Link]:
    """Carry links between space-separated words over to the lemmas inside them.

    In ובבית, a link to "and" goes to ו, which the dictionary confirms; any other goes to בית.
    """
    _check_range(ready, hebrew.chunk_count, english.chunk_count, "words")
    links: set[Link] = set()
    for source, target in ready.links:
        inside = _units_in(hebrew, source)
        bases = [i for i in inside if hebrew.units[i].offset == 0]
        for j in _units_in(english, target):
            known = [i for i in inside if dictionary.confirms(hebrew.units[i], english.units[j])]
            links.update((i, j) for i in known[:1] or bases)
    return sorted(links)


def _units_in(sentence: Sentence, chunk: int) -> Sequence[int]:
    return [i for i, unit in enumerate(sentence.units) if sentence.chunks[unit.word] == chunk]


def _check_range(ready: ReadyLinks, hebrew: int, english: int, what: str) -> None:
    for i, j in ready.links:
        if i >= hebrew or j >= english:
            cause = (
                f"the link {i}-{j} is outside the pair's {hebrew} Hebrew and {english} English "
                f"{what}; links count from 0, Hebrew first"
            )
            raise InputError(cause, path=ready.path, line=ready.line)
