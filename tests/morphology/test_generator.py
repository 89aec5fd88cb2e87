import pytest

from spacy_hebmwe.errors import FeatureError


@pytest.mark.parametrize(
    ("lemma", "pos", "feats", "forms"),
    [
        ("שמר", "VERB", {"Tense": "Past", "Person": "1", "Number": "Plur"}, ["שמרנו"]),
        ("שמר", "VERB", "Tense=Past|Person=1|Number=Sing|Gender=Fem", ["שמרתי"]),
        ("שמר", "VERB", "VerbForm=Inf|Person[obj]=1|Number[obj]=Plur", ["לשומרנו", "לשמרנו"]),
        ("שמר", "VERB", "VerbForm=Inf|Gender=Fem", []),
        ("חולצה", "NOUN", "Number=Sing", ["חולצה", "חולצת"]),
        ("חולצה", "NOUN", "Number=Sing|Definite=Ind", ["חולצה"]),
        ("חולצה", "NOUN", "Number=Sing|Definite=Cons", ["חולצת"]),
        ("ועדה", "NOUN", "Number=Plur|Definite=Def", ["הוועדות"]),
        ("חולצה", None, "Number=Sing|Person[psor]=1|Number[psor]=Plur", ["חולצתנו"]),
        ("על", "ADP", "Person=1|Number=Sing", ["עליי", "עלי"]),
        ("הוא", "PRON", "Person=2|Gender=Fem", ["את", "אתן"]),
        ("שלוש", "NUM", "Gender=Masc|Definite=Cons", ["שלושת", "שלשת"]),
        ("כח", "NOUN", "Number=Plur|Definite=Ind", ["כוחות", "כחות"]),
        ("זרגפל", None, None, []),
        ("חולצה", "ADV", None, []),
        ("", None, None, []),
    ],
)
def test_forms_that_fit(morphology, lemma, pos, feats, forms):
    assert morphology.generate(lemma, pos, feats) == forms


def test_no_features_give_the_whole_paradigm(morphology):
    assert morphology.generate("אצל", "ADP") == [
        "אצל", "אצלי", "אצלך", "אצלו", "אצלה", "אצלנו", "אצלכם", "אצלכן", "אצלם", "אצלן",
    ]  # fmt: skip


@pytest.mark.parametrize(
    "arguments",
    [
        {"pos": "verb"},
        {"feats": {"Tense": "Present"}},
        {"feats": {"Tens": "Past"}},
        {"feats": "Past"},
    ],
)
def test_a_bad_feature_is_an_error_even_for_an_unknown_lemma(morphology, arguments):
    with pytest.raises(FeatureError, match="expected one of"):
        morphology.generate("זרגפל", **arguments)
