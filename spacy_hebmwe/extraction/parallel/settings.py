"""The parameters of the method."""

import math
from dataclasses import dataclass

from ...errors import HebmweError

_MAX_SEED = 2**32 - 1


@dataclass(frozen=True)
class Settings:
    exponent: float = 2.7  # the k of PMI^k
    threshold: float = -26.0  # on a bigram's PMI^k; made of probabilities, so for any corpus size
    filtered: bool = True  # False gives the method as published
    max_words: int = 100  # on either side of a pair
    seed: int = 0

    def __post_init__(self) -> None:
        if not 0 < self.exponent < math.inf:
            raise HebmweError("--exponent must be a number above 0")
        if math.isnan(self.threshold):
            raise HebmweError("--threshold must be a number")
        if self.max_words < 1:
            raise HebmweError("--max-words must be 1 or more")
        if not 0 <= self.seed <= _MAX_SEED:
            raise HebmweError(f"--seed must be between 0 and {_MAX_SEED}")
