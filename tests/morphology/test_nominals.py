import pytest

from spacy_hebmwe.errors import LexiconError
from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.nominals import guess_nominals, inflect_nominal


def spelled(lemma, category="noun", **attributes):
    """The standard forms in paradigm order: a construct ends in ־, and | cuts off a suffix."""
    words = []
    for form, cell in inflect_nominal(category, lemma, attributes):
        if cell.script == "formal" and cell.suffix:
            assert form.endswith(cell.suffix)
            words.append(f"{form[: -len(cell.suffix)]}|{cell.suffix}")
        elif cell.script == "formal":
            words.append(form + "־" * ("Definite" in cell.feats))
    return words


@pytest.mark.parametrize(
    ("lemma", "attributes", "paradigm"),
    [
        (
            "מלך",
            {},
            """מלך מלך־ מלכ|י מלכ|ך מלכ|ך מלכ|ו מלכ|ה מלכ|נו מלכ|כם מלכ|כן מלכ|ם מלכ|ן
            מלכים מלכי־ מלכי|י מלכי|ך מלכי|יך מלכי|ו מלכי|ה
            מלכי|נו מלכי|כם מלכי|כן מלכי|הם מלכי|הן""",
        ),
        (
            "עמדה",
            {},
            """עמדה עמדת־ עמדת|י עמדת|ך עמדת|ך עמדת|ו עמדת|ה עמדת|נו עמדת|כם עמדת|כן עמדת|ם עמדת|ן
            עמדות עמדות־ עמדותי|י עמדותי|ך עמדותי|יך עמדותי|ו עמדותי|ה
            עמדותי|נו עמדותי|כם עמדותי|כן עמדותי|הם עמדותי|הן""",
        ),
        (
            "שדה",
            {"gender": "masculine", "plural": "none"},
            "שדה שדה־ שד|י שד|ך שד|ך שד|הו שד|ו שד|ה שד|נו שד|כם שד|כן שד|ם שד|ן",
        ),
        (
            "אב",
            {"construct": "אבי", "plural": "none"},
            "אב אבי־ אב|י אבי|ך אבי|ך אבי|ו אבי|ה אבי|נו אבי|כם אבי|כן אבי|הם אבי|הן",
        ),
        (
            "לב",
            {"inflectionBase": "ליב", "plural": "none"},
            "לב לב־ ליב|י ליב|ך ליב|ך ליב|ו ליב|ה ליב|נו ליב|כם ליב|כן ליב|ם ליב|ן",
        ),
        (
            "חיים",
            {"number": "plural"},
            "חיים חיי־ חי|י חיי|ך חי|יך חיי|ו חיי|ה חיי|נו חיי|כם חיי|כן חיי|הם חיי|הן",
        ),
    ],
)
def test_whole_paradigm_of_a_noun(lemma, attributes, paradigm):
    assert spelled(lemma, **attributes) == paradigm.split()


@pytest.mark.parametrize(
    ("lemma", "attributes", "forms"),
    [
        ("שולחן", {"plural": "wt"}, "שולחן שולחן־ שולחנות שולחנות־"),
        ("שינוי", {}, "שינוי שינוי־ שינויים שינויי־"),
        ("תנאי", {}, "תנאי תנאי־ תנאים תנאי־"),
        ("אי", {"plural": "iim"}, "אי אי־ איים איי־"),
        ("סמכות", {}, "סמכות סמכות־ סמכויות סמכויות־"),
        ("משאית", {}, "משאית משאית־ משאיות משאיות־"),
        ("מחברת", {}, "מחברת מחברת־ מחברות מחברות־"),
        ("עירייה", {}, "עירייה עיריית־ עיריות עיריות־"),
        ("בעיה", {}, "בעיה בעיית־ בעיות בעיות־"),
        ("דוגמה", {"plural": "awt"}, "דוגמה דוגמת־ דוגמאות דוגמאות־"),
        ("אות", {"plural": "iwt"}, "אות אות־ אותיות אותיות־"),
        ("אות", {"gender": "masculine", "plural": "wt"}, "אות אות־ אותות אותות־"),
        ("עין", {"gender": "feminine", "plural": "iim"}, "עין עין־ עיניים עיני־"),
        ("שנה", {"plural": "im", "dual": "true"}, "שנה שנת־ שנים שני־ שנתיים"),
        ("בוקר", {"plural": "בקרים"}, "בוקר בוקר־ בקרים בקרי־"),
        ("שור", {"plural": "שוורים"}, "שור שור־ שוורים שוורי־"),
        ("קו", {"inflectionBase": "קוו"}, "קו קו־ קווים קווי־"),
        ("סנדוויץ'", {}, "סנדוויץ' סנדוויץ'־ סנדוויצ'ים סנדוויצ'י־"),
        ("מכנסיים", {"number": "dual"}, "מכנסיים מכנסי־"),
        ("נישואין", {"number": "plural"}, "נישואין נישואי־"),
        ("עורך", {"feminine": "t"}, "עורך עורך־ עורכים עורכי־ עורכת עורכת־ עורכות עורכות־"),
        ("מורה", {"feminine": "h"}, "מורה מורה־ מורים מורי־ מורה מורת־ מורות מורות־"),
        ("סגן", {"feminine": "it"}, "סגן סגן־ סגנים סגני־ סגנית סגנית־ סגניות סגניות־"),
        ("ערבי", {"feminine": "h"}, "ערבי ערבי־ ערבים ערבי־ ערבייה ערביית־ ערביות ערביות־"),
    ],
)
def test_gender_number_and_state(lemma, attributes, forms):
    assert spelled(lemma, possessive="false", **attributes) == forms.split()


