"""The network that scores candidates in context. `training/gradients.py` is its derivative.

A word starts as its own features plus its candidates' vectors, weighted by how likely each is out
of context. Each stage runs convolutions over the sentence and scores the candidates again. The
next stage sees those scores, which lets neighbours agree as a joint model would make them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..caches import Indices
from .features import Described
from .lattice import Floats, Lattice, slot_matrix

Weights = dict[str, Floats]
# The dilation of each convolution, stage by stage.
Stages = list[list[int]]
# In training: keeps a named value for the way back, and returns what to go on with.
Trace = Callable[[str, Any], Any]


def _untraced(name: str, value: Any) -> Any:
    return value


@dataclass
class Embedded:
    """All that the network knows of words out of context."""

    lattice: Lattice
    words: Floats
    candidates: Floats
    priors: Floats  # scores, not probabilities


def embed(weights: Weights, described: Described, trace: Trace = _untraced) -> Embedded:
    table = weights["embedding"]
    words = slot_matrix(described.word_rows, len(table)) @ table
    words += described.word_numbers @ weights["word_numbers"]
    candidates = slot_matrix(described.candidate_rows, len(table)) @ table
    candidates += described.candidate_numbers @ weights["candidate_numbers"]
    # The last column of the table is a score, and the rest is the vector.
    vectors, priors = np.ascontiguousarray(candidates[:, :-1]), candidates[:, -1]
    shares = trace("prior", described.lattice.softmax(priors))
    mixed = words[:, :-1] + described.lattice.mix(shares, vectors)
    return Embedded(described.lattice, mixed, vectors, priors)


def neighbour_masks(sentences: Indices, stages: Stages) -> dict[int, Floats]:
    """For each distance, 1 where a word and the one that far after it share a sentence."""
    return {
        distance: (sentences[distance:] == sentences[:-distance]).astype(np.float32)[:, None]
        for distance in {distance for stage in stages for distance in stage}
    }


def window(states: Floats, distance: int, mask: Floats) -> Floats:
    """Each word's state, with those of its two neighbours in the sentence."""
    width = states.shape[1]
    joined = np.empty((len(states), 3, width), dtype=np.float32)
    joined[:, 1] = states
    joined[distance:, 0], joined[:-distance, 2] = states[:-distance], states[distance:]
    joined[:distance, 0] = joined[-distance:, 2] = 0
    breaks = np.flatnonzero(mask == 0)
    joined[breaks + distance, 0] = joined[breaks, 2] = 0
    return joined.reshape(len(states), 3 * width)


def score_in_context(
    weights: Weights,
    stages: Stages,
    embedded: Embedded,
    sentences: Indices,
    trace: Trace = _untraced,
) -> tuple[Floats, Floats]:
    """Each word's state, and each candidate's score. `sentences` numbers each word's sentence."""
    lattice, vectors, scores = embedded.lattice, embedded.candidates, embedded.priors
    masks = neighbour_masks(sentences, stages)
    states = trace("dropped input", embedded.words)
    for stage, distances in enumerate(stages):
        if stage:
            shares = trace(f"shares {stage}", lattice.softmax(scores))
            states = states + trace(f"dropped feedback {stage}", lattice.mix(shares, vectors))
        for layer, distance in enumerate(distances):
            name = f"{stage}.{layer}"
            change = trace(f"window {name}", window(states, distance, masks[distance]))
            change = change @ weights[f"convolution {name}"]
            change += weights[f"bias {name}"]
            change = trace(f"dropped change {name}", np.maximum(change, 0, out=change))
            states = states + change @ weights[f"projection {name}"]
        queries = trace(f"states {stage}", states) @ weights[f"query {stage}"]
        queries = trace(f"queries {stage}", queries)[lattice.owners]
        scores = trace(f"scores {stage}", np.einsum("ij,ij->i", queries, vectors) + embedded.priors)
    return states, scores


def refinement_queries(
    weights: Weights, states: Floats, chosen: Floats, trace: Trace = _untraced
) -> Floats:
    """For each word, what scores the ways to refine the candidate whose vector is `chosen`."""
    hidden = states @ weights["refine states"]
    hidden += chosen @ weights["refine chosen"]
    hidden += weights["refine bias"]
    return trace("dropped refine", np.maximum(hidden, 0, out=hidden))
