"""How a treebank's tags differ from the analysis that fits them.

An analysis says what a form can be, and a treebank what it is in a sentence: a noun is part of a
name, a participle takes its subject's person, a form of either gender has one. A refinement is
such a difference. Training collects them, and the network picks among those seen for like words.
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ..morphology.analysis import Analysis, Inflection
from ..morphology.features import Features, parse_features
from ..text.normalize import lookup_key
from .pieces import cut, plain_suffix_feats
from .words import Reading

MAX_OPTIONS = 8
REMOVED = "-"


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


def contradicts(feats: Features, changes: str) -> bool:
    return any(
        name in feats and value != REMOVED and not feats.allows(name, value)
        for name, value in parse_features(changes).items()
    )


def contexts(analysis: Analysis) -> tuple[str, str, str]:
    """The classes in which refinements are counted: the lexeme's form, the cell, its kind."""
    _, lexeme, (feats, _, suffix_feats, _) = analysis
    cell = f"{lexeme.pos} {feats} {suffix_feats}"
    open_values = [name + "," * ("," in value) for name, value in (feats | suffix_feats).items()]
    kind = f"{lexeme.pos} {' '.join(open_values)} {bool(suffix_feats)}"
    return f"{lexeme.id or lexeme.lemma} {cell}", f"{lexeme.source} {cell}", kind


@dataclass
class Refinements:
    all: list[Refinement]  # `UNCHANGED` is first
    counts: dict[str, list[list[int]]]  # context: pairs of an index into `all` and its count
    lemmas: dict[str, str]  # "lemma UPOS": the treebank's own spelling of that lemma
    _options: dict[tuple[str, ...], tuple[list[int], list[float]]] = field(default_factory=dict)
    _tags: dict[tuple[str, Inflection, int], tuple[str, str, str]] = field(default_factory=dict)

    def options(self, analysis: Analysis) -> tuple[list[int], list[float]]:
        """`MAX_OPTIONS` refinements and their log-probabilities; the unused places have none."""
        lexical, cell, kind = contexts(analysis)
        key = (kind, cell, lexical) if lexical in self.counts else (kind, cell)
        if key not in self._options:
            self._options[key] = self._rank(key, analysis.inflection)
        return self._options[key]

    def _rank(self, key: tuple[str, ...], inflection: Inflection) -> tuple[list[int], list[float]]:
        """Each context's counts are smoothed with the shares in the wider one before it."""
        shares = {0: 1.0}
        for level, context in enumerate(key):
            seen = {
                index: count
                for index, count in self.counts.get(context, ())
                if level or not self._contradicts(index, inflection)
            }
            smoothing = (0.5, 5.0, 8.0)[level]
            total = sum(seen.values()) + smoothing
            shares = {
                index: (seen.get(index, 0) + smoothing * shares.get(index, 0)) / total
                for index in sorted(seen.keys() | shares.keys())
            }
        best = sorted(shares, key=lambda index: -shares[index])[:MAX_OPTIONS]
        best = [index for index in best if shares[index] > 0.002]
        unused = MAX_OPTIONS - len(best)
        return best + [0] * unused, [math.log(shares[index]) for index in best] + [-1e4] * unused

    def _contradicts(self, index: int, inflection: Inflection) -> bool:
        _, feats, suffix_feats, _ = self.all[index]
        return contradicts(inflection.feats, feats) or contradicts(
            inflection.suffix_feats, suffix_feats
        )

    def reading(self, text: str, analysis: Analysis, index: int) -> Reading:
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
        if self.all[index].lemma_is_form:
            lemma = base_form(lookup_key(text), analysis)
        else:
            lemma = self.lemmas.get(f"{lexeme.lemma} {tags[0]}", lexeme.lemma)
        return cut(text, analysis, lemma or text, *tags)


def base_form(key: str, analysis: Analysis) -> str:
    """What is left of a look-up key without its prefixes and suffix."""
    return key[len("".join(analysis.prefixes)) : len(key) - len(analysis.suffix or "")]
