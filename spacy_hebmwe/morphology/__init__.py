"""The lexicon, its inflection rules, and the analyzer and generator built on them."""

from .analysis import Analysis
from .analyzer import Morphology

__all__ = ["Analysis", "Morphology"]
