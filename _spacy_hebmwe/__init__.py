"""The entry points of `spacy_hebmwe`, apart from it so that loading them does not import it."""
