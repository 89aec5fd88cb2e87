"""Special cases, lexical attributes, and the tokenizer that gives UD words."""

import pickle
from pathlib import Path

import pytest
import spacy
from spacy.matcher import PhraseMatcher
from spacy.symbols import ORTH
from spacy.tokens import Doc
from spacy.training import Example

import spacy_hebmwe
from spacy_hebmwe import HebmweError, StoredDataError

ROOT = Path(__file__).parents[2]
SAMPLE = (ROOT / "assets" / "sample.txt").read_text(encoding="utf-8")
WORDS = '<lexicon version="1"><item undotted="בלונקל"><noun plural="im"/></item></lexicon>'
MODES = [False, True, "tokenizer"]


def texts(doc):
    return "|".join(token.text for token in doc)


def tags(doc):
    return [(t.text, t.lemma_, t.pos_, str(t.morph), t.norm_) for t in doc]


def copies(nlp, folder):
    nlp.to_disk(folder)
    segment = "hebmwe_segmenter" in nlp.pipe_names or (
        hasattr(nlp.tokenizer, "add_lexicon") and "tokenizer"
    )
    from_bytes = spacy_hebmwe.load(segment=segment).from_bytes(nlp.to_bytes())
    return [spacy.load(folder), from_bytes, pickle.loads(pickle.dumps(nlp))]


@pytest.mark.parametrize("segment", MODES)
def test_special_cases_hold_and_survive_saving(segment, tmp_path):
    nlp = spacy_hebmwe.load(segment=segment)
    nlp.tokenizer.add_special_case("קלט/פלט", [{"ORTH": "קלט/פלט"}])
    nlp.tokenizer.add_special_case("בבית", [{ORTH: "בבית"}])
    nlp.tokenizer.add_special_case("מזתומרת", [{"ORTH": "מ", "NORM": "מה"}, {"ORTH": "זתומרת"}])
    text = "מזתומרת (קלט/פלט) בבית, והקלט/פלט קלט/פלטים"
    prefixed = "ו|ה|קלט/פלט" if segment else "והקלט/פלט"
    doc = nlp(text)
    assert texts(doc) == f"מ|זתומרת|(|קלט/פלט|)|בבית|,|{prefixed}|קלט|/|פלטים"
    assert (doc.text, doc[0].norm_, doc[3].lemma_) == (text, "מה", "קלט/פלט")
    stored = Doc(nlp.vocab).from_bytes(nlp.make_doc(text).to_bytes())
    assert tags(nlp(stored)) == tags(doc)
    for copy in copies(nlp, tmp_path):
        assert tags(copy(text)) == tags(doc)


@pytest.mark.parametrize(
    "tokens", [[{"ORTH": "אב"}], [{"ORTH": "אבג", "LEMMA": "א"}], [{"NORM": "אבג"}], []]
)
def test_a_bad_special_case_is_refused(tokens):
    with pytest.raises(HebmweError, match="special case 'אבג'"):
        spacy_hebmwe.load().tokenizer.add_special_case("אבג", tokens)


def test_rules_can_be_assigned_and_other_settings_are_refused():
    tokenizer = spacy_hebmwe.load().tokenizer
    tokenizer.rules = {"בית-ספר": [{"ORTH": "בית-ספר"}]}
    assert texts(tokenizer("בית-ספר")) == "בית-ספר"
    tokenizer.rules = {}
    assert texts(tokenizer("בית-ספר")) == "בית|-|ספר"
    for name in ("infix_finditer", "prefix_search", "suffix_search", "token_match", "url_match"):
        with pytest.raises(AttributeError, match="add_special_case"):
            setattr(tokenizer, name, None)
    with pytest.raises(StoredDataError, match="not ours"):
        tokenizer.from_bytes(spacy.blank("he").tokenizer.to_bytes())


@pytest.mark.parametrize(
    "attribute, yes, no",
    [
        ("is_stop", "ו ה ב ל ם יהם וגם שלא וכשהוא אֲנִי של", "שפה שמן ועד מלא כלא שלום ושאל"),
        ("like_num", "שלושת מאתיים אלפיים ושלושה מיליון שָׁלוֹשׁ 3.5 חמש", "שלום מאת ורד"),
        ("is_alpha", "מנכ\"ל מנכ״ל ג'ינס שָׁלוֹם סנדוויץ' abc", "2019 ב2019 \" ' ־"),
    ],
)
def test_lexical_flags(attribute, yes, no):
    vocab = spacy_hebmwe.load().vocab
    assert [
        word for word in f"{yes} {no}".split() if getattr(vocab[word], attribute)
    ] == yes.split()


def test_norms_and_spacys_own_hebrew():
    assert [t.norm_ for t in spacy_hebmwe.load()("שָׁלוֹם צה״ל ג׳ינס PDF")] == [
        "שלום", 'צה"ל', "ג'ינס", "pdf",
    ]  # fmt: skip
    plain = spacy.blank("he")
    assert not plain.vocab["וגם"].is_stop
    assert plain.vocab["שָׁלוֹם"].norm_ == "שָׁלוֹם"
    assert plain.vocab.get_noun_chunks is None
    assert type(plain).__name__ == "Hebrew"


def test_the_segmenting_tokenizer_gives_what_the_segmenter_gives():
    early, late = spacy_hebmwe.load(segment="tokenizer"), spacy_hebmwe.load(segment=True)
    for text in [SAMPLE, "", " ", "כל היושבי ראש הגיעו. וי. פרץ בא\nלבית־הספר"]:
        wanted = late(text)
        assert tags(early.make_doc(text)) == tags(wanted)
        for doc in (early(text), early(early.make_doc(text))):
            assert tags(doc) == tags(wanted)
            assert str(list(doc.sents)) == str(list(wanted.sents))
            assert str(doc.spans["mwe"]) == str(wanted.spans["mwe"])
    assert "mwe" not in early(SAMPLE, disable=["hebmwe_matcher"]).spans


def test_examples_and_phrase_patterns_have_ud_words():
    nlp = spacy_hebmwe.load(segment="tokenizer")
    words = ["ה", "ילדים", "חזרו", "מ", "ה", "טיול"]
    example = Example.from_dict(nlp.make_doc("הילדים חזרו מהטיול"), {"words": words})
    assert example.get_aligned("ORTH", as_string=True) == words
    matcher = PhraseMatcher(nlp.vocab)
    matcher.add("SCHOOL", [nlp.make_doc("בית הספר")])
    assert [span.text for span in matcher(nlp("הלכנו לבית הספר"), as_spans=True)] == ["בית הספר"]


@pytest.mark.parametrize("owner", ["tokenizer", "component"])
def test_the_segmenting_tokenizer_uses_own_words_and_model(owner, tmp_path):
    (words := tmp_path / "words.xml").write_text(WORDS, encoding="utf-8")
    nlp = spacy_hebmwe.load(segment="tokenizer")
    target = nlp.tokenizer if owner == "tokenizer" else nlp.get_pipe("hebmwe_morphologizer")
    target.add_lexicon(words)
    target.load_model(ROOT / "tests" / "fixtures" / "v1" / "model.npz")
    for one in [nlp, *copies(nlp, tmp_path / "saved")]:
        assert one.make_doc("הילד אכל אתמול")[-1].pos_ == "NOUN"  # as only that model has it
        assert one.make_doc("בלונקלינו")[0]._.analyses[0].source == "lexicon"
