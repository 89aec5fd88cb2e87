"""Counts the written words of the everyday set that get a wrong cut, UPOS or lemma.

python benchmarks/everyday.py $DATA
"""

import argparse
from collections import Counter, defaultdict
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from positions import Sentence, read_sentences, read_table
from spacy.tokens import Doc

import spacy_hebmwe

# A word is counted under the first of these that it fails.
FAULTS = ("cut", "UPOS", "lemma")


class Answer(NamedTuple):
    """One accepted analysis of a written word. Offsets count from the start of its line."""

    cuts: list[tuple[int, int]]
    base: int
    lemmas: list[str]
    tags: list[str]


def read_words() -> dict[tuple[str, int], dict[int, list[Answer]]]:
    """The accepted answers, by file and line, and then by the word's start."""
    words: dict[tuple[str, int], dict[int, list[Answer]]] = defaultdict(lambda: defaultdict(list))
    for row in read_table("everyday_words.tsv"):
        start = int(row["start"])
        edges = accumulate(map(int, row["lengths"].split("|")), initial=start)
        lemmas, tags = row["lemma"].split(","), row["upos"].split(",")
        answer = Answer(list(pairwise(edges)), int(row["base"]) - 1, lemmas, tags)
        words[row["file"], int(row["line"])][start].append(answer)
    return words


def checks_passed(answer: Answer, sentence: Sentence, doc: Doc) -> int:
    """How many of the checks in FAULTS the word passes before it fails one."""
    tokens = {(sentence.start + t.idx, sentence.start + t.idx + len(t)): t for t in doc}
    if any(cut not in tokens for cut in answer.cuts):
        return FAULTS.index("cut")
    base = tokens[answer.cuts[answer.base]]
    if base.pos_ not in answer.tags:
        return FAULTS.index("UPOS")
    if base.lemma_.replace("״", '"').replace("׳", "'") not in answer.lemmas:
        return FAULTS.index("lemma")
    return len(FAULTS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    sentences, words = read_sentences("everyday_sentences.tsv"), read_words()
    docs = spacy_hebmwe.load(segment=True).pipe(sentence.text(data) for sentence in sentences)

    genres: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence, doc in zip(sentences, docs, strict=True):
        counts = genres[sentence.genre]
        for answers in words[sentence.file, sentence.line].values():
            passed = max(checks_passed(answer, sentence, doc) for answer in answers)
            counts["words"] += 1
            if passed < len(FAULTS):
                counts.update([FAULTS[passed], "wrong"])

    columns = ("words", *FAULTS, "wrong")
    print(f"{'':20}", *(f"{column:>6}" for column in columns))
    for genre, counts in {**genres, "all": sum(genres.values(), Counter[str]())}.items():
        share = counts["wrong"] / counts["words"]
        print(f"{genre:20}", *(f"{counts[column]:6}" for column in columns), f"{share:6.1%}")


if __name__ == "__main__":
    main()
