"""The formats by name, and which one a file's name stands for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import HebmweError
from ..text.decoding import FilePath, display_name, plain_suffix
from .conllu_reader import read_conllu
from .conllu_writer import CONLLU, CUPT, PARSEMETSV
from .docbin import DocBinWriter, read_docbin
from .jsonl import JSONL, read_jsonl
from .output import Writer
from .page import PAGE
from .passages import Passage
from .raw import read_raw, read_tokenized
from .table import TABLE
from .xml_reader import read_corpus_xml
from .xml_writer import XML

WRITERS: dict[str, Writer[Any]] = {
    "table": TABLE,
    "jsonl": JSONL,
    "conllu": CONLLU,
    "cupt": CUPT,
    "parsemetsv": PARSEMETSV,
    "xml": XML,
    "html": PAGE,
    "spacy": DocBinWriter(),
}
READERS: dict[str, Callable[[FilePath, str | None], Iterator[Passage]]] = {
    "text": read_raw,
    "wrapped": partial(read_raw, wrapped=True),
    "tokens": read_tokenized,
    "jsonl": read_jsonl,
    "conllu": read_conllu,
    "cupt": read_conllu,
    "parsemetsv": read_conllu,
    "xml": read_corpus_xml,
    "spacy": read_docbin,
}
_OTHER_SUFFIXES = {"htm": "html", "conllup": "cupt", "ndjson": "jsonl"}


def format_name(given: str | None, path: FilePath | None, formats: Mapping[str, object]) -> str:
    """The format given, else the one that the file's suffix names, else the first of `formats`."""
    if given is None:
        suffix = plain_suffix(path or "").lstrip(".")
        suffix = _OTHER_SUFFIXES.get(suffix, suffix)
        return suffix if suffix in formats else next(iter(formats))
    if given.lower() not in formats:
        raise HebmweError(f"unknown format {given!r}; choose one of: {', '.join(formats)}")
    return given.lower()


def read_passages(
    paths: Sequence[Path], format: str | None, encoding: str | None
) -> Iterator[Passage]:
    """Each file opens a document. Files are named only where there are several to tell apart."""
    for path in paths:
        name = display_name(path).encode(errors="replace").decode() if len(paths) > 1 else ""
        reader = READERS[format_name(format, path, READERS)]
        for index, passage in enumerate(reader(path, encoding)):
            if index == 0:
                passage.opens_document, passage.document = True, passage.document or name
            if name:
                passage.fields = {"source": name, **passage.fields}
            yield passage
