"""The output formats by name, and which one a file's name stands for."""

from collections.abc import Collection
from typing import Any

from ..errors import HebmweError
from ..text.decoding import FilePath, plain_suffix
from .conllu_writer import CONLLU, CUPT, PARSEMETSV
from .docbin import DocBinWriter
from .jsonl_writer import JsonlWriter
from .output import Writer
from .page import PAGE
from .table import TABLE
from .xml_writer import XML

WRITERS: dict[str, Writer[Any]] = {
    "table": TABLE,
    "jsonl": JsonlWriter(),
    "conllu": CONLLU,
    "cupt": CUPT,
    "parsemetsv": PARSEMETSV,
    "xml": XML,
    "html": PAGE,
    "spacy": DocBinWriter(),
}
_OTHER_SUFFIXES = {"htm": "html", "conllup": "cupt", "ndjson": "jsonl"}
# Whoever names a file so expects something other than the table for terminals.
_NOT_FOR_THE_TABLE = {
    *("csv", "tsv", "tab", "xlsx", "xls", "ods", "json", "parquet", "db", "sqlite", "zip"),
    *("docx", "doc", "odt", "rtf", "pdf", "srt", "vtt", "conll", "yaml", "yml", "xhtml"),
}


def output_format(given: str | None, path: FilePath | None, formats: Collection[str]) -> str:
    """The format given, else the one that the file's suffix names, else `table`."""
    suffix = plain_suffix(path or "").lstrip(".")
    suffix = _OTHER_SUFFIXES.get(suffix, suffix)
    name = given.lower() if given is not None else suffix if suffix in formats else "table"
    if name not in formats:
        raise HebmweError(f"unknown format {given!r}; choose one of: {', '.join(formats)}")
    is_misnamed = suffix in _NOT_FOR_THE_TABLE or (given is None and suffix in WRITERS)
    if name == "table" != suffix and is_misnamed:
        choices = ", ".join(f".{name}" for name in formats if name != "table")
        hint = "; `hebmwe find` writes spreadsheets" * (
            suffix in ("csv", "tsv", "xlsx") and suffix not in formats
        )
        cause = f"the output is not .{suffix}: use .txt for the table, or {choices}{hint}"
        raise HebmweError(cause, path=path)
    return name
