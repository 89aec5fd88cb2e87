import sys
from pathlib import Path

import pytest

import spacy_hebmwe
from spacy_hebmwe.cli import main
from spacy_hebmwe.text.tables import read_table

ASSETS = Path(__file__).parents[3] / "assets" / "parallel"
PAIRS, CORPUS = ASSETS / "pairs.tsv", ASSETS / "hebrew.txt"


def extract(*arguments, corpus=(CORPUS,)):
    inputs = ["--corpus", *corpus, "--dictionary", ASSETS / "dictionary.tsv"]
    with pytest.raises(SystemExit) as stop:
        main(list(map(str, ["extract", "parallel", *arguments, *inputs])))
    return stop.value.code


def translations(path):
    rows = read_table(path, ("expression", "translations"))
    return {row.cells["expression"]: row.cells["translations"].split("; ") for row in rows}


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("parallel")
    options = ["-o", folder / "he.tsv", "--export", folder / "entries.tsv"]
    options += ["--english-corpus", ASSETS / "english.txt", "--english-output", folder / "en.tsv"]
    assert extract(PAIRS, *options, "--write-lemmas", folder / "lemmas.txt") == 0
    return folder


def test_expressions_come_out_ranked_and_translated(outputs):
    found = translations(outputs / "he.tsv")
    expected = {"בית ספר": "school", "בדרך כלל": "usually", "תל אביב": "Tel Aviv"}
    assert all(english in found[hebrew] for hebrew, english in expected.items())
    assert len(found) >= 12
    assert not {"ספר חדש", "מכתב ארוך"} & found.keys()
    scores = [float(row.cells["score"]) for row in read_table(outputs / "he.tsv", ["score"])]
    assert scores == sorted(scores, reverse=True)


def test_english_expressions_come_out_too(outputs):
    assert translations(outputs / "en.tsv")["prime minister"][0] == "ראש הממשלה"


def test_the_same_seed_gives_the_same_file_and_both_exports_load(outputs, tmp_path):
    assert extract(PAIRS, "-o", tmp_path / "he.tsv", "--export", tmp_path / "entries.xml") == 0
    assert (tmp_path / "he.tsv").read_bytes() == (outputs / "he.tsv").read_bytes()
    nlp = spacy_hebmwe.load()
    for lexicon in (outputs / "entries.tsv", tmp_path / "entries.xml"):
        nlp.get_pipe("hebmwe_matcher").clear()
        nlp.get_pipe("hebmwe_matcher").add_lexicon(lexicon)
        doc = nlp("נחתנו בשדות התעופה")
        (span,) = doc.spans["mwe"]
        assert (span._.mwe_lemma, span._.mwe_translation) == ("שדה תעופה", "airport")


@pytest.mark.parametrize(("units", "links"), [("words", "0-1 1-1 2-2"), ("lemmas", "0-0 1-0 2-1")])
def test_ready_alignments_need_no_aligner(tmp_path, monkeypatch, capsys, units, links):
    monkeypatch.setitem(sys.modules, "thot.alignment", None)
    pairs = f"\t\nבית הספר סגור\tThe school closed\n{'קר ' * 101}\tcold\n"
    (tmp_path / "pairs.tsv").write_text(pairs, "utf-8")
    (tmp_path / "links").write_text(f"\n{links}\n0-0\n")
    options = ["--alignments", tmp_path / "links", "--alignment-units", units]
    options += ["--write-lemmas", tmp_path / "lemmas", "-o", tmp_path / "out.tsv"]
    assert extract(tmp_path / "pairs.tsv", *options, corpus=[ASSETS / "english.txt", CORPUS]) == 0
    assert translations(tmp_path / "out.tsv") == {"בית ספר": ["school"]}
    assert "aligned 1 of 3 pairs; skipped 1 empty, 1 overlong" in capsys.readouterr().err
    lemmas = (tmp_path / "lemmas").read_text("utf-8").splitlines()
    assert lemmas == ["_ ||| _", "בית ספר סגור ||| school close", "_ ||| _"]


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ("0-0\n0-0\n", "2 lines of alignments for 1 pairs"),
        ("0:0\n", "line 1: '0:0' is not a link"),
        ("0-0 2-0\n", "line 1: the link 2-0 is outside"),
    ],
)
def test_bad_alignments_leave_the_output_alone(tmp_path, capsys, links, cause):
    pairs, output = tmp_path / "pairs.tsv", tmp_path / "out.tsv"
    pairs.write_text("בית ספר\tschool\n", "utf-8")
    output.write_text("kept")
    (tmp_path / "links").write_text(links)
    assert extract(pairs, "--alignments", tmp_path / "links", "-o", output) == 1
    (message,) = capsys.readouterr().err.splitlines()
    assert cause in message
    assert output.read_text() == "kept"


@pytest.mark.parametrize("module", ["thot.alignment", "simplemma"])
def test_a_missing_extra_is_named(monkeypatch, capsys, module):
    monkeypatch.setitem(sys.modules, module, None)
    assert extract(PAIRS) == 1
    assert "pip install 'spacy-hebmwe[parallel]'" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--seed", "-1"], "--seed must be"),
        (["--exponent", "0"], "--exponent must be"),
        (["--english-output", "en.tsv"], "go together"),
        (["-o", "same.tsv", "--export", "same.tsv"], "two outputs"),
        (["--max-words", "1"], "no pair can be used; skipped 60 overlong"),
    ],
)
def test_bad_options(tmp_path, monkeypatch, capsys, options, cause):
    monkeypatch.chdir(tmp_path)
    assert extract(PAIRS, *options) == 1
    assert cause in capsys.readouterr().err
