"""Sentences in which some words have hints: labelled ones of the data, and written ones."""

from ...files import DATA_DIR

LABELS = DATA_DIR / "training" / "labels"
