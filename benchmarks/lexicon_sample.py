"""Draws lexicon entries for judging, or scores the judged sheet.

Usage: python benchmarks/lexicon_sample.py [--draw SEED]

An entry is right when it is a real word, in the right category, with the right paradigm.
"""

import random
from pathlib import Path

import typer

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.analysis import Inflection, Lexeme

SHEET = Path(__file__).with_name("lexicon_sample.tsv")
SIZE = 300


def is_principal_part(lexeme: Lexeme, cell: Inflection) -> bool:
    """The forms from which the rest of a paradigm follows."""
    feats = cell.feats
    if cell.script in ("defective", "plene", "variant"):
        return False
    if lexeme.pos == "VERB" and "HebBinyan" in feats:
        subject = (feats.get("Person"), feats.get("Gender"), feats.get("Number"))
        shown = [("3", "Masc", "Sing"), (None, "Masc", "Sing"), (None, None, None)]
        first_past = subject[::2] == ("1", "Sing") and feats.get("Tense") == "Past"
        return not cell.suffix and "Definite" not in feats and (subject in shown or first_past)
    return not cell.suffix or cell.suffix == "ו"


def print_sample(seed: int) -> None:
    morphology = Morphology.load()
    print("id\tdetail\tforms")
    for lexeme in random.Random(seed).sample(list(morphology.all_lexemes()), SIZE):
        forms = morphology.forms(lexeme.id)
        parts = dict.fromkeys(word for word, cell in forms if is_principal_part(lexeme, cell))
        detail = lexeme.name_type or lexeme.root or forms[0][1].feats.get("Gender", "")
        print(lexeme.id, detail, " ".join(parts), sep="\t")


def main(draw: int | None = None) -> None:
    if draw is not None:
        print_sample(draw)
        return
    verdicts = [line.split("\t")[3] for line in SHEET.read_text("utf-8").splitlines()[1:]]
    right = verdicts.count("right")
    print(f"{right} of {len(verdicts)} right: {right / len(verdicts):.1%} (model-labelled)")


if __name__ == "__main__":
    typer.run(main)
