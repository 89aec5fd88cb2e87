"""spaCy's own .spacy files, with the `user_data` that holds analyses and expressions."""

import zlib
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from ..errors import InputError
from ..pipeline.doc.writing import renumber_instances
from ..text.decoding import FilePath, display_name, read_blocks
from .docs import hebrew_vocab, to_passage
from .passages import Passage


class DocBinWriter:
    """The format is one compressed block, so the whole output is in memory until the end."""

    needs_doc = True

    def render(self, passage: Passage, doc: Doc | None) -> bytes:
        assert doc is not None
        return DocBin(store_user_data=True, docs=[doc]).to_bytes()

    def assemble(self, parts: Iterable[bytes], stream: BinaryIO) -> None:
        output, vocab, number = DocBin(store_user_data=True), Vocab(), 1
        for part in parts:
            for doc in DocBin(store_user_data=True).from_bytes(part).get_docs(vocab):
                number = renumber_instances(doc, number)
                output.add(doc)
        stream.write(output.to_bytes())


def read_docs(path: FilePath, vocab: Vocab) -> Iterator[Doc]:
    data = b"".join(read_blocks(path))
    try:
        yield from DocBin(store_user_data=True).from_bytes(data).get_docs(vocab)
    except (ValueError, KeyError, TypeError, IndexError, AssertionError, zlib.error):
        raise InputError(
            "this is not a .spacy file, or it is damaged", path=display_name(path)
        ) from None


def read_docbin(path: FilePath, encoding: str | None) -> Iterator[Passage]:
    return map(to_passage, read_docs(path, hebrew_vocab()))
