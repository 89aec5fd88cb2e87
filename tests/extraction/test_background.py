import numpy as np
import pytest

from spacy_hebmwe.extraction.compounds.features.extractor import extract_table
from spacy_hebmwe.extraction.corpus import background as module
from spacy_hebmwe.extraction.corpus.background import Background, count_background
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus


def test_pooled_features_are_those_of_both_corpora_together(sample_shards, tmp_path, monkeypatch):
    monkeypatch.setattr(module, "MIN_COUNT", 1)
    own, others = sample_shards[:1], sample_shards[1:]
    count_background(others, "noun-noun").save(tmp_path / "background.json.gz")
    background = Background.load(tmp_path / "background.json.gz")
    pooled = extract_table(own, "noun-noun", 2, background=background)
    whole = extract_table(sample_shards, "noun-noun", 2)
    pairs = [candidate.pair for candidate in whole.candidates]
    whole = whole.select([pairs.index(candidate.pair) for candidate in pooled.candidates])
    names = [name for name in pooled.names if name.startswith("pooled_")]
    assert len(names) > 50 and len(pooled.candidates) > 5
    expected = whole.columns([name.removeprefix("pooled_") for name in names])
    assert np.allclose(pooled.columns(names), expected, atol=0.06)  # the sums are stored rounded


def test_the_background_adds_nothing_to_what_the_user_is_shown(tmp_path):
    (tmp_path / "text.txt").write_text("הם בנו בתי ספר.\n", encoding="utf-8")
    table = extract_table(annotate_corpus([tmp_path / "text.txt"], tmp_path / "s"), "noun-noun", 1)
    (school,) = table.candidates
    assert (school.count, school.forms) == (1, (("בתי ספר", 1),))
    ((own, pooled),) = table.columns(["association_evidence", "pooled_association_evidence"])
    assert own == 1 > 10 * pooled


@pytest.mark.parametrize("construction", ["noun-noun", "noun-adjective"])
def test_the_shipped_background_is_small(construction):
    assert module.shipped_path(construction).stat().st_size < 2_000_000
    assert module.shipped_background(construction).construction == construction
