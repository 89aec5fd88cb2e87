"""Pointed words. Their points give the full spelling, and rule out readings."""

from .choice import analyze_pointed

__all__ = ["analyze_pointed"]
