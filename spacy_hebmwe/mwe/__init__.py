"""Multiword expressions: entries, formulas, templates, and matching."""
