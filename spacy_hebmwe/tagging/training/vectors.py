"""Vectors that tell what a word is like, from the words that stand beside it in raw text."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix, hstack

from ...caches import Indices
from ..statistics import VECTOR_SCALE
from .settings import CorpusSettings

# A rare word's neighbours are seldom frequent words, but their affixes still tell its syntax.
_AFFIXES = (np.s_[:1], np.s_[:2], np.s_[-1:], np.s_[-2:])
_LEAST_TYPES = 30  # that have an affix, for it to count


def neighbour_counts(text: NDArray[np.int32], words: list[str], frequent: int) -> csr_matrix:
    """How often each frequent word and each affix stands just before, and just after, each word.

    `text` is of places in `words`.
    """
    counts = np.bincount(text, minlength=len(words))
    rank = np.argsort(np.argsort(-counts, kind="stable"), kind="stable")
    classes = [_members(rank)[:, :frequent]]
    for part in _AFFIXES:
        affixes = _members(np.unique([word[part] for word in words], return_inverse=True)[1])
        classes.append(affixes[:, affixes.getnnz(axis=0) >= _LEAST_TYPES])
    contexts = hstack(classes).tocsr()
    pairs = (text[1:], text[:-1])
    before = csr_matrix((np.ones(len(text) - 1, np.float32), pairs), (len(words), len(words)))
    return hstack([before @ contexts, before.T @ contexts]).tocsr()


def _members(classes: Indices) -> csr_matrix:
    """A row for each word, with a 1 in the column of its class."""
    return csr_matrix((np.ones(len(classes), np.float32), (np.arange(len(classes)), classes)))


def reduced(neighbours: csr_matrix, settings: CorpusSettings) -> NDArray[np.int8]:
    """Unit vectors from a truncated SVD of positive pointwise mutual information."""
    from sklearn.utils.extmath import randomized_svd

    vectors = np.zeros((neighbours.shape[0], settings.vector_width), dtype=np.float32)
    if neighbours.nnz:
        cells = neighbours.tocoo()
        of_word = np.bincount(cells.row, cells.data)
        of_context = np.bincount(cells.col, cells.data) ** 0.75
        ratio = cells.data * of_context.sum() / (of_word[cells.row] * of_context[cells.col])
        cells.data = np.maximum(np.log(ratio), 0).astype(np.float32)
        length = np.sqrt(np.bincount(cells.row, cells.data**2)) + 1e-6
        cells.data /= length[cells.row].astype(np.float32)
        left, values, _ = randomized_svd(
            cells.tocsr(), settings.vector_width, n_iter=3, random_state=0
        )
        vectors[:, : len(values)] = left * np.sqrt(values)
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9
    # Five bits are as good as eight here, and compress far better.
    return (np.round(vectors / VECTOR_SCALE / 4).clip(-31, 31) * 4).astype(np.int8)
