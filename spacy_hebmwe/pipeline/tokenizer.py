"""The tokenizer, which `language.py` registers."""

from spacy.tokens import Doc
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from ..errors import InputError
from ..text.tokens import split_text
from .doc.tokens import note_own_tokens


class HebrewTokenizer(DummyTokenizer):
    """Cuts text into written words. It has no settings, and so nothing to save."""

    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab

    def __call__(self, text: str) -> Doc:
        words, spaces = split_text(text)
        try:
            doc = Doc(self.vocab, words=words, spaces=spaces)
        except UnicodeEncodeError:
            place = next(i for i, sign in enumerate(text) if "\ud800" <= sign <= "\udfff")
            cause = f"character {place} is a lone surrogate: the text was decoded wrongly"
            raise InputError(cause) from None
        note_own_tokens(doc, words, spaces)
        return doc
