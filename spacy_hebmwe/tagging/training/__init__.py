"""Building a model from treebanks and raw text."""
