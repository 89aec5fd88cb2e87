"""Counts the readings that points leave, in pointed text that the pattern table has not seen.

python benchmarks/pointed.py $DATA [--show N]

The text has no labels. --show prints words whose reading the points change, to be judged.
"""

import argparse
import lzma
import random
import re
from pathlib import Path
from statistics import mean

import spacy_hebmwe
from spacy_hebmwe import Morphology
from spacy_hebmwe.text.normalize import is_pointed, lookup_key


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--show", type=int, default=0)
    options = parser.parse_args()
    text = lzma.decompress((options.data / "pointed/wikipedia.txt.xz").read_bytes()).decode()
    lines = re.sub("[<>]", "", text).splitlines()
    morphology, nlp = Morphology.load(), spacy_hebmwe.load()
    pairs = [
        (pointed, plain)
        for doc, bare in zip(nlp.pipe(lines), nlp.pipe(map(lookup_key, lines)), strict=True)
        if len(doc) == len(bare)
        for pointed, plain in zip(doc, bare, strict=True)
        if is_pointed(pointed.text)
    ]
    changed = [pair for pair in pairs if len({(one.lemma_, one.pos_) for one in pair}) > 1]
    print(f"pointed words: {len(pairs):,}; points change the lemma or tag of {len(changed):,}")
    for name, tokens in zip(("with", "without"), zip(*pairs, strict=True), strict=True):
        readings = mean(len(morphology.analyses(token.text)) for token in tokens)
        print(f"readings of a word {name} its points: {readings:.2f}")
    for pointed, plain in random.Random(0).sample(changed, min(options.show, len(changed))):
        print(pointed.text, pointed.lemma_, pointed.pos_, "| without:", plain.lemma_, plain.pos_)


if __name__ == "__main__":
    main()
