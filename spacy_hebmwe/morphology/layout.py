"""The layout of a compiled lexicon, shared by its writer and its reader."""

import struct
import sys
from array import array
from collections.abc import Sequence
from typing import NamedTuple

from .analysis import Inflection, Lexeme
from .features import parse_features

FORMAT_VERSION = 1
# Beside the `Takes` bits of a cell: its word exists only inside an expression.
DEPENDENT = 1 << 15


class Sections(NamedTuple):
    """A form is a word, a lexeme and a cell. The arrays list forms by word, and by lexeme."""

    trie: bytes  # numbers the words
    lexemes: bytes  # one row each
    cells: bytes  # one row each
    word_starts: bytes
    word_lexemes: bytes
    word_cells: bytes
    lexeme_starts: bytes
    lexeme_words: bytes
    lexeme_cells: bytes


_LENGTHS = struct.Struct(f"<{len(Sections._fields)}I")


def pack(sections: Sections) -> bytes:
    return _LENGTHS.pack(*map(len, sections)) + b"".join(sections)


def unpack(payload: bytes) -> Sections:
    start, parts = _LENGTHS.size, []
    for length in _LENGTHS.unpack_from(payload):
        parts.append(payload[start : start + length])
        start += length
    return Sections(*parts)


def numbers(section: bytes) -> Sequence[int]:
    """Little-endian numbers, after four bytes that give their width."""
    values = array("H" if section[0] == 2 else "I")
    values.frombytes(memoryview(section)[4:])
    if sys.byteorder == "big":
        values.byteswap()
    return values


def rows(section: bytes) -> list[str]:
    return section.decode().split("\n") if section else []


def lexeme_row(lexeme: Lexeme) -> str:
    fields = (lexeme.id, lexeme.lemma, lexeme.pos, lexeme.root, lexeme.name_type)
    return (
        "\t".join(" ".join((field or "").split()) for field in fields) + f"\t{lexeme.standalone:d}"
    )


def read_lexeme(row: str) -> Lexeme:
    id_, lemma, pos, root, name_type, standalone = row.split("\t")
    return Lexeme(
        id_, lemma, sys.intern(pos), root or None, "lexicon", standalone == "1", name_type or None
    )


def cell_row(cell: Inflection, taken: int) -> str:
    return f"{cell.feats}\t{cell.suffix or ''}\t{cell.suffix_feats}\t{cell.script}\t{taken}"


def read_cell(row: str) -> tuple[Inflection, int]:
    feats, suffix, suffix_feats, script, taken = row.split("\t")
    cell = Inflection(parse_features(feats), suffix or None, parse_features(suffix_feats), script)
    return cell, int(taken)
