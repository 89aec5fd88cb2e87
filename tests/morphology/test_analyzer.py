import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.guesser import MAX_GUESSES


def cuts(analyses):
    """Each analysis as `prefixes|lemma:UPOS+suffix`."""
    return {
        "|".join([*one.prefixes, f"{one.lemma}:{one.pos}"])
        + (f"+{one.suffix}" if one.suffix else "")
        for one in analyses
    }


def test_the_thesis_readings_of_one_word(morphology):
    analyses = morphology.analyze("שבתה")
    assert cuts(analyses) >= {
        "שבה:VERB", "שבת:VERB", "שבת:NOUN+ה", "ש|בת:NOUN+ה", "ש|בתה:NOUN", "ש|ב|תה:NOUN",
    }  # fmt: skip
    states = {one.feats.get("Definite") for one in analyses if one.lemma == "תה" and not one.suffix}
    assert states == {None, "Def", "Cons"}


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("וכשמהבית", "ו|כש|מ|ה|בית:NOUN"),
        ("לכשיבוא", "לכש|בא:VERB"),
        ("הוועדה", "ה|ועדה:NOUN"),
        ("בועדה", "ב|ועדה:NOUN"),
        ("וועדה", "ו|ועדה:NOUN"),
        ("בכעשרים", "ב|כ|עשרים:NUM"),
        ("מלכתוב", "מ|כתב:VERB"),
        ("בהגיעו", "ב|הגיע:VERB+ו"),
        ("ההוא", "ה|הוא:PRON"),
        ("אנחנו", "הוא:PRON"),
        ("אותו", "את:ADP+ו"),
        ("ממני", "מן:ADP+י"),
        ("כמוני", "כמו:ADP+ני"),
        ("ביניהם", "בין:ADP+הם"),
        ("עודנו", "עוד:ADV+נו"),
        ("הכול", "ה|כול:DET"),
        ("שניהם", "שתיים:NUM+הם"),
        ("מכאן", "מ|כאן:ADV"),
        ("איננה", "אינו:AUX"),
        ("וב", "ו|ב:ADP"),
        ("מה", "מ|ה:DET"),
        ("למנכ״לים", 'ל|מנכ"ל:NOUN'),
        ("ג׳ורג׳", "ג'ורג':PROPN"),
        ("\u200fבחיפה", "ב|חיפה:PROPN"),
        ('בכ"ח', 'ב|כ"ח:NUM'),
        ('התשפ"ג', 'התשפ"ג:NUM'),
        ("א'", "א':NUM"),
        ("ב2019", "ב|2019:NUM"),
        ("כ-3.5", "כ|3.5:NUM"),
        ("בPython", "ב|Python:PROPN"),
        ("https://example.org/דף", "https://example.org/דף:SYM"),
        ("?!", "?!:PUNCT"),
        ("₪", "₪:SYM"),
    ],
)
def test_a_word_has_the_reading(morphology, word, reading):
    assert reading in cuts(morphology.analyze(word))


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("הביתו", "ה|בית:NOUN+ו"),
        ("בהבית", "ב|ה|בית:NOUN"),
        ("בכתבתי", "ב|כתב:VERB"),
        ("האני", "ה|הוא:PRON"),
        ("שאבל", "ש|אבל:CCONJ"),
        ("במאוד", "ב|מאוד:ADV"),
        ('אב"ג', 'אב"ג:NUM'),
        ('י"ה', 'י"ה:NUM'),
    ],
)
def test_a_word_lacks_the_reading(morphology, word, reading):
    assert reading not in cuts(morphology.analyze(word))


def test_particles_tell_their_function(morphology):
    def functions(word, pos):
        return {one.prefix_sequence.functions for one in morphology.analyze(word) if one.pos == pos}

    assert functions("הכותבים", "VERB") == {("article",), ("relativizer",)}
    assert functions("כשעה", "NOUN") >= {("preposition",), ("adverb",)}
    assert functions("כשולחן", "NOUN") == {("preposition",)}


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("כח", "כוח"), ("האויר", "אוויר"), ("מאד", "מאוד"), ("ענינים", "עניין"), ("שידרוג", "שדרוג")],
)
def test_other_spellings_reach_the_standard_lemma(morphology, word, lemma):
    found = [one for one in morphology.analyze(word) if one.lemma == lemma]
    assert any(one.source == "lexicon" and one.inflection.script != "formal" for one in found)


@pytest.mark.parametrize(
    ("word", "kept", "ruled_out"),
    [
        ("בֹּקֶר", "בוקר:NOUN", "בקר:NOUN"),
        ("שֻׁלְחָן", "שולחן:NOUN", "ש|לחן:NOUN"),
        ("דִּבֵּר", "דיבר:VERB", "דובר:VERB"),
        ("הַוַּעֲדָה", "ה|ועדה:NOUN", "ועדה:NOUN"),
        ("שָׂרָה", "שרה:PROPN", "שר:NOUN+ה"),
        ("בִּתָּהּ", "בת:NOUN+ה", "ב|תה:NOUN"),
        ("מַדָּע", "מדע:NOUN", "מ|ידע:VERB"),
        ("עָלַי", "על:ADP+י", "עולה:NOUN"),
    ],
)
def test_points_choose_among_readings(morphology, word, kept, ruled_out):
    found = cuts(morphology.analyze(word))
    assert kept in found
    assert ruled_out not in found


def test_points_show_a_hidden_article(morphology):
    def hidden(word):
        return {one.prefix_sequence.hidden_article for one in morphology.analyze(word)}

    assert (hidden("בַּבַּיִת"), hidden("בְּבַיִת")) == ({True}, {False})


def test_unknown_words_get_a_few_guesses(morphology):
    guesses = morphology.analyze("ולזרגפלים")
    assert {one.source for one in guesses} == {"guess"}
    assert len(guesses) <= MAX_GUESSES
    assert cuts(guesses) >= {"ולזרגפלים:PROPN", "ו|ל|זרגפל:NOUN"}
    assert 'ה|זרגפ"ל:NOUN' in cuts(morphology.analyze('הזרגפ"לים'))


def test_the_article_on_a_construct_form_needs_an_expression(morphology):
    assert "ה|בית:NOUN" not in cuts(morphology.lookup("הבתי"))
    assert "ה|בית:NOUN" in cuts(morphology.dependent_analyses("הבתי"))


def test_pickling_carries_the_users_entries(morphology, extended):
    mine = extended('<item undotted="זרגפל"><properName type="location"/></item>')
    copy = pickle.loads(pickle.dumps(mine))
    assert [one.lexeme.name_type for one in copy.analyze("זרגפל")] == ["location"]
    assert len(pickle.dumps(mine)) < 1000
    assert pickle.loads(pickle.dumps(morphology)) is morphology


def test_threads_agree(morphology):
    words = [word for word, _ in morphology.forms("שמר:paal")] * 8
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(Morphology().analyze, words)) == list(map(morphology.analyze, words))
