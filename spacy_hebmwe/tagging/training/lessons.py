"""Sentences made ready to learn from, and the networks that are fitted to them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...caches import Indices
from ...morphology.analyzer import Morphology
from ..model import Model
from ..refinements import Refinements
from ..statistics import Statistics
from .cases import read_cases
from .examples import build_examples
from .fitting import fit, initial_weights
from .gold import GoldWord
from .settings import NetworkSettings, TrainingSettings

Sentences = list[list[GoldWord]]


@dataclass
class Groundwork:
    """What all the networks of one training share."""

    morphology: Morphology
    statistics: Statistics
    refinements: Refinements
    report: Callable[[str], None]


class Lessons:
    """Checked sentences have tags that someone chose. Voted ones have only the models' own."""

    def __init__(
        self, groundwork: Groundwork, checked: Sentences, voted: Sentences, least_count: int
    ) -> None:
        """A feature gets weights if at least `least_count` words have it."""
        self._groundwork = groundwork
        treebank = read_cases(checked + voted, groundwork.morphology)
        self.checked = treebank.sentences[: len(checked)]
        self.voted = treebank.sentences[len(checked) :]
        self._examples = build_examples(
            treebank, groundwork.statistics, groundwork.refinements, least_count
        )

    def new_model(
        self, sentences: Sequence[Indices], network: NetworkSettings, settings: TrainingSettings
    ) -> Model:
        refinements, statistics = self._groundwork.refinements, self._groundwork.statistics
        random = np.random.default_rng(settings.seed)
        weights = initial_weights(self._examples, len(refinements.all), network, random)
        blank = Model(
            self._examples.feature_names, network.stages, weights, refinements, statistics
        )
        return self.tuned(blank, sentences, settings)

    def tuned(
        self, model: Model, sentences: Sequence[Indices], settings: TrainingSettings
    ) -> Model:
        """A copy of a model of these lessons, trained further."""
        weights = {name: array.copy() for name, array in model.weights.items()}
        fit(weights, model.stages, sentences, self._examples, settings, self._groundwork.report)
        return replace(model, weights=weights)
