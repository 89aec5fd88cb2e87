"""Files of any input format as passages, with the tokens and annotations that they hold."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from ..text.decoding import FilePath, display_name
from ..text.documents import InputFile, Text, TextReader
from ..text.paragraphs import MAX_PARAGRAPH_LENGTH, split_paragraphs
from .conllu_reader import read_conllu
from .docbin import read_docbin
from .jsonl_reader import json_passage
from .passages import Passage, Place, Token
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
        source = display_name(file.path).encode(errors="replace").decode()
        name = source if len(files) > 1 else ""
        for number, passage in enumerate(reader.guarded(file, partial(_passages, reader)), 1):
            if number == 1:
                passage.opens_document, passage.document = True, passage.document or name
            if name:
                passage.origin = {"source": name, **passage.origin}
            passage.place = passage.place._replace(source=source, line=passage.place.line or number)
            yield passage
    reader.check_some_were_read(files)


def in_parts(passages: Iterable[Passage]) -> Iterator[Passage]:
    """A long record is cut where a paragraph would be, to be annotated in little memory."""
    for passage in passages:
        if passage.tokens or len(passage.text) <= MAX_PARAGRAPH_LENGTH:
            yield passage
            continue
        cuts = [0]
        for paragraph in split_paragraphs([passage.text]):
            if paragraph.offset - cuts[-1] >= MAX_PARAGRAPH_LENGTH // 2:
                cuts.append(paragraph.offset)
        for start, end in pairwise([*cuts, len(passage.text)]):
            place = passage.place._replace(start=start)
            part = replace(passage, text=passage.text[start:end], place=place)
            yield (
                replace(part, continues=True, opens_document=False, document="") if start else part
            )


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
        passage = json_passage(text)
    else:
        origin = {"sheet": text.sheet or None, "line": text.line, "offset": text.offset}
        known = {name: value for name, value in origin.items() if value is not None}
        passage = Passage(text.text, fields=text.fields, origin=known)
    passage.place = Place(sheet=text.sheet, line=text.line, start=text.start)
    if format == "tokens":
        passage.tokens = [Token(run[0], run.start()) for run in re.finditer(r"\S+", text.text)]
        passage.sentence_starts = [0]
    return passage
