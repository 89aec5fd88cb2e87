"""Array operations over words that each have their own number of candidates."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from ..caches import Indices, bounds_of

Floats = NDArray[np.float32]


class Lattice:
    """Candidates lie one word after another, and each word has at least one."""

    def __init__(self, counts: Indices) -> None:
        self.counts = counts
        self.bounds = bounds_of(counts)
        self.firsts = self.bounds[:-1]
        self.owners = np.arange(len(counts)).repeat(counts)

    def positions(self, origins: Indices) -> Indices:
        """Where the candidates are in a table in which each word's begin at its origin."""
        return (origins - self.firsts)[self.owners] + np.arange(len(self.owners))

    def total(self, values: Floats) -> Floats:
        """For each candidate, the sum over those of its word."""
        return np.add.reduceat(values, self.firsts)[self.owners]

    def softmax(self, scores: Floats) -> Floats:
        weights = np.exp(scores - np.maximum.reduceat(scores, self.firsts)[self.owners])
        weights /= self.total(weights)
        return weights

    def best(self, scores: Floats) -> Indices:
        """Each word's highest-scoring candidate; the first of them in a tie."""
        is_best = scores == np.maximum.reduceat(scores, self.firsts)[self.owners]
        places = np.where(is_best, np.arange(len(scores)), len(scores) - 1)
        return np.minimum.reduceat(places, self.firsts)

    def mix(self, weights: Floats, vectors: Floats) -> Floats:
        """Each word's weighted sum of its candidates' vectors."""
        columns = np.arange(len(weights), dtype=np.int32)
        shape = (len(self.counts), len(weights))
        return csr_matrix((weights, columns, self.bounds.astype(np.int32)), shape=shape) @ vectors


def slot_matrix(rows: NDArray[np.int32], table_size: int) -> csr_matrix:
    """The matrix whose product with a table sums the table's rows that each line names."""
    bounds = np.arange(0, rows.size + 1, rows.shape[1], dtype=np.int32)
    ones = np.ones(rows.size, dtype=np.float32)
    return csr_matrix((ones, rows.ravel(), bounds), shape=(len(rows), table_size))
