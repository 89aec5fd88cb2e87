import io
import random
from itertools import pairwise

import pytest
from udtools import udeval

from spacy_hebmwe.evaluation.ud import score_words
from spacy_hebmwe.formats.conllu_reader import sentences_passage
from spacy_hebmwe.text.conllu import parse_conllu


def cut(sequence, chance, generator):
    edges = [edge for edge in range(1, len(sequence)) if generator.random() < chance]
    return [sequence[start:end] for start, end in pairwise([0, *edges, len(sequence)])]


def random_treebank(text, generator):
    lines = []
    for sentence in cut(cut(text, 0.4, generator), 0.3, generator):
        number = 0
        for token in sentence:
            forms = cut(token, 0.4, generator)
            if len(forms) > 1:
                forms += ["ה_"] * (generator.random() < 0.2)
                lines.append(f"{number + 1}-{number + len(forms)}\t{token}" + "\t_" * 8)
            for form in forms:
                lemma, pos = generator.choice("אב_"), generator.choice(["NOUN", "VERB"])
                feats = generator.choice(["_", "HebBinyan=PAAL", "Number=Sing"])
                lines.append(
                    f"{number + 1}\t{form}\t{lemma}\t{pos}\t_\t{feats}\t{number}\tdep\t_\t_"
                )
                number += 1
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


def passages(treebank):
    return [sentences_passage([sentence], "") for sentence in parse_conllu(treebank.splitlines())]


@pytest.mark.parametrize("seed", range(5))
def test_counts_equal_the_official_scorers(seed):
    generator = random.Random(seed)
    for _ in range(60):
        text = "".join(generator.choices("אבaA", k=generator.randint(1, 60)))
        sides = [random_treebank(text, generator) for _ in range(2)]
        official = udeval.evaluate(
            *(udeval.load_conllu(io.StringIO(side), "", {}) for side in sides)
        )
        for metric, score in score_words(*map(passages, sides)).items():
            expected = official[metric]
            assert (score.correct, score.gold, score.predicted) == (
                expected.correct,
                expected.gold_total,
                expected.system_total,
            )
