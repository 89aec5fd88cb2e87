"""Docs to and from CoNLL-U, .cupt, .parsemetsv, corpus XML, JSONL, HTML and .spacy."""

from .api import read, render, write

__all__ = ["read", "render", "write"]
