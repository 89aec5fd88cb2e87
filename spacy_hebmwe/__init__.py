"""Hebrew for spaCy: segmentation, morphology and multiword expressions."""

from _spacy_hebmwe import registry as _registry  # noqa: F401  (registers the factories)

from .about import __version__
from .errors import FeatureError, HebmweError, InputError, LexiconError, StoredDataError
from .morphology.analysis import Analysis
from .morphology.analyzer import Morphology
from .mwe.expansion import expand
from .pipeline.doc.extensions import set_extensions as _set_extensions
from .pipeline.loading import load

# A saved Doc can be read with no pipeline.
_set_extensions()

__all__ = [
    "Analysis",
    "FeatureError",
    "HebmweError",
    "InputError",
    "LexiconError",
    "Morphology",
    "StoredDataError",
    "__version__",
    "expand",
    "load",
]