@pytest.mark.parametrize(
    ("lemma", "attributes", "paradigm"),
    [
        ("ארוך", {}, "ארוך ארוך־ ארוכים ארוכי־ ארוכה ארוכת־ ארוכות ארוכות־"),
        ("יפה", {}, "יפה יפה־ יפים יפי־ יפה יפת־ יפות יפות־"),
        ("מדיני", {}, "מדיני מדיניים מדינית מדיניות"),
        ("פנוי", {}, "פנוי פנוי־ פנויים פנויי־ פנויה פנויית־ פנויות פנויות־"),
        ("נוסף", {"feminine": "t"}, "נוסף נוסף־ נוספים נוספי־ נוספת נוספת־ נוספות נוספות־"),
        (
            "גבוה",
            {"inflectionBase": "גבוה"},
            "גבוה גבוה־ גבוהים גבוהי־ גבוהה גבוהת־ גבוהות גבוהות־",
        ),
    ],
)
def test_whole_paradigm_of_an_adjective(lemma, attributes, paradigm):
    assert spelled(lemma, "adjective", **attributes) == paradigm.split()


def test_features_of_a_possessed_form():
    [cell] = [
        cell
        for form, cell in inflect_nominal("noun", "עורך", {"feminine": "t"})
        if form == "עורכותיהם"
    ]
    assert str(cell.feats) == "Gender=Fem|Number=Plur"
    assert str(cell.suffix_feats) == "Case=Gen|Gender=Masc|Number=Plur|Person=3"


@pytest.mark.parametrize(
    ("lemma", "attributes", "defective"),
    [
        ("אוויר", {}, "אויר"),
        ("עניין", {}, "עניניו"),
        ("עירייה", {}, "עיריה"),
        ("לב", {"inflectionBase": "ליב"}, "לבו"),
        ("שוק", {"plural": "שווקים"}, "שוקים"),
        ("צהריים", {"number": "dual"}, "צהרים"),
    ],
)
def test_defective_spellings_come_last(lemma, attributes, defective):
    forms = inflect_nominal("noun", lemma, attributes)
    assert {cell.script for form, cell in forms if form == defective} == {"defective"}
    others = [cell.script != "formal" for _, cell in forms]
    assert others == sorted(others)


@pytest.mark.parametrize(
    ("lemma", "attributes", "cause"),
    [
        ("book", {}, "not one word in Hebrew letters"),
        ("ספר", {"plural": "s"}, "plural='s' is not a Hebrew word or one of: im, wt"),
        ("ספר", {"gender": "neuter"}, "gender='neuter' is not one of"),
        ("ספר", {"number": "plural"}, "must end in"),
        ("ספה", {"gender": "feminine", "feminine": "t"}, "takes no feminine suffix"),
        ("אב", {"construct": "אב אבי"}, "takes one form"),
    ],
)
def test_bad_entry(lemma, attributes, cause):
    with pytest.raises(LexiconError, match=cause):
        inflect_nominal("noun", lemma, attributes)


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("ולוגים", ("ולוג", "NOUN", "Gender=Masc|Number=Plur", None)),
        ("טרולינג", ("טרולינג", "NOUN", "Gender=Masc|Number=Sing", None)),
        ("קוונטיות", ("קוונטי", "ADJ", "Gender=Fem|Number=Plur", None)),
        ("הנגשתם", ("הנגשה", "NOUN", "Gender=Fem|Number=Sing", "ם")),
        ("טוקניהם", ("טוקן", "NOUN", "Gender=Masc|Number=Plur", "הם")),
    ],
)
def test_guess(word, reading):
    guesses = [
        (lemma, pos, str(cell.feats), cell.suffix) for lemma, pos, cell in guess_nominals(word)
    ]
    assert reading in guesses
    assert len(guesses) <= 5


@pytest.mark.parametrize(
    ("lemma", "words"),
    [
        ("בית", "בתים בתי ביתו"),
        ("איש", "אנשים אנשי אישה אשת נשים אשתו"),
        ("אח", "אחיו אחים אחות אחיות"),
        ("בת", "בתה בנות"),
        ("פה", "פי פיו פיהם פיות"),
        ("יום", "ימים ימי יומיים"),
        ("שנה", "שנים שנות שנותיו שנתיים"),
        ("עיר", "ערים ערי"),
        ("מים", "מי מימיו"),
        ("יושב", "יושבת יושבות"),
        ("כוח", "כח כחות כוחותינו"),
        ("תוכנית", "תכנית תכניות"),
    ],
)
def test_irregular_nouns_of_the_shipped_lexicon(lemma, words):
    morphology = Morphology.load()
    for word in words.split():
        assert (lemma, "NOUN") in {(one.lemma, one.pos) for one in morphology.lookup(word)}, word
