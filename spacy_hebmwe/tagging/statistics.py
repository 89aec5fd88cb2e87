"""What raw text says about words: how frequent they and their lexemes are, and their contexts."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import marisa_trie
import numpy as np
from numpy.typing import NDArray

from ..caches import Indices
from ..morphology.analysis import Inflection, Lexeme, Prefixes

# Logarithms of counts are kept in one byte, in steps of this size.
LOG_STEP = 0.1
VECTOR_SCALE = 1 / 127


def lexeme_name(lexeme: Lexeme) -> str:
    """How the statistics name a lexeme. The space keeps it apart from every written word."""
    return f"{lexeme.id or lexeme.lemma} {lexeme.pos}"


def form_events(prefixes: Prefixes, pos: str, inflection: Inflection) -> tuple[str, str]:
    """The two things whose likelihood is counted in a treebank, each as `condition > outcome`."""
    host, cell_event = _cell_events(pos, inflection)
    return f"{host} > {prefix_name(prefixes)}", cell_event


@lru_cache(maxsize=8192)
def _cell_events(pos: str, inflection: Inflection) -> tuple[str, str]:
    feats, suffix, suffix_feats, script = inflection
    host = f"{pos} {feats.get('VerbForm', '')} {feats.get('Definite', '')} {bool(suffix)}"
    cell = [feats.get(name, "") for name in _INFLECTIONAL]
    person = suffix_feats.get("Person", "") + suffix_feats.get("Number", "")
    return host, f"{pos} > {' '.join(cell)} {person} {script == 'formal'}"


_INFLECTIONAL = ("Definite", "Number", "Person", "Tense", "Mood", "VerbForm")


@lru_cache(maxsize=1024)
def prefix_name(prefixes: Prefixes) -> str:
    particles, functions, hidden_article = prefixes
    named = [
        particle + function[0] for particle, function in zip(particles, functions, strict=True)
    ]
    return "".join(named) + "+" * hidden_article


@dataclass
class Statistics:
    keys: marisa_trie.Trie  # written words and lexeme names
    log_counts: NDArray[np.uint8]  # by key; one more at the end, for what is not among them
    vector_rows: NDArray[np.int32]  # likewise; row 0 of `vectors` is all zeros
    vectors: NDArray[np.int8]
    event_counts: dict[str, int]  # of `form_events`

    @cached_property
    def _condition_counts(self) -> dict[str, int]:
        totals: dict[str, int] = {}
        for event, count in self.event_counts.items():
            condition = event.partition(" > ")[0]
            totals[condition] = totals.get(condition, 0) + count
        return totals

    def form_weight(self, prefixes: Prefixes, pos: str, inflection: Inflection) -> float:
        """The log-likelihood that a lexeme with this tag is written with these affixes."""
        return sum(
            math.log(
                (self.event_counts.get(event, 0) + 0.2)
                / (self._condition_counts.get(event.partition(" > ")[0], 0) + 20)
            )
            for event in form_events(prefixes, pos, inflection)
        )

    def log_count(self, keys: Indices) -> NDArray[np.float32]:
        """-1 stands for a key that was never seen."""
        return self.log_counts[keys] * np.float32(LOG_STEP)

    def vector(self, keys: Indices) -> NDArray[np.float32]:
        return self.vectors[self.vector_rows[keys]] * np.float32(VECTOR_SCALE)
