"""Choosing an SVM's features and parameters by cross-validation, and fitting it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from sklearn import config_context
from sklearn.svm import SVC

from ....caches import Indices
from ...corpus.shards import Flags
from ..features.measures import Floats
from .dataset import Dataset, Fold
from .scores import f_score
from .svm import Classifier, Scaler, feature_values, squared_distances

NOT_A_CANDIDATE = -10.0  # the margin of an item that extraction did not find
_WHOLE_CORPUS_WEIGHT = 3  # against a part of it


@dataclass(frozen=True)
class Recipe:
    """All that is decided before a label is seen."""

    name: str
    features: tuple[str, ...]
    costs: tuple[float, ...]
    gammas: tuple[float, ...]  # relative to the mean squared distance from the centre
    greedy: bool = False  # start from the first feature, and try the others in order
    extended: bool = False  # also learn from `err`, unscored labels and parts of the corpus
    head_weight: float = 0


class Choice(NamedTuple):
    features: tuple[str, ...]
    cost: float
    gamma: float
    f_score: float
    margins: Floats  # of each item, from the fold that tested it


def tune(data: Dataset, recipe: Recipe, folds: Sequence[Fold]) -> Choice:
    if recipe.greedy:
        return [choice for choice, kept in greedy_search(data, recipe, folds) if kept][-1]
    return _best_parameters(data, recipe, recipe.features, folds)


def greedy_search(
    data: Dataset, recipe: Recipe, folds: Sequence[Fold]
) -> list[tuple[Choice, bool]]:
    """Each set tried, and whether its last feature was kept: it is unless the F-score falls."""
    best = _best_parameters(data, recipe, recipe.features[:1], folds)
    steps = [(best, True)]
    for feature in recipe.features[1:]:
        tried = _best_parameters(data, recipe, (*best.features, feature), folds)
        if kept := tried.f_score >= best.f_score:
            best = tried
        steps.append((tried, kept))
    return steps


def _best_parameters(
    data: Dataset, recipe: Recipe, features: tuple[str, ...], folds: Sequence[Fold]
) -> Choice:
    pairs = folds[0].training | folds[0].test
    rows = _learning_rows(data, recipe, pairs)
    values, truth = feature_values(data.table, features)[rows], data.row_truth[rows]
    points = Scaler.of(values)(values)
    distances, judged = squared_distances(points, points), pairs[data.item_pairs]
    same_heads, choices = _same_heads(data, recipe, rows), []
    for gamma in recipe.gammas:
        kernel = np.exp(-gamma * distances) + same_heads
        margins = np.full((len(recipe.costs), len(data.row_pairs) + 1), NOT_A_CANDIDATE)
        for fold in folds:
            seen = np.flatnonzero(fold.training[data.row_pairs[rows]])
            tested = np.flatnonzero(fold.test[data.row_pairs[rows]])
            within, across = kernel[np.ix_(seen, seen)], kernel[np.ix_(tested, seen)]
            for own, cost in zip(margins, recipe.costs, strict=True):
                svm = _fit_svm(within, truth[seen], _row_costs(data, rows[seen], cost))
                own[rows[tested]] = across[:, svm.support_] @ svm.dual_coef_[0] + svm.intercept_[0]
        for own, cost in zip(margins[:, data.item_rows], recipe.costs, strict=True):
            quality = f_score(data.truth[judged], own[judged] > 0)
            choices.append(Choice(features, cost, gamma, quality, own))
    return max(choices, key=lambda choice: choice.f_score)


def fit(data: Dataset, recipe: Recipe, choice: Choice, pairs: Flags) -> Classifier:
    rows = _learning_rows(data, recipe, pairs)
    values, truth = feature_values(data.table, choice.features)[rows], data.row_truth[rows]
    scaler = Scaler.of(values)
    points = scaler(values)
    kernel = np.exp(-choice.gamma * squared_distances(points, points))
    kernel += _same_heads(data, recipe, rows)
    svm = _fit_svm(kernel, truth, _row_costs(data, rows, choice.cost))
    biases: dict[str, float] = defaultdict(float)
    for row, coefficient in zip(rows[svm.support_], svm.dual_coef_[0].tolist(), strict=True):
        biases[data.table.candidates[row].head] += recipe.head_weight * coefficient
    judged = pairs[data.item_pairs] & (data.item_rows >= 0)
    return Classifier(
        data.table.construction,
        list(choice.features),
        scaler,
        choice.gamma,
        points[svm.support_],
        svm.dual_coef_[0],
        float(svm.intercept_[0]),
        {head: bias for head, bias in sorted(biases.items()) if bias},
        _slope(choice.margins[judged], data.truth[judged]),
    )


def _learning_rows(data: Dataset, recipe: Recipe, pairs: Flags) -> Indices:
    return np.flatnonzero(
        pairs[data.row_pairs] & ((data.is_whole & data.is_scored) | recipe.extended)
    )


def _row_costs(data: Dataset, rows: Indices, cost: float) -> Floats:
    """The rows of one pair share its cost."""
    pairs, weights = data.row_pairs[rows], np.where(data.is_whole[rows], _WHOLE_CORPUS_WEIGHT, 1)
    return cost * weights / np.bincount(pairs, weights)[pairs]


def _same_heads(data: Dataset, recipe: Recipe, rows: Indices) -> Floats | float:
    """The kernel's second term: דמי and כלי mostly head expressions, and הגשת hardly ever."""
    if not recipe.head_weight:
        return 0.0
    heads = np.unique([data.table.candidates[row].head for row in rows], return_inverse=True)[1]
    return recipe.head_weight * (heads[:, None] == heads)


def _fit_svm(kernel: Floats, truth: Flags, costs: Floats) -> SVC:
    with config_context(assume_finite=True, skip_parameter_validation=True):
        return SVC(kernel="precomputed").fit(kernel, truth, sample_weight=costs)


def _slope(margins: Floats, truth: Flags) -> float:
    """Platt's scaling, with the boundary kept at one half."""
    slopes = np.geomspace(0.5, 8, 41)
    losses = np.logaddexp(0, -np.outer(slopes, np.where(truth, margins, -margins))).sum(axis=1)
    return round(float(slopes[losses.argmin()]), 3)
