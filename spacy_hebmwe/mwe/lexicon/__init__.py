"""Entries: their model, their notations and XML, and their compiling into an index."""
