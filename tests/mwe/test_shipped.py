"""The shipped lexicon and the open classes."""

import pytest

import spacy_hebmwe


@pytest.fixture(scope="module")
def nlp():
    return spacy_hebmwe.load()


def labelled(nlp, text, label):
    doc = nlp(text)
    return [span.text for span in doc.spans["mwe"] if span.label_ == label]


@pytest.mark.parametrize(
    ("label", "text", "expected"),
    [
        ("DATE", "נולדה ב-14 במאי 1948 בחיפה", ["14 במאי 1948"]),
        ("DATE", 'ביום ה\' באייר תש"ח, ובט"ו בשבט', ["ה' באייר תש\"ח", 'ובט"ו בשבט']),
        ("DATE", "מאז ינואר 2020 ועד הראשון ביולי", ["ינואר 2020", "הראשון ביולי"]),
        ("DATE", "בין 3 בספט' 2021 לבין 5 באוק", ["3 בספט' 2021", "5 באוק"]),
        ("DATE", "ב-3 במאי נפגשו 3 במאי קולנוע", ["3 במאי"]),
        ("DATE", "עבדנו במרץ רב", []),
        ("NUM", "באו שלושת אלפים מאתיים עשרים ואחד איש", ["שלושת אלפים מאתיים עשרים ואחד"]),
        ("NUM", "כשנים-עשר איש קיבלו 2.5 מיליון שקל", ["כשנים-עשר", "2.5 מיליון"]),
        ("NUM", "לפני מאה שנים באו שניים שלושה אנשים", []),
    ],
)
def test_open_classes(nlp, label, text, expected):
    assert labelled(nlp, text, label) == expected


@pytest.mark.parametrize(
    "text", ["הוא קיבל מכתב ולכן החלטה נדחתה", "היא קיבלה את המכתב עם החלטה", "קיבלנו ועדה החלטה"]
)
def test_a_gap_is_not_any_words(nlp, text):
    assert labelled(nlp, text, "VERB") == []


def test_nested_expressions_are_kept_but_duplicates_are_not(nlp):
    doc = nlp("פנינו אל בית המשפט העליון")
    assert [span.text for span in doc.spans["mwe"]] == ["בית המשפט העליון", "בית המשפט"]
    assert (doc[2]._.mweid, doc[2]._.mweids) == (1, (1, 2))


def test_an_expression_corrects_its_words(nlp):
    token = nlp("חזרנו מגן החיות בערב")[1]
    assert (token.lemma_, token._.prefixes, len(token._.analyses)) == ("גן", ("מ",), 1)
