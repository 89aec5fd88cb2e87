"""The compound classifier on everyday and Wikipedia text of 150,000 and of a million words.

    python benchmarks/compounds.py $DATA work/

The work folder is that of scripts/build_compounds.py. Its background counts leave this text out,
as they would a user's; the shipped ones include it, and are scored too. With --lists, it scores
two ranked lists that are ready, of the texts that it wrote to the work folder.

measure/compounds.tsv labels a random sample of candidates. measure/compounds_top.tsv labels the
rest of the top 100, which is no random sample and so has no part in the accuracy.
"""

import random
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from spacy_hebmwe.extraction.compounds.classifier.label_lookup import match_items
from spacy_hebmwe.extraction.compounds.classifier.labels import (
    UNDECIDED,
    YES,
    consensus,
    read_annotations,
)
from spacy_hebmwe.extraction.compounds.classifier.svm import Classifier, shipped_classifier
from spacy_hebmwe.extraction.compounds.features.extractor import feature_table
from spacy_hebmwe.extraction.compounds.report.sheet import Verdict, classify, read_sheet
from spacy_hebmwe.extraction.corpus.background import Background
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus
from spacy_hebmwe.extraction.corpus.pairs import count_pairs
from spacy_hebmwe.extraction.corpus.profiles import count_candidates
from spacy_hebmwe.text.decoding import read_lines

ROOT = Path(__file__).parents[1]
SAMPLE, TOP = (
    ROOT / "benchmarks/measure" / name for name in ("compounds.tsv", "compounds_top.tsv")
)
TRAINING = [ROOT / "assets" / name for name in ("labels.tsv", "labels-rare.tsv")]
FILES = ("comments-facebook", "comments-news", "wikipedia")
SIZES, BLOCK_LINES, MIN_COUNT = (150_000, 1_000_000), 20, 5


def write_text(data: Path, size: int, path: Path) -> None:
    """Blocks of lines, drawn at random. The smaller text is part of the larger."""
    blocks = []
    for name in FILES:
        lines = list(read_lines(data / "general" / f"{name}.txt.xz"))
        starts = range(0, len(lines), BLOCK_LINES)
        blocks += ["\n".join(lines[start : start + BLOCK_LINES]) + "\n" for start in starts]
    drawn, words = [], 0
    for number in random.Random(0).sample(range(len(blocks)), len(blocks)):
        if words < size:
            drawn.append(number)
            words += len(blocks[number].split())
    path.write_text("\n".join(blocks[number] for number in sorted(drawn)), encoding="utf-8")


def marks_of(verdicts: Sequence[Verdict], path: Path) -> dict[tuple[str, str], str]:
    marks = consensus(read_annotations([path]))
    pairs = match_items(marks, [one.candidate for one in verdicts])
    return {pair: marks[item] for item, pair in pairs.items()}


def report(title: str, verdicts: list[Verdict]) -> None:
    verdicts = [one for one in verdicts if one.candidate.count >= MIN_COUNT]
    sample = {pair: mark for pair, mark in marks_of(verdicts, SAMPLE).items() if mark != UNDECIDED}
    judged = [
        (one.is_mwe, sample[one.candidate.pair] == YES)
        for one in verdicts
        if one.candidate.pair in sample
    ]
    missed, extra = judged.count((False, True)), judged.count((True, False))
    print(f"\n{title}: {len(verdicts):,} candidates, {len(judged)} of them in the sample")
    accuracy = 1 - (missed + extra) / len(judged)
    print(f"  Accuracy {accuracy:.1%}: {missed} missed, {extra} accepted wrongly")
    print(
        f"  Expressions in the sample's top 100: {sum(truth for _, truth in judged[:100])}", end=""
    )
    print(f" (it has {sum(truth for _, truth in judged)})")
    marks = {}
    for path in (*TRAINING, TOP, SAMPLE):
        marks |= marks_of(verdicts, path)
    top = [marks.get(one.candidate.pair, "none") for one in verdicts[:100]]
    print("  Labels of the list's top 100:", {mark: top.count(mark) for mark in sorted(set(top))})
    if unlabelled := [one for one in verdicts[:100] if one.candidate.pair not in marks]:
        print("  Unlabelled:", ", ".join(sorted(one.candidate.expression for one in unlabelled)))


def main(
    data: Path, work: Path, lists: Annotated[tuple[Path, Path] | None, typer.Option()] = None
) -> None:
    if lists:
        for path in lists:
            report(path.name, read_sheet(path))
        return
    classifier = Classifier.load(shipped_classifier("noun-noun"))
    fair = Background.load(work / "noun-noun-without-general.json.gz")
    for size in SIZES:
        text = work / f"measure-{size}.txt"
        write_text(data, size, text)
        shards = annotate_corpus([text], text.with_suffix(""))
        corpus = count_candidates(shards, count_pairs(shards, "noun-noun"), MIN_COUNT)
        for name, background in (("left out of", fair), ("in", None)):
            verdicts = classify(feature_table(corpus, background), classifier)
            report(f"{size:,} words, {name} the background", verdicts)


if __name__ == "__main__":
    typer.run(main)
