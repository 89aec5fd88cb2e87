"""`hebmwe evaluate`."""

import json
from dataclasses import asdict
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from ...evaluation.scores import Score
from ...text.decoding import display_name, text_files
from ..app import app
from ..pipeline_options import LexiconsOption, ModelOption, NoDefaultsOption, PipelineOption
from ..terminal import EncodingOption, progress


class Unit(str, Enum):
    document = "document"
    paragraph = "paragraph"
    sentence = "sentence"


@app.command(epilog="Example: hebmwe evaluate my-dev.conllu --model model.npz")
def evaluate(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="GOLD...", help="CoNLL-U, .cupt or .parsemetsv files, or folders."),
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print the scores as JSON.")] = False,
    unit: Annotated[
        Unit, typer.Option("--unit", help="What runs together on one line of the raw text.")
    ] = Unit.paragraph,
    lexicons: LexiconsOption = None,
    no_defaults: NoDefaultsOption = False,
    pipeline: PipelineOption = None,
    model: ModelOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Score the pipeline against gold files.

    CoNLL-U gives UD's scores, from raw text. PARSEME's files give its scores for expressions.
    """
    paths = text_files(files)

    from ...evaluation.gold import evaluate_file
    from ...formats.annotator import PipelineOptions, build_pipeline

    options = PipelineOptions(pipeline, model, tuple(lexicons or ()), not no_defaults, encoding)
    nlp = build_pipeline(options)
    results = {
        display_name(path): evaluate_file(nlp, path, unit=unit.value, encoding=encoding)
        for path in progress(paths, "Scoring", unit="files")
    }
    if as_json:
        figures = {
            name: {metric: _figures(score) for metric, score in scores.items()}
            for name, scores in results.items()
        }
        print(json.dumps(figures, ensure_ascii=False, indent=2))
    else:
        print("\n\n".join(_table(name, scores) for name, scores in results.items()))


def _figures(score: Score) -> dict[str, float]:
    rates = {"precision": score.precision, "recall": score.recall, "f1": score.f1}
    return {name: round(rate, 4) for name, rate in rates.items()} | asdict(score)


def _table(name: str, scores: dict[str, Score]) -> str:
    rows = [
        f"{metric:<12}{score.precision:>10.2f}{score.recall:>10.2f}{score.f1:>10.2f}"
        for metric, score in scores.items()
    ]
    return "\n".join([name, f"{'Metric':<12}{'Precision':>10}{'Recall':>10}{'F1':>10}", *rows])
