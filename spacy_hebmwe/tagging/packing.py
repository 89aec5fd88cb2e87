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
_ITEM, _PART, _FIELD = "\x1d", "\x1e", "\x1f"
_CACHED = 2**14


def pack_word(text: str, analyses: Sequence[Analysis]) -> str:
    return _ITEM.join([text, *map(_pack_analysis, analyses)])


@lru_cache(maxsize=_CACHED)
def unpack_word(packed: str) -> tuple[str, tuple[Analysis, ...]]:
    text, *analyses = packed.split(_ITEM)
    return text, tuple(map(_unpack_analysis, analyses))


def pack_reading(reading: Reading) -> str:
    pieces = [
        f"{length}{_FIELD}{lemma}{_FIELD}{pos}{_FIELD}{feats}"
        for length, lemma, pos, feats in reading.pieces
    ]
    return _ITEM.join([_pack_analysis(reading.analysis), str(reading.base), *pieces])


@lru_cache(maxsize=_CACHED)
def unpack_reading(packed: str) -> Reading:
    analysis, base, *items = packed.split(_ITEM)
    fields = (item.split(_FIELD) for item in items)
    pieces = tuple(Piece(int(length), lemma, pos, feats) for length, lemma, pos, feats in fields)
    return Reading(_unpack_analysis(analysis), pieces, int(base))


def _pack_analysis(analysis: Analysis) -> str:
    prefixes, (entry, lemma, pos, root, source, standalone, name_type), inflection = analysis
    return (
        f"{_pack_prefixes(prefixes)}{_PART}{entry}{_FIELD}{lemma}{_FIELD}{pos}{_FIELD}{root or ''}"
        f"{_FIELD}{source}{_FIELD}{'' if standalone else 'bound'}{_FIELD}{name_type or ''}"
        f"{_PART}{_pack_inflection(inflection)}"
    )


@lru_cache(maxsize=_CACHED)
def _pack_prefixes(prefixes: Prefixes) -> str:
    particles, functions, hidden_article = prefixes
    return _FIELD.join([" ".join(particles), " ".join(functions), "ה" if hidden_article else ""])


@lru_cache(maxsize=_CACHED)
def _pack_inflection(inflection: Inflection) -> str:
    feats, suffix, suffix_feats, script = inflection
    return _FIELD.join([str(feats), suffix or "", str(suffix_feats), script])


def _unpack_analysis(packed: str) -> Analysis:
    parts: list[list[Any]] = [part.split(_FIELD) for part in packed.split(_PART)]
    particles, functions, hidden_article = parts[0]
    entry, lemma, pos, root, source, bound, name_type = parts[1]
    feats, suffix, suffix_feats, script = parts[2]
    return Analysis(
        Prefixes(tuple(particles.split()), tuple(functions.split()), bool(hidden_article)),
        Lexeme(entry, lemma, pos, root or None, source, not bound, name_type or None),
        Inflection(parse_features(feats), suffix or None, parse_features(suffix_feats), script),
    )
