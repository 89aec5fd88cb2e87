"""`hebmwe workflow`: the steps of `project.yml`, each from files to files.

The steps that read labels are in `workflow_training`.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from ...errors import InputError, StoredDataError
from .. import extraction_options as shared
from ..app import app
from ..inputs import InputFormatOption, TextColumnOption
from ..pipeline_options import ModelOption
from ..terminal import EncodingOption

Step = TypeVar("Step", bound=Callable[..., None])

workflow_app = typer.Typer(
    help="Run single steps of the spaCy project (see init).",
    epilog=shared.example("hebmwe workflow export compounds.tsv -o compounds.xml"),
    no_args_is_help=True,
)
app.add_typer(workflow_app, name="workflow")


def step(example: str) -> Callable[[Step], Step]:
    """Registers a step under the name that its example opens with."""
    epilog = shared.example(f"hebmwe workflow {example}")
    return workflow_app.command(example.split()[0], cls=shared.ProjectCommand, epilog=epilog)


def argument(name: str, help: str) -> Any:
    return typer.Argument(metavar=name, help=help)


Output = Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="Where to write.")]
Shards = Annotated[Path, argument("SHARDS", "The folder that `annotate` wrote.")]
Table = Annotated[Path, argument("FEATURES", "A table from `features` or `tabulate`.")]
Sheet = Annotated[Path, argument("CANDIDATES", "A ranked list, from `classify`.")]
NOUN_NOUN = shared.ConstructionName.NOUN_NOUN


@step("annotate my-texts/ -o shards")
def annotate(
    corpus: shared.CorpusArgument,
    output: Output,
    lexicons: shared.WordLexiconsOption = None,
    model: ModelOption = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Tag a corpus, and keep it in pieces called shards."""
    from ...extraction.corpus.folder import annotate_corpus

    with (
        shared.corpus_reader(corpus, [output], input_format, text_column, encoding) as reader,
        shared.open_workers(processes, scheduler, corpus) as workers,
    ):
        annotator = shared.load_annotator(lexicons, model)
        shards = annotate_corpus(corpus, output, workers, annotator=annotator, reader=reader)
        print(f"Shards of tagged text: {len(shards)}")


@step("extract shards -o pairs.json.gz")
def extract(
    shards: Shards,
    output: Output,
    construction: shared.ConstructionOption = NOUN_NOUN,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """List the pairs of words in a tagged corpus."""
    from ...extraction.corpus.folder import list_shards
    from ...extraction.corpus.pairs import count_pairs

    paths = list_shards(shards)
    with shared.open_workers(processes, scheduler, paths) as workers:
        counts = count_pairs(paths, construction.value, workers)
    counts.save(output)
    print(f"Words: {counts.tokens:,}; distinct pairs: {len(counts.pairs):,}")


@step("count shards pairs.json.gz -o counts.json.gz")
def count(
    shards: Shards,
    pairs: Annotated[Path, argument("PAIRS", "The file that `extract` wrote.")],
    output: Output,
    min_count: shared.MinCountOption = 5,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Count the forms and contexts of the frequent pairs."""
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


@step("features counts.json.gz -o features.tsv")
def features(
    counts: Annotated[Path, argument("COUNTS", "The file that `count` wrote.")], output: Output
) -> None:
    """Turn the counts into the table that a classifier reads."""
    from ...extraction.compounds.features.extractor import feature_table
    from ...extraction.corpus.profiles import CorpusCounts

    table = feature_table(CorpusCounts.load(counts))
    table.save(output)
    print(f"Candidates: {len(table.candidates):,}; features: {len(table.names)}")


@step("classify features.tsv -o candidates.tsv")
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
    classifier = classifier or shipped_classifier(rows.construction, rows.has_background)
    verdicts = sheet.classify(rows, Classifier.load(classifier))
    sheet.write_sheet(output, verdicts)
    print(f"Accepted as expressions: {sum(one.is_mwe for one in verdicts):,} of {len(verdicts):,}")


@step("export candidates.tsv -o expressions.xml")
def export(
    candidates: Sheet,
    output: Output,
    lexicons: shared.WordLexiconsOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Write the accepted candidates as a lexicon.

    A + or - in the column `label` overrules the classifier.
    """
    from ...extraction.compounds.report.sheet import read_sheet

    print(f"Entries: {shared.export(output, read_sheet(candidates, encoding), lexicons):,}")


@step("report candidates.tsv --shards shards -o report.html")
def report(
    candidates: Sheet,
    output: Output,
    shards: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="From `annotate`: names the corpus.")
    ] = None,
    agreement: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From `consensus`.")
    ] = None,
    evaluation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From `evaluate`.")
    ] = None,
    selection: Annotated[Path | None, typer.Option(metavar="FILE", help="From `select`.")] = None,
    encoding: EncodingOption = None,
) -> None:
    """Write the candidates and the figures as one HTML page."""
    from ...extraction.compounds.report.page import write_report
    from ...extraction.compounds.report.sheet import read_sheet
    from ...extraction.corpus.folder import corpus_summary
    from ...extraction.corpus.records import read_record

    paths = {"agreement": agreement, "evaluation": evaluation, "selection": selection}
    metrics = {kind: read_record(path, kind, dict) for kind, path in paths.items() if path}
    verdicts = read_sheet(candidates, encoding)
    try:
        write_report(output, verdicts, corpus_summary(shards) if shards else None, **metrics)
    except KeyError as error:
        names = ", ".join(str(paths[kind]) for kind in metrics)
        raise StoredDataError(f"the figure {error} is missing", path=names) from None
    print(f"Open {output} in a browser.")
