"""What users get: the ranked sheet, the page, and entries for the matcher."""
