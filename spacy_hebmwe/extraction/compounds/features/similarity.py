"""Context similarity by latent semantic analysis, after Katz and Giesbrecht.

A compositional pair occurs in the contexts of its words, and synonyms can replace them.
"""

import numpy as np
from scipy import sparse

from ....caches import Indices
from ...corpus.pairs import cell_counts
from ...corpus.profiles import CorpusCounts
from .measures import Floats

_DIMENSIONS = 100
_NEGLIGIBLE = 1e-6
_BLOCK = 2000  # rows that are dense at one time


class Space:
    """Weighs context counts by positive PMI, and projects them on the words' main axes."""

    def __init__(self, word_contexts: sparse.csr_array) -> None:
        totals = (word_contexts.sum(axis=0) + 1.0) ** 0.75
        self._background = totals / totals.sum()
        products = np.zeros((len(totals), len(totals)))
        for start in range(0, word_contexts.shape[0], _BLOCK):
            weights = self._weights(word_contexts[start : start + _BLOCK])
            products += weights.T @ weights
        self._axes = _main_axes(products)

    def _weights(self, counts: sparse.csr_array) -> Floats:
        dense = np.maximum(counts.toarray(), 0)
        expected = dense.sum(axis=1, keepdims=True) * self._background
        return _unit(np.log(np.maximum((dense + 0.5) / (expected + 0.5), 1)))

    def vectors(self, counts: sparse.csr_array) -> Floats:
        starts = range(0, counts.shape[0], _BLOCK)
        blocks = [self._weights(counts[start : start + _BLOCK]) @ self._axes for start in starts]
        return _unit(np.concatenate(blocks))


def _main_axes(products: Floats) -> Floats:
    """Without the first, which only measures frequency.

    Axes of equal weight can be turned at will, and each build of NumPy turns them its own way. So
    such a group is kept whole or not at all, and the axes past the matrix's rank never.
    """
    weights, axes = np.linalg.eigh(products)
    if not len(weights):
        return axes
    noise = _NEGLIGIBLE * weights[-1]
    left_out = weights[-_DIMENSIONS - 2] if len(weights) > _DIMENSIONS + 1 else 0
    return axes[:, (weights > max(left_out, 0) + noise) & (weights < weights[-1] - noise)]


def _unit(vectors: Floats) -> Floats:
    """A vector of mere rounding errors has no direction, and becomes zero."""
    lengths = np.linalg.norm(vectors, axis=1, keepdims=True)
    return np.divide(vectors, lengths, out=np.zeros_like(vectors), where=lengths > _NEGLIGIBLE)


def _cosines(first: Floats, second: Floats) -> Floats:
    return np.einsum("ij,ij->i", first, second)


def similarity_features(corpus: CorpusCounts) -> dict[str, Floats]:
    contexts, word_contexts = (corpus.profiles.tables[n] for n in ("contexts", "word_contexts"))
    space = Space(word_contexts)
    words = space.vectors(word_contexts)
    heads, modifiers = corpus.targets.constituent_rows()
    blocks = []
    for start in range(0, len(heads), _BLOCK):
        rows = slice(start, start + _BLOCK)
        own = contexts[rows]
        pair = space.vectors(own)
        # The words as they are used outside this pair.
        head, modifier = (space.vectors(word_contexts[w[rows]] - own) for w in (heads, modifiers))
        blocks.append([_cosines(pair, head), _cosines(pair, modifier), _cosines(head, modifier)])
    like_head, like_modifier, words_alike = np.concatenate(blocks, axis=1)
    return {
        "context_like_head": like_head,
        "context_like_modifier": like_modifier,
        "context_words_alike": words_alike,
        "context_other_heads": _like_rivals(words, heads, modifiers),
        "context_other_modifiers": _like_rivals(words, modifiers, heads),
    }


def _like_rivals(words: Floats, varied: Indices, kept: Indices) -> Floats:
    """The mean similarity of one word of each pair to the others that take its place."""
    links = cell_counts(kept, varied, (len(words), len(words)))
    rivals = np.bincount(kept, minlength=len(words))[kept] - 1
    own = words[varied]
    return _cosines((links @ words)[kept] - own, own) / (rivals + 1)
