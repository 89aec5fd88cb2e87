"""The sample cases, through the default pipeline, with no tagger, and after the segmenter."""

import re
from pathlib import Path

import pytest
import spacy

import spacy_hebmwe

LINES = Path(__file__).with_name("cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if line.startswith(("match", "none"))]
NEED_A_TAGGER = ("the words meet by chance", "literal use")


def unmarked(sentence):
    """The text, and the characters of its [constituents] and of its {slots}."""
    text, marked = "", {"[": set(), "{": set()}
    for part in re.split(r"([\[{].*?[\]}])", sentence):
        word = part.strip("[]{}")
        if word != part:
            marked[part[0]].update(range(len(text), len(text) + len(word)))
        text += word
    return text, marked["["], marked["{"]


def characters(tokens):
    return {offset for token in tokens for offset in range(token.idx, token.idx + len(token))}


@pytest.fixture(scope="module", params=["default", "matcher alone", "segmenter first"])
def nlp(request):
    if request.param == "matcher alone":
        tokenizer = {"@tokenizers": "spacy_hebmwe.Tokenizer.v1"}
        nlp = spacy.blank("he", config={"nlp": {"tokenizer": tokenizer}})
        nlp.add_pipe("hebmwe_matcher")
        return nlp
    nlp = spacy_hebmwe.load()
    if request.param == "segmenter first":
        nlp.add_pipe("hebmwe_segmenter", before="hebmwe_matcher")
    return nlp


@pytest.mark.parametrize(("expect", "kind", "sentence", "check"), CASES, ids=[c[1] for c in CASES])
def test_case(nlp, expect, kind, sentence, check):
    if kind in NEED_A_TAGGER and "hebmwe_morphologizer" not in nlp.pipe_names:
        pytest.skip("only the tagger tells this from the expression")
    text, constituents, slots = unmarked(sentence)
    doc = nlp(text)
    spans = doc.spans["mwe"]
    if expect == "none":
        assert not [span for span in spans if characters(span._.constituents) >= constituents]
        return
    found = [span for span in spans if characters(span._.constituents) == constituents]
    assert len(found) == 1
    assert characters(found[0]._.slots) == slots
    features = set(check.split()) - {"hprefix"}
    assert features <= set(found[0]._.mwe_morph.split("|"))
    assert found[0][0]._.hprefix == ("hprefix" in check)
