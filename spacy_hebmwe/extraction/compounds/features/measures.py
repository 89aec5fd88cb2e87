"""Collocation measures, as collocations.de defines them, over arrays of counts.

`joint` counts the pairs, `first` and `second` their two words, and `total` the corpus's words.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.special import xlogy

Floats = NDArray[np.float64]


def pmi(joint: Floats, first: Floats, second: Floats, total: float) -> Floats:
    """A pair that never occurs is taken to occur half a time."""
    return np.log2(np.maximum(joint, 0.5) * total / (first * second))


def t_score(joint: Floats, first: Floats, second: Floats, total: float) -> Floats:
    return (joint - first * second / total) / np.sqrt(np.maximum(joint, 0.5))


def log_likelihood(joint: Floats, first: Floats, second: Floats, total: float) -> Floats:
    """Dunning's G², over the four cells of the contingency table."""
    cells = (
        (joint, first, second),
        (first - joint, first, total - second),
        (second - joint, total - first, second),
        (total - first - second + joint, total - first, total - second),
    )
    terms = []
    for count, row, column in cells:
        observed = np.maximum(count, 0)
        terms.append(xlogy(observed, observed * total / np.maximum(row * column, 1)))
    return 2 * np.sum(terms, axis=0)
