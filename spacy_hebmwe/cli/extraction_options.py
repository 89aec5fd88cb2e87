"""What the extraction commands share: their options, their workers, and the annotated corpus."""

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
from .terminal import is_standard_output, progress, warn

if TYPE_CHECKING:
    from ..extraction.compounds.report.sheet import Verdict
    from ..extraction.corpus.annotation import Annotator
    from ..extraction.corpus.workers import Workers

# Starting a worker takes some seconds and 600 MB, which only a large input repays.
_LARGE_INPUT, _MAX_DEFAULT_PROCESSES = 2_000_000, 4


class ConstructionName(str, Enum):
    NOUN_NOUN = "noun-noun"
    NOUN_ADJECTIVE = "noun-adjective"


CorpusArgument = Annotated[
    list[Path],
    typer.Argument(metavar="CORPUS...", help="Text files or folders; - is standard input."),
]
ConstructionOption = Annotated[
    ConstructionName, typer.Option("--construction", help="The kind of pair to look for.")
]
MinCountOption = Annotated[
    int, typer.Option("--min-count", metavar="N", min=1, help="Leave out rarer pairs.")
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
        is_large = sum(path.stat().st_size for path in inputs if path.is_file()) >= _LARGE_INPUT
        processes = min(usable_cores(), _MAX_DEFAULT_PROCESSES) if is_large else 1
    return start_workers(processes, scheduler, shard_progress)


def corpus_files(named: Sequence[Path], outputs: Iterable[Path | None]) -> list[Path]:
    """An earlier output that lies in an input folder is no input, and no input is overwritten."""
    targets = {path.resolve() for path in outputs if path and not is_standard_output(path)}
    for path in named:
        if path.resolve() in targets:
            raise InputError("this is both an input and an output", path=path)
    files = text_files(named)
    return [path for path in files if targets.isdisjoint([path.resolve(), *path.resolve().parents])]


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
    for path in paths:
        if path is None or is_standard_output(path):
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
