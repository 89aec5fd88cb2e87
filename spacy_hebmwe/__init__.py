"""Hebrew for spaCy: segmentation, morphology and multiword expressions."""

from .about import __version__
from .errors import FeatureError, HebmweError, InputError, LexiconError, StoredDataError
from .morphology.analysis import Analysis
from .morphology.analyzer import Morphology
from .pipeline.loading import load

__all__ = [
    "Analysis",
    "FeatureError",
    "HebmweError",
    "InputError",
    "LexiconError",
    "Morphology",
    "StoredDataError",
    "__version__",
    "load",
]
