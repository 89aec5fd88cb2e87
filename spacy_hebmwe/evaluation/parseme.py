"""The PARSEME shared task's scores. Categories do not count, as in its main ranking."""

from collections.abc import Collection, Iterable

from .scores import Score

# The expressions of one sentence, each as the indices of its words.
Expressions = Iterable[Collection[int]]


def score_expressions(sentences: Iterable[tuple[Expressions, Expressions]]) -> dict[str, Score]:
    """Score pairs of gold and predicted expressions, one pair for each sentence.

    "MWE-based" counts the expressions found exactly. "Token-based" pairs gold and predicted
    expressions one to one so that they share the most words, and counts those words.
    """
    exact = partial = Score()
    for gold_expressions, predicted_expressions in sentences:
        gold = set(map(frozenset, gold_expressions))
        predicted = set(map(frozenset, predicted_expressions))
        exact += Score(len(gold & predicted), len(gold), len(predicted))
        partial += Score(
            _most_shared_words(gold, predicted), sum(map(len, gold)), sum(map(len, predicted))
        )
    return {"MWE-based": exact, "Token-based": partial}


def _most_shared_words(gold: set[frozenset[int]], predicted: set[frozenset[int]]) -> int:
    shared = [[len(one & other) for other in predicted] for one in gold]
    if min(len(gold), len(predicted)) <= 1:
        return max((count for row in shared for count in row), default=0)
    from scipy.optimize import linear_sum_assignment  # slow to import; scikit-learn brings it

    rows, columns = linear_sum_assignment(shared, maximize=True)
    return sum(shared[row][column] for row, column in zip(rows, columns, strict=True))
