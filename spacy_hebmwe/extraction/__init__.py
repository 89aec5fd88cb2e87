"""Finding new expressions in corpora."""
