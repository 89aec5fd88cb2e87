import csv
import json

import pytest
import spacy
from lxml import html

from spacy_hebmwe.extraction.compounds.features.candidates import Candidate
from spacy_hebmwe.extraction.compounds.report.export import export_entries
from spacy_hebmwe.extraction.compounds.report.page import write_report
from spacy_hebmwe.extraction.compounds.report.sheet import Verdict, read_sheet, write_sheet
from spacy_hebmwe.extraction.corpus.folder import CorpusSummary


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as stream:
        return {row["expression"]: row for row in csv.DictReader(stream, delimiter="\t")}


def found_by(lexicon, text):
    nlp = spacy.blank("he")
    nlp.add_pipe("hebmwe_morphologizer")
    matcher = nlp.add_pipe("hebmwe_matcher")
    matcher.clear()
    matcher.add_lexicon(lexicon)
    doc = nlp(text)
    return [span.text for span in doc.spans["mwe"]]


def test_compounds_are_found_with_no_labels(hebmwe, assets, tmp_path):
    out, lexicon = tmp_path / "out.tsv", tmp_path / "out.xml"
    arguments = "-o", out, "--min-count", 3, "--export", lexicon
    assert hebmwe("extract", "compounds", assets / "corpus", *arguments) == (0, "", "")
    rows = rows_of(out)
    lawyer = rows["עורך דין"]
    assert [lawyer[name] for name in ("head", "modifier", "count")] == ["עורך", "דין", "4"]
    assert (lawyer["is_mwe"], rows["הקמת מבנה"]["is_mwe"]) == ("true", "false")
    scores = [float(row["score"]) for row in rows.values()]
    assert scores == sorted(scores, reverse=True)
    assert found_by(lexicon, "נפגשנו עם עורכי הדין לפני הקמת המבנה") == ["עורכי הדין"]
    assert sorted(tmp_path.iterdir()) == [out, lexicon]


def test_noun_adjective_expressions(hebmwe, tmp_path):
    text, out = tmp_path / "text.txt", tmp_path / "out.tsv"
    text.write_text("פנינו ליועץ המשפטי.\nהיועצים המשפטיים ענו.\n", encoding="utf-8")
    arguments = "-o", out, "--min-count", 2, "--construction", "noun-adjective"
    for _ in range(2):  # the second time, the output lies in the corpus
        assert hebmwe("extract", "compounds", tmp_path, *arguments)[0] == 0
        assert [(row["head"], row["count"]) for row in rows_of(out).values()] == [("יועץ", "2")]


def test_a_corpus_with_no_candidates_gives_a_header_and_a_hint(hebmwe, tmp_path):
    (tmp_path / "text.txt").write_text("שלום לכולם", encoding="utf-8")
    code, output, messages = hebmwe("extract", "compounds", tmp_path / "text.txt")
    assert (code, output.count("\n")) == (0, 1)
    assert "--min-count" in messages


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b" \n", [], "text.txt: there is no text"),
        (b"\x1f\x8b\x08 cut short", [], "text.txt: the compressed file is damaged"),
        (b"text", ["--classifier", "text.txt"], "text.txt: not a file of classifier weights"),
        (b"text", ["--model", "text.txt"], "text.txt: "),
        (b"text", ["--export", "text.txt"], "text.txt: this is both an input and an output"),
        (b"text", ["--report", "none/a.html"], "the folder none does not exist"),
        (b"text", ["-n", "0"], "--n-process"),
    ],
)
def test_bad_input_leaves_the_output_alone(
    hebmwe, tmp_path, monkeypatch, content, options, message
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "text.txt").write_bytes(content)
    (tmp_path / "out.tsv").write_text("kept")
    code, _, messages = hebmwe("extract", "compounds", "text.txt", "-o", "out.tsv", *options)
    assert (code, messages.count("\n")) == (1, 1)
    assert message in messages
    assert (tmp_path / "out.tsv").read_text() == "kept"
    assert len(list(tmp_path.iterdir())) == 2


def test_exported_entries_keep_their_number_restrictions(tmp_path):
    candidates = [
        (Candidate("מענקי הסתגלות", "מענק", "הסתגלות", 30, "plural", "singular"), "noun-noun"),
        (Candidate("דלת מחסן", "דלת", "מחסן", 30, "any", "any"), "noun-noun"),
        (Candidate("גן חיות", "גן", "חיה", 30, "any", "plural"), "noun-noun"),
        (Candidate("דירה מוגנת", "דירה", "מוגן", 30, "singular", "singular"), "noun-adjective"),
        (Candidate("מכונת פלורפ", "מכונה", "פלורפ", 30, "any", "singular"), "noun-noun"),
    ]
    lexicon = tmp_path / "out.xml"
    verdicts = [Verdict(candidate, kind, 0.9, True) for candidate, kind in candidates]
    assert export_entries(lexicon, verdicts) == (5, [])
    allowed = ["מענקי ההסתגלות", "דלתות המחסנים", "גני החיות", "הדירה המוגנת", "מכונות הפלורפ"]
    refused = ["מענק הסתגלות", "גן החיה", "דירות מוגנות"]
    assert found_by(lexicon, ", ".join(allowed + refused)) == allowed


