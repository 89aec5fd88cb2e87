"""Build the background counts, assets/features.tsv and the two shipped classifiers.

python scripts/build_compounds.py $DATA work/ [--n-process N]

The work folder keeps the tagged text, and what benchmarks/compounds.py and the noun-adjective
figures need. A labelled pair is described as a user's would be: in a corpus that the background
does not include.
"""

import csv
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import typer

from spacy_hebmwe.extraction.compounds.classifier import experiments
from spacy_hebmwe.extraction.compounds.classifier.dataset import join_labels
from spacy_hebmwe.extraction.compounds.classifier.labels import (
    UNDECIDED,
    Item,
    consensus,
    read_annotations,
)
from spacy_hebmwe.extraction.compounds.classifier.settings import Settings
from spacy_hebmwe.extraction.compounds.classifier.svm import shipped_classifier
from spacy_hebmwe.extraction.compounds.features.extractor import training_table
from spacy_hebmwe.extraction.compounds.features.table import FeatureTable
from spacy_hebmwe.extraction.corpus.background import count_background, shipped_path
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus
from spacy_hebmwe.extraction.corpus.workers import Workers, start_workers
from spacy_hebmwe.text.decoding import read_lines
from spacy_hebmwe.text.tables import read_table

ROOT = Path(__file__).parents[1]
MEASURE = ROOT / "benchmarks" / "measure"
LABEL_FOLDERS = {"noun-noun": ROOT / "assets", "noun-adjective": ROOT / "assets" / "noun-adjective"}
MIN_COUNT = 5


class Source(NamedTuple):
    files: tuple[str, ...]  # patterns under $DATA
    parts: int = 0  # if pairs are labelled in it: into how many smaller corpora it is also cut


# The names are those in the column `source` of the label files. corpus/wiki_heq is left out,
# since general/wikipedia contains it.
SOURCES = {
    "corpus": Source(("corpus/[akl]*", "corpus/wiki_svlm*"), parts=12),
    "general": Source(("general/comments-*", "general/wikipedia*"), parts=8),
    "other": Source(("general/course*", "general/t*", "general/literature*")),
}


def tag_source(data: Path, work: Path, name: str, workers: Workers) -> list[Path]:
    """Without the lines that the tagger and the matcher are measured on."""
    held_out: dict[Path, set[int]] = defaultdict(set)
    for table in MEASURE.glob("*_sentences.tsv"):
        for row in csv.DictReader(read_lines(table), delimiter="\t"):
            held_out[data / row["file"]].add(int(row["line"]))
    files = [file for pattern in SOURCES[name].files for file in sorted(data.glob(pattern))]
    copies = [work / f"{file.name.partition('.')[0]}.txt" for file in files]
    for file, copy in zip(files, copies, strict=True):
        lines = (line for n, line in enumerate(read_lines(file), 1) if n not in held_out[file])
        copy.write_text("\n".join(lines), encoding="utf-8")
    return annotate_corpus(copies, work / name, workers)


def items_by_source(folder: Path) -> dict[str, list[Item]]:
    items = defaultdict(list)
    for path in (folder / "labels.tsv", folder / "labels-rare.tsv"):
        rows = read_table(path, ("expression", "source"))
        sources = {row.cells["expression"]: row.cells["source"] for row in rows}
        for item, mark in consensus(read_annotations([path])).items():
            if mark != UNDECIDED:
                items[sources.get(item.expression) or "corpus"].append(item)
    return items


def build_table(
    shards: dict[str, list[Path]], construction: str, work: Path, workers: Workers
) -> FeatureTable:
    tables = []
    for name, items in items_by_source(LABEL_FOLDERS[construction]).items():
        others = [path for source, paths in shards.items() if source != name for path in paths]
        background = count_background(others, construction, workers)
        background.save(work / f"{construction}-without-{name}.json.gz")
        divisions = [SOURCES[name].parts]
        tables.append(
            training_table(
                shards[name], items, construction, MIN_COUNT, workers, background, divisions
            )
        )
    table, *more = tables
    for other in more:
        seen = {candidate.pair for candidate in table.candidates}
        table.extend(
            other.select([n for n, one in enumerate(other.candidates) if one.pair not in seen])
        )
    return table


def train(table: Path, construction: str) -> None:
    """From the table as it is stored, so that `spacy project run train` gives the same."""
    files = (LABEL_FOLDERS[construction] / name for name in ("labels.tsv", "labels-rare.tsv"))
    labels, rare = (consensus(read_annotations([path])) for path in files)
    data = join_labels(FeatureTable.load(table), labels, construction, rare)
    experiments.train(data, Settings()).save(shipped_classifier(construction))


def main(data: Path, work: Path, n_process: int = 1) -> None:
    work.mkdir(parents=True, exist_ok=True)
    tables = {
        "noun-noun": ROOT / "assets" / "features.tsv",
        "noun-adjective": work / "noun-adjective-features.tsv",
    }
    with start_workers(n_process) as workers:
        shards = {name: tag_source(data, work, name, workers) for name in SOURCES}
        everything = [path for paths in shards.values() for path in paths]
        for construction, table in tables.items():
            count_background(everything, construction, workers).save(shipped_path(construction))
            build_table(shards, construction, work, workers).save(table)
            train(table, construction)
            print(f"Built {construction}.", flush=True)


if __name__ == "__main__":
    typer.run(main)
