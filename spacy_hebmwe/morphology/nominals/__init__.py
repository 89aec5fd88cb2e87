"""Nouns and adjectives: whole paradigms from lexicon entries, and guesses at unknown words."""

from .guess import guess_nominals
from .paradigm import inflect_nominal

__all__ = ["guess_nominals", "inflect_nominal"]
