from dataclasses import asdict
from pathlib import Path

import numpy as np
import pytest
from thinc.api import Config

from spacy_hebmwe.cli import main
from spacy_hebmwe.cli.training_config import read_config
from spacy_hebmwe.pipeline.loading import tagging_pipeline

# In this treebank אתמול is a noun, which the shipped model would never say.
ROWS = [
    "1-2 הילד _ _ _ _",
    "1 ה ה DET _ Definite=Def|PronType=Art",
    "2 ילד ילד NOUN _ Gender=Masc|Number=Sing",
    "3 אכל אכל VERB _ Tense=Past",
    "4 אתמול אתמול NOUN _ _",
]
TREEBANK = ("".join("\t".join(row.split() + ["_"] * 4) + "\n" for row in ROWS) + "\n") * 20


def train(*arguments):
    with pytest.raises(SystemExit) as stop:
        main(["train", *map(str, arguments)])
    return stop.value.code


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("own.conllu").write_text(TREEBANK, encoding="utf-8")
    Path("raw.txt").write_text("הילד אכל אתמול תפוח\nהילדה אכלה היום\n" * 6, encoding="utf-8")


@pytest.mark.parametrize("options", [[], ["--corpus", "raw.txt"]])
def test_learns_a_users_treebank(options):
    assert train("own.conllu", "-o", "model.npz", *options) == 0
    nlp = tagging_pipeline()
    nlp.get_pipe("hebmwe_morphologizer").load_model("model.npz")
    doc = tagging_pipeline().from_bytes(nlp.to_bytes())("הילד אכל אתמול")
    assert [token.pos_ for token in doc] == ["NOUN", "VERB", "NOUN"]
    assert str(doc[1].morph) == "Tense=Past"
    with np.load("model.npz", allow_pickle=False) as arrays:
        assert {array.dtype.kind for array in arrays.values()} <= set("fiu")


def test_self_training_learns_the_everyday_sentences():
    Path("own.cfg").write_text(
        '[inputs]\nself_training = ["raw.txt"]\n'
        "[self_training]\nteachers = 1\neveryday_repeats = 4\n"
    )
    assert train("own.conllu", "-c", "own.cfg", "--epochs", 3, "-o", "model.npz") == 0
    nlp = tagging_pipeline()
    nlp.get_pipe("hebmwe_morphologizer").load_model("model.npz")
    assert nlp("זו הייתה מסיבה נהדרת.")[2]._.prefixes == ()
    assert nlp("הוא התפטר מסיבה אישית.")[2]._.prefixes == ("מ",)


def test_self_training_learns_a_users_hints():
    Path("settings").mkdir()
    Path("settings/own.txt").write_text("הילד אכל [תפוח=תפוח ADJ]\n" * 200, encoding="utf-8")
    Path("settings/own.tsv").write_text("raw.txt\t2\t11\tה|יום=יום NOUN\n", encoding="utf-8")
    Path("settings/own.cfg").write_text(
        '[inputs]\nself_training = ["raw.txt"]\nwritten = ["own.txt"]\nlabels = ["own.tsv"]\n'
        "[self_training]\nteachers = 1\nteacher_epochs = 1\neveryday_repeats = 1\n"
    )
    assert train("own.conllu", "-c", "settings/own.cfg", "--epochs", 3, "-o", "model.npz") == 0
    nlp = tagging_pipeline()
    nlp.get_pipe("hebmwe_morphologizer").load_model("model.npz")
    assert nlp("הילד אכל תפוח")[2].pos_ == "ADJ"


def test_the_seed_fixes_the_model():
    for name, seed in (("a", 1), ("b", 1), ("c", 2)):
        train("own.conllu", "--corpus", "raw.txt", "--epochs", 2, "--seed", seed, "-o", name)
    assert Path("a").read_bytes() == Path("b").read_bytes() != Path("c").read_bytes()


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", [], "nothing to train on"),
        (TREEBANK.replace("VERB", "VB"), ["bad"], "bad, line 1: 'VB'"),
        ("שלום עולם\n", ["bad"], "bad, line 1"),
        ("[training]\nepoch = 3\n", ["-c", "bad"], "unknown setting epoch"),
        ("[training]\nepochs = 0\n", ["-c", "bad"], "epochs in [training] cannot be 0"),
        ('[inputs]\ntreebanks = ["gone.conllu"]\n', ["-c", "bad"], "gone.conllu"),
    ],
    ids=["nothing", "tag", "text", "setting", "value", "missing"],
)
def test_bad_input_keeps_the_old_model(content, options, message, capsys):
    Path("bad").write_text(content, encoding="utf-8")
    Path("model.npz").write_text("old")
    assert train(*options, "-o", "model.npz") == 1
    assert message in capsys.readouterr().err
    assert Path("model.npz").read_text() == "old"


def test_the_output_may_not_be_a_treebank():
    assert train("own.conllu", "-o", "own.conllu") == 1
    assert Path("own.conllu").read_text(encoding="utf-8") == TREEBANK


def test_the_shipped_config_states_every_setting():
    path = Path(__file__).parents[2] / "configs/tagger.cfg"
    stated = {section: set(values) for section, values in Config().from_disk(path).items()}
    settings = read_config(path, Path())
    assert stated == {section: set(values) for section, values in asdict(settings).items()}
    own = settings.inputs.written + settings.inputs.labels + settings.inputs.held_out
    assert all(Path(name).exists() for name in own)
