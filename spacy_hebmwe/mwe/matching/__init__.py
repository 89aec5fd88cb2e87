"""Finding the entries of an index, and dates and numbers, among tagged words."""
