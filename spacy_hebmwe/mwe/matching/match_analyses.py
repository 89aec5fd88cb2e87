"""Which analyses the words of a match have, and what the whole expression takes from them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice, product
from typing import Any

from ...morphology.analysis import Analysis
from ...morphology.features import Features, parse_features
from ...text.normalize import text_offset
from ..lexicon.attributes import agreement_values, inherited
from ..lexicon.entry import IGNORE, STRICT, TOLERANT
from ..lexicon.patterns import Compiled, Pattern
from .evidence import (
    EQUIVALENT,
    SAME,
    are_nominal,
    closeness,
    is_construct,
    is_tolerable,
    settled_analysis,
)
from .word_tests import Option

_MAX_COMBINATIONS = 2000


class Choice:
    """A match without its place: every occurrence of the same words and tags shares one."""

    __slots__ = (
        "analyses", "changes", "entry", "fit", "hprefixes", "is_as_cited", "morph", "outer_host",
        "outer_prefix", "pos", "stored", "strictly_supported", "supported",
    )  # fmt: skip

    def __init__(
        self,
        entry: Compiled,
        pos: str,
        morph: str,
        texts: Sequence[str],
        picked: Sequence[Option],
        chosen: Sequence[Analysis | None],
    ) -> None:
        self.entry, self.pos, self.morph = entry, pos, morph
        self.is_as_cited = " ".join(texts).endswith(entry.citation)
        self.hprefixes = tuple([option.hprefix for option in picked])
        self.outer_prefix = text_offset(texts[0], picked[0].outer) if picked[0].outer else 0
        last = picked[-1]
        self.outer_host = len(texts[-1]) - text_offset(texts[-1], last.outer) if last.host else 0
        levels = list(map(closeness, picked, chosen))
        self.fit = sum(levels)
        self.supported = self.strictly_supported = min(levels) >= EQUIVALENT
        if min(levels) == SAME:
            self.analyses, self.changes = tuple([option.analysis for option in picked]), False
        else:
            self.analyses = tuple(map(settled_analysis, picked, chosen))
            pairs = zip(self.analyses, chosen, strict=True)
            self.changes = any(own not in (None, other) for own, other in pairs)
        self.stored: Any = None  # for the caller's own form of it


def choose(
    entry: Compiled,
    pattern: Pattern,
    texts: Sequence[str],
    options: Sequence[Sequence[Option]],
    chosen: Sequence[Analysis | None],
) -> Choice | None:
    """The analyses that agree as the pattern demands and are closest to the chosen ones."""
    if pattern.context == STRICT and pattern.pos in ("NOUN", "PROPN"):
        # A string takes any analysis, but the tagger must agree that מדד or עם is a noun here.
        nominal = [one for one in options[0] if one.analysis and are_nominal(one.analysis)]
        options = [nominal or options[0], *options[1:]]
    picked: Sequence[Option] = list(map(_best, options, chosen))
    if pattern.agreements and not agree(pattern, picked):
        combinations = islice(product(*map(_ranked, options, chosen)), _MAX_COMBINATIONS)
        agreeing = (one for one in combinations if agree(pattern, one))
        picked = max(agreeing, key=lambda one: sum(map(closeness, one, chosen)), default=())
        if not picked:
            return None
    choice = Choice(entry, pattern.pos, features(pattern, picked), texts, picked, chosen)
    if not choice.supported:
        choice.supported = pattern.context == IGNORE or (
            pattern.context == TOLERANT and is_tolerable(entry.citation, texts, picked, chosen)
        )
    return choice


def _best(ways: Sequence[Option], chosen: Analysis | None) -> Option:
    if len(ways) == 1:
        return ways[0]
    for way in ways:
        if chosen and way.analysis == chosen:
            return way
    return _ranked(ways, chosen)[0]


def _ranked(ways: Sequence[Option], chosen: Analysis | None) -> Sequence[Option]:
    return sorted(ways, key=lambda way: (-closeness(way, chosen), _oddness(way, chosen)))


def _oddness(option: Option, chosen: Analysis | None) -> tuple[int, ...]:
    """Among analyses that the context does not tell apart, the plainest is the likeliest."""
    if option.analysis is None:
        return (2,)
    prefixes, lexeme, cell = option.analysis
    return (
        lexeme.source == "guess",
        chosen is not None and lexeme != chosen.lexeme,
        cell.script != "formal",
        bool(cell.suffix),
        len(prefixes.particles) + prefixes.hidden_article,
        is_construct(option.analysis),
        cell.feats.get("Mood") == "Imp",
        cell.feats.get("Person") == "2",
        cell.feats.get("Tense") == "Fut",
    )


def agree(pattern: Pattern, picked: Sequence[Option]) -> bool:
    for places, attribute in pattern.agreements:
        shown = (agreement_values(attribute, *picked[place][:2]) for place in places)
        values = [one for one in shown if one is not None]
        if values and not set.intersection(*values):
            return False
    return True


def features(pattern: Pattern, picked: Sequence[Option]) -> str:
    feats: dict[str, str] = {}
    for attributes, option in zip(pattern.inherits, picked, strict=True):
        for attribute in attributes:
            feats |= inherited(attribute, option.analysis, option.definite)
    return _spelled(tuple(feats.items()), pattern.feats) if feats else pattern.feats


@lru_cache(maxsize=4096)
def _spelled(inherited: tuple[tuple[str, str], ...], own: str) -> str:
    return str(Features(dict(inherited) | parse_features(own)))
