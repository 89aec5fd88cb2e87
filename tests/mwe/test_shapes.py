"""Sentence shapes, and conditions on the sentence."""

import pytest

from spacy_hebmwe import LexiconError

LIGHT = {"pos": "VERB", "flags": "strict", "kind": "light verb"}
STRICT = {"pos": "VERB", "flags": "strict"}

# A row, then sentences with the expected match in brackets, or with none.
ROWS = [
    ({"expression": "קיבל החלטה", **LIGHT}, [
        "[ההחלטה התקבלה] אתמול", "[התקבלו {שתי} החלטות]", "[ההחלטה {עוד} {לא} התקבלה]",
        "תמכתי [בהחלטה {שהממשלה} קיבלה]", "[ההחלטה {אשר} התקבלה] בוטלה",
        "[את ההחלטה {הזאת} קיבל] השר", "[קיבלנו את {כל} ההחלטות]",
        "ההחלטה שקיבלה את אישור הכנסת", "בהחלטה התקבלה הטענה", "זו החלטה מקובלת",
    ]),
    ({"expression": "עמד בתנאים", **LIGHT}, ["היא [עומדת בתנאי] הזכאות", "הוא [עמד {בכל} התנאים]"]),
    ({"expression": "פתח בחקירה", **LIGHT}, ["המשטרה [פתחה חקירה]", "אתמול [נפתחה חקירה]"]),
    ({"expression": "הגיע להסכם"}, ["בסוף [הגענו אל ההסכם]"]),
    ({"expression": "שבר את הקרח", **STRICT}, ["[שברנו את הקרח]", "הקרח נשבר"]),
    ({"expression": "שבר את הקרח", "flags": "strict passive"}, ["[הקרח נשבר]", "הקרח ששברנו"]),
    ({"expression": "הביא (אותו~) בחשבון", **STRICT}, ["הנתון [הובא בחשבון]"]),
    ({"expression": "יכול להיות", "flags": "fixed", "only_if": "next: ש־ edge"}, [
        "[יכול להיות] שהוא צודק", "זה [יכול להיות].", "הוא יכול להיות שמן",
    ]),
    ({"expression": "כי אם", "flags": "fixed", "only_if": "earlier: לא; not next: verb"}, [
        "לא ספר [כי אם] מחברת", "לא נבוא כי אם נבוא נאחר", "לא. ספר כי אם מחברת",
    ]),
    ({"expression": "שם (אותו~) על השולחן", **STRICT, "only_if": "not sentence: ספר"}, [
        "הוא [שם {את} {ההצעה} על השולחן]", "הוא שם את הספרים על השולחן",
    ]),
    ({"expression": "בקשר עם", "flags": "fixed", "only_if": "not previous: pronoun"}, [
        "הוא נחקר [בקשר עם] הפרשה", "אנחנו בקשר עם המשפחה",
    ]),
]  # fmt: skip


@pytest.mark.parametrize("through_xml", [False, True])
@pytest.mark.parametrize(("row", "sentences"), ROWS, ids=range(len(ROWS)))
def test_row(matcher, found, tmp_path, row, sentences, through_xml):
    matcher.add(row)
    if through_xml:
        (tmp_path / "entries.xml").write_text(matcher.to_xml(), encoding="utf-8")
        matcher.clear()
        matcher.add_lexicon(tmp_path / "entries.xml")
    for sentence in sentences:
        expected = sentence.partition("[")[2].partition("]")[0]
        text = sentence.translate(dict.fromkeys(map(ord, "[]{}")))
        assert found(text) == ([expected] if expected else []), sentence


@pytest.mark.parametrize("condition", ["ספר", "near: ספר", "next:", "next: thing", "last: tense=x"])
def test_a_bad_condition_is_refused(matcher, condition):
    with pytest.raises(LexiconError, match="condition"):
        matcher.add({"expression": "בית ספר", "only_if": condition})
