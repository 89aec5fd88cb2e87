"""A tagged corpus in shards, the workers that read it, and the counts that they make."""
