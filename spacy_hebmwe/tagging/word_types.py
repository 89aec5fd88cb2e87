"""The tagger's cache: all that is known of a word type out of context."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..caches import Indices, Table, bounds_of, integers, objects
from ..morphology.analyzer import Morphology
from ..text.normalize import lookup_key
from .candidates import with_names
from .features import Describer
from .lattice import Lattice
from .model import Model
from .network import Embedded, embed
from .packing import ITEM
from .parts import Numbered
from .readings import Readings

# With the matcher's caches, a type costs some 4 KB.
MAX_TYPES = 30_000
MAX_CANDIDATES = 90_000
# Context all but never rescues a candidate that is this unlikely by itself.
LEAST_PRIOR = 0.01


class WordTypes:
    """Types are numbered as they come, and so are the candidates that survive pruning."""

    def __init__(
        self, morphology: Morphology, model: Model, least_prior: float = LEAST_PRIOR
    ) -> None:
        self._morphology, self._model, self._least_prior = morphology, model, least_prior
        self._describer = Describer(model.feature_rows.get, model.statistics)
        self.words: Table[str] = Table()
        self.candidates: Table[Any] = Table()
        self.readings = Readings(model.refinements, self._describer.parts, self.candidates)

    @property
    def is_full(self) -> bool:
        return len(self.words) > MAX_TYPES or self.candidates.filled > MAX_CANDIDATES

    def number(self, texts: list[str]) -> Indices:
        return self.words.rows(texts, self._add)

    def _add(self, texts: list[str]) -> None:
        keys = list(map(lookup_key, texts))
        analyses = list(map(self._morphology.analyses, texts))
        usual_keys = list(map(self._morphology.usual_key, keys))
        numbered = self._describer.parts.number(list(map(with_names, keys, analyses)))
        embedded = embed(self._model.weights, self._describer.describe(usual_keys, numbered))
        kept = (numbered.lattice.softmax(embedded.priors) >= self._least_prior).nonzero()[0]
        owners = numbered.lattice.owners[kept]
        counts, spelled = np.bincount(owners, minlength=len(texts)), objects(texts)
        self.words.extend(
            vector=embedded.words,
            count=counts,
            origin=self.candidates.filled + bounds_of(counts)[:-1],
            analyses=objects(analyses),
            packed=spelled + self._packed(numbered, integers(map(len, analyses))),
        )
        self.candidates.extend(
            vector=embedded.candidates[kept],
            prior=embedded.priors[kept],
            text=spelled[owners],
            key=objects(keys)[owners],
            analysis=objects(numbered.analyses)[kept],
            prefixes=numbered.prefixes[kept],
            lexeme=numbered.lexemes[kept],
            cell=numbered.cells[kept],
            form=numbered.forms[kept],
            options=np.full(len(kept), -1),
        )

    def _packed(self, numbered: Numbered, counts: Indices) -> NDArray[Any]:
        """The first `counts` analyses of each word as `pack_word` has them, without the text."""
        parts, own = self._describer.parts, Lattice(counts)
        places = own.positions(numbered.lattice.firsts)
        packed = (ITEM + parts.prefixes["packed"][: len(parts.prefixes)])[numbered.prefixes[places]]
        packed += parts.lexemes["packed"][numbered.lexemes[places]]
        packed += parts.cells["packed"][numbered.cells[places]]
        return np.add.reduceat(packed, own.firsts)

    def embedded(self, types: Indices) -> tuple[Embedded, Indices]:
        """The network's input for running words, and the numbers of their candidates."""
        lattice = Lattice(self.words["count"][types])
        places = lattice.positions(self.words["origin"][types])
        words = self.words["vector"].take(types, axis=0)
        vectors = self.candidates["vector"].take(places, axis=0)
        return Embedded(lattice, words, vectors, self.candidates["prior"][places]), places
