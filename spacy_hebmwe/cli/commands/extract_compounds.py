"""`hebmwe extract compounds`."""

from pathlib import Path
from typing import Annotated

import typer

from ...errors import InputError
from .. import extraction_options as shared
from ..app import extract_app
from ..inputs import InputFormatOption, TextColumnOption
from ..pipeline_options import ModelOption
from ..terminal import EncodingOption, warn


@extract_app.command(
    "compounds",
    cls=shared.ProjectCommand,
    epilog=shared.example(
        "hebmwe extract compounds my-texts/ -o compounds.tsv --report report.html"
    ),
)
def extract_compounds(
    corpus: shared.CorpusArgument,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="OUT.tsv", help="Write here, not to standard output."
        ),
    ] = None,
    min_count: shared.MinCountOption = 5,
    construction: shared.ConstructionOption = shared.ConstructionName.NOUN_NOUN,
    export: Annotated[
        Path | None,
        typer.Option("--export", metavar="OUT.xml", help="Write the accepted pairs as a lexicon."),
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option("--report", metavar="OUT.html", help="Write the candidates as a page."),
    ] = None,
    classifier_path: Annotated[
        Path | None,
        typer.Option("--classifier", metavar="FILE", help="One from `hebmwe workflow train`."),
    ] = None,
    shards: shared.ShardsOption = None,
    lexicons: shared.WordLexiconsOption = None,
    model: ModelOption = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Rank the noun compounds of your texts, such as בית ספר."""
    outputs = [output, export, report, shards]
    shared.input_files(
        [*corpus, *(lexicons or ()), *filter(None, [classifier_path, model])], outputs
    )
    shared.check_outputs(output, export, report)

    from ...extraction.compounds.classifier.svm import Classifier, shipped_classifier
    from ...extraction.compounds.features.extractor import extract_table
    from ...extraction.compounds.report.page import write_report
    from ...extraction.compounds.report.sheet import classify, write_sheet
    from ...extraction.corpus.folder import annotate_corpus, corpus_summary

    classifier = Classifier.load(classifier_path or shipped_classifier(construction.value))
    if classifier.construction != construction.value:
        cause = f"this classifier needs --construction {classifier.construction}"
        raise InputError(cause, path=classifier_path)
    annotator = shared.load_annotator(lexicons, model)
    with (
        shared.corpus_reader(corpus, outputs, input_format, text_column, encoding) as reader,
        shared.shard_folder(shards, output) as folder,
    ):
        with shared.open_workers(processes, scheduler, corpus) as workers:
            paths = annotate_corpus(corpus, folder, workers, annotator=annotator, reader=reader)
            table = extract_table(paths, construction.value, min_count, workers)
        verdicts = classify(table, classifier)
        if export:
            shared.export(export, verdicts, lexicons)
        if report:
            write_report(report, verdicts, corpus_summary(folder))
        write_sheet(output or "-", verdicts)
        if not verdicts:
            warn(f"no {construction.value} pair occurs {min_count} times or more (see --min-count)")
