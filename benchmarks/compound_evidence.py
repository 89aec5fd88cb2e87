"""What context similarity and translation evidence add to the compound classifier.

    python benchmarks/compound_evidence.py $DATA [REPEATS]

$DATA holds parallel/*.tsv (Hebrew, tab, English) and dictionaries/he-en.tsv. Only the
dictionary's single words are read, since its phrases would give the answer away.
"""

import re
import sys
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from spacy_hebmwe.extraction.compounds.classifier.dataset import join_labels
from spacy_hebmwe.extraction.compounds.classifier.experiments import extended_recipe, validate
from spacy_hebmwe.extraction.compounds.classifier.labels import consensus, read_annotations
from spacy_hebmwe.extraction.compounds.classifier.settings import Settings
from spacy_hebmwe.extraction.compounds.features.candidates import Candidate
from spacy_hebmwe.extraction.compounds.features.table import FeatureTable
from spacy_hebmwe.text.decoding import read_lines
from spacy_hebmwe.text.normalize import lookup_key

ASSETS = Path(__file__).parents[1] / "assets"
TRANSLATION_FEATURES = ["translation_of_head", "translation_of_modifier", "translation_entropy"]
MAX_PREFIX = 3


def stems(english: str) -> set[str]:
    return {word[:5] for word in re.findall("[a-z]{4,}", english.lower())}


def skeleton(word: str) -> str:
    """The dictionary is pointed, and so spelled without vowel letters."""
    return re.sub("[וי!]", "", lookup_key(word))


def read_pairs(path: Path) -> list[list[str]]:
    return [line.split("\t")[:2] for line in read_lines(path) if "\t" in line]


def translation_evidence(data: Path, candidates: list[Candidate]) -> dict[tuple[str, str], list]:
    """How often each word is translated literally, and how varied the English sentences are."""
    glosses: dict[str, set[str]] = defaultdict(set)
    for hebrew, english in read_pairs(data / "dictionaries" / "he-en.tsv"):
        if not re.search("[ -]", lookup_key(hebrew.strip())):
            glosses[skeleton(hebrew)] |= stems(english)
    owners = {text: one.pair for one in candidates for text, _ in one.forms}
    sentences = defaultdict(list)
    for path in sorted((data / "parallel").glob("*.tsv")):
        for hebrew, english in read_pairs(path):
            words = re.findall("[א-ת]+", lookup_key(hebrew))
            bigrams = map(" ".join, pairwise(words))
            forms = {bigram[cut:] for bigram in bigrams for cut in range(MAX_PREFIX + 1)}
            for pair in {owners[form] for form in forms & owners.keys()}:
                sentences[pair].append(stems(english))
    evidence = {}
    for pair, found in sentences.items():
        literal = [np.mean([bool(glosses[skeleton(w)] & one) for one in found]) for w in pair]
        counts = np.array([n for _, n in Counter(s for one in found for s in one).most_common(5)])
        shares = counts / counts.sum()
        evidence[pair] = [*literal, -(shares * np.log(shares)).sum()]
    return evidence


def main(data: Path, repeats: int) -> None:
    table = FeatureTable.load(ASSETS / "features.tsv")
    evidence = translation_evidence(data, table.whole_corpus().candidates)
    unseen = np.mean(list(evidence.values()), axis=0)
    added = np.array([evidence.get(candidate.pair, unseen) for candidate in table.candidates])
    table.names, table.values = table.names + TRANSLATION_FEATURES, np.hstack([table.values, added])
    labels, rare = (consensus(read_annotations([ASSETS / f"labels{n}.tsv"])) for n in ("", "-rare"))
    dataset, settings = (
        join_labels(table, labels, "labels", rare),
        Settings(inner_folds=3, repeats=repeats),
    )
    rows = dataset.item_rows[dataset.item_rows >= 0]
    covered = sum(dataset.table.candidates[row].pair in evidence for row in rows)
    print(f"Labelled items in the parallel corpus: {covered} of {len(dataset.items)}")
    recipe = extended_recipe(dataset, settings)
    for name, left_out in (
        ("As shipped", ("translation_",)),
        ("With translation evidence", ()),
        ("Without context similarity", ("translation_", "context_")),
    ):
        features = tuple(one for one in recipe.features if not one.startswith(left_out))
        scores = validate(dataset, replace(recipe, features=features), settings)["nested"]
        print(f"{name}: nested accuracy {scores['accuracy']}, F-score {scores['f_score']}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 5)
