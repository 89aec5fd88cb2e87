"""What the engine reads, and what it finds."""

from collections.abc import Collection
from typing import Any, NamedTuple

from .match_analyses import Choice
from .search_words import WordType


class Text(NamedTuple):
    """The words without the hyphens and quotes between them."""

    types: list[WordType]
    chosen: list[Any]  # each word's analysis in context; all None if no tagger ran
    sentence_starts: list[int]  # and the end of the last
    dashes: Collection[int]  # the words that follow a hyphen with spaces around it


class Match(NamedTuple):
    choice: Choice
    words: tuple[int, ...]  # its constituents, as indices into `Words`
    slots: tuple[int, ...]
    exclusive: bool  # whether its analyses replace the others of its words
