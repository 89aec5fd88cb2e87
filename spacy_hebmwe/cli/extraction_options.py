"""What the extraction commands share: their options, their workers, and the annotated corpus."""

import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from enum import Enum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError, StoredDataError
from ..text.decoding import text_files
from .help import PlainCommand
from .inputs import protect_inputs, text_reader
from .terminal import is_standard_output, progress, warn

if TYPE_CHECKING:
    from ..extraction.compounds.report.sheet import Verdict
    from ..extraction.corpus.annotation import Annotator
    from ..extraction.corpus.workers import Workers
    from ..text.documents import TextReader

# Starting a worker takes some seconds and 600 MB, which only a large input repays.
_LARGE_INPUT, _MAX_DEFAULT_PROCESSES = 2_000_000, 4


class ProjectCommand(PlainCommand):
    """A command of `project.yml`. On Windows, spaCy passes it a quoted path with the quotes on."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        return super().parse_args(ctx, list(map(_unquoted, args)))


def _unquoted(argument: str) -> str:
    is_quoted = len(argument) > 1 and argument[0] == argument[-1] == '"'
    return argument[1:-1] if is_quoted and not os.path.lexists(argument) else argument


def example(*lines: str) -> str:
    """An epilog for `--help`, whose lines are not filled."""
    return "\n  ".join(["\b\nExample:", *lines])


class ConstructionName(str, Enum):
    NOUN_NOUN = "noun-noun"
    NOUN_ADJECTIVE = "noun-adjective"


CorpusArgument = Annotated[
    list[Path],
    typer.Argument(
        metavar="CORPUS...", help="Files or folders of Hebrew text; - is standard input."
    ),
]
ConstructionOption = Annotated[
    ConstructionName,
    typer.Option(
        "--construction", metavar="KIND", help="noun-noun (בית ספר) or noun-adjective (יועץ משפטי)."
    ),
]
MinCountOption = Annotated[
    int,
    typer.Option("--min-count", metavar="N", min=1, help="Leave out pairs that occur fewer times."),
]
ProcessesOption = Annotated[
    int | None,
    typer.Option(
        "--n-process",
        "-n",
        metavar="N",
        help="Processes to use; -1 for every core. By default up to 4, for a large corpus.",
    ),
]
SchedulerOption = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Work on this Dask cluster.")
]
ShardsOption = Annotated[
    Path | None,
    typer.Option(
        "--shards", metavar="FOLDER", help="Keep the annotated corpus here, for later runs."
    ),
]
WordLexiconsOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--lexicon", "-l", metavar="FILE", help="Add the words of an XML lexicon. May be repeated."
    ),
]


def shard_progress(items: Iterable[Any], description: str, total: int | None) -> Iterable[Any]:
    return progress(items, description, total=total, unit="shards")


def open_workers(
    processes: int | None, scheduler: str | None, inputs: Iterable[Path]
) -> AbstractContextManager["Workers"]:
    from ..extraction.corpus.workers import start_workers
    from ..processes import usable_cores

    if processes is None:
        sizes = (path.stat().st_size for path in text_files(inputs) if path.is_file())
        is_large = sum(sizes) >= _LARGE_INPUT
        processes = min(usable_cores(), _MAX_DEFAULT_PROCESSES) if is_large else 1
    return start_workers(processes, scheduler, shard_progress)


def input_files(named: Sequence[Path], outputs: Iterable[Path | None]) -> list[Path]:
    """An earlier output that lies in an input folder is no input, and no input is overwritten."""
    targets = _targets(outputs)
    for path in named:
        if path.resolve() in targets:
            raise InputError("this is both an input and an output", path=path)
    return [path for path in text_files(named) if not _is_among(targets, path)]


def _targets(outputs: Iterable[Path | None]) -> set[Path]:
    return {path.resolve() for path in outputs if path and not is_standard_output(path)}


def _is_among(targets: set[Path], path: Path) -> bool:
    return not targets.isdisjoint([path.resolve(), *path.resolve().parents])


@contextmanager
def corpus_reader(
    corpus: Sequence[Path],
    outputs: Sequence[Path | None],
    input_format: str | None,
    text_column: str | None,
    encoding: str | None,
) -> Iterator["TextReader"]:
    """A reader that leaves the outputs, files or folders, out of the corpus's folders."""
    input_files(corpus, outputs)
    for output in filter(None, outputs):
        protect_inputs(output, corpus)
    targets = _targets(outputs)
    with text_reader(input_format, text_column, encoding) as reader:
        is_redirected_output = reader.excluded
        reader.excluded = lambda path: is_redirected_output(path) or _is_among(targets, path)
        yield reader


def read_word_lexicons(paths: Sequence[Path] | None) -> tuple[tuple[bytes, str], ...]:
    return tuple((path.read_bytes(), str(path)) for path in paths or ())


def load_annotator(lexicons: Sequence[Path] | None, model: Path | None) -> "Annotator":
    from ..extraction.corpus.annotation import Annotator

    annotator = Annotator(read_word_lexicons(lexicons), model.read_bytes() if model else None)
    try:
        annotator.signature()
    except StoredDataError as error:
        raise StoredDataError(error.cause, path=error.path or model) from None
    return annotator


@contextmanager
def shard_folder(given: Path | None, output: Path | None) -> Iterator[Path]:
    """Unless one is given, a hidden folder beside the output, which only a failed run leaves."""
    if given:
        yield given
    elif output is None or is_standard_output(output) or (output.exists() and not output.is_file()):
        with TemporaryDirectory() as folder:
            yield Path(folder)
    else:
        hidden = output.with_name(f".{output.name[:100]}.shards")
        try:
            yield hidden
        except BaseException:
            with suppress(OSError):
                hidden.rmdir()  # only if it is empty
            raise
        shutil.rmtree(hidden, ignore_errors=True)


def check_outputs(*paths: Path | None) -> None:
    """Before minutes of work, not after them."""
    seen = set()
    for path in filter(None, paths):
        if path.resolve() in seen:
            raise InputError("two outputs have this name", path=path)
        seen.add(path.resolve())
        if is_standard_output(path):
            continue
        if path.is_dir():
            raise InputError("this is a folder, and the output is a file", path=path)
        if not path.parent.is_dir():
            raise InputError(f"the folder {path.parent} does not exist", path=path)


def export(path: Path, verdicts: Sequence["Verdict"], lexicons: Sequence[Path] | None) -> int:
    from ..extraction.compounds.report.export import export_entries

    count, refused = export_entries(path, verdicts, read_word_lexicons(lexicons))
    for reason in refused:
        warn(f"not exported: {reason}")
    return count
