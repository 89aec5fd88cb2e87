"""A phrase that is added once is found in its other forms."""

import pytest

from spacy_hebmwe import LexiconError

# A phrase, then sentences with the expected match in brackets, or with none.
FORMS = {
    "קופת חולים": [
        "עברנו [לקופת החולים] שלו", "[וקופות החולים] סירבו", "[הקופת חולים] סגורה", "קופת חולה",
    ],
    "עורכות הדין": ["פגשתי [עורך דין] צעיר", "[ולעורכי-דין] אין זמן"],
    "בית המשפט": ["הוקמו [בתי משפט] חדשים", "זה בית, משפט אחד"],
    "מכונית מרוץ": ["ראינו [מכוניות המרוץ] שלו"],
    "שוק חופשי": ["[השווקים החופשיים] צמחו", "[בשוק החופשי] זה זול", "השוק חופשי מפיקוח"],
    "יועץ משפטי": ["[יועצת {הוועדה} המשפטית] נכנסה", "[יועצו המשפטי] נכנס"],
    "בית דין צבאי": ["[בתי הדין הצבאיים] נסגרו"],
    "משא ומתן": ["[המשא ומתן] נכשל", "[המשא והמתן] נכשל"],
    "איבד את הצפון": [
        "הם [איבדו את הצפון] מזמן", "אל [תאבדי את הצפון]", "קל [לאבד {לגמרי} את הצפון]",
        "אתמול [איבדה {הממשלה} את הצפון]", "מי [שמאבד צפון] טועה", "הוא איבד את הארנק בצפון",
    ],
    "שברה את הלב": [
        "זה [ישבור {לדני} את הלב]", "הוא [שבר את ליבה]", "[את הלב {היא} שברה] מזמן",
        "הוא שבר כוס והלך לבדוק את הלב",
    ],
    "ירד לו האסימון": ["פתאום [ירד {לה} האסימון]", "ואז [האסימון {כבר} ירד]"],
    "חצה קו אדום": ["הם [חצו את {כל} הקווים האדומים]", "אסור [לחצות את הקו האדום]"],
    "הביא בחשבון": ["צריך [להביא {את} {המחיר} בחשבון]", "[הביאו {זאת} בחשבון]"],
    "יצא מדעתו": ["הן [יוצאות מדעתן]"],
    "סמך על": ["אתמול [סמכה {הילדה} על] אמה", "אני [סומך עליך]"],
    "נשא ונתן": ["הם [נושאים ונותנים] כבר שנה"],
    "על ידי": ["זה נכתב [על ידיהם]", "[שעל-ידי] הבית"],
    "אף על פי ש־": ["באנו [אף על פי שקר]", "באנו אף על פי כן"],
    "בניגוד ל־": ["[בניגוד לחוק] הזה", "[בניגוד ל]-2019", "[בניגוד להם] באתי"],
    "זרק/השליך (את) הכפפה": ["הם [השליכו את הכפפה]", "היא [זרקה כפפה]"],
    "אכל את + בלי מלח": ["הם [אכלו את {הקבוצה} {שלנו} בלי מלח]", "הם אכלו את המרק, בלי מלח"],
    "תל אביב": ["גרנו [בתל-אביב]"],
    "הבית הלבן": ["ביקרנו [בבית הלבן]"],
    "machine learning": ["קורס על [machine learning] חדש"],
    "כביכול": ["הוא [וכביכול] ישן"],
    # Words that no lexicon has.
    "פלמונית גרבזון": ["ראינו [פלמוניות הגרבזון] שם"],
    "גרבזון חשמלי": ["[הגרבזונים החשמליים] נמכרו"],
    "גרבז את הקובץ": ["הם [מגרבזים את הקובץ]", "[גרבזנו {כבר} את הקובץ]"],
}  # fmt: skip


@pytest.mark.parametrize("phrase", FORMS, ids=range(len(FORMS)))
def test_forms(matcher, found, phrase):
    matcher.add([phrase])
    for sentence in FORMS[phrase]:
        expected = sentence.partition("[")[2].partition("]")[0].replace("-", " ")
        text = sentence.translate(dict.fromkeys(map(ord, "[]{}")))
        assert found(text) == ([expected] if expected else []), sentence


@pytest.mark.parametrize(
    ("phrase", "label"),
    [
        ("קופת חולים", "NOUN"), ("חבר כנסת", "NOUN"), ("עובד זר", "NOUN"), ("שבר את הלב", "VERB"),
        ("שם לב", "VERB"), ("קיבל החלטה", "VERB"), ("בדרך כלל", "ADV"), ("על ידי", "ADP"),
        ("אלא אם", "SCONJ"), ("בלתי חוקי", "ADJ"), ("ניו יורק", "PROPN"),
    ],
)  # fmt: skip
def test_part_of_speech(matcher, annotate, phrase, label):
    matcher.add(phrase)
    doc = annotate(phrase)
    assert [(span.label_, span._.mwe_lemma) for span in doc.spans["mwe"]] == [(label, phrase)]


def test_flags_narrow_an_entry(matcher, found):
    matcher.add([{"expression": "זכויות אדם", "flags": "strict"}])
    matcher.add([{"expression": "כוח עליון", "pos": "NOUN", "flags": "fixed"}])
    assert found("זכויות האדם מול הכוח העליון") == ["זכויות האדם", "הכוח העליון"]
    assert found("זכות אדם מול כוחות עליונים") == []


def test_spelling_variants(matcher, found):
    matcher.add(["תוכנית עבודה", "דיבר שטויות"])
    assert found("בתכנית העבודה הוא דִּבֵּר שְׁטֻיּוֹת") == ["בתכנית העבודה", "דִּבֵּר שְׁטֻיּוֹת"]


@pytest.mark.parametrize("phrase", ["", "+ *", "(את)", "בית (ספר", "מילה " * 30, "א\0ב"])
def test_bad_phrase_changes_nothing(matcher, phrase):
    with pytest.raises(LexiconError):
        matcher.add(["בית ספר", phrase])
    assert len(matcher) == 0


def test_lists_as_spreadsheets_save_them(matcher, annotate, tmp_path):
    path = tmp_path / "terms.csv"
    text = 'Terms\r\nExpression;POS;Translation\r\n\r\n קופת חולים ;noun;HMO\r\nדובר צה"ל;;\r\n'
    path.write_bytes(text.encode("cp1255"))
    assert matcher.add_lexicon(path) == ["קופת_חולים", 'דובר_צה"ל']
    doc = annotate('דוברת צה"ל פנתה לקופות החולים')
    assert [span._.mwe_translation for span in doc.spans["mwe"]] == [None, "HMO"]


def test_error_in_a_list_names_its_line(matcher, tmp_path):
    path = tmp_path / "terms.tsv"
    path.write_text("expression\tflags\nבית ספר\t\nגן חיות\tfrozen\n", encoding="utf-8")
    with pytest.raises(LexiconError, match=r"terms.tsv, line 3, entry .*גן חיות.*'frozen'"):
        matcher.add_lexicon(path)


def test_generation(matcher):
    matcher.add([{"expression": "מילה נרדפת", "flags": "strict"}, "אכל את + בלי מלח"])
    forms = matcher.generate("מילה נרדפת")
    assert {"מילה נרדפת", "המילה הנרדפת", "מילים נרדפות", "המילים הנרדפות"} <= set(forms)
    assert not {"מילה נרדפות", "המילה נרדפת", "מילים נרדפים"} & set(forms)
    assert "נאכל את … בלי מלח" in matcher.generate("אכל את + בלי מלח")
