"""Letters, normalisation, transliteration, splitting of text, and decoding of files."""
