"""`hebmwe lexicon learn`, and `hebmwe generate`."""

import pytest

from spacy_hebmwe.cli import main

SENTENCES = [
    "הממשלה קיבלה/1:LVC החלטה/1 חשובה",
    "את ההחלטה/1:LVC הם קיבלו/1 אתמול",
    "הוא שבר/1:ID את/1 הקרח/1",
    "הוא פתח/1:ID חלון/1 לעולם",
    *["הילד פתח חלון בחדר"] * 3,
]


def run(*arguments):
    with pytest.raises(SystemExit) as exit:
        main(list(map(str, arguments)))
    return exit.value.code or 0


def write_parsemetsv(path, sentences):
    rows = [
        "".join(
            f"{number}\t{form}\t_\t{code or '_'}\n"
            for number, (form, _, code) in enumerate((w.partition("/") for w in text.split()), 1)
        )
        for text in sentences
    ]
    path.write_text("\n".join(rows), encoding="utf-8")
    return path


def test_learn_generalises_and_drops_literal_entries(tmp_path, matcher, found):
    train, output = write_parsemetsv(tmp_path / "train.parsemetsv", SENTENCES), tmp_path / "out.xml"
    assert run("lexicon", "learn", train, "-o", output) == 0
    assert matcher.add_lexicon(output) == ["קיבל_החלטה", "שבר_את_הקרח"]
    assert 'category="LVC"' in matcher.to_xml()
    assert found("מחר נקבל החלטות ונשבור לבסוף את הקרח") == [
        "נקבל החלטות",
        "ונשבור {לבסוף} את הקרח",
    ]
    assert found("את ההחלטות השר יקבל") == ["ההחלטות {השר} יקבל"]
    assert found("ההחלטה התקבלה") == ["ההחלטה התקבלה"]
    assert found("זו ההחלטה שקיבלנו") == ["ההחלטה שקיבלנו"]


def test_learn_refuses_a_file_with_no_expression(tmp_path, capsys):
    train = write_parsemetsv(tmp_path / "train.parsemetsv", SENTENCES[-1:])
    assert run("lexicon", "learn", train, "-o", tmp_path / "out.xml") == 1
    assert "no expression is marked" in capsys.readouterr().err
    assert not (tmp_path / "out.xml").exists()


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["שמר", "--pos", "verb", "--feats", "Tense=Past|Person=1|Number=Plur"], {"שמרנו"}),
        (["כוח אדם", "--feats", "Definite=Def"], {"כוח האדם", "הכוח אדם"}),
        (["ציפור", "כחולה", "--feats", "Number=Plur|Definite=Def"], {"הציפורים הכחולות"}),
    ],
)
def test_generate(capsys, arguments, expected):
    assert run("generate", *arguments) == 0
    assert expected <= {line.split("\t")[0] for line in capsys.readouterr().out.splitlines()}


def test_generate_refuses_an_unknown_lemma(capsys):
    assert run("generate", "זרזופזוף") == 1
    assert "no word has the lemma" in capsys.readouterr().err
