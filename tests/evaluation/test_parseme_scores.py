import pytest

from spacy_hebmwe.evaluation.parseme import score_expressions
from spacy_hebmwe.evaluation.scores import Score


def test_exact_and_partial_matches():
    scores = score_expressions(
        [([(1, 3)], [(1, 2, 3)]), ([(0, 1)], [(1, 0), (0, 1)]), ([], [(4, 5)])]
    )
    assert scores == {"MWE-based": Score(1, 2, 3), "Token-based": Score(4, 4, 7)}
    assert scores["MWE-based"].f1 == pytest.approx(40)


def test_a_gold_expression_is_paired_only_once():
    assert score_expressions([([(1, 2, 3, 4)], [(1, 2), (3, 4)])])["Token-based"].correct == 2


def test_the_pairing_is_the_best_and_not_the_greedy_one():
    gold, predicted = [(1, 2, 3, 4, 5), (6, 7)], [(1, 2, 3, 6, 7), (4, 5)]
    assert score_expressions([(gold, predicted)])["Token-based"].correct == 4


def test_nothing_to_score():
    assert score_expressions([([], [])])["MWE-based"].f1 == 0
