"""Which column of a table, or which key of some records, holds the text."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any

from ...errors import InputError
from ..letters import INVISIBLES, POINTS

SAMPLE_SIZE = 200  # records
TEXT_NAMES = ("text", "טקסט")
_LIKELY_NAMES = ("body", "content", "sentence", "תוכן")  # for records that open with no Hebrew
_WORDS_IN_PROSE = 3
_CLEAR_LEAD = 4  # how many times more Hebrew the text has than any other column
_HEBREW_WORD = re.compile(f"[א-ת][א-ת{POINTS}\"'״׳]*")


class NoTextColumnError(InputError):
    """The table has no column of the name asked for, or none with any Hebrew."""


def hebrew_words(value: object) -> int:
    return len(_HEBREW_WORD.findall(value)) if isinstance(value, str) else 0


def is_prose(value: object) -> bool:
    return hebrew_words(value) >= _WORDS_IN_PROSE


def _simplified(name: str) -> str:
    return re.sub(rf"[\s_{INVISIBLES}-]+", " ", name.casefold()).strip()


def named_column(names: Iterable[str], wanted: str | None) -> str | None:
    """The name that is `wanted`, or else `text`, in whatever letter case and spacing."""
    names = list(names)
    for option in [wanted] if wanted else TEXT_NAMES:
        if option in names:
            return option
        for name in names:
            if _simplified(name) == _simplified(option):
                return name
    return None


def text_column(
    sample: Sequence[Mapping[str, Any]], wanted: str | None, warn: Callable[[str], None]
) -> str:
    """Told by name, or else by the first records: the one column that plainly is Hebrew text."""
    names = list(dict.fromkeys(name for record in sample for name in record))
    if name := named_column(names, wanted):
        return name
    if wanted:
        raise NoTextColumnError(f"there is no column {wanted!r}, only {_listed(names)}")
    if len(names) == 1 and any(isinstance(record.get(names[0]), str) for record in sample):
        return names[0]
    words: Counter[str] = Counter()
    prose = set()
    for record in sample:
        for name, value in record.items():
            words[name] += hebrew_words(value)
            if is_prose(value):
                prose.add(name)
    ranked = [name for name, count in words.most_common() if count and (name in prose or not prose)]
    ranked = ranked or [name for name in names if name.casefold() in _LIKELY_NAMES][:1]
    if not ranked:
        raise NoTextColumnError(
            f"no column has Hebrew text; name one with --text-column: {_listed(names)}"
        )
    best, *others = ranked
    if others and words[best] < _CLEAR_LEAD * words[others[0]]:
        raise InputError(
            f"several columns have Hebrew text; name one with --text-column: {_listed(ranked)}"
        )
    if others:
        warn(f"reading the column {best!r}, not {_listed(others)}; see --text-column")
    return best


def beside(taken: Collection[str], fields: Mapping[str, Any]) -> dict[str, Any]:
    """A user's fields, to be written beside ours: one whose name is taken gets `input_` first."""
    renamed = {}
    for name, value in fields.items():
        free = name
        while free in taken or free in renamed or (free != name and free in fields):
            free = f"input_{free}"
        renamed[free] = value
    return renamed


def _listed(names: Sequence[str]) -> str:
    return ", ".join(repr(name[:40]) for name in names[:12]) + ", ..." * (len(names) > 12) or "none"
