"""The loss of one batch and its gradients: `network.py`, backwards."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...caches import Indices
from ..features import Described
from ..lattice import Floats, Lattice, slot_matrix
from ..network import Stages, Weights, embed, neighbour_masks, refinement_queries, score_in_context

# How much the scores out of context, and those of each stage but the last, count in the loss.
EARLY_LOSS = 0.5


@dataclass
class Batch:
    described: Described
    sentences: Indices
    is_right: Floats
    right: Indices
    options: NDArray[np.int32]
    option_priors: Floats
    right_option: Indices


class _Tape(dict[str, Any]):
    """Keeps the values of the way forward, and applies dropout to those that ask for it."""

    def __init__(self, random: np.random.Generator, dropout: float) -> None:
        self._random, self._dropout = random, dropout

    def __call__(self, name: str, value: Any) -> Any:
        if name.startswith("dropped"):
            kept = (
                self._random.integers(256, size=value.shape, dtype=np.uint8) >= self._dropout * 256
            )
            self[f"mask {name}"] = mask = kept * np.float32(1 / (1 - self._dropout))
            value = value * mask
        self[name] = value
        return value


def _choice_loss(lattice: Lattice, scores: Floats, is_right: Floats) -> tuple[float, Floats]:
    """Any right candidate will do, and a word that has none teaches nothing."""
    shares = lattice.softmax(scores) + np.float32(1e-12)
    right_share = lattice.total(shares * is_right)
    has_right = right_share > 0
    right_share[~has_right] = 1
    gradient = shares * (1 - is_right / right_share) * has_right
    return float(-np.log(right_share[lattice.firsts]).sum()), gradient


def _through_mix(
    lattice: Lattice, shares: Floats, vectors: Floats, of_mix: Floats, of_vectors: Floats
) -> Floats:
    """Add to the vectors' gradient, and return that of the scores behind the shares."""
    spread = of_mix[lattice.owners]
    of_shares = np.einsum("ij,ij->i", spread, vectors) * shares
    spread *= shares[:, None]
    of_vectors += spread
    return of_shares - shares * lattice.total(of_shares)


def loss_and_gradients(
    weights: Weights, stages: Stages, batch: Batch, random: np.random.Generator, dropout: float
) -> tuple[float, Weights]:
    """Both are sums over the batch's words."""
    tape, lattice = _Tape(random, dropout), batch.described.lattice
    embedded = embed(weights, batch.described, tape)
    states, _ = score_in_context(weights, stages, embedded, batch.sentences, tape)
    vectors, masks = embedded.candidates, neighbour_masks(batch.sentences, stages)
    gradients: Weights = {}
    chosen = lattice.firsts + batch.right
    loss, of_states, of_chosen = _refinement_gradients(
        weights, batch, states, vectors[chosen], tape, gradients
    )
    of_vectors = np.zeros_like(vectors)
    of_vectors[chosen] = of_chosen
    of_priors, from_next_stage = np.zeros((2, len(vectors)), dtype=np.float32)
    for stage in reversed(range(len(stages))):
        weight = 1 if stage == len(stages) - 1 else EARLY_LOSS
        stage_loss, of_scores = _choice_loss(lattice, tape[f"scores {stage}"], batch.is_right)
        loss += weight * stage_loss
        of_scores = weight * of_scores + from_next_stage
        of_priors += of_scores
        of_vectors += of_scores[:, None] * tape[f"queries {stage}"][lattice.owners]
        of_queries = lattice.mix(of_scores, vectors)
        gradients[f"query {stage}"] = tape[f"states {stage}"].T @ of_queries
        of_states += of_queries @ weights[f"query {stage}"].T
        for layer, distance in reversed(list(enumerate(stages[stage]))):
            name = f"{stage}.{layer}"
            _through_convolution(
                weights, name, distance, masks[distance], tape, of_states, gradients
            )
        if stage:
            of_mix = of_states * tape[f"mask dropped feedback {stage}"]
            shares = tape[f"shares {stage}"]
            from_next_stage = _through_mix(lattice, shares, vectors, of_mix, of_vectors)
    of_states *= tape["mask dropped input"]
    of_priors += _through_mix(lattice, tape["prior"], vectors, of_states, of_vectors)
    prior_loss, of_scores = _choice_loss(lattice, embedded.priors, batch.is_right)
    of_priors += EARLY_LOSS * of_scores

    described, size = batch.described, len(weights["embedding"])
    of_words = np.pad(of_states, ((0, 0), (0, 1)))
    of_candidates = np.column_stack([of_vectors, of_priors])
    gradients["word_numbers"] = described.word_numbers.T @ of_words
    gradients["candidate_numbers"] = described.candidate_numbers.T @ of_candidates
    gradients["embedding"] = slot_matrix(described.word_rows, size).T @ of_words
    gradients["embedding"] += slot_matrix(described.candidate_rows, size).T @ of_candidates
    return loss + EARLY_LOSS * prior_loss, gradients


def _through_convolution(
    weights: Weights,
    name: str,
    distance: int,
    mask: Floats,
    tape: _Tape,
    of_states: Floats,
    gradients: Weights,
) -> None:
    change = tape[f"dropped change {name}"]
    gradients[f"projection {name}"] = change.T @ of_states
    of_change = of_states @ weights[f"projection {name}"].T
    of_change *= tape[f"mask dropped change {name}"]
    of_change *= change > 0
    gradients[f"bias {name}"] = of_change.sum(axis=0)
    gradients[f"convolution {name}"] = tape[f"window {name}"].T @ of_change
    of_window = (of_change @ weights[f"convolution {name}"].T).reshape(len(of_states), 3, -1)
    of_states += of_window[:, 1]
    of_states[:-distance] += of_window[distance:, 0] * mask
    of_states[distance:] += of_window[:-distance, 2] * mask


def _refinement_gradients(
    weights: Weights, batch: Batch, states: Floats, chosen: Floats, tape: _Tape, gradients: Weights
) -> tuple[float, Floats, Floats]:
    queries = refinement_queries(weights, states, chosen, tape)
    scores = np.einsum("ik,ijk->ij", queries, weights["refinements"][batch.options])
    scores += batch.option_priors
    of_scores = np.exp(scores - scores.max(axis=1, keepdims=True))
    of_scores /= of_scores.sum(axis=1, keepdims=True)
    taught = np.flatnonzero(batch.right_option >= 0)
    loss = float(-np.log(of_scores[taught, batch.right_option[taught]] + 1e-12).sum())
    of_scores[taught, batch.right_option[taught]] -= 1
    of_scores[batch.right_option < 0] = 0
    by_refinement = slot_matrix(batch.options, len(weights["refinements"]))
    by_refinement.data = of_scores.ravel()
    hidden = tape["dropped refine"]
    gradients["refinements"] = by_refinement.T @ hidden
    of_hidden = (
        (by_refinement @ weights["refinements"]) * tape["mask dropped refine"] * (hidden > 0)
    )
    gradients["refine bias"] = of_hidden.sum(axis=0)
    gradients["refine states"] = states.T @ of_hidden
    gradients["refine chosen"] = chosen.T @ of_hidden
    return loss, of_hidden @ weights["refine states"].T, of_hidden @ weights["refine chosen"].T
