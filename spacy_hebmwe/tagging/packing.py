"""Analyses and readings as strings, the form in which Docs store them.

A string holds all that it needs, so a stored Doc does not depend on any release's lexicon.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from ..morphology.features import parse_features
from .words import Piece, Reading

# Unicode's group, record and unit separators count as whitespace, so no written word has one.
ITEM, _PART, FIELD = "\x1d", "\x1e", "\x1f"
_CACHED = 2**14


def pack_word(text: str, analyses: Sequence[Analysis]) -> str:
    return ITEM.join([text, *map(_pack_analysis, analyses)])


@lru_cache(maxsize=_CACHED)
def unpack_word(packed: str) -> tuple[str, tuple[Analysis, ...]]:
    text, *analyses = packed.split(ITEM)
    return text, tuple(map(_unpack_analysis, analyses))


def pack_reading(reading: Reading) -> str:
    pieces = "".join(map(pack_piece, reading.pieces))
    return f"{_pack_analysis(reading.analysis)}{ITEM}{reading.base}{pieces}"


def pack_piece(piece: Piece) -> str:
    length, lemma, pos, feats = piece
    return f"{ITEM}{length}{FIELD}{lemma}{FIELD}{pos}{FIELD}{feats}"


@lru_cache(maxsize=_CACHED)
def unpack_reading(packed: str) -> Reading:
    analysis, base, *items = packed.split(ITEM)
    fields = (item.split(FIELD) for item in items)
    pieces = tuple(Piece(int(length), lemma, pos, feats) for length, lemma, pos, feats in fields)
    return Reading(_unpack_analysis(analysis), pieces, int(base))


def _pack_analysis(analysis: Analysis) -> str:
    prefixes, lexeme, inflection = analysis
    return f"{pack_prefixes(prefixes)}{pack_lexeme(lexeme)}{pack_inflection(inflection)}"


@lru_cache(maxsize=_CACHED)
def pack_prefixes(prefixes: Prefixes) -> str:
    particles, functions, hidden_article = prefixes
    return FIELD.join([" ".join(particles), " ".join(functions), "ה" if hidden_article else ""])


def pack_lexeme(lexeme: Lexeme) -> str:
    """With the separators that part it from the prefixes and the inflection."""
    entry, lemma, pos, root, source, standalone, name_type = lexeme
    return (
        f"{_PART}{entry}{FIELD}{lemma}{FIELD}{pos}{FIELD}{root or ''}{FIELD}{source}"
        f"{FIELD}{'' if standalone else 'bound'}{FIELD}{name_type or ''}{_PART}"
    )


@lru_cache(maxsize=_CACHED)
def pack_inflection(inflection: Inflection) -> str:
    feats, suffix, suffix_feats, script = inflection
    return FIELD.join([str(feats), suffix or "", str(suffix_feats), script])


def _unpack_analysis(packed: str) -> Analysis:
    parts: list[list[Any]] = [part.split(FIELD) for part in packed.split(_PART)]
    particles, functions, hidden_article = parts[0]
    entry, lemma, pos, root, source, bound, name_type = parts[1]
    feats, suffix, suffix_feats, script = parts[2]
    return Analysis(
        Prefixes(tuple(particles.split()), tuple(functions.split()), bool(hidden_article)),
        Lexeme(entry, lemma, pos, root or None, source, not bound, name_type or None),
        Inflection(parse_features(feats), suffix or None, parse_features(suffix_feats), script),
    )
