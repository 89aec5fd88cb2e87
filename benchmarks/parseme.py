"""Cross-validates `hebmwe lexicon learn` on PARSEME's train file, against two look-up baselines.

python benchmarks/parseme.py $DATA
"""

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path

from spacy_hebmwe.evaluation.parseme import score_expressions
from spacy_hebmwe.morphology.entries import Source
from spacy_hebmwe.mwe.inventory import EMPTY
from spacy_hebmwe.mwe.learning import Example, learn, matches_in
from spacy_hebmwe.mwe.lexicon.xml_writer import lexicon_xml
from spacy_hebmwe.pipeline.parseme_examples import tagged_examples
from spacy_hebmwe.text.parseme import read_parseme

Predictions = list[list[tuple[int, ...]]]
System = Callable[[Sequence[Example], Sequence[Example]], Predictions]


def forms(example: Example) -> list[str]:
    return example.words.texts


def lemmas(example: Example) -> list[str]:
    return [reading.analysis.lemma for reading in example.words.readings or ()]


def look_up(spell: Callable[[Example], list[str]]) -> System:
    """Every contiguous occurrence of a sequence that is marked in the training part."""

    def predict(train: Sequence[Example], test: Sequence[Example]) -> Predictions:
        known = {
            tuple(spell(example)[place] for place in marked.words)
            for example in train
            for marked in example.expressions
        }
        lengths = set(map(len, known))
        return [
            [
                tuple(range(start, start + length))
                for length in lengths
                for start in range(len(words) - length + 1)
                if tuple(words[start : start + length]) in known
            ]
            for words in map(spell, test)
        ]

    return predict


def learned(train: Sequence[Example], test: Sequence[Example]) -> Predictions:
    lexicon, _ = EMPTY.with_xml(Source(lexicon_xml(learn(train).entries).encode(), "learned"))
    return [[words for _, words in matches] for matches in matches_in(lexicon, test)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--folds", type=int, default=10)
    arguments = parser.parse_args()
    examples = list(tagged_examples(read_parseme(arguments.data / "parseme" / "train.parsemetsv")))
    systems = {"form look-up": look_up(forms), "lemma look-up": look_up(lemmas), "learn": learned}
    for name, system in systems.items():
        pairs = []
        for fold in range(arguments.folds):
            # Folds are runs of sentences, so that one article is not on both sides.
            start, end = (len(examples) * edge // arguments.folds for edge in (fold, fold + 1))
            test = examples[start:end]
            gold = [[marked.words for marked in example.expressions] for example in test]
            pairs += zip(gold, system(examples[:start] + examples[end:], test), strict=True)
        for kind, score in score_expressions(pairs).items():
            figures = f"P {score.precision:.1f}  R {score.recall:.1f}  F1 {score.f1:.1f}"
            print(f"{name:14} {kind:12} {figures}")


if __name__ == "__main__":
    main()
