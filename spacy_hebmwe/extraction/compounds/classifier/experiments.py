"""The thesis's tables 4 to 6, and nested cross-validation of each classifier in them.

A `tuned` figure comes, as the thesis's do, from the folds that chose the features and parameters.
A `nested` one comes from folds that had no part in any choice.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...corpus.workers import Progress, no_progress
from ..features.measures import Floats
from ..features.thesis import COLLOCATION_MEASURES, IDIOSYNCRASIES, THESIS_FEATURES
from .dataset import Dataset, Fold
from .scores import mean_scores, precision_curve, score
from .settings import Settings
from .svm import Classifier
from .training import NOT_A_CANDIDATE, Recipe, fit, greedy_search, tune

EXTENDED = "Extended"
_MEASURE_SETS = {
    "PMI": ("pmi",),
    "Frequency": ("frequency",),
    "T-score": ("t_score",),
    "Log-likelihood": ("log_likelihood",),
}
_COMBINED_SETS = {
    "T-score + log-likelihood": ("t_score", "log_likelihood"),
    "PMI + log-likelihood": ("pmi", "log_likelihood"),
    "IMSF": IDIOSYNCRASIES,
    "IMSF + PMI": (*IDIOSYNCRASIES, "pmi"),
    "IMSF + log-likelihood": (*IDIOSYNCRASIES, "log_likelihood"),
}


def extended_recipe(data: Dataset, settings: Settings) -> Recipe:
    features = tuple(name for name in data.table.names if name not in THESIS_FEATURES)
    return Recipe(
        EXTENDED,
        features,
        settings.costs,
        settings.gammas,
        extended=True,
        head_weight=settings.head_weight,
    )


def train(data: Dataset, settings: Settings) -> Classifier:
    recipe = extended_recipe(data, settings)
    choice = tune(data, recipe, data.folds(data.all_pairs, settings.folds, settings.seed))
    return fit(data, recipe, choice, data.all_pairs)


def evaluate(data: Dataset, settings: Settings, progress: Progress = no_progress) -> dict[str, Any]:
    recipes = [
        Recipe(name, features, settings.thesis_costs, settings.thesis_gammas)
        for name, features in (_MEASURE_SETS | _COMBINED_SETS).items()
    ]
    recipes.append(extended_recipe(data, settings))
    results = {
        recipe.name: validate(data, recipe, settings)
        for recipe in progress(recipes, "Evaluating", len(recipes))
    }
    accuracy = {name: result["nested"]["accuracy"] for name, result in results.items()}
    baseline = max(_MEASURE_SETS, key=accuracy.__getitem__)
    cut = 100 * (accuracy[EXTENDED] - accuracy[baseline]) / max(100 - accuracy[baseline], 0.01)
    for name in results.keys() - {EXTENDED}:
        del results[name]["errors"]
    return {
        "items": len(data.items),
        "not_candidates": [data.items[i].expression for i in np.flatnonzero(data.item_rows < 0)],
        "folds": settings.folds,
        "repeats": settings.repeats,
        "baseline": baseline,
        "error_reduction": round(cut, 2),
        "classifiers": results,
    }


def select_features(data: Dataset, settings: Settings) -> dict[str, Any]:
    """The greedy search of section 5.3.4. Its steps are those of the first seed."""
    first = settings.first_feature
    features = (first, *(name for name in IDIOSYNCRASIES if name != first))
    recipe = Recipe("Greedy", features, settings.thesis_costs, settings.thesis_gammas, greedy=True)
    steps = greedy_search(data, recipe, data.folds(data.all_pairs, settings.folds, settings.seed))
    result = validate(data, recipe, settings)
    del result["errors"]
    return {
        "steps": [
            {"features": _numbered(one.features), "f_score": round(one.f_score, 2), "kept": kept}
            for one, kept in steps
        ],
        "classifiers": {recipe.name: result},
    }


def _numbered(features: Sequence[str]) -> str:
    return ", ".join(
        name if name in COLLOCATION_MEASURES else str(THESIS_FEATURES.index(name) + 1)
        for name in features
    )


def validate(data: Dataset, recipe: Recipe, settings: Settings) -> dict[str, Any]:
    """Means over the seeds. The curve and the errors are those of the mean nested margins."""
    tuned, nested, runs = [], [], []
    for seed in settings.seeds:
        folds = data.folds(data.all_pairs, settings.folds, seed)
        tested = [fold.test[data.item_pairs] for fold in folds]
        tuned.append(score(data.truth, tune(data, recipe, folds).margins > 0, tested))
        runs.append(nested_margins(data, recipe, folds, settings.inner_folds, seed))
        nested.append(score(data.truth, _of_items(data, runs[-1]) > 0, tested))
    margins = _of_items(data, np.mean(runs, axis=0))
    wrong = np.flatnonzero((margins > 0) != data.truth)
    return {
        "tuned": mean_scores(tuned),
        "nested": mean_scores(nested),
        "nested_accuracy_by_seed": [round(run["accuracy"], 2) for run in nested],
        "nested_by_part": _accuracy_by_part(data, np.array(runs)) if recipe.extended else {},
        "curve": precision_curve(data.truth, margins),
        "errors": [
            {
                "expression": data.items[item].expression,
                "label": "+" if data.truth[item] else "-",
                "margin": round(float(margins[item]), 2),
            }
            for item in sorted(wrong, key=lambda item: -abs(margins[item]))
        ],
    }


def nested_margins(
    data: Dataset, recipe: Recipe, folds: Sequence[Fold], inner_folds: int, seed: int
) -> Floats:
    """For each row, from a classifier that was tuned and fitted without its pair."""
    margins = np.zeros(len(data.row_pairs))
    for fold in folds:
        choice = tune(data, recipe, data.folds(fold.training, inner_folds, seed))
        rows = np.flatnonzero(fold.test[data.row_pairs])
        tested = data.table.select(rows.tolist())
        margins[rows] = fit(data, recipe, choice, fold.training).margins(tested)
    return margins


def _of_items(data: Dataset, row_margins: Floats) -> Floats:
    return np.append(row_margins, NOT_A_CANDIDATE)[data.item_rows]


def _accuracy_by_part(data: Dataset, runs: Floats) -> dict[str, Any]:
    """Parts of one size, such as `2/9` and `5/9`, are scored together."""
    sizes = np.array([f"1/{part.rpartition('/')[2]}" for part in data.table.parts])
    scored = data.is_scored & ~data.is_whole
    right = (runs > 0) == data.row_truth
    results = {}
    for size in dict.fromkeys(sizes[scored].tolist()):
        rows = scored & (sizes == size)
        results[size] = {"rows": int(rows.sum()), "accuracy": round(100 * right[:, rows].mean(), 2)}
    return results
