"""`hebmwe workflow`: the steps of `project.yml`, each from files to files."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ...errors import InputError, StoredDataError
from ...text.decoding import text_files
from .. import extraction_options as shared
from ..app import app
from ..pipeline_options import ModelOption
from ..terminal import EncodingOption, progress, warn

if TYPE_CHECKING:
    from ...extraction.compounds.classifier.dataset import Dataset

workflow_app = typer.Typer(
    help="The steps of `extract compounds` one by one, with training and evaluation.",
    no_args_is_help=True,
)
app.add_typer(workflow_app, name="workflow")


def _argument(name: str, help: str) -> Any:
    return typer.Argument(metavar=name, help=help)


Output = Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="Where to write.")]
Shards = Annotated[Path, _argument("SHARDS", "The folder that `annotate` wrote.")]
Table = Annotated[Path, _argument("FEATURES", "A table from `features` or `tabulate`.")]
Labels = Annotated[list[Path], _argument("LABELS...", "Files of + - 0 err marks, or folders.")]
Sheet = Annotated[Path, _argument("CANDIDATES", "A ranked list, from `classify`.")]
Config = Annotated[
    Path | None, typer.Option("--config", metavar="FILE", help="As configs/extraction.cfg.")
]
Unscored = Annotated[
    list[Path] | None,
    typer.Option(
        "--unscored", metavar="LABELS", help="More labels to learn from, but not to score."
    ),
]
_NOUN_NOUN = shared.ConstructionName.NOUN_NOUN


@workflow_app.command()
def annotate(
    corpus: shared.CorpusArgument,
    output: Output,
    lexicons: shared.WordLexiconsOption = None,
    model: ModelOption = None,
    encoding: EncodingOption = None,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Tag a corpus into a folder of DocBin shards. Finished shards are kept."""
    from ...extraction.corpus.folder import annotate_corpus

    files = shared.corpus_files(corpus, [output])
    annotator = shared.load_annotator(lexicons, model)
    with shared.open_workers(processes, scheduler, files) as workers:
        shards = annotate_corpus(files, output, workers, annotator=annotator, encoding=encoding)
    print(f"Shards: {len(shards)}")


