"""spaCy's parser from `configs/parser-ner.cfg`, on our tokenizer and on spaCy's.

    python benchmarks/parsing.py $DATA

Both learn from `knesset-trees` for the same number of steps, and the last model is scored on the
dev sets from raw text, a sentence a Doc. LAS is spaCy's own, which leaves punctuation out.
"""

import argparse
import tempfile
from pathlib import Path

import spacy
from spacy.tokens import DocBin
from spacy.training import Corpus
from spacy.training.converters import conllu_to_docs
from spacy.training.initialize import init_nlp
from spacy.training.loop import train

import spacy_hebmwe  # noqa: F401

CONFIG = Path(__file__).parents[1] / "configs" / "parser-ner.cfg"
TOKENIZERS = {"ours": "spacy_hebmwe.SegmentingTokenizer.v1", "spacy": "spacy.Tokenizer.v1"}


def converted(treebank: Path, folder: Path) -> str:
    docs = conllu_to_docs(treebank.read_text(encoding="utf-8"), n_sents=1, no_print=True)
    DocBin(docs=docs).to_disk(path := folder / f"{treebank.stem}.spacy")
    return str(path)


def trained(tokenizer: str, trees: str, steps: int) -> spacy.Language:
    overrides = {"paths.train": trees, "paths.dev": trees, "training.max_steps": steps}
    config = spacy.util.load_config(CONFIG, overrides)
    config["nlp"]["tokenizer"] = {"@tokenizers": TOKENIZERS[tokenizer]}
    config["nlp"]["pipeline"].remove("ner")
    config["corpora"]["dev"]["limit"] = 10  # only for the log: no model is chosen by it
    if tokenizer == "spacy":
        config["initialize"]["tokenizer"] = {}
    nlp, _ = train(init_nlp(config))
    return nlp


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--steps", type=int, default=600)
    parser.add_argument("--tokenizer", choices=TOKENIZERS, action="append")
    options = parser.parse_args()
    treebanks = options.data / "treebanks"
    with tempfile.TemporaryDirectory() as folder:
        trees = converted(treebanks / "knesset-trees.conllu", Path(folder))
        dev_sets = [
            converted(path, Path(folder)) for path in sorted(treebanks.glob("*-dev.conllu"))
        ]
        for tokenizer in options.tokenizer or TOKENIZERS:
            nlp = trained(tokenizer, trees, options.steps)
            for path in dev_sets:
                scores = nlp.evaluate(Corpus(path)(nlp))
                print(
                    f"{tokenizer} {Path(path).stem}: LAS {100 * scores['dep_las']:.1f}", flush=True
                )


if __name__ == "__main__":
    main()
