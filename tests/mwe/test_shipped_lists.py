"""The shipped lists: how they are laid out, and the rows that need more than their words."""

from collections import Counter

import pytest

import spacy_hebmwe
from spacy_hebmwe.mwe.lexicon.lists import read_list
from spacy_hebmwe.mwe.lexicon.notation import citation_of, parse_phrase
from spacy_hebmwe.mwe.shipped import EXPRESSIONS_DIR

KIND_OF_FILE = {
    "compounds.tsv": "compound",
    "formulas.tsv": "formula",
    "function_words.tsv": "function word",
    "idioms.tsv": "idiom",
    "light_verbs.tsv": "light verb",
    "names.tsv": "name",
    "terms.tsv": "term",
}


@pytest.fixture(scope="module")
def rows():
    return [row for path in EXPRESSIONS_DIR.rglob("*.tsv") for row in read_list(path).phrases]


@pytest.fixture(scope="module")
def lemmas():
    nlp = spacy_hebmwe.load()

    def found_in(text):
        doc = nlp(text)
        return [span._.mwe_lemma for span in doc.spans["mwe"]]

    return found_in


def test_every_row_has_a_tag_a_kind_and_a_translation(rows):
    assert [row.text for row in rows if not (row.pos and row.kind and row.translation)] == []


def test_no_two_rows_share_a_citation_form(rows):
    counts = Counter(citation_of(parse_phrase(row.text)) for row in rows)
    assert [citation for citation, count in counts.items() if count > 1] == []


@pytest.mark.parametrize(("name", "kind"), KIND_OF_FILE.items())
def test_a_file_holds_one_kind_in_alphabetical_order(name, kind):
    rows = read_list(EXPRESSIONS_DIR / name).phrases
    unmarked = [row.text.translate(str.maketrans("", "", "~!(),?")) for row in rows]
    assert {row.kind for row in rows} == {kind}
    assert unmarked == sorted(unmarked)


@pytest.mark.parametrize(
    ("lemma", "text"),
    [
        ("בא לו", "בא לי לראות סרט."),
        ("עשה כלים", "מי עושה היום כלים?"),
        ("יצא לדייט", "הם יצאו לדייט בחמישי."),
        ("נגמר לו הסוס", "אחרי שעתיים נגמר לה הסוס."),
        ("חום גבוה", "לילד יש חום גבוה."),
        ("מטען נייד", "שכחתי את המטען הנייד בבית."),
        ("בלי קשר", "ובלי קשר, צריך לקנות חלב."),
        ("יותר מדי", "זה יותר מידי בשבילי."),
    ],
)
def test_everyday_expressions(lemmas, lemma, text):
    assert lemma in lemmas(text)


@pytest.mark.parametrize(
    ("lemma", "expression", "chance"),
    [
        ("יכול להיות", "יכול להיות שירד גשם.", "הוא יכול להיות אב נהדר."),
        ("כי אם", "זו לא טעות כי אם החלטה.", "הוא אמר כי אם ירד גשם, המשחק יידחה."),
        ("בקשר עם", "הוא נחקר בקשר עם הפרשה.", "אנחנו בקשר עם המשפחה."),
        ("עם ישראל", "כל עם ישראל חוגג היום.", "הם חתמו על הסכם שלום עם ישראל."),
        ("שם אותו על השולחן", "היא שמה את הנושא על השולחן.", "הוא שם את הספר על השולחן ויצא."),
        ("בא לו", "לא בא לה ללכת.", "הוא בא לי מול הפנים."),
        ("החל ב־", "יש הכול, החל בלחם וכלה ביין.", "המפעל החל בייצור."),
        ("עלה על", "ההוצאות עלו על ההכנסות.", "הם עלו על האוטובוס."),
        ("על פי", "על פי הדיווח, איש לא נפגע.", "יצאנו אף על פי שירד גשם."),
    ],
)
def test_conditions_tell_an_expression_from_its_words(lemmas, lemma, expression, chance):
    assert lemma in lemmas(expression)
    assert lemma not in lemmas(chance)
