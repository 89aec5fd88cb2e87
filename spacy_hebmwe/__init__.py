"""Hebrew for spaCy: segmentation, morphology and multiword expressions."""
