"""Sentence pairs from tables, from two line-aligned files, and from TMX."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...errors import InputError
from ...text.decoding import FilePath, display_name, plain_suffix, read_lines, text_files
from .columns import (
    ENGLISH,
    HEBREW,
    Bilingual,
    Row,
    bilingual_rows,
    language_of,
    main_language,
    split_rows,
)
from .tmx import read_tmx

EMPTY, OVERLONG, WRONG_LANGUAGE = "empty", "overlong", "in the wrong language"
# Bounds a pair whose words are few only because it has no spaces.
_MAX_CHARACTERS_PER_WORD = 30
_looks_like_xml = re.compile(r"\s*<(\?xml|tmx\b|!DOCTYPE)").match


def read_pairs(paths: Iterable[FilePath], encoding: str | None = None) -> list[Bilingual]:
    """Every pair in order, empty ones too. Files of one column go by twos: Hebrew, then English."""
    pairs: list[Bilingual] = []
    waiting: tuple[str, list[str]] | None = None
    named = list(map(Path, paths))
    for path in text_files(named):
        name, lines = display_name(path), list(read_lines(path, encoding))
        if not any(map(str.strip, lines)):
            raise InputError("the file is empty", path=name)
        if plain_suffix(path) == ".tmx" or _looks_like_xml("".join(lines[:10])):
            pairs += read_tmx("\n".join(lines), name)
        elif (rows := split_rows(path, lines, encoding)) is not None:
            pairs += _table_pairs(rows, name)
        elif waiting:
            first, second = waiting, (name, lines)
            if path not in named and main_language(lines) == HEBREW:
                first, second = second, first  # a folder lists book.en before book.he
            pairs += _line_pairs(*first, *second)
            waiting = None
        else:
            waiting = name, lines
    if waiting:
        cause = (
            "the file has one column; expected Hebrew, a tab and English on each line, "
            "or a Hebrew file followed by its line-aligned English file"
        )
        raise InputError(cause, path=waiting[0])
    return pairs


def _table_pairs(rows: list[Row], name: str) -> list[Bilingual]:
    pairs = bilingual_rows(rows, name)
    widths = Counter(len(row.cells) for row in rows if any(row.cells[1:]))
    usual = max(widths, key=lambda width: (widths[width], -width), default=2)
    for row in rows:
        if any(row.cells[usual:]):
            cause = f"the row has more than the usual {usual} cells; is there a tab in a sentence?"
            raise InputError(cause, path=name, line=row.line)
    return pairs


def _line_pairs(first: str, hebrew: list[str], second: str, english: list[str]) -> list[Bilingual]:
    languages = main_language(hebrew), main_language(english)
    if languages == (ENGLISH, HEBREW):
        cause = f"the files are swapped: this one is English, and {second} is Hebrew"
        raise InputError(f"{cause}; name the Hebrew file first", path=first)
    for name, found, wanted in zip((first, second), languages, (HEBREW, ENGLISH), strict=True):
        if found != wanted:
            cause = f"the file is not in {wanted}; line-aligned files go Hebrew, then English"
            raise InputError(cause, path=name)
    # Blank lines at the end are no difference in length.
    if any(map(str.strip, hebrew[len(english) :] + english[len(hebrew) :])):
        cause = (
            f"line-aligned files of unequal length: this one has {len(hebrew):,} lines, "
            f"and {second} has {len(english):,}"
        )
        raise InputError(cause, path=first)
    return [
        Bilingual(source, target, first, line)
        for line, (source, target) in enumerate(zip(hebrew, english, strict=False), 1)
    ]


def reason_to_skip(pair: Bilingual, max_words: int) -> str | None:
    sides: Sequence[str] = pair[:2]
    if not all(any(map(str.isalnum, side)) for side in sides):
        return EMPTY
    longest = max_words * _MAX_CHARACTERS_PER_WORD
    if any(len(side) > longest or len(side.split()) > max_words for side in sides):
        return OVERLONG
    if language_of(pair.hebrew) != HEBREW or language_of(pair.english) is None:
        return WRONG_LANGUAGE
    return WRONG_LANGUAGE if main_language(pair.english.split()) == HEBREW else None
