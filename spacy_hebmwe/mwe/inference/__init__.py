"""A whole entry from a plain phrase: its structure, what inflects, and where gaps may open."""

from .category import NO_PRECEDENTS, Precedents
from .phrase import infer_entry

__all__ = ["NO_PRECEDENTS", "Precedents", "infer_entry"]
