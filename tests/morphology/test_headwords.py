import pickle

import pytest


@pytest.mark.parametrize(
    ("word", "lemma", "headword"),
    [
        ("האישה", "איש", "אישה"),
        ("לנשים", "איש", "אישה"),
        ("האחות", "אח", "אחות"),
        ("המלכה", "מלך", "מלכה"),
        ('המנכ"ליות', 'מנכ"ל', 'מנכ"לית'),
        ("אנשים", "איש", "איש"),
        ("ועדות", "ועדה", "ועדה"),
        ("אני", "הוא", "אני"),
        ("שהיא", "הוא", "היא"),
        ("אנחנו", "הוא", "אנחנו"),
        ("את/ה", "הוא", "אתה"),
        ("גדולות", "גדול", "גדול"),
        ("שמרנו", "שמר", "שמר"),
        ("זרגפלים", "זרגפל", "זרגפל"),
    ],
)
def test_headword(morphology, word, lemma, headword):
    copies = pickle.loads(pickle.dumps(morphology.analyze(word)))
    assert {one.headword for one in copies if one.lemma == lemma} == {headword}


def test_a_morphology_knows_the_headwords_of_its_own_entries(extended):
    mine = extended('<item undotted="זרגלן"><noun gender="masculine" feminine="it"/></item>')
    assert {mine.headword(one) for one in mine.analyze("הזרגלניות")} == {"זרגלנית"}
