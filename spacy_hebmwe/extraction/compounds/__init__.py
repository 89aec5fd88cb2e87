"""Telling compounds from free word pairs, as chapter 5 of the thesis does."""
