"""What `hebmwe find` writes: a row for each match, or for each expression with its count."""
