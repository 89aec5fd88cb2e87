"""Entries from text in which expressions are marked."""

from .instances import Example, Marked
from .trials import DEFAULT_MIN_PRECISION, learn, matches_in

__all__ = ["DEFAULT_MIN_PRECISION", "Example", "Marked", "learn", "matches_in"]
