"""spaCy's own trainable components on our words."""

import warnings
from pathlib import Path

import pytest
import spacy
from spacy.cli.debug_config import debug_config
from spacy.cli.debug_data import debug_data
from spacy.cli.train import train
from spacy.tokens import Doc, DocBin
from spacy.training import Example

import spacy_hebmwe

CONFIGS = Path(__file__).parents[2] / "configs"


def gold(vocab):
    return Doc(
        vocab,
        words=["ה", "ילדים", "נסעו", "ל", "חיפה"],
        spaces=[False, True, True, False, False],
        heads=[1, 2, 2, 4, 2],
        deps=["det", "nsubj", "ROOT", "case", "obl"],
        ents=["O", "O", "O", "O", "B-GPE"],
    )


@pytest.mark.parametrize("name", ["pipeline", "segmenting", "parser-ner"])
def test_debug_config(name, capsys):
    debug_config(CONFIGS / f"{name}.cfg")
    assert "Config is valid" in capsys.readouterr().out


def test_the_shipped_config_trains_a_parser_and_ner(tmp_path, capsys):
    data = tmp_path / "gold.spacy"
    DocBin(docs=[gold(spacy.Vocab())] * 40).to_disk(data)
    paths = {"paths.train": str(data), "paths.dev": str(data)}
    with pytest.raises(SystemExit):  # it finds the examples too few
        debug_data(CONFIGS / "parser-ner.cfg", config_overrides=paths, silent=False, verbose=True)
    report = capsys.readouterr().out
    assert "200 total word(s)" in report
    assert "misaligned" not in report
    steps = {"training.max_steps": 20, "training.eval_frequency": 20}
    train(CONFIGS / "parser-ner.cfg", tmp_path, overrides=paths | steps)
    doc = spacy.load(tmp_path / "model-last")("הילדים נסעו לחיפה")
    assert [token.dep_ for token in doc] == ["det", "nsubj", "ROOT", "case", "obl"]
    assert [(entity.text, entity.label_) for entity in doc.ents] == [("חיפה", "GPE")]


def test_training_after_the_segmenter_warns():
    nlp = spacy_hebmwe.load(segment=True)
    nlp.add_pipe("ner")
    examples = [Example(nlp.make_doc("הילדים נסעו לחיפה"), gold(nlp.vocab))]
    with pytest.warns(UserWarning, match="ner would be trained on written words"):
        nlp.initialize(lambda: examples)
    nlp.config["training"]["annotating_components"] = ["hebmwe_segmenter"]
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        nlp.initialize(lambda: examples)