@workflow_app.command()
def extract(
    shards: Shards,
    output: Output,
    construction: shared.ConstructionOption = _NOUN_NOUN,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """List every lemma pair of a construction, with its frequency."""
    from ...extraction.corpus.folder import list_shards
    from ...extraction.corpus.pairs import count_pairs

    paths = list_shards(shards)
    with shared.open_workers(processes, scheduler, paths) as workers:
        counts = count_pairs(paths, construction.value, workers)
    counts.save(output)
    print(f"Words: {counts.tokens:,}; distinct pairs: {len(counts.pairs):,}")


@workflow_app.command()
def count(
    shards: Shards,
    pairs: Annotated[Path, _argument("PAIRS", "The file that `extract` wrote.")],
    output: Output,
    min_count: shared.MinCountOption = 5,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Count the inflections, variants and contexts of the frequent pairs."""
    from ...extraction.corpus.folder import list_shards
    from ...extraction.corpus.pairs import PairCounts
    from ...extraction.corpus.profiles import count_candidates

    paths, counts = list_shards(shards), PairCounts.load(pairs)
    with shared.open_workers(processes, scheduler, paths) as workers:
        corpus = count_candidates(paths, counts, min_count, workers)
    if not corpus.targets.pairs:
        raise InputError(f"no pair occurs {min_count} times or more (see --min-count)", path=pairs)
    if corpus.profiles.events["count"].tolist() != [counts.pairs[p] for p in corpus.targets.pairs]:
        raise InputError("these pairs come from other shards: extract them again", path=pairs)
    corpus.save(output)
    print(f"Pairs counted: {len(corpus.targets.pairs):,}")


@workflow_app.command()
def features(
    counts: Annotated[Path, _argument("COUNTS", "The file that `count` wrote.")], output: Output
) -> None:
    """Compute the thesis's 16 features, and those that do not depend on the corpus's size."""
    from ...extraction.compounds.features.extractor import feature_table
    from ...extraction.corpus.profiles import CorpusCounts

    table = feature_table(CorpusCounts.load(counts))
    table.save(output)
    print(f"Candidates: {len(table.candidates):,}; features: {len(table.names)}")


@workflow_app.command()
def tabulate(
    shards: Shards,
    labels: Labels,
    output: Output,
    construction: shared.ConstructionOption = _NOUN_NOUN,
    min_count: shared.MinCountOption = 5,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Make a table to train on: the labelled pairs, in the corpus and in parts of it."""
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


@workflow_app.command("consensus")
def combine_labels(
    labels: Labels,
    output: Output,
    metrics: Annotated[
        Path | None, typer.Option("--metrics", metavar="OUT.json", help="The agreement figures.")
    ] = None,
    encoding: EncodingOption = None,
) -> None:
    """Combine several annotators' marks, and measure how far they agree."""
    from ...extraction.compounds.classifier.labels import (
        agreement,
        consensus,
        read_annotations,
        write_labels,
    )
    from ...extraction.corpus.records import write_record

    shared.check_outputs(output, metrics)
    annotations = read_annotations(shared.corpus_files(labels, [output, metrics]), encoding)
    figures = agreement(annotations)
    write_labels(output, consensus(annotations))
    if metrics:
        write_record(metrics, "agreement", figures)
    _print_table({**figures["annotators"], "consensus": figures["consensus"]})
    print(f"Agreement: {figures['agreement']}%; Fleiss's kappa: {figures['fleiss_kappa']}")


@workflow_app.command()
def train(
    table: Table, labels: Labels, output: Output, unscored: Unscored = None, config: Config = None
) -> None:
    """Train the RBF SVM that `classify` and `extract compounds --classifier` take."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings

    classifier = experiments.train(_dataset(table, labels, unscored), Settings.load(config))
    classifier.save(output)
    print(f"Features: {len(classifier.features)}; support vectors: {len(classifier.support):,}")


@workflow_app.command()
def evaluate(
    table: Table, labels: Labels, output: Output, unscored: Unscored = None, config: Config = None
) -> None:
    """Cross-validate each collocation measure, the thesis's combinations, and all features."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings
    from ...extraction.corpus.records import write_record

    def shown(items: Any, description: str, total: int | None) -> Any:
        return progress(items, description, total=total, unit="classifiers")

    shared.check_outputs(output)
    figures = experiments.evaluate(_dataset(table, labels, unscored), Settings.load(config), shown)
    write_record(output, "evaluation", figures)
    _print_scores(figures["classifiers"])
    print(f"Fewer errors than {figures['baseline']}, nested: {figures['error_reduction']}%")


@workflow_app.command()
def select(table: Table, labels: Labels, output: Output, config: Config = None) -> None:
    """Add the thesis's features one at a time, keeping those that do not lower the F-score."""
    from ...extraction.compounds.classifier import experiments
    from ...extraction.compounds.classifier.settings import Settings
    from ...extraction.corpus.records import write_record

    shared.check_outputs(output)
    figures = experiments.select_features(_dataset(table, labels), Settings.load(config))
    write_record(output, "selection", figures)
    _print_table({step.pop("features"): step for step in figures["steps"]})
    _print_scores(figures["classifiers"])


@workflow_app.command()
def classify(
    table: Table,
    output: Output,
    classifier: Annotated[
        Path | None,
        typer.Option("--classifier", metavar="FILE", help="From `train`; else the shipped one."),
    ] = None,
) -> None:
    """Rank every candidate of a feature table."""
    from ...extraction.compounds.classifier.svm import Classifier, shipped_classifier
    from ...extraction.compounds.features.table import FeatureTable
    from ...extraction.compounds.report import sheet

    rows = FeatureTable.load(table)
    verdicts = sheet.classify(
        rows, Classifier.load(classifier or shipped_classifier(rows.construction))
    )
    sheet.write_sheet(output, verdicts)
    print(f"Accepted: {sum(one.is_mwe for one in verdicts):,} of {len(verdicts):,}")


@workflow_app.command()
def export(
    candidates: Sheet,
    output: Output,
    lexicons: shared.WordLexiconsOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Write the accepted candidates as template entries. A mark under `label` overrules."""
    from ...extraction.compounds.report.sheet import read_sheet

    print(f"Entries: {shared.export(output, read_sheet(candidates, encoding), lexicons):,}")


@workflow_app.command()
def report(
    candidates: Sheet,
    output: Output,
    agreement: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From `consensus`.")
    ] = None,
    evaluation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From `evaluate`.")
    ] = None,
    selection: Annotated[Path | None, typer.Option(metavar="FILE", help="From `select`.")] = None,
    encoding: EncodingOption = None,
) -> None:
    """Write the figures, the errors and the candidates as one HTML page."""
    from ...extraction.compounds.report.page import write_report
    from ...extraction.compounds.report.sheet import read_sheet
    from ...extraction.corpus.records import read_record

    paths = {"agreement": agreement, "evaluation": evaluation, "selection": selection}
    metrics = {kind: read_record(path, kind, dict) for kind, path in paths.items() if path}
    verdicts = read_sheet(candidates, encoding)
    try:
        write_report(output, verdicts, **metrics)
    except KeyError as error:
        names = ", ".join(str(paths[kind]) for kind in metrics)
        raise StoredDataError(f"the figure {error} is missing", path=names) from None


def _dataset(table: Path, labels: list[Path], unscored: list[Path] | None = None) -> "Dataset":
    from ...extraction.compounds.classifier.dataset import join_labels
    from ...extraction.compounds.classifier.labels import consensus, read_annotations
    from ...extraction.compounds.features.table import FeatureTable

    marks, more = (consensus(read_annotations(text_files(p))) for p in (labels, unscored or []))
    data = join_labels(FeatureTable.load(table), marks, ", ".join(map(str, labels)), more)
    if missing := int((data.item_rows < 0).sum()):
        warn(f"{missing} of {len(data.items)} labelled items are not in {table}, and count as -")
    return data


def _print_scores(results: dict[str, Any]) -> None:
    for method, title in (("tuned", "Tuned on the reported folds"), ("nested", "Nested")):
        print(f"\n{title}:")
        _print_table({name: result[method] for name, result in results.items()})


def _print_table(rows: dict[str, dict[str, Any]]) -> None:
    from wasabi import table

    header = ["", *next(iter(rows.values()))]
    cells = [[name, *row.values()] for name, row in rows.items()]
    aligns: Any = ["l"] + ["r"] * len(header)
    print(table(cells, header=header, max_col=60, spacing=2, aligns=aligns))
