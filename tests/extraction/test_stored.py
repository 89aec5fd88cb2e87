"""The workflow's files of each release still open, and give what they gave."""

import json
from pathlib import Path

import pytest
from lxml import html

from spacy_hebmwe.extraction.compounds.report.sheet import read_sheet
from spacy_hebmwe.extraction.corpus.pairs import PairCounts

FIXTURES = Path(__file__).parents[1] / "fixtures"
FIRST, SECOND = FIXTURES / "v1-extraction", FIXTURES / "v2" / "extraction"


def scores(path):
    return {one.candidate.expression: one.score for one in read_sheet(path)}


def test_a_table_without_background_counts_is_scored_as_it_was(hebmwe, tmp_path):
    assert hebmwe("workflow", "classify", FIRST / "features.tsv", "-o", tmp_path / "out")[0] == 0
    assert scores(tmp_path / "out") == scores(FIRST / "candidates.tsv") != {}


@pytest.mark.parametrize("folder", [FIRST, SECOND])
def test_stored_counts_suit_an_earlier_classifier_and_the_shipped_one(hebmwe, tmp_path, folder):
    table, out = tmp_path / "features.tsv", tmp_path / "out.tsv"
    assert hebmwe("workflow", "features", folder / "counts.json.gz", "-o", table)[0] == 0
    for options in ([], ["--classifier", FIRST / "classifier.json.gz"]):
        assert hebmwe("workflow", "classify", table, "-o", out, *options)[0] == 0
        assert scores(out)["בית ספר"] > 0.5 > scores(out)["הקמת מבנה"]


def test_stored_shards_and_pairs_are_counted(hebmwe, tmp_path):
    inputs = FIRST / "shards", FIRST / "pairs.json.gz"
    code, output, _ = hebmwe("workflow", "count", *inputs, "-o", tmp_path / "c", "--min-count", 3)
    assert (code, output) == (0, f"Pairs counted: {len(scores(FIRST / 'candidates.tsv'))}\n")


def test_pairs_keep_their_other_readings():
    assert PairCounts.load(SECOND / "pairs.json.gz").aliases["חווה", "דעה"] == ("חווה", "דעת")
    assert PairCounts.load(FIRST / "pairs.json.gz").aliases == {}


def test_earlier_figures_make_a_report(hebmwe, tmp_path):
    options = ["--shards", FIRST / "shards", "-o", tmp_path / "report.html"]
    for kind in ("agreement", "evaluation", "selection"):
        options += [f"--{kind}", FIRST / f"{kind}.json"]
    assert hebmwe("workflow", "report", FIRST / "candidates.tsv", *options)[0] == 0
    figures = json.loads((FIRST / "evaluation.json").read_bytes())["classifiers"]["Extended"]
    page = html.fromstring((tmp_path / "report.html").read_bytes()).text_content()
    assert f"{figures['nested']['accuracy']:.1f}%" in page
