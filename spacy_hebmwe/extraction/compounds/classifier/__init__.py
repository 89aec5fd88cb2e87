"""Labels, and the classifier that is trained and scored on them."""
