"""Lists keep what users put in them, and say what looks wrong."""

import pickle
import zipfile

import openpyxl
import pytest
import spacy

import spacy_hebmwe
from spacy_hebmwe import HebmweError
from spacy_hebmwe.cli import main
from spacy_hebmwe.text import xlsx

ROWS = [
    {"expression": "מכשיר קשר", "id": "T-1", "category": "ציוד"},
    {"expression": "ווקי טוקי", "id": "T-1", "category": "ציוד"},
    {"expression": "קרן", "id": 7.0, "category": float("nan"), "translation": None},
]
TEXT = "מכשירי הקשר והווקי טוקי נקנו מהקרן"
EXPECTED = [("T-1", "ציוד"), ("T-1", "ציוד"), ("7", None)]


def labels(doc):
    return [(span.id_, span._.mwe_category) for span in doc.spans["mwe"]]


@pytest.fixture
def add_list(matcher, tmp_path):
    def add(text, name="terms.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return matcher.add_lexicon(tmp_path / name)

    return add


def write_workbook(path, **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def test_rows_with_one_id_are_synonyms(matcher, annotate):
    assert matcher.add(ROWS) == ["T-1", "7"]
    assert labels(annotate(TEXT)) == EXPECTED
    matcher.remove("ווקי טוקי")
    assert labels(annotate(TEXT)) == EXPECTED[1:]
    matcher.add(ROWS[1])
    matcher.remove("T-1")
    assert matcher.ids == ("7",)


def test_a_term_may_have_two_ids(matcher, annotate):
    for id in "ABAB":
        matcher.add({"expression": "קרן", "id": id})
    assert sorted(labels(annotate("הקרן"))) == [("A", None), ("B", None)]


def test_ids_and_categories_survive_saving(matcher, annotate, tmp_path):
    matcher.add(ROWS)
    annotate.to_disk(tmp_path / "pipeline")
    for copy in (spacy.load(tmp_path / "pipeline"), pickle.loads(pickle.dumps(annotate))):
        assert labels(copy(TEXT)) == EXPECTED
    (tmp_path / "terms.xml").write_text(matcher.to_xml(), encoding="utf-8")
    matcher.clear()
    assert matcher.add_lexicon(tmp_path / "terms.xml") == ["T-1", "7"]
    assert labels(annotate(TEXT)) == EXPECTED


@pytest.mark.parametrize("header", ["ID,Term,Category", "מזהה,מונח,קטגוריה", "id,ביטוי,category"])
def test_headers(add_list, annotate, header):
    add_list(f"{header}\nT-1,מכשיר קשר,ציוד\nT-1,ווקי טוקי,ציוד\n7,קרן,\n")
    assert labels(annotate(TEXT)) == EXPECTED


def test_a_term_that_could_be_a_header(add_list):
    assert add_list("קרן\nמונח\nביטוי\n", "terms.txt") == ["קרן", "מונח", "ביטוי"]
    assert add_list("תרגום\nקרן\n", "terms.txt") == ["תרגום", "קרן"]


@pytest.mark.parametrize("text", ["שם,סוג\nקרן,כספים\n", "name,id\nקרן,7\n"])
def test_another_header_is_told_what_it_needs(add_list, text):
    with pytest.raises(HebmweError, match="expression, term, phrase, מונח"):
        add_list(text)


def test_a_workbook(matcher, annotate, tmp_path):
    path = write_workbook(
        tmp_path / "terms.xlsx",
        notes=[["נכתב בשנת 2020"]],
        gear=[["ציוד"], [], [None, "מונח", "מזהה", "קטגוריה"], [None, "מכשיר קשר", "T-1", "ציוד"]],
        money=[["id", "term"], [7.0, "קרן"]],
    )
    with pytest.warns(UserWarning, match="sheet notes: it is skipped"):
        assert matcher.add_lexicon(path) == ["T-1", "7"]


def test_a_bad_workbook_is_refused(matcher, tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("a.txt", "קרן")
    with pytest.raises(HebmweError, match="or damaged"):
        matcher.add_lexicon(tmp_path / "other.xlsx")
    path = write_workbook(tmp_path / "terms.xlsx", terms=[["קרן"]])
    monkeypatch.setattr(xlsx, "MAX_UNZIPPED_BYTES", path.stat().st_size + 1)
    with pytest.raises(HebmweError, match="unzips to more than"):
        matcher.add_lexicon(path)


@pytest.mark.parametrize(
    ("text", "warning", "ids"),
    [
        ("קרן\n2. לחץ דם", "line 2: '2.' looks like numbering", ["קרן", "לחץ_דם"]),
        ("לחץ דם - blood pressure", "line 1: .* is read as the translation", ["לחץ_דם"]),
        ("קרן - גוף כספי", "line 1: .* looks like an explanation", ["קרן_גוף_כספי"]),
        ("קרן; לחץ דם", "line 1: the row is read as 2 terms", ["קרן", "לחץ_דם"]),
        ("קרן, לחץ דם", "line 1: .* one term with a comma", ["קרן,_לחץ_דם"]),
        ('"לחץ\nדם"', "line 1: the lines of the cell are read as one term", ["לחץ_דם"]),
        ("קרן (גוף כספי)", "line 1: .* looks like a remark", ["קרן"]),
        ("term\tnotes\nקרן\tישן", "line 2: the column 'notes' is ignored", ["קרן"]),
        ("term\tid\nקרן\t1\n\t2", "line 3: the row has no term", ["1"]),
        ("Name\nקרן", "line 1: 'Name' is read as a term", ["Name", "קרן"]),
        ("\n", "the list has no terms", []),
    ],
)
def test_likely_mistakes(add_list, text, warning, ids):
    with pytest.warns(UserWarning, match=warning):
        assert add_list(text, "terms.txt") == ids


def test_a_ranked_list_gives_its_accepted_rows(add_list):
    rows = ["בית ספר,true,", "דלת בית,false,", "גן חיות,false,+", "שם ילד,true,-", "כלי נשק,TRUE,0"]
    ids = add_list("\n".join(["expression,is_mwe,label", *rows]))
    assert ids == ["בית_ספר", "גן_חיות", "כלי_נשק"]


def test_a_term_takes_a_shipped_entrys_place_and_translation():
    nlp = spacy_hebmwe.load()
    matcher = nlp.get_pipe("hebmwe_matcher")
    matcher.add([{"expression": "עורך דין", "id": "L"}, "ציפור כחולה"])
    doc = nlp("עורכי הדין")
    assert [(span.id_, span._.mwe_translation) for span in doc.spans["mwe"]] == [("L", "lawyer")]
    matcher.kinds = ["idiom"]
    doc = nlp("עורכי הדין של בית הספר נפלו על הראש ב-5 במאי")
    assert [span.id_ for span in doc.spans["mwe"]] == ["L", "נפל_על_הראש"]


def test_check_shows_readings_and_warnings(tmp_path, capsys):
    (tmp_path / "terms.txt").write_text("1. קופת חולים\nתל אביב\n", encoding="utf-8")
    with pytest.raises(SystemExit) as exit:
        main(["lexicon", "check", str(tmp_path / "terms.txt")])
    output, errors = capsys.readouterr()
    assert not exit.value.code
    assert "line 1: קופת חולים (noun)\n    also: קופות חולים, קופת החולים" in output
    assert "line 2: תל אביב (name)" in output
    assert "line 1: '1.' looks like numbering" in errors
