import gzip
import json
from itertools import product

import numpy as np
import pytest
from sklearn.svm import SVC

from spacy_hebmwe import InputError, StoredDataError
from spacy_hebmwe.extraction.compounds.classifier import experiments
from spacy_hebmwe.extraction.compounds.classifier.dataset import join_labels
from spacy_hebmwe.extraction.compounds.classifier.labels import Item, consensus, read_annotations
from spacy_hebmwe.extraction.compounds.classifier.scores import precision_curve, score
from spacy_hebmwe.extraction.compounds.classifier.settings import Settings
from spacy_hebmwe.extraction.compounds.classifier.svm import Classifier, shipped_classifier
from spacy_hebmwe.extraction.compounds.classifier.training import Recipe, fit, greedy_search, tune
from spacy_hebmwe.extraction.compounds.features.candidates import Candidate
from spacy_hebmwe.extraction.compounds.features.table import FeatureTable

PAIRS = list(product("אבגדהוזחטי", "כלמנסעפצקר"))
TRUTH = np.arange(100) % 2 == 0


def dataset(values, marks=None, parts=("all",), extra=None):
    candidates = [Candidate(" ".join(pair), *pair, 9) for pair in PAIRS] * len(parts)
    names = [f"x{column}" for column in range(values.shape[1])]
    rows = [part for part in parts for _ in PAIRS]
    table = FeatureTable("noun-noun", candidates, rows, names, np.tile(values, (len(parts), 1)))
    marks = marks or ["+" if value else "-" for value in TRUTH]
    labels = {Item(" ".join(pair), *pair): mark for pair, mark in zip(PAIRS, marks, strict=False)}
    return join_labels(table, labels | (extra or {}), "labels.tsv")


def noise(columns):
    return np.random.default_rng(1).normal(size=(100, columns))


def test_the_stored_classifier_decides_as_scikit_learn_does(tmp_path):
    data = dataset(noise(3) + TRUTH[:, None])
    recipe = Recipe("all", tuple(data.table.names), (2,), (0.5,))
    choice = tune(data, recipe, data.folds(data.all_pairs, 5, 0))
    fit(data, recipe, choice, data.all_pairs).save(tmp_path / "svm.json")
    classifier = Classifier.load(tmp_path / "svm.json")
    points = classifier.scaler(data.table.values)
    expected = SVC(C=2, gamma=0.5).fit(points, TRUTH).decision_function(points)
    assert np.allclose(classifier.margins(data.table), expected, atol=0.02)
    assert ((classifier.scores(data.table) > 0.5) == (classifier.margins(data.table) > 0)).all()


def test_selection_flatters_noise_and_nested_validation_does_not():
    data = dataset(noise(12))
    recipe = Recipe("noise", tuple(data.table.names), (10,), (0.5, 4), greedy=True)
    result = experiments.validate(data, recipe, Settings(folds=4, inner_folds=2))
    assert result["nested"]["accuracy"] < 58 < result["tuned"]["accuracy"]


def test_the_parts_of_a_tested_pair_are_not_learned_from():
    data = dataset(noise(8), parts=("all", "1/2", "2/2"))
    recipe = Recipe("noise", tuple(data.table.names), (100,), (8,), extended=True)
    result = experiments.validate(data, recipe, Settings(folds=4, inner_folds=2))
    assert result["nested"]["accuracy"] < 65
    assert result["nested_by_part"]["1/2"]["rows"] == 200


def test_the_greedy_search_keeps_what_does_not_lower_the_score():
    values = noise(3)
    values[:, 1] = TRUTH + values[:, 1] / 50
    data = dataset(values)
    recipe = Recipe("greedy", ("x0", "x1", "x2"), (10,), (1,), greedy=True)
    steps = greedy_search(data, recipe, data.folds(data.all_pairs, 5, 0))
    assert [(choice.features[-1], kept) for choice, kept in steps[:2]] == [("x0", 1), ("x1", 1)]
    assert steps[1][0].f_score > 95
    assert steps[2][1] == (steps[2][0].f_score >= steps[1][0].f_score)


