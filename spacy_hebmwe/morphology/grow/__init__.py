"""Proposing lexicon entries for the unknown words of a corpus."""
