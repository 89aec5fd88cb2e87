"""The compound classifier on everyday and Wikipedia text of 150,000 and of a million words.

    python benchmarks/compounds.py $DATA work/

The work folder is that of scripts/build_compounds.py. Its background counts leave this text out,
as they would a user's; the shipped ones include it, and are scored too. With --lists, it scores
two ranked lists that are ready, of the texts that it wrote to the work folder.

Only the random sample of candidates in measure/compounds.tsv is scored, since the classifier
learned from most of the others. A pair marked 0 is left out, and one marked err is no expression.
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

SAMPLE = Path(__file__).parent / "measure" / "compounds.tsv"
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


def report(title: str, verdicts: Sequence[Verdict]) -> None:
    verdicts = [one for one in verdicts if one.candidate.count >= MIN_COUNT]
    marks = consensus(read_annotations([SAMPLE]))
    pairs = match_items(marks, [one.candidate for one in verdicts])
    truth = {pair: marks[item] == YES for item, pair in pairs.items() if marks[item] != UNDECIDED}
    ranked = [(one, truth[one.candidate.pair]) for one in verdicts if one.candidate.pair in truth]
    missed = sum(is_mwe and not one.is_mwe for one, is_mwe in ranked)
    extra = sum(one.is_mwe and not is_mwe for one, is_mwe in ranked)
    accuracy = 1 - (missed + extra) / len(ranked)
    top, best = (sum(is_mwe for _, is_mwe in ranked[:cut]) for cut in (100, 50))
    print(f"\n{title}: {len(verdicts):,} candidates")
    print(f"  In the sample: {len(ranked)}, of which {sum(truth.values())} are expressions")
    print(f"  Accuracy {accuracy:.1%}: {missed} missed, {extra} accepted wrongly")
    print(f"  Expressions in the sample's top 100: {top}; in its top 50: {best}")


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
