"""Choosing each word's segmentation, tags and lemma together, among its analyses."""

import threading
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate

import numpy as np

from ..about import __version__
from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from .lattice import Floats, Indices, Lattice
from .model import Model
from .network import score_in_context, score_refinements
from .pieces import plain_reading
from .refinements import UNUSED
from .word_types import WordTypes
from .words import Reading

# Words tagged at once: enough to hide the cost of an array call.
_CHUNK = 4096
_WRONG_CUT_PENALTY = 100


@dataclass
class Choices:
    """For each word. The packed strings are the same things as Docs store them."""

    analyses: list[tuple[Analysis, ...]] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    packed_words: list[str] = field(default_factory=list)
    packed_readings: list[str] = field(default_factory=list)


class Tagger:
    """Threads may share one: they take turns at its cache."""

    def __init__(self, morphology: Morphology, model: Model) -> None:
        self.morphology, self._model = morphology, model
        lexicons = zlib.crc32(b"".join(content for content, _ in morphology.sources))
        self.signature = f"{__version__} {model.checksum:x} {lexicons:x}"
        self._types = WordTypes(morphology, model)
        self._reach = sum(map(sum, model.stages))
        tags = [refinement.pos for refinement in model.refinements.all]
        self._refined_tags = np.unique(tags, return_inverse=True)[1].astype(np.int8)
        self._lock = threading.Lock()

    def tag(
        self,
        texts: list[str],
        sentence_starts: list[int],
        cuts: Mapping[int, set[int]] | None = None,
    ) -> Choices:
        """`cuts` has, for words that someone has cut already, the places to agree with."""
        opens = np.zeros(len(texts), dtype=np.intp)
        opens[sentence_starts] = 1
        sentences, choices = np.cumsum(opens), Choices()
        for start in range(0, len(texts), _CHUNK):
            # Words past the chunk's edges are tagged only to be its context.
            first, end = max(start - self._reach, 0), start + _CHUNK + self._reach
            own = slice(start - first, start - first + _CHUNK)
            words = range(first, end) if cuts else ()
            given = {word - first: cuts[word] for word in words if cuts and word in cuts}
            with self._lock:
                self._tag_chunk(texts[first:end], sentences[first:end], given, own, choices)
        return choices

    def _tag_chunk(
        self,
        texts: list[str],
        sentences: Indices,
        cuts: dict[int, set[int]],
        own: slice,
        choices: Choices,
    ) -> None:
        types, model = self._types, self._model
        numbers = types.number(texts)
        embedded, candidates = types.embedded(numbers)
        self._penalize_other_cuts(texts, cuts, embedded.lattice, candidates, embedded.priors)
        states, scores = score_in_context(model.weights, model.stages, embedded, sentences)
        best = embedded.lattice.best(scores)[own]
        options = self._refine(states[own], embedded.candidates[best], candidates[best])
        readings, packed_readings = types.readings(candidates[best], options)
        choices.readings += readings
        choices.packed_readings += packed_readings
        choices.analyses += map(types.analyses.__getitem__, numbers[own])
        choices.packed_words += map(types.packed.__getitem__, numbers[own])

    def _penalize_other_cuts(
        self,
        texts: list[str],
        cuts: dict[int, set[int]],
        lattice: Lattice,
        candidates: Indices,
        priors: Floats,
    ) -> None:
        for word, places in cuts.items():
            for index in range(lattice.bounds[word], lattice.bounds[word + 1]):
                pieces = plain_reading(
                    texts[word], self._types.candidates[candidates[index]]
                ).pieces
                if not places <= set(accumulate(piece.length for piece in pieces)):
                    priors[index] -= _WRONG_CUT_PENALTY

    def _refine(self, states: Floats, vectors: Floats, chosen: Indices) -> Indices:
        """Which of its options each word takes: the likeliest of those with the likeliest tag."""
        options, priors = self._types.options(chosen)
        taken = np.zeros(len(chosen), dtype=np.intp)
        open_words = np.flatnonzero(priors[:, 1] > UNUSED)
        options = options[open_words]
        scores = priors[open_words] + score_refinements(
            self._model.weights, states[open_words], vectors[open_words], options
        )
        shares = np.exp(scores - scores.max(axis=1, keepdims=True))
        tags = self._refined_tags[options]
        tag_shares = ((tags[:, :, None] == tags[:, None, :]) @ shares[:, :, None])[:, :, 0]
        taken[open_words] = np.argmax(tag_shares * 1000 + shares, axis=1)
        return taken
