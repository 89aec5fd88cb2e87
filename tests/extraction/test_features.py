import math

import numpy as np
import pytest
from scipy.stats import chi2_contingency

from spacy_hebmwe.extraction.compounds.classifier.labels import Item
from spacy_hebmwe.extraction.compounds.features import measures
from spacy_hebmwe.extraction.compounds.features.action_nouns import is_action_noun
from spacy_hebmwe.extraction.compounds.features.extractor import (
    extract_table,
    feature_table,
    training_table,
)
from spacy_hebmwe.extraction.compounds.features.similarity import similarity_features
from spacy_hebmwe.extraction.compounds.features.table import FeatureTable
from spacy_hebmwe.extraction.compounds.features.thesis import THESIS_FEATURES
from spacy_hebmwe.extraction.corpus.annotation import Annotator
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus
from spacy_hebmwe.extraction.corpus.pairs import count_pairs
from spacy_hebmwe.extraction.corpus.profiles import CorpusCounts, count_candidates

DOORS = """\
דלת המחסן נשברה.
פתחנו את דלת-המחסן.
הוא צבע דלת מחסן ומשרד.
הם קנו דלת מחסן ישן.
הם קנו דלת מחסן ישנה.
זאת דלת מחסנים.
דלתות המחסן נפתחו.
דלתות המחסנים נסגרו.
דלתות המחסנים ננעלו.
הדלת של המחסן חורקת.
גנבו דלת ממחסן.
הדלתות חדשות.
המחסנים ריקים.
סגרו את הדלת. המחסן ריק.
"""


@pytest.fixture
def table_of(tmp_path):
    def build(text, construction="noun-noun", min_count=1):
        (tmp_path / "text.txt").write_text(text, encoding="utf-8")
        shards = annotate_corpus([tmp_path / "text.txt"], tmp_path / "shards")
        return extract_table(shards, construction, min_count)

    return build


def row_of(table, *pair):
    row = [candidate.pair for candidate in table.candidates].index(pair)
    return table.candidates[row], dict(zip(table.names, table.values[row], strict=True))


def test_the_sixteen_features_of_the_thesis(table_of):
    _, features = row_of(table_of(DOORS), "דלת", "מחסן")
    counts = [features[name] for name in THESIS_FEATURES[:12]]
    assert counts == [5, 1, 1, 2, 1, 3, 1, 3, 1, 1, 1, 1]
    words = len(DOORS.replace("-", " ").split())
    assert features["frequency"] == 9
    assert features["pmi"] == pytest.approx(math.log2(9 * words / (13 * 13)))
    assert features["t_score"] == pytest.approx((9 - 13 * 13 / words) / 3)
    expected = chi2_contingency([[9, 4], [4, words - 17]], correction=False, lambda_=0)
    assert features["log_likelihood"] == pytest.approx(expected.statistic)


def test_measures_stay_finite_at_the_edges():
    edges = np.array([0.0, 5]), np.array([3.0, 5]), np.array([2.0, 5]), 5
    for measure in (measures.pmi, measures.t_score, measures.log_likelihood):
        assert np.isfinite(measure(*edges)).all()


def test_a_candidate_has_its_citation_form_forms_and_examples(table_of):
    candidate, _ = row_of(table_of(DOORS), "דלת", "מחסן")
    assert (candidate.expression, candidate.count) == ("דלת מחסן", 9)
    assert candidate.forms[:2] == (("דלת מחסן", 3), ("דלת המחסן", 2))
    assert (candidate.head_number, candidate.modifier_number) == ("any", "any")
    assert "הוא צבע [[דלת מחסן]] ומשרד." in candidate.examples


def test_number_is_restricted_only_as_far_as_the_corpus_shows(table_of):
    table = table_of("ראינו את תנאי הסף החדשים.\nהם קיבלו מענקי הסתגלות.\n" * 25 + "זה גן חיות.")
    grants, zoo = row_of(table, "מענק", "הסתגלות")[0], row_of(table, "גן", "חיה")[0]
    assert (grants.expression, grants.head_number) == ("מענקי הסתגלות", "plural")
    assert (zoo.head_number, zoo.modifier_number) == ("any", "plural")


