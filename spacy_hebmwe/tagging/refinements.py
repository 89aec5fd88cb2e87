"""How a treebank's tags differ from the analysis that fits them.

An analysis says what a form can be, and a treebank what it is in a sentence: a noun is part of a
name, a participle takes its subject's person, a form of either gender has one. A refinement is
such a difference. Training collects them, and the network picks among those seen for like words.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..morphology.analysis import Analysis, Inflection
from ..morphology.features import Features, parse_features
from ..text.normalize import lookup_key
from .pieces import cut, plain_suffix_feats
from .words import Reading

MAX_OPTIONS = 8
REMOVED = "-"
UNUSED = -1e4
_LEAST_SHARE = 0.002

# `MAX_OPTIONS` refinements and their log-probabilities, which are `UNUSED` for the places left.
Options = tuple[tuple[int, ...], tuple[float, ...]]


class Refinement(NamedTuple):
    pos: str = ""  # empty keeps the analysis's
    feats: str = ""  # features to set, in UD's notation; the value `REMOVED` takes one away
    suffix_feats: str = ""
    lemma_is_form: bool = False  # the name ירון is not lemmatised as the verb that it spells


UNCHANGED = Refinement()


def changes(old: Features, new: Features) -> str:
    added = {name: value for name, value in new.items() if old.get(name) != value}
    return str(Features(dict.fromkeys(old.keys() - new.keys(), REMOVED) | added))


def changed(feats: Features, changes: str) -> Features:
    values = parse_features(changes).items()
    return feats.updated(**{name: None if value == REMOVED else value for name, value in values})


@lru_cache(maxsize=2**15)
def _contradicts(feats: Features, changes: str) -> bool:
    return any(
        name in feats and value != REMOVED and not feats.allows(name, value)
        for name, value in parse_features(changes).items()
    )


def _cell_contexts(pos: str, source: str, inflection: Inflection) -> tuple[str, str, str]:
    feats, _, suffix_feats, _ = inflection
    name = f"{pos} {feats} {suffix_feats}"
    open_values = [one + "," * ("," in value) for one, value in (feats | suffix_feats).items()]
    return name, f"{source} {name}", f"{pos} {' '.join(open_values)} {bool(suffix_feats)}"


def contexts(analysis: Analysis) -> tuple[str, str, str]:
    """The classes in which refinements are counted: the lexeme's form, the cell, its kind."""
    _, lexeme, inflection = analysis
    name, cell, kind = _cell_contexts(lexeme.pos, lexeme.source, inflection)
    return f"{lexeme.id or lexeme.lemma} {name}", cell, kind


def _smoothed(
    counts: Sequence[list[int]], wider: dict[int, float], smoothing: float
) -> dict[int, float]:
    total = sum([count for _, count in counts]) + smoothing
    shares = {index: share * smoothing / total for index, share in wider.items()}
    for index, count in counts:
        shares[index] = shares.get(index, 0) + count / total
    return {index: share for index, share in shares.items() if share > _LEAST_SHARE}


def _ranked(shares: dict[int, float]) -> Options:
    best = sorted(shares, key=shares.__getitem__, reverse=True)[:MAX_OPTIONS]
    unused = MAX_OPTIONS - len(best)
    priors = map(math.log, map(shares.__getitem__, best))
    return (*best, *[0] * unused), (*priors, *[UNUSED] * unused)


class _Cell(NamedTuple):
    name: str
    shares: dict[int, float]
    options: Options


@dataclass
class Refinements:
    all: list[Refinement]  # `UNCHANGED` is first
    counts: dict[str, list[list[int]]]  # context: pairs of an index into `all` and its count
    lemmas: dict[str, str]  # "lemma UPOS": the treebank's own spelling of that lemma
    _cells: dict[tuple[str, str, Inflection], _Cell] = field(default_factory=dict)
    _tags: dict[tuple[str, Inflection, int], tuple[str, str, str]] = field(default_factory=dict)

    def options(self, analysis: Analysis) -> Options:
        _, lexeme, inflection = analysis
        cell = self._cells.get(key := (lexeme.pos, lexeme.source, inflection))
        if cell is None:
            cell = self._cells[key] = self._cell(*key)
        own = self.counts.get(f"{lexeme.id or lexeme.lemma} {cell.name}")
        return _ranked(_smoothed(own, cell.shares, 8.0)) if own else cell.options

    def _cell(self, pos: str, source: str, inflection: Inflection) -> _Cell:
        """Each context's counts are smoothed with the shares in the wider one before it."""
        name, cell, kind = _cell_contexts(pos, source, inflection)
        fitting = [
            [index, count]
            for index, count in self.counts.get(kind, ())
            if not _contradicts(inflection.feats, self.all[index].feats)
            and not _contradicts(inflection.suffix_feats, self.all[index].suffix_feats)
        ]
        shares = _smoothed(self.counts.get(cell, ()), _smoothed(fitting, {0: 1.0}, 0.5), 5.0)
        return _Cell(name, shares, _ranked(shares))

    def tags(self, analysis: Analysis, index: int) -> tuple[str, str, str]:
        """The base word's tag and features, and the suffix's features, once refined."""
        _, lexeme, inflection = analysis
        key = (lexeme.pos, inflection, index)
        tags = self._tags.get(key)
        if tags is None:
            pos, feats, suffix_feats, _ = self.all[index]
            plain_suffix = plain_suffix_feats(lexeme.pos, inflection.suffix_feats)
            tags = self._tags[key] = (
                pos or lexeme.pos,
                str(changed(inflection.feats, feats)),
                str(changed(plain_suffix, suffix_feats)),
            )
        return tags

    def reading(self, text: str, analysis: Analysis, index: int) -> Reading:
        lexeme, tags = analysis.lexeme, self.tags(analysis, index)
        if self.all[index].lemma_is_form:
            lemma = base_form(lookup_key(text), analysis)
        else:
            lemma = self.lemmas.get(f"{lexeme.lemma} {tags[0]}", lexeme.lemma)
        return cut(text, analysis, lemma or text, *tags)


def base_form(key: str, analysis: Analysis) -> str:
    """What is left of a look-up key without its prefixes and suffix."""
    return key[len("".join(analysis.prefixes)) : len(key) - len(analysis.suffix or "")]