def test_a_label_in_the_sheet_overrules_the_classifier(tmp_path):
    path = tmp_path / "sheet.tsv"
    candidate = Candidate("גן חיות", "גן", "חיה", 5, forms=(("גן החיות", 5),), examples=("א", "ב"))
    verdicts = [Verdict(candidate, "noun-noun", 0.25, False)]
    write_sheet(path, verdicts)
    assert read_sheet(path) == verdicts
    path.write_text(path.read_text("utf-8").replace(".2500\tfalse\t", ",25\tFALSE\t+"), "utf-8")
    assert read_sheet(path) == [verdicts[0]._replace(is_mwe=True)]


def test_the_report_shows_markup_in_a_corpus_as_text(tmp_path):
    candidate = Candidate("גן חיות", "גן", "חיה", 5, examples=("<script>x</script> [[גן חיות]]",))
    write_report(tmp_path / "report.html", [Verdict(candidate, "noun-noun", 0.9, True)])
    page = html.fromstring((tmp_path / "report.html").read_bytes())
    assert page.xpath("//script") == []
    assert page.xpath("//mark/text()") == ["גן חיות"]


def test_the_report_opens_with_the_corpus_and_sets_new_expressions_apart(tmp_path):
    verdicts = [
        Verdict(Candidate("בתי הספר", "בית", "ספר", 9), "noun-noun", 0.9, True),
        Verdict(Candidate("ידית מחסן", "ידית", "מחסן", 7), "noun-noun", 0.8, True),
        Verdict(Candidate("דלת מחסן", "דלת", "מחסן", 5), "noun-noun", 0.1, False),
    ]
    write_report(tmp_path / "report.html", verdicts, CorpusSummary("<my> texts", 2, 1380))
    page = html.fromstring((tmp_path / "report.html").read_bytes())
    assert page.xpath("//h1/bdi/text()") == ["<my> texts"]
    assert page.xpath("//div[@class='cards']//bdi/text()") == ["1,380", "2", "3", "1", "1"]
    listed = [section.xpath(".//td/b/text()") for section in page.xpath("//section")]
    assert listed == [["ידית מחסן"], ["בתי הספר"], ["דלת מחסן"]]


def test_a_corpus_is_read_in_any_format_and_a_bad_file_is_skipped(hebmwe, tmp_path):
    corpus = tmp_path / "corpus"
    corpus.mkdir()
    (corpus / "a.csv").write_text("title,body\nדלת המחסן נשברה שוב,בית הספר סגור\n", "utf-8")
    (corpus / "b.jsonl").write_text('{"body": "הם בנו בתי ספר"}\n', "utf-8")
    (corpus / "c.txt.gz").write_bytes(b"\x1f\x8b\x08 cut short")
    out, report = corpus / "out.tsv", corpus / "report.html"
    options = "-o", out, "--report", report, "--min-count", 1, "--text-column", "body"
    for _ in range(2):
        code, _, messages = hebmwe("extract", "compounds", corpus, *options)
        assert (code, messages.count("skipped")) == (1, 1)
        assert [(text, row["count"]) for text, row in rows_of(out).items()] == [("בית הספר", "2")]
    figures = html.fromstring(report.read_bytes()).xpath("//div[@class='cards']//bdi/text()")
    assert figures[:2] == ["7", "2"]


def test_an_output_does_not_replace_a_file_of_the_corpus(hebmwe, tmp_path):
    for name in ("a.txt", "b.txt"):
        (tmp_path / name).write_text("בית הספר סגור", "utf-8")
    code, _, messages = hebmwe("extract", "compounds", tmp_path, "-o", tmp_path / "a.txt")
    assert (code, (tmp_path / "a.txt").read_text("utf-8")) == (1, "בית הספר סגור")
    assert "would overwrite" in messages


def test_one_annotator_gives_no_agreement_figure(hebmwe, tmp_path):
    (tmp_path / "mine.tsv").write_text("expression\tlabel\nבית ספר\t+\nדלת מחסן\t-\n", "utf-8")
    outputs = "-o", tmp_path / "labels.tsv", "--metrics", tmp_path / "agreement.json"
    code, output, _ = hebmwe("workflow", "consensus", tmp_path / "mine.tsv", *outputs)
    figures = json.loads((tmp_path / "agreement.json").read_bytes())
    assert (code, figures["agreement"], figures["shipped_labels"]) == (0, None, False)
    write_report(tmp_path / "report.html", [], agreement=figures)
    for text in (output, (tmp_path / "report.html").read_text("utf-8").partition("<body")[2]):
        assert "no agreement to measure" in text
        assert "%" not in text and "kappa" not in text
