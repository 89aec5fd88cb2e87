import io
import json
import re

import pytest
from udtools import udeval

from spacy_hebmwe.cli import main
from spacy_hebmwe.evaluation.gold import raw_text
from spacy_hebmwe.text.conllu import parse_conllu

# A heading with no full stop, and a cut and tags that the pipeline will not give.
TREEBANK = """\
#newpar
1 חדשות חדשה NOUN _ _ _ _ _ _

1-2 הילדים _ _ _ _ _ _ _ _
1 ה ה DET _ Definite=Def|PronType=Art _ _ _ _
2 ילדים ילד NOUN _ Gender=Masc|Number=Plur _ _ _ _
3 מבית-הספר בית X _ _ _ _ _ SpaceAfter=No
4 . . PUNCT _ _ _ _ _ _

#newpar
1 תודה _ INTJ _ _ _ _ _ _

""".replace(" ", "\t")


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as ending:
            main(list(map(str, arguments)))
        output, errors = capsys.readouterr()
        assert not ending.value.code, errors
        return output

    return run


def official(text):
    """The official scorer wants trees, so each word hangs from the one before it."""
    row = re.compile(r"^(\d+)\t((?:[^\t]*\t){5})_", re.MULTILINE)
    chained = row.sub(lambda match: f"{match[1]}\t{match[2]}{int(match[1]) - 1}", text)
    return udeval.load_conllu(io.StringIO(chained), "", {})


@pytest.mark.parametrize(
    ("unit", "lines"),
    [
        ("sentence", ["חדשות", "הילדים מבית-הספר.", "תודה"]),
        ("paragraph", ["חדשות הילדים מבית-הספר.", "תודה"]),
        ("document", ["חדשות הילדים מבית-הספר. תודה"]),
    ],
)
def test_scores_are_the_official_ones_for_the_annotated_raw_text(run, tmp_path, unit, lines):
    gold, raw = tmp_path / "gold.conllu", tmp_path / "raw.txt"
    gold.write_text(TREEBANK, "utf-8")
    raw.write_text("\n".join(lines), "utf-8")
    assert "".join(raw_text(parse_conllu(TREEBANK.splitlines()), unit)) == "\n".join(lines)
    expected = udeval.evaluate(official(TREEBANK), official(run("annotate", raw, "-f", "conllu")))
    scores = json.loads(run("evaluate", gold, "--json", "--unit", unit))[str(gold)]
    assert list(scores) == ["Tokens", "Sentences", "Words", "UPOS", "UFeats", "Lemmas"]
    for metric, score in scores.items():
        assert score["f1"] == pytest.approx(100 * expected[metric].f1, abs=1e-3)
    assert (scores["Sentences"]["f1"] == 100) == (unit == "sentence")


@pytest.mark.parametrize(("category", "precision"), [("LVC", "100.00"), ("NID", "50.00")])
def test_parseme_scores_count_the_kinds_that_the_gold_marks(run, tmp_path, category, precision):
    rows = (
        f"1 בבית _ _\n2 הספר _ _\n3 קיבלנו _ 1:LVC\n4 החלטה _ 1\n\n1 כך _ 1:{category}\n2 היה _ 1"
    )
    (tmp_path / "gold.parsemetsv").write_text(rows.replace(" ", "\t"), "utf-8")
    (tmp_path / "list.txt").write_text("בית ספר\nקיבל החלטה\n", "utf-8")
    options = ["--lexicon", tmp_path / "list.txt", "--no-default-expressions"]
    table = run("evaluate", tmp_path / "gold.parsemetsv", *options)
    assert table.splitlines()[2].split()[:3] == ["MWE-based", precision, "50.00"]
