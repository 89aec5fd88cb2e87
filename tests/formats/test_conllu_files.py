import io
import re

import pytest
from udtools.validator import Validator

from spacy_hebmwe import formats

ODD_TEXT = "\t=סכום|_ #א\x00ב  \u200fשָּׁלוֹם\u00a0Cafe\u0301.ומה?\r\nכן "


def validation_errors(text, level):
    report = io.StringIO()
    state = Validator(lang="he", level=level, output=report).validate_file_handle(io.StringIO(text))
    return "" if state.passed() else report.getvalue()


def with_flat_trees(text):
    def attach(row):
        return f"{row[1]}\t{row[2]}" + ("0\troot" if row[1] == "1" else "1\tdep")

    return re.sub(r"^(\d+)\t((?:[^\t]*\t){5})_\t_", attach, text, flags=re.MULTILINE)


def test_the_official_validator_misses_only_the_trees(nlp, docs):
    text = formats.render([*docs, nlp(ODD_TEXT)], "conllu")
    assert validation_errors(text, level=1) == ""
    assert "invalid-head" in validation_errors(text, level=2)
    assert validation_errors(with_flat_trees(text), level=2) == ""


def test_ranges_and_expressions(nlp):
    text = formats.render(nlp("ולעורכי הדין."), "cupt")
    rows = [line.split("\t") for line in text.splitlines() if line[:1].isdigit()]
    assert [(row[0], row[1], row[9], row[10]) for row in rows] == [
        ("1-3", "ולעורכי", "_", "*"),
        ("1", "ו", "_", "*"),
        ("2", "ל", "_", "*"),
        ("3", "עורכי", "Mwe=1", "1:NOUN"),
        ("4-5", "הדין", "SpaceAfter=No", "*"),
        ("4", "ה", "Mwe=1", "1"),
        ("5", "דין", "Mwe=1", "1"),
        ("6", ".", "_", "*"),
    ]


@pytest.mark.parametrize(("code", "label"), [("1:LVC.full", "VERB"), ("1:NID", "NOUN")])
def test_parsemes_column_overrules_our_notes(nlp, tmp_path, code, label):
    text = formats.render(nlp("בית ספר חדש"), "cupt").replace("1:NOUN", code)
    (tmp_path / "a.cupt").write_text(
        text.replace("\t1\n", "\t*\n").replace("*\n\n", "1\n\n"), "utf-8"
    )
    [doc] = formats.read(tmp_path / "a.cupt")
    [span] = doc.spans["mwe"]
    assert (span.label_, str(span._.constituents), str(span._.slots)) == (
        label,
        "[בית, חדש]",
        "[ספר]",
    )


def test_tags_that_a_doc_cannot_hold(tmp_path):
    (tmp_path / "a.conllu").write_text("1\tבית\tבית\tNN\t_\tA=B=C|Number=Sing" + "\t_" * 4, "utf-8")
    [[token]] = formats.read(tmp_path / "a.conllu")
    assert (token.pos_, str(token.morph)) == ("X", "Number=Sing")


def test_words_that_restore_letters(tmp_path):
    rows = ["1-3 בבית _ _", "1 ב ב ADP", "2 ה_ ה DET", "3 בית בית NOUN"]
    text = "".join(row.replace(" ", "\t") + "\t_" * 6 + "\n" for row in rows)
    (tmp_path / "a.conllu").write_text(text, "utf-8")
    [[token]] = formats.read(tmp_path / "a.conllu")
    assert (token.text, token.lemma_, token.pos_) == ("בבית", "בית", "NOUN")
