"""One module for each command. All are imported at start, so heavy imports go in the function."""
