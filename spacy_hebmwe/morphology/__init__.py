"""The lexicon, its inflection rules, and the analyzer and generator built on them."""
