"""Thin spaCy components and extension attributes."""