def test_a_label_that_is_no_candidate_counts_as_rejected():
    data = dataset(TRUTH[:, None] + noise(1) / 50, extra={Item("גן חיות", "גן", "חיה"): "+"})
    result = experiments.validate(data, Recipe("x", ("x0",), (1,), (1,)), Settings(folds=3))
    assert result["nested"]["accuracy"] == pytest.approx(100 * 100 / 101, abs=0.01)
    assert [error["expression"] for error in result["errors"]] == ["גן חיות"]


@pytest.mark.parametrize(
    ("marks", "message"), [(["+"] * 50, "only one class"), (["+", "-"] * 4, "too few labels")]
)
def test_labels_that_cannot_train(marks, message):
    with pytest.raises(InputError, match=f"labels.tsv: {message}"):
        dataset(noise(1), marks)


def test_scores_are_the_thesis_s():
    # Its table 6 has 90 and 62 errors for PMI, and its table 4 the scores that follow.
    truth = np.repeat([True, True, False, False], [115, 90, 62, 196])
    predicted = np.repeat([True, False, True, False], [115, 90, 62, 196])
    scores = score(truth, predicted, [truth, ~truth])
    expected = {"accuracy": 67.17, "precision": 64.97, "recall": 56.09, "f_score": 60.20}
    expected |= {"per": 43.90, "ner": 24.03, "spread": (75.97 - 56.10) / 2**0.5}
    assert {name: scores[name] for name in expected} == pytest.approx(expected, abs=0.02)
    ranked = np.array([True, False, True])
    assert precision_curve(ranked, np.array([3.0, 2, 1])) == [(50, 100), (100, 66.7)]


def test_the_shipped_classifier_is_what_the_assets_train(assets):
    table = FeatureTable.load(assets / "features.tsv")
    labels, rare = (consensus(read_annotations([assets / f"labels{n}.tsv"])) for n in ("", "-rare"))
    data = join_labels(table, labels, "labels", rare)
    trained, shipped = experiments.train(data, Settings()), shipped_classifier("noun-noun")
    assert np.allclose(trained.scores(table), Classifier.load(shipped).scores(table), atol=0.02)


def test_a_damaged_or_later_classifier_is_refused(tmp_path):
    content = json.loads(gzip.decompress(shipped_classifier("noun-noun").read_bytes()))
    path = tmp_path / "svm.json"
    for change, message in (({"version": 99}, "later release"), ({"support": [1]}, "damaged")):
        path.write_text(json.dumps(content | change))
        with pytest.raises(StoredDataError, match=message):
            Classifier.load(path)


def test_settings(tmp_path, assets):
    assert Settings.load(assets.parent / "configs" / "extraction.cfg") == Settings()
    for text, message in (
        ("[extraction]\nfolds = 1", "folds is 1"),
        ("[extraction]\ncosts = []", "list of positive numbers"),
        ("[extraction]\nfold = 3", "unknown setting 'fold'"),
        ("folds = 3", "not a config"),
    ):
        (tmp_path / "bad.cfg").write_text(text)
        with pytest.raises(InputError, match=message):
            Settings.load(tmp_path / "bad.cfg")


def test_unscored_labels_are_learned_from_and_left_out_of_the_scores():
    data = dataset(noise(1))
    labels = dict(zip(data.items, ["+", "-"] * 50, strict=True))
    scored, unscored = (dict(list(labels.items())[half]) for half in (slice(50), slice(50, None)))
    data = join_labels(data.table, scored, "labels.tsv", unscored)
    assert data.items == list(scored)
    assert data.row_truth.tolist() == TRUTH.tolist()
    assert data.is_scored.tolist() == [True] * 50 + [False] * 50
