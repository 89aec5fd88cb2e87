"""A whole entry from a plain phrase: its structure, what inflects, and where gaps may open."""

from .phrase import infer_entry

__all__ = ["infer_entry"]
