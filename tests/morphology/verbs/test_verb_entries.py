from pathlib import Path

import pytest

import spacy_hebmwe
from spacy_hebmwe.errors import LexiconError
from spacy_hebmwe.morphology.verbs import guess_verbs, inflect_verb
from spacy_hebmwe.text.xml import read_xml

LEXICON = Path(spacy_hebmwe.__file__).parent / "data" / "lexicon" / "verbs.xml"


def cells(form, lemma, binyan, root, **attributes):
    paradigm = inflect_verb(lemma, {"binyan": binyan, "root": root, **attributes})
    return [cell for each, cell in paradigm if each == form]


@pytest.mark.parametrize(
    "form, readings",
    [
        ("שמרתי", ["Gender=Fem,Masc|HebBinyan=PAAL|Number=Sing|Person=1|Tense=Past|Voice=Act"]),
        ("לשמור", ["HebBinyan=PAAL|VerbForm=Inf|Voice=Act"]),
        ("שמורנה", ["Gender=Fem|HebBinyan=PAAL|Mood=Imp|Number=Plur|Person=2|Voice=Act"]),
        ("שמורים", ["Gender=Masc|HebBinyan=PAAL|Number=Plur|Tense=Pres|VerbForm=Part|Voice=Pass"]),
        (
            "שומרי",
            [
                "Definite=Cons|Gender=Masc|HebBinyan=PAAL|Number=Plur|Tense=Pres|VerbForm=Part"
                "|Voice=Act"
            ],
        ),
        (
            "תשמור",
            [
                "Gender=Fem|HebBinyan=PAAL|Number=Sing|Person=3|Tense=Fut|Voice=Act",
                "Gender=Masc|HebBinyan=PAAL|Number=Sing|Person=2|Tense=Fut|Voice=Act",
            ],
        ),
    ],
)
def test_features(form, readings):
    assert [str(cell.feats) for cell in cells(form, "שמר", "paal", "שמר")] == readings


@pytest.mark.parametrize(
    "form, entry, script",
    [
        ("דברתי", "דיבר piel דבר", "defective"),
        ("להכנס", "נכנס nifal כנס", "defective"),
        ("היתה", "היה paal היה", "defective"),
        ("ציוה", "ציווה piel צוה", "defective"),
        ("דווחתי", "דיווח piel דוח", "defective"),
        ("תיכנן", "תכנן piel תכנן", "variant"),
        ("מצויינת", "צוין pual צין", "variant"),
        ("יילך", "הלך paal הלך", "variant"),
        ("כרתי", "כרת paal כרת", "formal"),
        ("כרתתי", "כרת paal כרת", "variant"),
        ("נתקבלה", "התקבל hitpael קבל", "literary"),
        ("נשתמרה", "השתמר hitpael שמר", "literary"),
        ("הקימותי", "הקים hifil קום", "literary"),
        ("הזדקנתי", "הזדקן hitpael זקן", "formal"),
        ("מצטלמת", "הצטלם hitpael צלם", "formal"),
        ("מתווכחים", "התווכח hitpael יכח", "formal"),
        ("הגבהתי", "הגביה hifil גבה", "formal"),
        ("מפרים", "הפר hifil פרר", "formal"),
        ("מצ'ופרת", "צ'ופר pual צ'פר", "formal"),
        ("בנויות", "בנה paal ב־נ־י", "formal"),
    ],
)
def test_spellings_are_marked(form, entry, script):
    assert {cell.script for cell in cells(form, *entry.split())} == {script}


@pytest.mark.parametrize(
    "form, entry, suffix, case",
    [
        ("להחזירם", "החזיר hifil חזר", "ם", "Acc"),
        ("למוכרו", "מכר paal מכר", "ו", "Acc"),
        ("לתתו", "נתן paal נתן", "ו", "Acc"),
        ("ראיתיו", "ראה paal ראה", "ו", "Acc"),
        ("ראני", "ראה paal ראה", "ני", "Acc"),
        ("מצאוהו", "מצא paal מצא", "הו", "Acc"),
        ("יברכך", "בירך piel ברך", "ך", "Acc"),
        ("צאתם", "יצא paal יצא", "ם", "Gen"),
        ("אומרו", "אמר paal אמר", "ו", "Gen"),
    ],
)
def test_suffixes(form, entry, suffix, case):
    found = cells(form, *entry.split(), suffixes="infinitive finite gerund")
    assert {(cell.suffix, cell.suffix_feats["Case"]) for cell in found} == {(suffix, case)}


