"""Counts over preprocessed text: lemmas, their bigrams, and the forms of candidates."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...caches import Indices
from ..corpus.shards import Flags
from .sentences import PUNCTUATION, Form, Key, Word

Pair = tuple[str, str]
Forms = dict[Key, Counter[Form]]


class Text(NamedTuple):
    """Running words, as numbers into a list of the distinct ones."""

    types: list[Word]
    tokens: Indices

    @classmethod
    def of(cls, words: Iterable[Word]) -> "Text":
        numbers: dict[Word, int] = {}
        tokens = np.fromiter((numbers.setdefault(word, len(numbers)) for word in words), np.intp)
        return cls(list(numbers), tokens)

    def lemma_places(self) -> tuple[Indices, Flags]:
        """The tokens that have lemmas, and whether each makes a bigram with the next of them.

        Punctuation parts a bigram. A dropped function word does not: איבד את הצפון has one.
        """
        has_lemma = np.array([bool(word.lemma) for word in self.types], bool)
        is_mark = np.array([word.pos == PUNCTUATION for word in self.types], bool)
        places = np.flatnonzero(has_lemma[self.tokens])
        return places, np.diff(np.cumsum(is_mark[self.tokens])[places], append=-1) == 0


@dataclass
class LemmaCounts:
    unigrams: Counter[str] = field(default_factory=Counter)
    bigrams: Counter[Pair] = field(default_factory=Counter)


def count_lemmas(text: Text, wanted: Collection[Pair]) -> LemmaCounts:
    """Only the wanted bigrams are kept, so memory does not grow with the corpus."""
    places, joins = text.lemma_places()
    lemmas = _column([word.lemma for word in text.types], text.tokens[places])
    firsts = np.flatnonzero(joins)
    bigrams = zip(lemmas[firsts], lemmas[firsts + 1], strict=True)
    return LemmaCounts(Counter(lemmas), Counter(filter(wanted.__contains__, bigrams)))


def find_forms(text: Text, wanted: Collection[Key]) -> Forms:
    places, joins = text.lemma_places()
    lemmas = _column([word.lemma for word in text.types], text.tokens[places])
    prefixed = _column([word.prefixed_lemma for word in text.types], text.tokens[places])
    openings = {key[:length] for key in wanted for length in range(2, len(key) + 1)}
    opens = np.fromiter(map(openings.__contains__, zip(lemmas, prefixed[1:], strict=False)), bool)
    tokens = text.tokens.tolist()
    found: Counter[tuple[Key, tuple[int, ...]]] = Counter()
    for start in np.flatnonzero(opens).tolist():
        key: Key = (lemmas[start],)
        end = start
        while joins[end] and (key := (*key, prefixed[end + 1])) in openings:
            end += 1
            if key in wanted:
                found[key, tuple(tokens[places[start] : places[end] + 1])] += 1
    forms: Forms = defaultdict(Counter)
    for (key, numbers), count in found.items():
        forms[key][tuple(map(text.types.__getitem__, numbers))] += count
    return forms


def _column(values: Sequence[str], tokens: Indices) -> np.ndarray:
    return np.array(values, dtype=object)[tokens]


def pmi_scores(counts: LemmaCounts, exponent: float) -> dict[Pair, float]:
    """Daille's PMI^k, log2 of P(xy)^k / P(x)P(y), for the bigrams that occur."""
    unigrams, total = counts.unigrams, counts.unigrams.total()
    return {
        (first, second): exponent * math.log2(count / total)
        - math.log2(unigrams[first] * unigrams[second] / total**2)
        for (first, second), count in counts.bigrams.items()
    }
