"""The public functions: `read`, `write` and `render`."""

import io
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..errors import HebmweError, InputError
from ..text.decoding import FilePath, display_name
from ..text.documents import InputFile, TextReader, format_of
from .docbin import read_docs
from .docs import hebrew_vocab, to_doc, to_passage
from .output import Writer, output_file
from .page import FRAGMENT, Html
from .reading import read_passages
from .registry import WRITERS, output_format


def read(
    path: FilePath,
    format: str | None = None,
    *,
    vocab: Vocab | None = None,
    encoding: str | None = None,
) -> Iterator[Doc]:
    """The paragraphs of a file as Docs of written words, with the annotations that it holds.

    The format defaults to the one that the suffix names. Give `nlp.vocab` to run `nlp` on the Docs.
    """
    reader = TextReader(format, encoding=encoding)
    file = InputFile(Path(path), reader.format or format_of(path), in_folder=False)
    vocab = hebrew_vocab() if vocab is None else vocab
    if file.format == "spacy":
        yield from read_docs(path, vocab)
        return
    for passage in read_passages(reader, [file]):
        if passage.text.strip() and not passage.tokens:
            cause = "this is raw text, with no tokens to read: name a format, or use a pipeline"
            raise InputError(cause, path=display_name(path))
        yield to_doc(passage, vocab)


def write(docs: Doc | Iterable[Doc], path: FilePath, format: str | None = None) -> None:
    """Write Docs, each as a paragraph. The file is replaced only once all are written."""
    writer = WRITERS[output_format(format, path, WRITERS)]
    with output_file(path) as stream:
        _write(docs, writer, stream)


def render(docs: Doc | Iterable[Doc], format: str = "table") -> str:
    """What `write` would write. HTML comes as a fragment, which a notebook displays."""
    name = output_format(format, None, WRITERS)
    if name == "spacy":
        raise HebmweError("the spacy format is not text: use write()")
    stream = io.BytesIO()
    _write(docs, FRAGMENT if name == "html" else WRITERS[name], stream)
    text = stream.getvalue().decode()
    return Html(text) if name == "html" else text


def _write(docs: Doc | Iterable[Doc], writer: Writer[Any], stream: BinaryIO) -> None:
    def parts() -> Iterator[Any]:
        for index, doc in enumerate([docs] if isinstance(docs, Doc) else docs):
            passage = to_passage(doc)
            passage.opens_document = index == 0
            yield writer.render(passage, doc)

    writer.assemble(parts(), stream)