def test_two_readings_of_the_same_words_are_one_candidate(tmp_path):
    text = "זאת חוות דעת טובה.\nהם קראו את חוות הדעת.\nמצאנו את חוות הדעת.\nזאת חוות סוסים."
    shard, lemmas = Annotator().annotate([text]), {"דעת": "דעה", "הדעת": "דעת"}
    shard.words = [word._replace(lemma=lemmas.get(word.text, word.lemma)) for word in shard.words]
    (tmp_path / "shard").write_bytes(shard.to_bytes())
    table = extract_table([tmp_path / "shard"], "noun-noun", 1)
    counts = [(candidate.pair, candidate.count) for candidate in table.candidates]
    assert counts == [(("חווה", "דעת"), 3), (("חווה", "סוס"), 1)]
    assert np.isfinite(table.values).all()


def test_only_the_counts_by_number_need_an_absolute_modifier(table_of):
    table = table_of("דלת המחסן נשברה.\nדלת מחסנו נשברה.\nהדלת של מחסנו חורקת.\n")
    candidate, features = row_of(table, "דלת", "מחסן")
    assert (candidate.count, features["frequency"], features["with_shel"]) == (2, 1, 1)


def test_the_start_of_a_longer_chain_is_no_candidate(table_of):
    table = table_of("הם קיבלו את הצעת ועדת הכספים.")
    assert [candidate.expression for candidate in table.candidates] == ["ועדת הכספים"]


def test_nouns_and_adjectives_must_agree(table_of):
    text = "יש לו חדר גדול.\nהחדרים הגדולים נצבעו.\nיש לו חדר גדול מאוד.\nהחדר גדול.\n"
    candidate, features = row_of(table_of(text, "noun-adjective"), "חדר", "גדול")
    assert (candidate.expression, candidate.count) == ("חדר גדול", 3)
    assert ("החדרים הגדולים", 1) in candidate.forms
    assert features["modifier_modified"] == 1
    assert features["variant_with_prefix"] > 0


@pytest.mark.parametrize("text", ["שלום", "...", "דלת המחסן"])
def test_tiny_texts_give_finite_features(table_of, text):
    table = table_of(text)
    assert len(table.candidates) == (" " in text)
    assert np.isfinite(table.values).all()


def test_context_similarity_does_not_depend_on_rounding_errors(sample_shards, monkeypatch):
    corpus = count_candidates(sample_shards, count_pairs(sample_shards, "noun-noun"), 12)
    plain, eigh = similarity_features(corpus), np.linalg.eigh
    noise = np.random.default_rng(0).normal(0, 1e-15, (len(corpus.targets.context_words),) * 2)
    monkeypatch.setattr(np.linalg, "eigh", lambda matrix: eigh(matrix + noise + noise.T))
    for name, values in similarity_features(corpus).items():
        assert np.allclose(values, plain[name], atol=1e-6)


def test_counts_do_not_depend_on_where_shards_are_cut(tmp_path, assets, sample_shards):
    whole = annotate_corpus([assets / "corpus"] * 4, tmp_path)
    assert len(whole) == 1 < len(sample_shards)
    first, second = (extract_table(shards, "noun-noun", 3) for shards in (whole, sample_shards))
    assert [one.forms for one in first.candidates] == [one.forms for one in second.candidates]
    assert np.allclose(first.values, second.values)


def test_counts_and_tables_survive_their_files(tmp_path, sample_shards):
    corpus = count_candidates(sample_shards, count_pairs(sample_shards, "noun-noun"), 3)
    corpus.save(tmp_path / "counts.json.gz")
    feature_table(CorpusCounts.load(tmp_path / "counts.json.gz")).save(tmp_path / "features.tsv")
    table, loaded = feature_table(corpus), FeatureTable.load(tmp_path / "features.tsv")
    assert (loaded.candidates, loaded.names) == (table.candidates, table.names)
    assert np.allclose(loaded.values, table.values, atol=0.006)


def test_a_training_table_has_the_labelled_pairs_in_parts_and_no_sentences(sample_shards):
    table = training_table(sample_shards, [Item("בתי הספר", "", "")], "noun-noun", 3)
    assert {candidate.pair for candidate in table.candidates} == {("בית", "ספר")}
    assert {"all", "1/3"} <= set(table.parts)
    assert not any(candidate.examples for candidate in table.candidates)


def test_action_nouns_need_their_verb():
    assert all(map(is_action_noun, ["בדיקה", "בנייה", "תיקון", "ניכוי", "הגשה", "היעדרות"]))
    assert not any(map(is_action_noun, ["מדינה", "צינור", "בית"]))
