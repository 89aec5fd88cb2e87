"""`hebmwe extract compounds`."""

from pathlib import Path
from typing import Annotated

import typer

from ...errors import InputError
from .. import extraction_options as shared
from ..app import extract_app
from ..pipeline_options import ModelOption
from ..terminal import EncodingOption, warn


@extract_app.command("compounds")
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
    encoding: EncodingOption = None,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Rank the noun compounds of raw text. No labels are needed."""
    files = shared.corpus_files(corpus, [output, export, report, shards])
    shared.check_outputs(output, export, report)

    from ...extraction.compounds.classifier.svm import Classifier, shipped_classifier
    from ...extraction.compounds.features.extractor import extract_table
    from ...extraction.compounds.report.page import write_report
    from ...extraction.compounds.report.sheet import classify, write_sheet
    from ...extraction.corpus.folder import annotate_corpus

    classifier = Classifier.load(classifier_path or shipped_classifier(construction.value))
    if classifier.construction != construction.value:
        cause = f"this classifier needs --construction {classifier.construction}"
        raise InputError(cause, path=classifier_path)
    annotator = shared.load_annotator(lexicons, model)
    with shared.shard_folder(shards, output) as folder:
        with shared.open_workers(processes, scheduler, files) as workers:
            paths = annotate_corpus(files, folder, workers, annotator=annotator, encoding=encoding)
            table = extract_table(paths, construction.value, min_count, workers)
        verdicts = classify(table, classifier)
        if export:
            shared.export(export, verdicts, lexicons)
        if report:
            write_report(report, verdicts)
        write_sheet(output or "-", verdicts)
    if not verdicts:
        warn(f"no {construction.value} pair occurs {min_count} times or more (see --min-count)")
