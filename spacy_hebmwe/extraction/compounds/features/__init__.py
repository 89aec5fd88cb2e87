"""From the counts of a corpus to a table with a row of features for each candidate."""
