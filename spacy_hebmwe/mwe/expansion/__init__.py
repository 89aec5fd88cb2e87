"""The written forms of a word or a phrase, likely ones first."""

from .phrases import likely_forms
from .query import expand

__all__ = ["expand", "likely_forms"]
