import gzip
import io
import json
import sys
from pathlib import Path

import pytest

import spacy_hebmwe
from spacy_hebmwe import batches
from spacy_hebmwe.cli import main
from spacy_hebmwe.formats import annotator
from spacy_hebmwe.formats.passages import Passage

SAMPLE = Path(__file__).parents[2] / "assets" / "sample.txt"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, fails=False, **files):
        for name, text in files.items():
            Path(name.replace("_", ".")).write_text(text, "utf-8")
        with pytest.raises(SystemExit) as ending:
            main(["annotate", *map(str, arguments)])
        output, errors = capsys.readouterr()
        assert (bool(ending.value.code), errors.count("\n")) == (fails, fails), errors
        return errors if fails else output

    return run


def lemmas(jsonl):
    records = map(json.loads, jsonl.splitlines())
    return [found["lemma"] for record in records for found in record["expressions"]]


def rows(text):
    return [line.split("\t") for line in text.splitlines() if line[:1].isdigit()]


def test_the_sample_as_a_table(run):
    table = run(SAMPLE)
    assert "עורכות הדין  NOUN  עורך דין" in table
    assert "[כל יריביהם] בלי מלח" in table


def test_offsets_point_into_the_file(run):
    text = SAMPLE.read_text("utf-8")
    for record in map(json.loads, run(SAMPLE, "-f", "jsonl").splitlines()):
        assert text.splitlines()[record["line"] - 1] == record["text"]
        for part in record["tokens"] + record["expressions"]:
            assert text[record["offset"] :][part["start"] : part["end"]] == part["text"]


def test_standard_input_in_another_encoding_gives_the_same(run, monkeypatch):
    data = gzip.compress(SAMPLE.read_text("utf-8").replace("\n", "\r\n").encode("cp1255"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert run("-", "-f", "jsonl") == run(SAMPLE, "-f", "jsonl")


def test_a_folder_is_read_without_the_earlier_output(run):
    for _ in range(2):
        run(".", "-o", "out.xml", a_txt="בית ספר", b_txt="עורך דין")
    text = Path("out.xml").read_text("utf-8")
    assert text.count("<article") == 2 and '<article id="2" takenFrom="b.txt">' in text


@pytest.mark.parametrize("name", ["conllu", "spacy"])
def test_several_processes_give_the_same_output(run, monkeypatch, name):
    monkeypatch.setattr(batches, "BATCH_LENGTH", 100)
    run(SAMPLE, SAMPLE, "-o", "one", "-f", name)
    run(SAMPLE, SAMPLE, "-o", "two", "-f", name, "--n-process", 2)
    assert Path("one").read_bytes() == Path("two").read_bytes()


def test_the_vocabulary_does_not_grow():
    nlp = spacy_hebmwe.load()

    def annotate(numbers):
        passages = (Passage(f"ראינו {number} בתי ספר בword{number}.") for number in numbers)
        assert all(passage.expressions for passage, _ in annotator.annotate(nlp, passages))
        return len(list(nlp.vocab)), len(nlp.vocab.strings)

    assert annotate(range(100)) == annotate(range(100, 400))


def test_lexicons(run):
    files = {
        "in_txt": "חתולי הרחוב ישנים בבית הספר ליד הפלומבלים.",
        "terms_csv": "Expression;POS\nחתול רחוב;NOUN\n",
        "words_xml": '<lexicon version="1"><item undotted="פלומבל">'
        '<noun gender="masculine" plural="im"/></item></lexicon>',
    }
    options = ["in.txt", "-f", "jsonl", "--lexicon", "terms.csv", "--lexicon", "words.xml"]
    output = run(*options, **files)
    assert {"חתול רחוב", "בית ספר"} <= set(lemmas(output))
    assert json.loads(output)["tokens"][-2]["lemma"] == "פלומבל"
    assert lemmas(run(*options, "--no-default-expressions")) == ["חתול רחוב"]


def test_the_encoding_of_the_text_is_not_forced_on_a_lexicon(run):
    Path("in.txt").write_text("חתולי הרחוב", "cp862")
    output = run("in.txt", "-f", "jsonl", "--encoding", "cp862", "-l", "t.txt", t_txt="חתול רחוב")
    assert "חתול רחוב" in lemmas(output)


def test_a_saved_pipeline(run):
    nlp = spacy_hebmwe.load(segment=True)
    nlp.get_pipe("hebmwe_matcher").clear()
    nlp.get_pipe("hebmwe_matcher").add(["חתול רחוב"])
    nlp.to_disk("saved")
    output = run("in.txt", "--pipeline", "saved", "-f", "jsonl", in_txt="חתולי הרחוב בבית הספר")
    assert lemmas(output) == ["חתול רחוב"]


def test_given_tokens_and_sentences_stay(run):
    tokens = ["הם", "בבית-הספר", "ב-2019.", "כן", ".", "ולא"]
    output = run("in.txt", "-i", "tokens", "-f", "jsonl", in_txt=" ".join(tokens))
    record = json.loads(output)
    assert [token["text"] for token in record["tokens"]] == tokens
    assert record["tokens"][1]["lemma"] == "בית"
    assert len(record["sentences"]) == 1 and lemmas(output) == ["בית ספר"]


def test_a_treebank_keeps_its_rows_trees_and_comments(run):
    given = [
        "1 הילדים _ X _ _ 0 root _ Note=a",
        "2-3 מבית _ _ _ _ _ _ _ _",
        "2 מ _ X _ _ 3 case _ _",
        "3 בית _ X _ _ 1 nmod _ _",
        "4 הספר _ X _ _ 3 compound _ SpaceAfter=No",
    ]
    text = "# sent_id = s7\n" + "\n".join(given).replace(" ", "\t")
    output = run("in.conllu", "-f", "cupt", in_conllu=text)
    assert [row[:2] + row[6:8] for row in rows(output)] == [
        row[:2] + row[6:8] for row in rows(text)
    ]
    assert [row[3] for row in rows(output)] == ["NOUN", "_", "ADP", "NOUN", "NOUN"]
    assert [row[10] for row in rows(output)] == ["*", "*", "*", "1:NOUN", "1"]
    assert "# sent_id = s7\n" in output and "Note=a" in output and "SpaceAfter=No" in output


@pytest.mark.parametrize("name", ["jsonl", "conllu", "cupt", "parsemetsv", "xml", "spacy"])
def test_our_output_can_be_annotated_again(run, name):
    run(SAMPLE, "-o", f"out.{name}")
    assert rows(run(f"out.{name}", "-f", "parsemetsv")) == rows(run(SAMPLE, "-f", "parsemetsv"))


def test_a_corpus_in_jsonl_keeps_its_keys(run):
    record = json.loads(run("in.jsonl", "-f", "jsonl", in_jsonl='{"id": 7, "text": "בית ספר"}'))
    assert record["id"] == 7 and record["expressions"][0]["lemma"] == "בית ספר"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.txt"], "missing.txt: No such file"),
        (["in.txt", "-f", "docx"], "unknown format 'docx'"),
        (["in.txt", "-i", "conllu"], "in.txt, line 1: CoNLL-U has 10"),
        (["in.txt", "--encoding", "ascii"], "in.txt, line 1: byte 0xD7"),
        (["in.txt", "--lexicon", "missing.xml"], "missing.xml"),
        (["in.txt", "--model", "in.txt"], "in.txt"),
        (["in.txt", "--pipeline", "missing"], "missing: not a spaCy pipeline"),
        (["in.txt", "--n-process", "0"], "--n-process"),
        (["in.txt", "bad.xml", "--n-process", "2"], "bad.xml"),
    ],
)
def test_bad_input_gives_one_line_and_keeps_the_old_output(run, arguments, message):
    assert message in run(
        *arguments, "-o", "out", fails=True, in_txt="שלום", bad_xml="<", out="old"
    )
    assert Path("out").read_text() == "old"


