"""The tagger's cache: all that is known of a word type out of context, in bounded arrays."""

import numpy as np

from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from ..text.normalize import lookup_key
from .candidates import with_names
from .features import Describer
from .lattice import Indices, Lattice
from .model import Model
from .network import Embedded, embed
from .packing import pack_reading, pack_word
from .refinements import MAX_OPTIONS
from .words import Reading

MAX_TYPES = 100_000
MAX_CANDIDATES = 250_000
# Context all but never rescues a candidate that is this unlikely by itself.
LEAST_PRIOR = 0.01


class WordTypes:
    """Types are numbered as they come, and so are the candidates that survive pruning."""

    def __init__(self, morphology: Morphology, model: Model) -> None:
        self._morphology, self._model = morphology, model
        self._describer = Describer(model.feature_rows.get, model.statistics)
        width = model.weights["embedding"].shape[1] - 1
        # Pages that are never written cost no memory.
        self._word_vectors = np.empty((MAX_TYPES, width), dtype=np.float32)
        self._origins, self._counts = np.empty((2, MAX_TYPES), dtype=np.intp)
        self._vectors = np.empty((MAX_CANDIDATES, width), dtype=np.float32)
        self._priors = np.empty(MAX_CANDIDATES, dtype=np.float32)
        self._options = np.empty((MAX_CANDIDATES, MAX_OPTIONS), dtype=np.int32)
        self._option_priors = np.empty((MAX_CANDIDATES, MAX_OPTIONS), dtype=np.float32)
        self._clear()

    def _clear(self) -> None:
        self._numbers: dict[str, int] = {}
        self.analyses: list[tuple[Analysis, ...]] = []
        self.packed: list[str] = []
        self.candidates: list[Analysis] = []
        self._candidate_texts: list[str] = []
        self._has_options = np.zeros(MAX_CANDIDATES, dtype=bool)
        self._readings: dict[int, Reading] = {}
        self._packed_readings: dict[int, str] = {}

    def number(self, texts: list[str]) -> list[int]:
        """Each word's type. Earlier numbers are void, since a full cache starts again."""
        new = [text for text in dict.fromkeys(texts) if text not in self._numbers]
        if new and not self._add(new):
            self._clear()
            self._add(list(dict.fromkeys(texts)))
        return list(map(self._numbers.__getitem__, texts))

    def _add(self, texts: list[str]) -> bool:
        keys = list(map(lookup_key, texts))
        analyses = list(map(self._morphology.analyses, texts))
        candidates = list(map(with_names, keys, analyses))
        embedded = embed(self._model.weights, self._describer.describe(keys, candidates))
        kept = np.flatnonzero(embedded.lattice.softmax(embedded.priors) >= LEAST_PRIOR)
        types = slice(len(self.analyses), len(self.analyses) + len(texts))
        places = slice(len(self.candidates), len(self.candidates) + len(kept))
        if types.stop > MAX_TYPES or places.stop > MAX_CANDIDATES:
            return False
        owners = embedded.lattice.owners[kept]
        counts = np.bincount(owners, minlength=len(texts))
        self._word_vectors[types], self._counts[types] = embedded.words, counts
        self._origins[types] = places.start + np.cumsum(counts) - counts
        self._vectors[places], self._priors[places] = (
            embedded.candidates[kept],
            embedded.priors[kept],
        )
        flat = [analysis for word in candidates for analysis in word]
        self.candidates += map(flat.__getitem__, kept.tolist())
        self._candidate_texts += map(texts.__getitem__, owners.tolist())
        self.analyses += analyses
        self.packed += map(pack_word, texts, analyses)
        self._numbers.update(zip(texts, range(types.start, types.stop), strict=True))
        return True

    def embedded(self, numbers: list[int]) -> tuple[Embedded, Indices]:
        """The network's input for running words, and the numbers of their candidates."""
        types = np.array(numbers, dtype=np.intp)
        lattice = Lattice(self._counts[types])
        places = lattice.positions(self._origins[types])
        words, vectors = self._word_vectors.take(types, axis=0), self._vectors.take(places, axis=0)
        return Embedded(lattice, words, vectors, self._priors[places]), places

    def options(self, chosen: Indices) -> tuple[np.ndarray, np.ndarray]:
        """The refinements of these candidates, and their log-probabilities."""
        new = np.unique(chosen[~self._has_options[chosen]])
        if len(new):
            ranked = [self._model.refinements.options(self.candidates[one]) for one in new.tolist()]
            self._options[new], self._option_priors[new] = zip(*ranked, strict=True)
            self._has_options[new] = True
        return self._options[chosen], self._option_priors[chosen]

    def readings(self, chosen: Indices, options: Indices) -> tuple[list[Reading], list[str]]:
        """The readings of these candidates with these of their options, also packed."""
        codes = (chosen * MAX_OPTIONS + options).tolist()
        for code in set(codes).difference(self._readings):
            candidate, option = divmod(code, MAX_OPTIONS)
            self._readings[code] = reading = self._model.refinements.reading(
                self._candidate_texts[candidate],
                self.candidates[candidate],
                self._options.item(candidate, option),
            )
            self._packed_readings[code] = pack_reading(reading)
        return (
            list(map(self._readings.__getitem__, codes)),
            list(map(self._packed_readings.__getitem__, codes)),
        )
