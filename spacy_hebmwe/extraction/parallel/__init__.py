"""Expressions and their translations from a small parallel corpus (Tsvetkov and Wintner, 2010)."""
