import pickle

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example

import spacy_hebmwe
from spacy_hebmwe import InputError, LexiconError, StoredDataError
from spacy_hebmwe.pipeline.loading import tagging_pipeline

WORDS = """<lexicon version="1">
<item undotted="פלונקל"><noun gender="masculine" plural="im"/></item>
</lexicon>"""


@pytest.fixture(scope="module")
def nlp():
    return tagging_pipeline()


@pytest.mark.parametrize(
    ("text", "index", "lemma", "pos"),
    [
        ("קראתי ספר מעניין.", 1, "ספר", "NOUN"),
        ("הוא ספר את הכסף.", 1, "ספר", "VERB"),
        ("הממשלה אישרה את התוכנית.", 1, "אישר", "VERB"),
        ("נפגשנו עם מר זלצברגר אתמול.", 3, "זלצברגר", "PROPN"),
    ],
)
def test_chooses_in_context(nlp, text, index, lemma, pos):
    token = nlp(text)[index]
    assert (token.lemma_, token.pos_) == (lemma, pos)


def test_a_written_word_has_its_base_words_tags_and_all_analyses(nlp):
    token = nlp("ולילדים אין זמן")[0]
    assert (token.lemma_, token.morph.get("Number")) == ("ילד", ["Plur"])
    assert token._.prefixes == ("ו", "ל")
    assert token._.analyses == spacy_hebmwe.Morphology.load().analyze("ולילדים")


def test_tags_words_that_someone_else_has_cut(nlp):
    doc = nlp(Doc(nlp.vocab, words=["ה", "ילד", "אכל"], spaces=[False, True, False]))
    assert [token.pos_ for token in doc] == ["DET", "NOUN", "VERB"]


def test_a_long_doc_is_tagged_like_its_sentences(nlp):
    sentence = "הוועדה החליטה לדחות את הדיון בהצעה לשבוע הבא. "
    assert [token.pos_ for token in nlp(sentence * 500)] == [t.pos_ for t in nlp(sentence)] * 500


def test_a_users_words_are_saved_with_the_pipeline(tmp_path):
    path = tmp_path / "words.xml"
    path.write_text(WORDS, encoding="utf-8")
    nlp = tagging_pipeline()
    nlp.get_pipe("hebmwe_morphologizer").add_lexicon(path)
    nlp.to_disk(tmp_path / "saved")
    path.unlink()
    copies = [
        spacy.load(tmp_path / "saved"),
        tagging_pipeline().from_bytes(nlp.to_bytes()),
        pickle.loads(pickle.dumps(nlp)),
    ]
    for copy in copies:
        token = copy("קנינו שני פלונקלים חדשים")[2]
        assert (token.lemma_, token._.analyses[0].source) == ("פלונקל", "lexicon")


def test_bad_files_are_named_and_change_nothing(nlp, tmp_path):
    morphologizer, path = nlp.get_pipe("hebmwe_morphologizer"), tmp_path / "bad"
    path.write_text(WORDS.replace("masculine", "neuter"), encoding="utf-8")
    before = morphologizer.to_bytes()
    with pytest.raises(LexiconError, match="bad, line 2"):
        morphologizer.add_lexicon(path)
    with pytest.raises(StoredDataError, match="bad: not a model"):
        morphologizer.load_model(path)
    assert morphologizer.to_bytes() == before


def test_a_lone_surrogate_is_refused(nlp):
    with pytest.raises(InputError, match="character 2 is a lone surrogate"):
        nlp("א \udc80")


def test_evaluate_reports_every_component():
    nlp = spacy_hebmwe.load(segment=True)
    gold = Doc(
        nlp.vocab,
        words=["ה", "ילד", "אכל", "."],
        spaces=[False, True, False, False],
        pos=["DET", "NOUN", "NOUN", "PUNCT"],
        lemmas=["ה", "ילד", "אכל", "."],
        morphs=["Definite=Def|PronType=Art", "Gender=Masc|Number=Sing", "Number=Sing", ""],
        sent_starts=[True, False, False, False],
    )
    scores = nlp.evaluate([Example(nlp.make_doc(gold.text), gold)])
    expected = {"words_f": 1, "sents_f": 1, "pos_acc": 0.75, "morph_acc": 0.75, "lemma_acc": 1}
    assert {name: scores[name] for name in expected} == expected


@pytest.mark.parametrize("segment", [False, True])
def test_headwords_are_the_dictionarys(segment):
    doc = spacy_hebmwe.load(segment=segment)("אני פגשתי את האישה ואת האחות")
    differing = [(t.lemma_, t._.headword) for t in doc if t._.headword != t.lemma_]
    assert differing[:2] == [("הוא", "אני"), ("איש", "אישה")]
    assert doc[-1]._.headword == "אחות"
