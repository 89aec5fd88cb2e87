"""Scores the reading of Dicta's homographs, as written and with the word pointed.

python benchmarks/homographs.py $DATA [--model model.npz]

A word is right if its cuts, and its base word's lemma, tag and tense, are. The score is the mean
over readings, so a rare reading counts as much as a common one.
"""

import argparse
import csv
import re
from collections import defaultdict
from pathlib import Path
from statistics import mean

from spacy.language import Language
from spacy.tokens import Token

import spacy_hebmwe
from spacy_hebmwe.text.normalize import lookup_key


def skeleton(segments: list[str]) -> list[str]:
    """Without the vowel letters, which pointed spelling leaves out."""
    return [key[:1] + re.sub("[וי]", "", key[1:]) for key in map(lookup_key, segments)]


def has_tense(token: Token, tense: str) -> bool:
    """`!Past` asks for any tense but the past."""
    return not tense or (tense.lstrip("!") in token.morph.get("Tense", [])) != tense.startswith("!")


def is_right(tokens: list[Token], row: dict[str, str]) -> bool:
    cuts = [skeleton(one.split("|")) for one in row["segments"].split(",")]
    return skeleton([token.text for token in tokens]) in cuts and any(
        token.lemma_ in row["lemma"].split(",")
        and token.pos_ in row["upos"].split(",")
        and has_tense(token, row["tense"])
        for token in tokens
    )


def score(nlp: Language, rows: list[dict[str, str]], *, pointed: bool) -> float:
    parts = [row["sentence"].split("‡") for row in rows]
    if pointed:
        parts = [[one[0], row["pointed"], one[2]] for one, row in zip(parts, rows, strict=True)]
    readings = defaultdict(list)
    for row, (before, word, _), doc in zip(rows, parts, nlp.pipe(map("".join, parts)), strict=True):
        tokens = [token for token in doc if 0 <= token.idx - len(before) < len(word)]
        readings[row["pointed"], row["segments"], row["lemma"]].append(is_right(tokens, row))
    return 100 * mean(map(mean, readings.values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--model", type=Path)
    options = parser.parse_args()
    with (options.data / "homographs/homographs.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    nlp = spacy_hebmwe.load(segment=True)
    if options.model:
        nlp.get_pipe("hebmwe_morphologizer").load_model(options.model)
    print(f"as written: {score(nlp, rows, pointed=False):.1f}")
    print(f"pointed:    {score(nlp, rows, pointed=True):.1f}")


if __name__ == "__main__":
    main()
