"""Which analyses the words of a match have, and how well those fit the ones chosen in context."""

from collections.abc import Sequence
from itertools import islice, product
from typing import Any

from ..morphology.analysis import Analysis
from ..morphology.features import Features, parse_features
from ..text.normalize import text_offset
from .attributes import agreement_values, inherited
from .entry import STRICT, TOLERANT
from .patterns import Compiled, Pattern
from .terms import Option

# How close an analysis is to the chosen one.
OTHER, AKIN, EQUIVALENT, SAME = range(4)
_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ", "NUM", "X")
_MAX_COMBINATIONS = 2000


class Choice:
    """A match without its place: every occurrence of the same words and tags shares one."""

    __slots__ = (
        "analyses", "changes", "entry", "fit", "hprefixes", "morph",
        "outer_host", "outer_prefix", "pos", "stored", "strictly_supported", "supported",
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
        self.analyses = tuple(option.analysis for option in picked)
        self.hprefixes = tuple(option.hprefix for option in picked)
        self.outer_prefix = text_offset(texts[0], picked[0].outer) if picked[0].outer else 0
        last, host = texts[-1], picked[-1].host
        self.outer_host = len(last) - text_offset(last, picked[-1].outer) if host else 0
        levels = list(map(closeness, picked, chosen))
        self.fit = sum(levels)
        self.changes = any(
            option.analysis not in (None, analysis)
            for option, analysis in zip(picked, chosen, strict=True)
        )
        self.supported = self.strictly_supported = True
        self.stored: Any = None  # for the caller's own form of it


def closeness(option: Option, chosen: Analysis | None) -> int:
    analysis = option.analysis
    if chosen is None or analysis == chosen:
        return SAME
    if analysis is None:
        return EQUIVALENT if chosen.source == "guess" or chosen.pos == "ADP" else OTHER
    if analysis.prefixes != chosen.prefixes or bool(analysis.suffix) != bool(chosen.suffix):
        return AKIN if chosen.source == "guess" else OTHER
    if analysis.lemma == chosen.lemma and (
        analysis.pos == chosen.pos or _are_nominal(analysis, chosen)
    ):
        same_state = _is_construct(analysis) == _is_construct(chosen) or option.hprefix
        return EQUIVALENT if same_state or chosen.pos == "PROPN" else AKIN
    if chosen.source == "guess":
        return EQUIVALENT
    return AKIN if analysis.pos == chosen.pos or _are_nominal(analysis, chosen) else OTHER


def _is_construct(analysis: Analysis) -> bool:
    return analysis.inflection.feats.get("Definite") == "Cons"


def _are_nominal(*analyses: Analysis) -> bool:
    return all(one.pos in _NOMINAL_TAGS or one.feats.get("VerbForm") == "Part" for one in analyses)


def _oddness(option: Option) -> tuple[int, ...]:
    """Among analyses that the context does not tell apart, the plainest is the likeliest."""
    if option.analysis is None:
        return (2,)
    prefixes, lexeme, cell = option.analysis
    return (
        lexeme.source == "guess",
        cell.script != "formal",
        bool(cell.suffix),
        len(prefixes.particles) + prefixes.hidden_article,
        _is_construct(option.analysis),
        cell.feats.get("Mood") == "Imp",
        cell.feats.get("Person") == "2",
    )


def choose(
    entry: Compiled,
    pattern: Pattern,
    texts: Sequence[str],
    options: Sequence[Sequence[Option]],
    chosen: Sequence[Analysis | None],
) -> Choice | None:
    """The analyses that agree as the pattern demands and are closest to the chosen ones."""
    options = list(map(_with_chosen, options, chosen))
    ranked = [
        sorted(ways, key=lambda way: (-closeness(way, analysis), _oddness(way)))
        if ways[1:]
        else ways
        for ways, analysis in zip(options, chosen, strict=True)
    ]
    picked: Sequence[Option] = [ways[0] for ways in ranked]
    if not _agree(pattern, picked):
        agreeing = (
            one for one in islice(product(*ranked), _MAX_COMBINATIONS) if _agree(pattern, one)
        )
        picked = max(agreeing, key=lambda one: sum(map(closeness, one, chosen)), default=())
        if not picked:
            return None
    choice = Choice(entry, pattern.pos, _features(pattern, picked), texts, picked, chosen)
    if pattern.context in (TOLERANT, STRICT):
        levels = list(map(closeness, picked, chosen))
        choice.strictly_supported = min(levels) >= EQUIVALENT
        choice.supported = choice.strictly_supported or (
            pattern.context == TOLERANT and _is_tolerable(entry, texts, picked, chosen, levels)
        )
    return choice


def _with_chosen(ways: Sequence[Option], chosen: Analysis | None) -> Sequence[Option]:
    """A frozen word may also be the name that the tagger took it for."""
    if chosen is None or chosen.source != "guess":
        return ways
    cut_alike = (way for way in ways if way.analysis and way.analysis[0] == chosen[0])
    return [*(way._replace(analysis=chosen) for way in cut_alike if way.frozen), *ways]


def _agree(pattern: Pattern, picked: Sequence[Option]) -> bool:
    for places, attribute in pattern.agreements:
        shown = (agreement_values(attribute, *picked[place][:2]) for place in places)
        values = [one for one in shown if one is not None]
        if values and not set.intersection(*values):
            return False
    return True


def _features(pattern: Pattern, picked: Sequence[Option]) -> str:
    feats: dict[str, str] = {}
    for attributes, option in zip(pattern.inherits, picked, strict=True):
        for attribute in attributes:
            feats |= inherited(attribute, option.analysis, option.definite)
    return str(Features(feats | parse_features(pattern.feats))) if feats else pattern.feats


def _is_tolerable(
    entry: Compiled,
    texts: Sequence[str],
    picked: Sequence[Option],
    chosen: Sequence[Analysis | None],
    levels: Sequence[int],
) -> bool:
    """Whether a tagging error explains the disagreement better than an accident does.

    The more words, the less likely an accident. In two words, one that the tagger reads as
    another word must be spelled much as in the citation form: no pronoun, no other prefixes.
    """
    strangers = [place for place, level in enumerate(levels) if level == OTHER]
    if picked[-1].host and len(picked) - 1 in strangers:
        return False
    if len(picked) > 2 or not strangers:
        return len(strangers) < len(picked) - 1 or not strangers
    cited = entry.citation.split()
    for place in strangers:
        analysis, rival = picked[place].analysis, chosen[place]
        if texts[place] in cited:
            continue
        if len(strangers) > 1 or analysis is None or rival is None or analysis.suffix:
            return False
        if analysis.prefixes != rival.prefixes or analysis.feats.get("Mood") == "Imp":
            return any(texts[place].endswith(word) for word in cited)
    return True
