"""Fitting text into the columns of a terminal."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate

from .escapes import one_line

WIDTH = 80

# These would turn the rest of the line around.
_DIRECTION_CONTROLS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_is_narrow = re.compile("[ -~א-ת]*").fullmatch


def plain(text: str) -> str:
    """On one line, and with nothing that a terminal would obey."""
    return text if text.isalpha() else one_line(_DIRECTION_CONTROLS.sub("", text))


def width(text: str) -> int:
    return len(text) if _is_narrow(text) else sum(map(_character_width, text))


@lru_cache(maxsize=2**10)
def _character_width(character: str) -> int:
    """Points and direction marks take no room, and emoji take double."""
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def padded(text: str, room: int) -> str:
    return text + " " * (room - width(text))


def _fitting(characters: Iterable[str], room: int) -> int:
    return sum(used <= room for used in accumulate(map(_character_width, characters)))


def clipped(text: str, room: int) -> str:
    """With an ellipsis for the end that does not fit. A lone word is cut in its middle."""
    if width(text) <= room:
        return text
    end = _fitting(text, room - 1)
    space = text.rfind(" ", 0, end + 1)
    return text[: space if space > 0 else end] + "…" * (room > 0)


def clipped_before(text: str, room: int) -> str:
    """With an ellipsis for the start that does not fit."""
    return clipped(text[::-1], room)[::-1]


def wrapped(text: str, indent: str = "") -> list[str]:
    """Lines that break at spaces, and inside a word only if no line can hold it."""
    lines = []
    while width(text) > WIDTH:
        end = _fitting(text[: 4 * WIDTH], WIDTH)
        space = text.rfind(" ", len(indent) + 1, end + 1)
        end = space if space > 0 else end
        lines.append(text[:end].rstrip())
        text = indent + text[end:].lstrip()
    return [*lines, text]
