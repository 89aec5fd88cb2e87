"""Files that a release wrote open in every later one. Never write the fixtures again."""

from pathlib import Path

import pytest
import spacy
from spacy.tokens import DocBin

import spacy_hebmwe
from spacy_hebmwe.pipeline.loading import tagging_pipeline

V1 = Path(__file__).parent / "fixtures" / "v1"
V2 = V1.with_name("v2")
TEXT = "היושבי ראש פלנקלו אתמול את הזמן עם הפלונקלים הסגולים."


def assert_has_own_expressions(doc):
    spans = {span._.mwe_lemma: span for span in doc.spans["mwe"]}
    assert spans["פלונקל סגול"].text == "הפלונקלים הסגולים"
    fiddle = spans["פלנקל את הזמן"]
    assert (fiddle.id_, fiddle._.mwe_translation) == ("fiddle", "fiddle time away")
    assert [token.text for token in fiddle._.slots] == ["אתמול"]
    assert "Tense=Past" in fiddle._.mwe_morph


@pytest.mark.parametrize("number", [0, 1], ids=["written", "segmented"])
def test_docs(number):
    stored = DocBin(store_user_data=True).from_disk(V1 / "docs.spacy")
    doc = list(stored.get_docs(spacy.Vocab()))[number]
    assert doc.text == TEXT
    assert_has_own_expressions(doc)
    assert (doc[0]._.hprefix, doc[0]._.mweid) == (True, 1)
    noun = next(token for token in doc if token.lemma_ == "פלונקל")
    (analysis,) = noun._.analyses
    assert noun._.prefixes == ("ה",)
    assert (analysis.source, analysis.feats["Number"]) == ("lexicon", "Plur")


def test_pipeline():
    nlp = spacy.load(V1 / "pipeline")
    matcher = nlp.get_pipe("hebmwe_matcher")
    assert (matcher.max_slot, "בית ספר" in matcher, "בית חולים" in matcher) == (4, False, True)
    assert "ענן סגול" in matcher
    assert nlp.get_pipe("hebmwe_morphologizer").morphology.generate("פלונקל")
    assert_has_own_expressions(nlp(TEXT))


def test_lexicon():
    nlp = spacy_hebmwe.load()
    for name in ("hebmwe_morphologizer", "hebmwe_matcher"):
        nlp.get_pipe(name).add_lexicon(V1 / "lexicon.xml")
    assert_has_own_expressions(nlp(TEXT))


def test_compiled_lexicon():
    morphology = spacy_hebmwe.Morphology.load([V1 / "lexicon.bin"])
    assert morphology.generate("פלונקל", feats={"Number": "Plur"})[0] == "פלונקלים"


def test_model():
    """It was trained on a treebank in which אתמול is a noun."""
    nlp = tagging_pipeline()
    nlp.get_pipe("hebmwe_morphologizer").load_model(V1 / "model.npz")
    assert [token.pos_ for token in nlp("הילד אכל אתמול")] == ["NOUN", "VERB", "NOUN"]


def assert_has_what_release_1_1_added(doc):
    assert [token.text for token in doc[:2]] == ["ה", "קלט/פלט"]
    spans = {span.id_: span for span in doc.spans["mwe"]}
    assert spans["T-1"]._.mwe_category == "ציוד"
    assert spans["בית_ספר"]._.mwe_kind == "compound"


def test_docs_and_pipeline_of_release_1_1():
    (doc,) = DocBin(store_user_data=True).from_disk(V2 / "docs.spacy").get_docs(spacy.Vocab())
    assert_has_what_release_1_1_added(doc)
    assert_has_what_release_1_1_added(spacy.load(V2 / "pipeline")(doc.text))