def test_suffixes_are_on_the_infinitive_only_unless_the_entry_says_otherwise():
    assert cells("לשומרו", "שמר", "paal", "שמר")
    assert not cells("שמרוהו", "שמר", "paal", "שמר")
    assert not cells("לשומרו", "שמר", "paal", "שמר", suffixes="none")
    assert not cells("להתלבשו", "התלבש", "hitpael", "לבש")


def test_several_models_give_all_their_forms():
    assert not cells("ייטוש", "נטש", "paal", "נטש", like="שמר")
    for form in ("ינטוש", "ייטוש"):
        assert cells(form, "נטש", "paal", "נטש", like="שמר נפל")
    assert len(cells("נטשתי", "נטש", "paal", "נטש", like="שמר נפל")) == 1


def test_voice():
    assert cells("נכתבה", "נכתב", "nifal", "כתב")[0].feats["Voice"] == "Mid"
    assert cells("נכתבה", "נכתב", "nifal", "כתב", voice="passive")[0].feats["Voice"] == "Pass"


@pytest.mark.parametrize(
    "lemma, attributes, cause",
    [
        ("שמר", {"root": "שמר"}, "needs the attribute binyan"),
        ("שמר", {"binyan": "paal"}, "needs the attribute root"),
        ("שמר", {"binyan": "qal", "root": "שמר"}, "must be one of: paal, nifal"),
        ("שמר", {"binyan": "paal", "root": "smr"}, "three to six Hebrew letters"),
        ("לשמור", {"binyan": "paal", "root": "שמר"}, "gives שמר, not לשמור"),
        ("תרגם", {"binyan": "paal", "root": "תרגם"}, "paal has no verbs with a root like"),
        ("שמר", {"binyan": "paal", "root": "שמר", "like": "דיבר"}, "like is 'דיבר'"),
        ("שמר", {"binyan": "paal", "root": "שמר", "like": "שמר קם"}, "gives שר, not שמר"),
        ("שמר", {"binyan": "paal", "root": "שמר", "suffixes": "all"}, "suffixes is 'all'"),
    ],
)
def test_a_bad_entry_is_refused_with_its_cause(lemma, attributes, cause):
    with pytest.raises(LexiconError, match=cause):
        inflect_verb(lemma, attributes)


def test_every_shipped_verb_starts_with_its_lemma_and_is_spelled_in_hebrew():
    items = read_xml(LEXICON).findall("item")
    assert len(items) >= 4000
    for item in items:
        forms = [form for form, _ in inflect_verb(item.get("undotted"), dict(item[0].attrib))]
        assert forms[0] == item.get("undotted")
        assert set("".join(forms)) <= set("אבגדהוזחטיךכלםמןנסעףפץצקרשת'")


@pytest.mark.parametrize(
    "word, lemma, root",
    [
        ("התחרפנתי", "התחרפן", "חרפן"),
        ("הסתחבקו", "הסתחבק", "סחבק"),
        ("מסמסים", "סימס", "סמס"),
        ("לגגל", "גיגל", "גגל"),
        ("פירמטנו", "פרמט", "פרמט"),
        ("הקליקה", "הקליק", "קלק"),
        ("יפורמט", "פורמט", "פרמט"),
    ],
)
def test_guess(word, lemma, root):
    guesses = guess_verbs(word)
    assert (lemma, root) in {guess[:2] for guess in guesses}
    assert len(guesses) <= 4


@pytest.mark.parametrize("word", ["", "גל", "טלוויזיה", "Python", "12345", 'צה"ל', "ל" * 500])
def test_no_guess_for_what_looks_like_no_verb(word):
    assert guess_verbs(word) == []
