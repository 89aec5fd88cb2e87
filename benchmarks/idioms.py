"""Exact-span scores on idioms.tsv, given only the citation forms, against a PhraseMatcher.

python benchmarks/idioms.py $DATA
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from spacy.matcher import PhraseMatcher

import spacy_hebmwe
from spacy_hebmwe.evaluation.scores import Score

Found = set[tuple[str, int, int]]


def read_rows(path: Path) -> Iterator[tuple[str, int, int, str]]:
    for line in path.read_text(encoding="utf-8").splitlines()[1:]:
        idiom, _, start, end, sentence = line.split("\t")
        yield idiom, int(start), int(end), sentence


def error_kind(gold: tuple[str, int, int], found: Found) -> str:
    spans = [
        span for span in found if span[0] == gold[0] and span[1] < gold[2] and gold[1] < span[2]
    ]
    if not spans:
        return "not found"
    return "other start" if spans[0][1] != gold[1] else "other end"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    rows = list(read_rows(parser.parse_args().data / "idioms" / "idioms.tsv"))
    idioms = sorted({row[0] for row in rows})
    nlp = spacy_hebmwe.load()
    matcher = nlp.get_pipe("hebmwe_matcher")
    matcher.clear()
    idiom_of = dict(zip(matcher.add(idioms), idioms, strict=True))
    baseline = PhraseMatcher(nlp.vocab)
    for idiom in idioms:
        baseline.add(idiom, [nlp.make_doc(idiom)])

    scores, errors = {"PhraseMatcher": Score(), "hebmwe_matcher": Score()}, Counter[str]()
    for (idiom, start, end, _), doc in zip(rows, nlp.pipe(row[3] for row in rows), strict=True):
        gold = (idiom, start, end)
        plain = {(s.label_, s.start_char, s.end_char) for s in baseline(doc, as_spans=True)}
        ours = {(idiom_of[s.id_], s.start_char, s.end_char) for s in doc.spans["mwe"]}
        for name, found in zip(scores, (plain, ours), strict=True):
            scores[name] += Score(gold in found, 1, len(found))
        if gold not in ours:
            errors[error_kind(gold, ours)] += 1
    print(f"{len(idioms)} idioms, {len(rows)} sentences")
    for name, score in scores.items():
        print(f"{name:15} P {score.precision:.1f}  R {score.recall:.1f}  F1 {score.f1:.1f}")
    print("missed:", ", ".join(f"{count} {kind}" for kind, count in errors.most_common()))


if __name__ == "__main__":
    main()
