import pytest
import spacy
from spacy.tokens import DocBin

import spacy_hebmwe


@pytest.fixture(scope="module")
def nlp():
    return spacy_hebmwe.load(segment=True)


def chunks(doclike):
    return [chunk.text for chunk in doclike.noun_chunks]


@pytest.mark.parametrize(
    "text, wanted",
    [
        ("מנהלת בית הספר החדשה הגיעה", ["מנהלת בית הספר החדשה"]),
        ("הבית גדול", ["הבית"]),
        ("הם גרים בבית הגדול", ["בית הגדול"]),
        ("שלושת הילדים הקטנים נסעו לתל אביב", ["שלושת הילדים הקטנים", "תל אביב"]),
        ("היא קראה את ספרו החדש", ["ספרו החדש"]),
        ("קנינו לחם\nגבינה צהובה", ["לחם", "גבינה צהובה"]),
        ("", []),
    ],
)
def test_chunks(nlp, text, wanted):
    assert chunks(nlp(text)) == wanted


def test_written_words_keep_their_prefixes(nlp):
    doc = nlp("דיברנו עם מנהלת בית הספר החדשה ובבית הגדול", disable=["hebmwe_segmenter"])
    assert chunks(doc) == ["מנהלת בית הספר החדשה", "ובבית הגדול"]


def test_chunks_of_a_sentence_and_of_a_doc_with_only_tags(nlp):
    doc = nlp("הילד הקטן ישן. המורה החדשה באה.")
    assert chunks(list(doc.sents)[1]) == ["המורה החדשה"]
    (bare,) = DocBin(docs=[doc]).get_docs(nlp.vocab)
    assert chunks(bare) == chunks(doc)


def test_tags_are_needed_but_not_our_tokenizer(nlp):
    with pytest.raises(ValueError, match="hebmwe_morphologizer"):
        chunks(nlp.make_doc("הילד הקטן"))
    other = spacy.blank("he")
    other.add_pipe("hebmwe_morphologizer")
    assert chunks(other("הילד הקטן ישן")) == ["הילד הקטן"]
