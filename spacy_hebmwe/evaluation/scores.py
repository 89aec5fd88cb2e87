"""Precision, recall and F1, kept as counts so that the scores of parts add up."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Score:
    """Precision, recall and F1 are percentages."""

    correct: int = 0
    gold: int = 0
    predicted: int = 0

    def __add__(self, other: "Score") -> "Score":
        return Score(
            self.correct + other.correct, self.gold + other.gold, self.predicted + other.predicted
        )

    @property
    def precision(self) -> float:
        return _percent(self.correct, self.predicted)

    @property
    def recall(self) -> float:
        return _percent(self.correct, self.gold)

    @property
    def f1(self) -> float:
        return _percent(2 * self.correct, self.gold + self.predicted)


def _percent(part: int, whole: int) -> float:
    return 100 * part / whole if whole else 0.0
