"""A trained support vector machine with an RBF kernel. It runs and is stored as plain arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ....errors import InputError
from ....files import DATA_DIR
from ...corpus.records import read_record, write_record
from ..features.measures import Floats
from ..features.table import FeatureTable
from ..features.thesis import THESIS_FEATURES

THRESHOLD = 0.5
_KIND = "classifier weights"
_MAX_DEVIATIONS = 3
_BLOCK = 2000


def shipped_classifier(construction: str, has_background: bool = True) -> Path:
    """The tables of release 1.0 have no background counts, and keep that release's classifiers."""
    suffix = "" if has_background else "-no-background"
    return DATA_DIR / "classifiers" / f"{construction}{suffix}.json.gz"


def feature_values(table: FeatureTable, names: Sequence[str]) -> Floats:
    """The thesis's counts span five orders of magnitude, so a kernel sees their logarithms."""
    values = table.columns(names)
    is_count = [name in THESIS_FEATURES and name != "pmi" for name in names]
    return np.where(is_count, np.sign(values) * np.log1p(np.abs(values)), values)


@dataclass(frozen=True)
class Scaler:
    """Standard scores with outliers drawn in, shrunk so that a typical point has the length 1."""

    means: Floats
    deviations: Floats

    @classmethod
    def of(cls, values: Floats) -> "Scaler":
        return cls(values.mean(axis=0), values.std(axis=0) + 1e-6)

    def __call__(self, values: Floats) -> Floats:
        scores = (values - self.means) / self.deviations
        return np.clip(scores, -_MAX_DEVIATIONS, _MAX_DEVIATIONS) / np.sqrt(len(self.means))


def squared_distances(first: Floats, second: Floats) -> Floats:
    lengths = (first**2).sum(axis=1)[:, None] + (second**2).sum(axis=1)
    return np.maximum(lengths - 2 * first @ second.T, 0)


@dataclass(frozen=True)
class Classifier:
    construction: str
    features: list[str]
    scaler: Scaler
    gamma: float
    support: Floats
    coefficients: Floats
    intercept: float
    head_biases: dict[str, float]  # what the labels showed of the compounds that a word heads
    slope: float  # turns the distance from the boundary into log odds

    def margins(self, table: FeatureTable) -> Floats:
        """Positive for an expression."""
        if table.construction != self.construction:
            cause = f"its pairs are {table.construction}, and the classifier's {self.construction}"
            raise InputError(cause, path=table.source)
        points = self.scaler(feature_values(table, self.features))
        blocks = np.split(points, range(_BLOCK, len(points), _BLOCK))
        kernels = (np.exp(-self.gamma * squared_distances(one, self.support)) for one in blocks)
        margins = np.concatenate([kernel @ self.coefficients for kernel in kernels])
        biases = [self.head_biases.get(candidate.head, 0) for candidate in table.candidates]
        return margins + biases + self.intercept

    def scores(self, table: FeatureTable) -> Floats:
        """Between 0 and 1, and above `THRESHOLD` for an expression."""
        return 1 / (1 + np.exp(-np.clip(self.slope * self.margins(table), -30, 30)))

    def save(self, path: Path) -> None:
        content = {
            "construction": self.construction,
            "features": self.features,
            "scaler": {name: values.tolist() for name, values in vars(self.scaler).items()},
            "gamma": self.gamma,
            "support": self.support.round(4).tolist(),
            "coefficients": self.coefficients.round(5).tolist(),
            "intercept": self.intercept,
            "head_biases": {head: round(bias, 4) for head, bias in self.head_biases.items()},
            "slope": self.slope,
        }
        write_record(path, _KIND, content)

    @classmethod
    def load(cls, path: Path) -> "Classifier":
        return read_record(path, _KIND, cls._from_json)

    @classmethod
    def _from_json(cls, content: dict[str, Any]) -> "Classifier":
        features, coefficients = list(content["features"]), np.array(content["coefficients"], float)
        scales = {
            k: np.array(v, float).reshape(len(features)) for k, v in content["scaler"].items()
        }
        return cls(
            str(content["construction"]),
            features,
            Scaler(**scales),
            float(content["gamma"]),
            np.array(content["support"], float).reshape(len(coefficients), len(features)),
            coefficients,
            float(content["intercept"]),
            {head: float(bias) for head, bias in dict(content["head_biases"]).items()},
            float(content["slope"]),
        )
