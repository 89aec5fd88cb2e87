"""The choice of one analysis in context, and its training."""
