"""Short, everyday sentences, each with one word that any reader gets right."""

import csv
from pathlib import Path

import pytest

import spacy_hebmwe

LINES = Path(__file__).with_name("everyday.tsv").read_text(encoding="utf-8").splitlines()
CASES = list(
    csv.DictReader((x for x in LINES if x[0] != "#"), delimiter="\t", quoting=csv.QUOTE_NONE)
)
# The sentences that the shipped model gets wrong. Write no training sentence to pass one.
KNOWN_FAILURES = {
    "מטגנים עד להזהבה.",
    "אם הילד הגיעה לגן.",
    "היא חברה טובה שלי מהצבא.",
    "מסננים, מצננים ומגישים.",
}


@pytest.fixture(scope="module")
def segmenting():
    return spacy_hebmwe.load(segment=True)


@pytest.mark.parametrize("case", CASES, ids=[case["kind"] for case in CASES])
def test_reads_the_word(segmenting, case, request):
    if case["sentence"] in KNOWN_FAILURES:
        request.applymarker(pytest.mark.xfail(strict=False))
    doc = segmenting(case["sentence"])
    start = case["sentence"].index(case["word"])
    tokens = [token for token in doc if 0 <= token.idx - start < len(case["word"])]
    assert len(list(doc.sents)) == 1
    assert "|".join(token.text for token in tokens) == case["segments"]
    accepted = {
        (lemma, tag) for lemma in case["lemma"].split(",") for tag in case["upos"].split(",")
    }
    assert accepted & {(token.lemma_, token.pos_) for token in tokens}
