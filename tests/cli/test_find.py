import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from lxml import html

from spacy_hebmwe.cli import main

TERMS = "id,expression,category\nA1,חתול רחוב,חיות\nA2,מזון חתולי רחוב,מזון\nA3,מטרייה,ציוד\n"
TEXT = "ראינו את חתולי הרחוב בבית הספר.\n\nקנינו מזון חתולי רחוב לחתול הרחוב ומטריות.\n"
HOSTILE = '=SUM(A1) <b>\x1b[31m חתול רחוב \x9b\u202e</td><script>x</script> "@'


@pytest.fixture
def find(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("terms.csv", TERMS)
    write("in.txt", TEXT)

    def find(*arguments, status=0, command="find"):
        with pytest.raises(SystemExit) as ending:
            main([command, *arguments])
        output, errors = capsys.readouterr()
        assert (ending.value.code or 0) == status, errors
        return errors if status else output

    return find


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, "utf-8")


def rows(text, *columns):
    found = csv.DictReader(io.StringIO(text.lstrip("\ufeff")))
    return [tuple(row[name] for name in columns) for row in found]


def test_a_row_for_each_match_of_the_list(find):
    output = find("in.txt", "-l", "terms.csv", "-f", "csv")
    assert rows(output, "source", "id", "category", "expression", "left", "match", "right")[0] == (
        *("in.txt", "A1", "חיות", "חתול רחוב", "ראינו את", "חתולי הרחוב", "בבית הספר."),
    )
    assert [row[0] for row in rows(output, "id")] == ["A1", "A2", "A1", "A1", "A3"]
    for line, start, end, match in rows(output, "line", "start", "end", "match"):
        assert TEXT.splitlines()[int(line) - 1][int(start) : int(end)] == match


def test_counts_take_a_nested_match_once(find):
    output = find("in.txt", "-l", "terms.csv", "--counts", "-f", "csv")
    assert rows(output, "id", "count", "forms") == [
        ("A1", "2", "חתולי הרחוב, לחתול הרחוב"),
        ("A2", "1", "מזון חתולי רחוב"),
        ("A3", "1", "ומטריות"),
    ]


def test_kinds_choose_among_the_shipped_expressions(find):
    write("in.txt", "חתול הרחוב הגיע לבית הספר ב-5 במאי 2020.")
    assert ("בית ספר",) in rows(find("in.txt", "-f", "csv"), "expression")
    assert rows(find("in.txt", "--kind", "date", "-f", "csv"), "kind") == [("date",)]
    output = find("in.txt", "--kind", "date", "-l", "terms.csv", "-f", "csv")
    assert rows(output, "category", "kind") == [("חיות", ""), ("", "date")]
    assert "idiom" in find("in.txt", "--kind", "idium", status=1)


def test_the_fields_of_records_are_kept(find):
    records = [{"id": 7, "body": "חתול רחוב"}, {"body": None}, {"body": "מטריות", "tags": ["א"]}]
    write("in.jsonl", "\n".join(map(json.dumps, records)))
    output = find("in.jsonl", "-l", "terms.csv", "-f", "csv")
    assert rows(output, "line", "id", "input_id", "tags") == [
        ("1", "A1", "7", ""),
        ("3", "A3", "", '["א"]'),
    ]


@pytest.mark.parametrize("name", ["long.txt", "long.jsonl"])
def test_offsets_in_a_text_that_was_cut(find, name):
    text = "זה משפט ארוך מאוד. " * 3000 + "הנה חתול רחוב."
    write(name, json.dumps({"text": text}) if name.endswith("jsonl") else text)
    hit = json.loads(find(name, "-l", "terms.csv", "-f", "jsonl"))
    assert (hit["line"], text[hit["start"] : hit["end"]]) == (1, "חתול רחוב")


def test_text_stays_text(find):
    write("in.jsonl", json.dumps({"text": HOSTILE, "=note": "=1+1", "n": 10**18 + 1}))
    for suffix in ("csv", "xlsx", "html", "txt"):
        find("in.jsonl", "-l", "terms.csv", "-o", f"out.{suffix}")
    ((left, note),) = rows(Path("out.csv").read_text("utf-8"), "left", "'=note")
    assert left.startswith("'=SUM") and note == "'=1+1"
    header, row = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert [cell.value for cell in row[-2:]] == ["=1+1", str(10**18 + 1)]
    assert "f" not in {cell.data_type for cell in header + row}
    page = html.parse("out.html").getroot()
    assert page.get("dir") == "rtl" and not page.xpath("//script|//b")
    assert "</td><script>" in page.text_content()
    assert Path("out.txt").read_text("utf-8").replace("\n", "").isprintable()


@pytest.mark.parametrize("arguments", [["find"], ["find", "--counts"], ["annotate"]])
def test_the_terminal_gets_80_columns(find, arguments):
    name = "x" * 100 + ".txt"
    write(name, f"{'וכשבאנציקלופדיותיהם ' * 9}מזון חתולי הרחוב {'w' * 200} שהתפרסמו " * 2)
    output = find(name, "-l", "terms.csv", *arguments[1:], command=arguments[0])
    assert "A2" in output and max(map(len, output.splitlines())) <= 80


def test_a_bad_file_in_a_folder_is_named_and_skipped(find):
    write("docs/a.pdf", "%PDF-1.7")
    write("docs/b.txt", TEXT)
    assert "skipped docs/a.pdf" in find("docs", "-l", "terms.csv", "-o", "out.csv", status=1)
    assert set(rows(Path("out.csv").read_text("utf-8"), "source")) == {("docs/b.txt",)}


@pytest.mark.parametrize("command", ["find", "annotate"])
def test_the_output_never_replaces_an_input(find, command):
    write("docs/b.txt", TEXT)
    os.link("in.txt", "link.txt")
    for output in ("in.txt", "link.txt", "docs/b.txt", "terms.csv"):
        arguments = ("in.txt", "docs", "-l", "terms.csv", "-o", output)
        assert "would overwrite" in find(*arguments, status=1, command=command)
        assert Path(output).read_text("utf-8") in (TEXT, TERMS)


@pytest.mark.parametrize("suffix", ["txt", "csv", "tsv", "xlsx", "html", "jsonl"])
@pytest.mark.parametrize("options", [[], ["--counts"]])
def test_an_earlier_output_in_the_folder_is_no_input(find, suffix, options):
    write("docs/b.txt", TEXT)
    find("docs", "-o", f"docs/out.{suffix}", *options)
    assert find("docs", "-o", f"docs/out.{suffix}", *options) == ""


@pytest.mark.parametrize(
    "arguments",
    [["annotate", "-o", "a.csv"], ["annotate", "-o", "a.json"], ["find", "-o", "a.conllu"],
     ["find", "-f", "table", "-o", "a.csv"]],
)  # fmt: skip
def test_the_table_is_not_written_under_another_formats_name(find, arguments):
    assert arguments[-1] in find("in.txt", *arguments[1:], status=1, command=arguments[0])
    assert not Path(arguments[-1]).exists()


@pytest.mark.skipif(sys.platform == "win32", reason="there is no /dev/stdout")
def test_dev_stdout_is_appended_to(tmp_path):
    (tmp_path / "log").write_text("before\n")
    command = [sys.executable, "-m", "spacy_hebmwe", "find", "-", "-o", "/dev/stdout"]
    with (tmp_path / "log").open("ab") as log:
        subprocess.run(command, input=b"nothing", stdout=log, check=True)
    assert (tmp_path / "log").read_text() == "before\nNo matches.\n"
