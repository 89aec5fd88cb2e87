"""From a treebank to a model."""

from collections.abc import Callable

import numpy as np

from ...errors import InputError
from ...morphology.analyzer import Morphology
from ..model import Model
from ..statistics import Statistics
from .examples import build_examples, collect_refinements, count_events, read_cases
from .fitting import fit, initial_weights
from .gold import GoldWord
from .settings import NetworkSettings, TrainingSettings


def train_model(
    sentences: list[list[GoldWord]],
    morphology: Morphology,
    get_statistics: Callable[[dict[str, int]], Statistics],
    network: NetworkSettings,
    settings: TrainingSettings,
    report: Callable[[str], None],
) -> Model:
    """`get_statistics` is given the treebank's counts of affixes. A seed fixes the result."""
    treebank = read_cases(sentences, morphology)
    words = sum(case.count for case in treebank.cases)
    usable = sum(case.count for case in treebank.cases if case.fits)
    if not usable:
        raise InputError("no word of the treebank has tags and a segmentation to learn from")
    report(f"{len(sentences)} sentences; {usable} of {words} written words have a fitting analysis")
    statistics = get_statistics(count_events(treebank.cases))
    refinements = collect_refinements(treebank.cases)
    examples = build_examples(treebank.cases, statistics, refinements)
    random = np.random.default_rng(settings.seed)
    weights = initial_weights(examples, len(refinements.all), network, random)
    fit(weights, treebank, examples, network, settings, random, report)
    return Model(examples.feature_names, network.stages, weights, refinements, statistics)
