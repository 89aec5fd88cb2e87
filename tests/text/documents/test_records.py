import datetime
import json

import openpyxl
import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text.documents.columns import beside

ONE, TWO = "המשלוח הגיע מהר מאוד", "השירות היה איטי, וחבל"


def texts(found):
    return [text.text for text in found]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", f'id,text\n1,{ONE}\n2,"{TWO}"'),
        ("a.csv", f"id;Text\r\n1;{ONE}\r\n;\r\n2;{TWO}\r\n".encode("cp1255")),
        ("a.csv", f"id\tטקסט\n1\t{ONE}\n2\t{TWO}".encode("utf-16")),
        ("a.csv", f"sep=|\nid|body\n1|{ONE}\n2|{TWO}"),
        ("a.csv", f'סקר שביעות רצון,\n\nשם,תגובה\nדנה,{ONE}\nרון,"{TWO}"'),
        ("a.csv", f"סקר שביעות רצון\nשם;תגובה\nדנה;{ONE}\nרון;{TWO}"),
        ("a.csv", f'שם,מה דעתך על השירות?\nדנה,{ONE}\nרון,"{TWO}"'),
        ("a.csv", f'id, text\n1,{ONE}\nid, text\n2, "{TWO}"'),
        ("a.csv", f"User;;Answer\nid;name;review\n1;x;{ONE}\n2;y;{TWO}"),
        ("a.csv", f"review\n{ONE}\n{TWO}"),
        ("a.csv", f"text\n{ONE}\n{TWO}"),
        ("a.csv", f"{ONE}\n{TWO}"),
        ("a.csv", f'1,{ONE}\n2,"{TWO}"'),
        ("a.tsv", f"pos\t{ONE}\nneg\t{TWO}"),
        ("a.tsv", f"type\tbody\ntext\t{ONE}\ntext\t{TWO}"),
        ("a.json", json.dumps([{"id": 1, "body": ONE}, {"id": 2, "body": TWO}], indent=1)),
        ("a.json", json.dumps([ONE, TWO])),
        ("a.json", json.dumps({"count": 2, "items": [{"text": ONE}, {"text": TWO}]})),
        ("a.json", json.dumps({"id": {"0": 1, "1": 2}, "text": {"0": ONE, "1": TWO}})),
        ("a.json", json.dumps({"id": [1, 2], "text": [ONE, TWO]})),
        ("a.json", json.dumps({"columns": ["id", "text"], "data": [[1, ONE], [2, TWO]]})),
        ("a.json", json.dumps({"a": {"text": ONE}, "b": {"text": TWO}})),
        ("a.json", json.dumps({"text": ONE}) + "\n" + json.dumps({"text": TWO})),
        ("a.jsonl", "\n\n".join(json.dumps({"post": {"body": text}}) for text in (ONE, TWO))),
    ],
)
def test_the_text_is_found_however_the_records_were_saved(read, warnings, name, content):
    assert texts(read(name, content)) == [ONE, TWO]
    assert not warnings


def test_rows_keep_their_lines_and_other_cells(read):
    found = read("a.csv", 'id,text,stars\n007,"שורה\nועוד ""שורה""",3\n8,,1\n9,#תגית\n')
    assert [text[:3] for text in found] == [
        ('שורה\nועוד "שורה"', 2, {"id": "007", "stars": "3"}),
        ("", 4, {"id": "8", "stars": "1"}),
        ("#תגית", 5, {"id": "9", "stars": ""}),
    ]


def test_a_quote_that_closes_no_cell_is_text(read):
    cells = ['"הארץ" דיווח', '"פתוח', 'צה"ל', 'אמר "כן" והלך', '"נפתח כאן', 'ונסגר כאן"']
    assert texts(read("a.tsv", "id\ttext\n" + "".join(f"1\t{cell}\n" for cell in cells))) == cells
    assert texts(read("a.csv", 'id,text\n1,"דובר צה"ל, אמש"')) == ['דובר צה"ל, אמש']


def test_two_columns_of_text_need_a_name(read):
    content = f"שאלה\tתשובה\n{ONE}\t{TWO}"
    with pytest.raises(InputError, match=r"a.tsv: .*--text-column: 'שאלה', 'תשובה'"):
        read("a.tsv", content)
    assert texts(read("a.tsv", column="תשובה")) == texts(read("a.tsv", column="2")) == [TWO]
    with pytest.raises(InputError, match="no column 'body', only 'שאלה', 'תשובה'"):
        read("a.tsv", column="body")


def test_a_guess_that_leaves_some_text_out_says_so(read, warnings):
    assert texts(read("a.tsv", f"title\tbody\n{ONE}\t{TWO * 9}")) == [TWO * 9]
    assert "reading the column 'body', not 'title'" in warnings[0]


def test_an_unquoted_comma_is_not_cut_silently(read):
    with pytest.raises(InputError, match="line 3: the row has more"):
        read("a.csv", f"id,text\n1,{ONE}\n2,{TWO}")


def test_empty_and_missing_texts(read, warnings):
    found = read("a.jsonl", '{"text": null, "n": 1}\n{"text": NaN}\n{"text": 5}\n{"n": 2}')
    assert texts(found) == ["", "", "5", ""] and found[0].fields == {"n": 1}
    assert "with no 'text', taken as empty: 1" in warnings[0]


def test_bad_json_names_its_line(read):
    with pytest.raises(InputError, match=r"a\.json, line 3: not JSON"):
        read("a.json", '[\n{"text": "א"},\n{text}]')


def test_every_sheet_of_a_workbook(read, warnings, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["total", 2])
    for title, text in (("ינואר", ONE), ("פברואר", TWO)):
        sheet = book.create_sheet(title)
        sheet.append(["דוח חודשי"])
        sheet.append(["תאריך", "תגובה"])
        sheet.append([datetime.datetime(2024, 1, 2), text, 7.0])
    book.save(tmp_path / "a.xlsx")
    fields = {"תאריך": "2024-01-02", "3": "7"}
    assert [(*text[:3], text.sheet) for text in read("a.xlsx")] == [
        (ONE, 3, fields, "ינואר"),
        (TWO, 3, fields, "פברואר"),
    ]
    assert "passed over sheet 'Sheet'" in warnings[0]


def test_fields_whose_names_are_taken_get_free_ones():
    renamed = beside(["id"], {"id": 1, "input_id": 2, "n": 3})
    assert renamed == {"input_input_id": 1, "input_id": 2, "n": 3}
