"""The steps of `hebmwe workflow` that read labels: training a classifier, and measuring it."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ...text.decoding import text_files
from .. import extraction_options as shared
from ..terminal import EncodingOption, progress, warn
from .workflow import NOUN_NOUN, Output, Shards, Table, argument, step

if TYPE_CHECKING:
    from ...extraction.compounds.classifier.dataset import Dataset

Labels = Annotated[list[Path], argument("LABELS...", "Files of + - 0 err marks, or folders.")]
Config = Annotated[
    Path | None, typer.Option("--config", metavar="FILE", help="As configs/extraction.cfg.")
]
Unscored = Annotated[
    list[Path] | None,
    typer.Option(
        "--unscored", metavar="LABELS", help="More labels to learn from, but not to score."
    ),
]


@step("tabulate shards labels.tsv -o training.tsv")
def tabulate(
    shards: Shards,
    labels: Labels,
    output: Output,
    construction: shared.ConstructionOption = NOUN_NOUN,
    min_count: shared.MinCountOption = 5,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Make a table to train on, from a corpus and its parts."""
    from ...extraction.compounds.classifier.labels import UNDECIDED, consensus, read_annotations
    from ...extraction.compounds.features.extractor import training_table
    from ...extraction.corpus.folder import list_shards

    marks = consensus(read_annotations(text_files(labels)))
    items = [item for item, mark in marks.items() if mark != UNDECIDED]
    paths = list_shards(shards)
    shared.check_outputs(output)
    with shared.open_workers(processes, scheduler, paths) as workers:
        table = training_table(paths, items, construction.value, min_count, workers)
    table.save(output)
    print(f"Labelled candidates: {len(table.whole_corpus().parts):,}; rows: {len(table.parts):,}")


@step("consensus my-labels/ -o labels.tsv")
def combine_labels(
    labels: Labels,
    output: Output,
    metrics: Annotated[
        Path | None, typer.Option("--metrics", metavar="OUT.json", help="The agreement figures.")
    ] = None,
    encoding: EncodingOption = None,
) -> None:
    """Combine several sets of labels, and measure their agreement."""
    from ...extraction.compounds.classifier.labels import (
        agreement,
        consensus,
        read_annotations,
        write_labels,
    )
    from ...extraction.compounds.classifier.origin import are_shipped
    from ...extraction.compounds.report.printed import describe_agreement
    from ...extraction.corpus.records import write_record

    shared.check_outputs(output, metrics)
    annotations = read_annotations(shared.input_files(labels, [output, metrics]), encoding)
    marks = consensus(annotations)
    figures = agreement(annotations) | {"shipped_labels": are_shipped(marks)}
    write_labels(output, marks)
    if metrics:
        write_record(metrics, "agreement", figures)
    print(describe_agreement(figures))


@step("train features.tsv labels.tsv -o classifier.json.gz")
def train(
    table: Table, labels: Labels, output: Output, unscored: Unscored = None, config: Config = None
) -> None:
    """Train a classifier on labelled pairs."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings

    data = _dataset(table, labels, unscored)
    experiments.train(data, Settings.load(config)).save(output)
    print(f"Trained on {len(set(data.row_pairs.tolist())):,} labelled pairs.")


@step("evaluate features.tsv labels.tsv -o evaluation.json")
def evaluate(
    table: Table, labels: Labels, output: Output, unscored: Unscored = None, config: Config = None
) -> None:
    """Measure the classifier, and simpler ones, on labelled pairs."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings
    from ...extraction.compounds.report.printed import describe_evaluation
    from ...extraction.corpus.records import write_record

    def shown(items: Any, description: str, total: int | None) -> Any:
        return progress(items, description, total=total, unit="classifiers")

    shared.check_outputs(output)
    figures = experiments.evaluate(_dataset(table, labels, unscored), Settings.load(config), shown)
    figures["source"] = _source(table, labels)
    write_record(output, "evaluation", figures)
    print(describe_evaluation(figures))


@step("select features.tsv labels.tsv -o selection.json")
def select(table: Table, labels: Labels, output: Output, config: Config = None) -> None:
    """Find which of the grammar counts help a classifier."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings
    from ...extraction.compounds.report.printed import describe_selection
    from ...extraction.corpus.records import write_record

    shared.check_outputs(output)
    figures = experiments.select_features(_dataset(table, labels), Settings.load(config))
    figures["source"] = _source(table, labels)
    write_record(output, "selection", figures)
    print(describe_selection(figures))


def _dataset(table: Path, labels: list[Path], unscored: list[Path] | None = None) -> "Dataset":
    from ...extraction.compounds.classifier.dataset import join_labels
    from ...extraction.compounds.classifier.labels import consensus, read_annotations
    from ...extraction.compounds.features.table import FeatureTable

    marks, more = (consensus(read_annotations(text_files(p))) for p in (labels, unscored or []))
    data = join_labels(FeatureTable.load(table), marks, ", ".join(map(str, labels)), more)
    if missing := int((data.item_rows < 0).sum()):
        warn(f"{missing} of {len(data.items)} labelled items are not in {table}, and count as -")
    return data


def _source(table: Path, labels: list[Path]) -> dict[str, Any]:
    from ...extraction.compounds.classifier.labels import consensus, read_annotations
    from ...extraction.compounds.classifier.origin import describe_source

    return describe_source(consensus(read_annotations(text_files(labels))), table)
