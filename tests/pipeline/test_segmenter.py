import csv
import re
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc, Span, Token

import spacy_hebmwe
from spacy_hebmwe.text.tokens import is_blank


def word_cases():
    lines = Path(__file__).with_name("words.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line for line in lines if not line.startswith("#")]
    return list(csv.reader(rows, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


@pytest.fixture(scope="module")
def nlp():
    return spacy_hebmwe.load(segment=True)


def before_segmenter(nlp, text):
    return nlp(text, disable=["hebmwe_segmenter"])


@pytest.mark.parametrize(("text", "words"), word_cases())
def test_cases(nlp, text, words):
    text = re.sub(r"\\u(....)", lambda escape: chr(int(escape[1], 16)), text)
    doc = nlp(text)
    assert doc.text == text
    assert [token.text for token in doc if not is_blank(token.text)] == words.split("|")


def test_each_word_has_its_own_tags(nlp):
    doc = nlp("וכשהילדים חזרו לביתם")
    assert [(token.text, token.lemma_, token.pos_) for token in doc] == [
        ("ו", "ו", "CCONJ"),
        ("כש", "כש", "SCONJ"),
        ("ה", "ה", "DET"),
        ("ילדים", "ילד", "NOUN"),
        ("חזרו", "חזר", "VERB"),
        ("ל", "ל", "ADP"),
        ("בית", "בית", "NOUN"),
        ("ם", "הוא", "PRON"),
    ]
    assert doc[7].morph.get("Poss") == ["Yes"]
    assert [token._.prefixes for token in doc[2:4]] == [(), ("ו", "כש", "ה")]


def test_carries_annotations_over(nlp):
    Token.set_extension("note", default=None, force=True)
    doc = before_segmenter(nlp, "גרנו בתל אביב. והילדים צחקו.")
    doc.ents = [Span(doc, 1, 3, "GPE", kb_id="Q1")]
    doc.spans["mine"] = [Span(doc, 4, 6, "CLAUSE", span_id="x")]
    doc.spans["mine"].attrs["by"] = "me"
    doc.cats, doc.user_data["mine"], doc[5]._.note = {"news": 1.0}, 3, "verb"
    cut = nlp.get_pipe("hebmwe_segmenter")(doc)
    assert [(e.text, e.label_, e.kb_id_, len(e)) for e in cut.ents] == [
        ("בתל אביב", "GPE", "Q1", 3)
    ]
    assert [(s.text, s.label_, s.id_) for s in cut.spans["mine"]] == [
        ("והילדים צחקו", "CLAUSE", "x")
    ]
    assert cut.spans["mine"].attrs == {"by": "me"}
    assert [sentence.text for sentence in cut.sents] == ["גרנו בתל אביב.", "והילדים צחקו."]
    assert (cut.cats, cut.user_data["mine"], cut[-2]._.note) == ({"news": 1.0}, 3, "verb")


def test_carries_a_tree_over(nlp):
    words, deps = ["הילדים", "חזרו", "מהטיול"], ["nsubj", "ROOT", "obl"]
    cut = nlp(Doc(nlp.vocab, words=words, heads=[1, 1, 1], deps=deps))
    assert [(token.text, token.dep_, token.head.text) for token in cut] == [
        ("ה", "dep", "ילדים"),
        ("ילדים", "nsubj", "חזרו"),
        ("חזרו", "ROOT", "חזרו"),
        ("מ", "dep", "טיול"),
        ("ה", "dep", "טיול"),
        ("טיול", "obl", "חזרו"),
    ]


def test_keeps_the_context_of_tuples(nlp):
    pairs = nlp.pipe([("בבית", 1), ("", 2), ("הילד", 3)], as_tuples=True)
    assert [(len(doc), number) for doc, number in pairs] == [(2, 1), (0, 2), (2, 3)]


def test_works_alone_after_another_tokenizer():
    nlp = spacy.blank("he")
    nlp.add_pipe("hebmwe_segmenter")
    doc = nlp("הם לומדים בבית־ספר חדש")
    assert [token.text for token in doc] == ["הם", "לומדים", "ב", "בית", "־", "ספר", "חדש"]
    assert not doc.has_annotation("SENT_START")


def test_a_tokens_extension_value_goes_to_its_base_word(nlp):
    Token.set_extension("note", default=None, force=True)
    doc = before_segmenter(nlp, "והילדים חזרו לביתם")
    doc[0]._.note, doc[2]._.note = "who", "where"
    cut = nlp.get_pipe("hebmwe_segmenter")(doc)
    assert [(t.text, t._.note) for t in cut if t._.note] == [("ילדים", "who"), ("בית", "where")]
    assert cut[2]._.prefixes == ("ו", "ה")


@pytest.mark.parametrize(
    "text, wanted",
    [
        ("דני כהן לוי למד בבית הספר", "בבית הספר"),
        ("דני כהן לוי למד בבית הספר עם חברים טובים", "בבית הספר"),
        ("דני כהן לוי הוא עורך דין", "עורך דין"),
    ],
)
def test_spans_stay_in_place_after_merge_entities(text, wanted):
    nlp = spacy_hebmwe.load(segment=True)
    ruler = nlp.add_pipe("entity_ruler", before="hebmwe_segmenter")
    ruler.add_patterns([{"label": "PER", "pattern": [{"ORTH": w} for w in text.split()[:3]]}])
    nlp.add_pipe("merge_entities", before="hebmwe_segmenter")
    doc = nlp(text)
    assert [entity.text for entity in doc.ents] == [doc[0].text] == ["דני כהן לוי"]
    assert wanted in [span.text for span in doc.spans["mwe"] if span._.constituents]
