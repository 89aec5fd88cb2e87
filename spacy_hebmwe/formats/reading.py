"""Files of any input format as passages, with the tokens and annotations that they hold."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from ..text.decoding import FilePath, display_name
from ..text.documents import InputFile, Text, TextReader
from .conllu_reader import read_conllu
from .docbin import read_docbin
from .jsonl import record_passage
from .passages import Passage, Token
from .xml_reader import read_corpus_xml

_ANNOTATED_READERS: dict[str, Callable[[FilePath, str | None], Iterator[Passage]]] = {
    "conllu": read_conllu,
    "cupt": read_conllu,
    "parsemetsv": read_conllu,
    "xml": read_corpus_xml,
    "spacy": read_docbin,
}


def read_passages(reader: TextReader, files: Sequence[InputFile]) -> Iterator[Passage]:
    """Each file opens a document. Files are named only where there are several to tell apart."""
    for file in files:
        name = display_name(file.path).encode(errors="replace").decode() if len(files) > 1 else ""
        for index, passage in enumerate(reader.guarded(file, partial(_passages, reader))):
            if index == 0:
                passage.opens_document, passage.document = True, passage.document or name
            if name:
                passage.fields = {"source": name, **passage.fields}
            yield passage
    reader.check_some_were_read(files)


def annotated_texts(file: InputFile, encoding: str | None) -> Iterator[Text]:
    """For commands that want only the text of an annotated file."""
    for number, passage in enumerate(_ANNOTATED_READERS[file.format](file.path, encoding), 1):
        yield Text(passage.text, number, after_break=passage.opens_document)


def _passages(reader: TextReader, file: InputFile) -> Iterator[Passage]:
    if file.format in _ANNOTATED_READERS:
        return _ANNOTATED_READERS[file.format](file.path, reader.encoding)
    return (_passage(text, file.format) for text in reader.whole_texts(file))


def _passage(text: Text, format: str) -> Passage:
    if format in ("json", "jsonl"):
        return record_passage(text)
    place = {"sheet": text.sheet or None, "line": text.line, "offset": text.offset}
    fields = {name: value for name, value in place.items() if value is not None}
    passage = Passage(text.text, fields=fields | dict(text.fields))
    if format == "tokens":
        passage.tokens = [Token(run[0], run.start()) for run in re.finditer(r"\S+", text.text)]
        passage.sentence_starts = [0]
    return passage