@pytest.mark.parametrize("name", ["jsonl", "conllu", "cupt", "parsemetsv", "xml", "spacy"])
def test_ids_and_categories_are_written_and_read_back(run, name):
    terms = "id,expression,category\nT;1,חתול רחוב,חיות | בר\n"
    run("in.txt", "-l", "t.csv", "-o", f"out.{name}", in_txt="חתולי הרחוב בבית הספר", t_csv=terms)
    (doc,) = spacy_hebmwe.formats.read(f"out.{name}")
    term, shipped = doc.spans["mwe"]
    assert (term.id_, term._.mwe_category, term.label_) == ("T;1", "חיות | בר", "NOUN")
    assert shipped._.mwe_kind or name == "parsemetsv"


@pytest.mark.parametrize("name", ["table", "html"])
def test_ids_and_categories_are_shown(run, name):
    terms = "id,expression,category\nT-1,חתול רחוב,חיות\n"
    output = run("in.txt", "-l", "t.csv", "-f", name, in_txt="חתולי הרחוב", t_csv=terms)
    assert "T-1" in output and "חיות" in output


def test_a_table_keeps_its_other_columns_and_empty_rows(run):
    output = run("in.csv", "-f", "jsonl", in_csv="tokens,body\n17,בית ספר\n0,\n")
    records = list(map(json.loads, output.splitlines()))
    assert [(one["input_tokens"], one["line"], len(one["tokens"])) for one in records] == [
        ("17", 2, 2),
        ("0", 3, 0),
    ]


def test_a_long_record_is_annotated_in_parts_and_stays_one(run):
    text = "  " + "ולעורכי הדין יש 100%. " * 1500 + "\n\n" + "הם בבית הספר.\n" * 2000
    given = json.dumps({"id": 1, "text": text}) + '\n{"text": "בית ספר"}'
    run("in.jsonl", "-o", "out.jsonl", in_jsonl=given)
    long, short = map(json.loads, Path("out.jsonl").read_text("utf-8").splitlines())
    assert (long["id"], long["text"], len(long["sentences"])) == (1, text, 3500)
    numbers = [found["mweid"] for found in long["expressions"] + short["expressions"]]
    assert numbers == list(range(1, 3502))
    assert next(spacy_hebmwe.formats.read("out.jsonl")).text == text  # reading checks every offset
