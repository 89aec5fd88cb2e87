import pytest

from spacy_hebmwe.text.sentences import sentence_starts
from spacy_hebmwe.text.tokens import split_text


def readings(morphology, word):
    return {
        ("|".join(one.prefixes), one.lemma, one.pos, one.suffix) for one in morphology.analyze(word)
    }


@pytest.mark.parametrize(
    ("word", "prefixes", "lemma", "pos", "suffix"),
    [
        ("אוהבתתת", "", "אהב", "VERB", None),
        ("מדהיםם", "", "מדהים", "ADJ", None),
        ("מאווווד", "", "מאוד", "ADV", None),
        ("בכלללל", "", "בכלל", "ADV", None),
        ("בהצלחהה", "ב", "הצלחה", "NOUN", None),
        ("לכולםםם", "ל", "כול", "DET", "םםם"),
        ("שלנוווו", "", "של", "ADP", "נוווו"),
        ("חחחחחחח", "", "חחח", "INTJ", None),
        ("זרגולללל", "", "זרגול", "NOUN", None),
        ("לארהב", "ל", 'ארה"ב', "PROPN", None),
        ("הסמנכלית", "ה", 'סמנכ"ל', "NOUN", None),
        ("שח", "", 'ש"ח', "NOUN", None),
        ("בצה'ל", "ב", 'צה"ל', "PROPN", None),
        ("מנהל/ת", "", "מנהל", "NOUN", None),
        ("הסטודנטים/ות", "ה", "סטודנט", "NOUN", None),
        ("התלמיד(ה)", "ה", "תלמיד", "NOUN", None),
        ("מעוניין/ת", "", "מעוניין", "ADJ", None),
        ("לראותכם.ן", "", "ראה", "VERB", "כם.ן"),
        ("ות'ספר", "ו|ת'", "ספר", "NOUN", None),
        ("ת'", "", "את", "ADP", None),
        ("הPDFים", "ה", "PDF", "NOUN", None),
        ("במדינתינו", "ב", "מדינה", "NOUN", "נו"),
        ("יפול", "", "נפל", "VERB", None),
        ("ראשת", "", "ראש", "NOUN", None),
        ("ובמרוקולי", "ו|ב", "מרוקולי", "PROPN", None),
        ("שברוקולי", "ש", "ברוקולי", "NOUN", None),
        ("בנזודיאזפינואיד", "", "בנזודיאזפינואיד", "NOUN", None),
    ],
)
def test_a_typed_word_has_its_usual_reading(morphology, word, prefixes, lemma, pos, suffix):
    assert (prefixes, lemma, pos, suffix) in readings(morphology, word)


def test_only_readings_that_have_both_genders_are_kept(morphology):
    [pronoun] = morphology.analyze("את/ה")
    assert (pronoun.pos, pronoun.feats["Gender"]) == ("PRON", "Fem,Masc")
    assert {one.suffix_feats["Gender"] for one in morphology.analyze("שלכם/ן")} == {"Fem,Masc"}


@pytest.mark.parametrize(
    ("typed", "usual"),
    [
        ("רבההה", "רבה"),
        ("בכלללל", "בכלל"),
        ("למנהל/ת", "למנהל"),
        ("מממן", "מממן"),
        ("1000", "1000"),
    ],
)
def test_usual_key(morphology, typed, usual):
    assert morphology.usual_key(typed) == usual


@pytest.mark.parametrize(
    "expected",
    [
        "מנהל/ת",
        "מנהל\\ת",
        "הם.ן|.",
        "(|תלמיד(ה)|)",
        'מנכ"ל/ית',
        'ב|"|מנהל/ת|"',
        "ו|/|או",
        "בן|/|בת",
        "קלט|/|פלט",
        "חוף|/|ים",
        "א|/|ה",
        "סעיף|(|ה|)",
        "סוף|.|ה|-|19",
        "C#|,",
        "ב|-|.NET",
        "PDFים|.",
        "PDF-ים",
    ],
)
def test_tokens(expected):
    assert split_text(expected.replace("|", ""))[0] == expected.split("|")


def test_a_dot_before_a_second_ending_ends_no_sentence():
    assert sentence_starts(*split_text("חברים.ות יקרים.ות, נשמח לראותכם.ן בערב.")) == [0]
