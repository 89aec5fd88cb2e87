"""The measures of the thesis's sections 5.3.2 and 5.4, in percent."""

from collections.abc import Sequence

import numpy as np

from ...corpus.shards import Flags
from ..features.measures import Floats

_CURVE_POINTS = 50


def _percent(part: float, whole: float) -> float:
    return float(100 * part / whole) if whole else 0.0


def f_score(truth: Flags, predicted: Flags) -> float:
    return _percent(2 * (truth & predicted).sum(), truth.sum() + predicted.sum())


def score(truth: Flags, predicted: Flags, folds: Sequence[Flags]) -> dict[str, float]:
    """Over the folds together. `spread` is the thesis's V: the deviation of a fold's accuracy."""
    right, found = truth == predicted, (truth & predicted).sum()
    missed, wrongly_found = truth.sum() - found, predicted.sum() - found
    return {
        "accuracy": _percent(right.sum(), len(truth)),
        "spread": float(np.std([100 * right[fold].mean() for fold in folds if fold.any()], ddof=1)),
        "precision": _percent(found, predicted.sum()),
        "recall": _percent(found, truth.sum()),
        "f_score": f_score(truth, predicted),
        "mpn": float(missed),
        "mnp": float(wrongly_found),
        "per": _percent(missed, truth.sum()),
        "ner": _percent(wrongly_found, (~truth).sum()),
    }


def mean_scores(runs: Sequence[dict[str, float]]) -> dict[str, float]:
    return {name: round(float(np.mean([run[name] for run in runs])), 2) for name in runs[0]}


def precision_curve(truth: Flags, margins: Floats) -> list[tuple[float, float]]:
    """Recall and precision at even steps of recall, going down the ranking."""
    ranks = np.flatnonzero(truth[np.argsort(-margins, kind="stable")]) + 1
    found = np.unique(np.ceil(np.linspace(0, len(ranks), _CURVE_POINTS + 1)[1:]).astype(int))
    return [
        (round(_percent(count, len(ranks)), 1), round(_percent(count, int(ranks[count - 1])), 1))
        for count in found.tolist()
    ]
