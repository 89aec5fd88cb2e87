"""How likely a group of models finds each reading of each word."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...caches import Indices, bounds_of, integers
from ...morphology.analyzer import Morphology
from ..lattice import Floats, Lattice
from ..model import Model
from ..network import refinement_queries, score_in_context
from ..refinements import MAX_OPTIONS
from ..word_types import WordTypes
from ..words import Reading

_SENTENCES = 150  # that the network sees at once
_LEAST_PRIOR = 1e-4
_LEAST_SHARE = 0.003


class Beliefs(NamedTuple):
    readings: list[tuple[str, Reading]]  # each with its written word
    shares: csr_matrix  # a row for each running word, and a column for each reading


def beliefs_of(
    models: Sequence[Model], morphology: Morphology, sentences: Sequence[list[str]]
) -> Beliefs:
    """The mean of the models' probabilities."""
    texts = list(chain.from_iterable(sentences))
    lengths = integers(map(len, sentences))
    bounds, owners = bounds_of(lengths), np.arange(len(lengths)).repeat(lengths)
    columns: dict[tuple[str, Reading], int] = {}
    cells = []
    for model in models:
        types = WordTypes(morphology, model, _LEAST_PRIOR)
        numbers, parts = types.number(texts), []
        for first in range(0, len(sentences), _SENTENCES):
            start, end = bounds[first], bounds[min(first + _SENTENCES, len(sentences))]
            words, readings, shares = _shares(model, types, numbers[start:end], owners[start:end])
            parts.append((words + start, readings, shares))
        words, readings, shares = map(np.concatenate, zip(*parts, strict=True))
        made, places = np.unique(readings, return_index=True)
        spelled = [texts[word] for word in words[places]]
        keys = zip(spelled, types.readings.made["reading"][made], strict=True)
        column_of = integers(columns.setdefault(key, len(columns)) for key in keys)
        cells.append((words, column_of[np.searchsorted(made, readings)], shares / len(models)))
    words, readings, shares = map(np.concatenate, zip(*cells, strict=True))
    return Beliefs(
        list(columns), csr_matrix((shares, (words, readings)), (len(texts), len(columns)))
    )


def _shares(
    model: Model, types: WordTypes, numbers: Indices, sentences: Indices
) -> tuple[Indices, Indices, Floats]:
    """For each likely reading of a word: the word, the row in `readings.made`, and its share."""
    embedded, candidates = types.embedded(numbers)
    states, scores = score_in_context(model.weights, model.stages, embedded, sentences)
    shares = embedded.lattice.softmax(scores)
    likely = np.flatnonzero(shares >= _LEAST_SHARE)
    words = embedded.lattice.owners[likely]
    queries = refinement_queries(model.weights, states[words], embedded.candidates[likely])

    rows, table = types.readings.options_of(candidates[likely]), types.readings.options
    options = Lattice(table["count"][rows])
    places = options.positions(rows * MAX_OPTIONS)
    vectors = model.weights["refinements"][table["refinements"].take(places)]
    scores = np.einsum("ij,ij->i", queries[options.owners], vectors) + table["priors"].take(places)
    joint = options.softmax(scores) * shares[likely][options.owners]
    kept = np.flatnonzero(joint >= _LEAST_SHARE)
    owners = options.owners[kept]
    readings = types.readings.number(candidates[likely][owners], places[kept] % MAX_OPTIONS)
    return words[owners], readings, joint[kept]
