"""`spacy_hebmwe.Tokenizer.v1`, which cuts text into written words."""

from collections.abc import Sequence

from spacy.tokens import Doc
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from ..errors import InputError
from ..text.tokens import split_text
from ..text.written_words import Tokens
from .doc.writing import write_records
from .record.record import Record


class HebrewTokenizer(DummyTokenizer):
    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def records(self, texts: Sequence[str]) -> list[Record]:
        for text in texts:
            _check_encodable(text)
        return [Record(Tokens.of(*split_text(text))) for text in texts]

    def __call__(self, text: str) -> Doc:
        return next(write_records(self.records([text]), self.vocab))


def _check_encodable(text: str) -> None:
    try:
        text.encode("utf-16")
    except UnicodeEncodeError as error:
        cause = f"character {error.start} is a lone surrogate: the text was decoded wrongly"
        raise InputError(cause) from None
