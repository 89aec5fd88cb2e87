"""Choosing each word's segmentation, tags and lemma together, among its analyses."""

import zlib
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..about import __version__
from ..caches import Bounded, Indices
from ..morphology.analyzer import Morphology
from .lattice import Floats, Lattice
from .model import Model
from .network import Embedded, refinement_queries, score_in_context
from .pieces import plain_reading
from .readings import Readings
from .refinements import MAX_OPTIONS
from .word_types import WordTypes

# Words looked up at once: enough to hide the cost of an array call.
_BLOCK = 32768
# Words that the network sees at once: few enough for its arrays to stay in the processor's cache.
_CHUNK = 2048
_WRONG_CUT_PENALTY = 100


class Choices(NamedTuple):
    """Arrays of objects, one for each word. The packed strings are the same as Docs store them."""

    analyses: NDArray[Any]  # each a tuple of `Analysis`
    readings: NDArray[Any]
    packed_words: NDArray[Any]
    packed_readings: NDArray[Any]


class Tagger:
    """Threads may share one: they take turns at its cache."""

    def __init__(self, morphology: Morphology, model: Model) -> None:
        self.morphology, self._model = morphology, model
        lexicons = zlib.crc32(b"".join(content for content, _ in morphology.sources))
        self.signature = f"{__version__} {model.checksum:x} {lexicons:x}"
        self._types = Bounded(partial(WordTypes, morphology, model))
        self._reach = sum(map(sum, model.stages))
        tags = [refinement.pos for refinement in model.refinements.all]
        self._tag_count = len(set(tags))
        self._refined_tags = np.unique(tags, return_inverse=True)[1]

    def tag(
        self,
        texts: list[str],
        sentence_starts: list[int],
        cuts: Mapping[int, set[int]] | None = None,
    ) -> Choices:
        """`cuts` has, for words that someone has cut already, the places to agree with."""
        opens = np.zeros(len(texts), dtype=np.intp)
        opens[sentence_starts] = 1
        sentences, choices = opens.cumsum(), Choices(*np.empty((4, len(texts)), dtype=object))
        for seen, own in self._parts(len(texts), _BLOCK):
            given = _cuts_among(cuts or {}, seen)
            with self._types.borrowed() as types:
                numbers = types.number(texts[seen])
                chosen, queries = self._choose(types, numbers, sentences[seen], given)
                taken = self._refine(types.readings, chosen[own], queries[own])
                readings = types.readings.number(chosen[own], taken)
                done = slice(seen.start + own.start, seen.start + own.stop)
                choices.readings[done] = types.readings.made["reading"][readings]
                choices.packed_readings[done] = types.readings.made["packed"][readings]
                choices.analyses[done] = types.words["analyses"][numbers[own]]
                choices.packed_words[done] = types.words["packed"][numbers[own]]
        return choices

    def _parts(self, length: int, size: int) -> Iterator[tuple[slice, slice]]:
        """The words that each part sees, and which of those are its own, not just its context."""
        for start in range(0, length, size):
            first = max(start - self._reach, 0)
            seen = slice(first, min(start + size + self._reach, length))
            yield seen, slice(start - first, start - first + size)

    def _choose(
        self, types: WordTypes, numbers: Indices, sentences: Indices, cuts: dict[int, set[int]]
    ) -> tuple[Indices, Floats]:
        """Each word's best candidate, and what its refinements are to be scored against."""
        weights, chosen, queries = self._model.weights, [], []
        for seen, own in self._parts(len(numbers), _CHUNK):
            embedded, candidates = types.embedded(numbers[seen])
            _penalize_other_cuts(types, embedded, candidates, _cuts_among(cuts, seen))
            states, scores = score_in_context(
                weights, self._model.stages, embedded, sentences[seen]
            )
            best = embedded.lattice.best(scores)[own]
            chosen.append(candidates[best])
            vectors = embedded.candidates.take(best, axis=0)
            queries.append(refinement_queries(weights, states[own], vectors))
        return np.concatenate(chosen), np.concatenate(queries)

    def _refine(self, readings: Readings, chosen: Indices, queries: Floats) -> Indices:
        """Which of its options each word takes: the likeliest of those with the likeliest tag."""
        rows, table = readings.options_of(chosen), readings.options
        taken = np.zeros(len(chosen), dtype=np.intp)
        open_words = (table["count"][rows] > 1).nonzero()[0]
        for start in range(0, len(open_words), _CHUNK):
            words = open_words[start : start + _CHUNK]
            lattice = Lattice(table["count"][rows[words]])
            places = lattice.positions(rows[words] * MAX_OPTIONS)
            options = table["refinements"].take(places)
            vectors = self._model.weights["refinements"].take(options, axis=0)
            scores = np.einsum("ij,ij->i", queries.take(words[lattice.owners], axis=0), vectors)
            shares = lattice.softmax(scores + table["priors"].take(places))
            tags = lattice.owners * self._tag_count + self._refined_tags[options]
            tag_shares = np.bincount(tags, shares)[tags]
            taken[words] = lattice.best(tag_shares * 1000 + shares) - lattice.firsts
        return taken


def _cuts_among(cuts: Mapping[int, set[int]], words: slice) -> dict[int, set[int]]:
    """The cuts of these words, which are then numbered from 0."""
    own = range(words.start, words.stop) if cuts else ()
    return {word - words.start: cuts[word] for word in own if word in cuts}


def _penalize_other_cuts(
    types: WordTypes, embedded: Embedded, candidates: Indices, cuts: dict[int, set[int]]
) -> None:
    texts, analyses = types.candidates["text"], types.candidates["analysis"]
    for word, places in cuts.items():
        for index in range(*embedded.lattice.bounds[word : word + 2]):
            pieces = plain_reading(texts[candidates[index]], analyses[candidates[index]]).pieces
            if not places <= set(accumulate(piece.length for piece in pieces)):
                embedded.priors[index] -= _WRONG_CUT_PENALTY
