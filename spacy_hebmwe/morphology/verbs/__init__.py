"""Verbs: whole paradigms from lexicon entries, and guesses at unknown words."""

from .guess import guess_verbs
from .paradigm import inflect_verb

__all__ = ["guess_verbs", "inflect_verb"]
