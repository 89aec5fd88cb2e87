"""The one record of a text's annotations, which steps add to, and Docs and files are made from."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...morphology.analyzer import Morphology
from ...tagging.words import Piece, Words
from ...text.written_words import Tokens, word_sentence_starts, written_words
from .instances import PackedInstance
from .tagged_words import TaggedWords


class Record(NamedTuple):
    """A step returns a new record, and changes nothing in the one that it was given."""

    tokens: Tokens
    words: TaggedWords | None = None  # None until the text is tagged
    expressions: list[PackedInstance] | None = None  # None until the matcher has run
    # The lemma, tag and features that the steps have given each token. With None, for one token or
    # for all, a Doc keeps those that it has.
    tags: Sequence[Piece | None] | None = None
    had_tags: Sequence[int] = ()  # for a record from a Doc, whether each token was tagged there
    norms: Mapping[int, str] = {}  # from special cases, by the offset of the word that gets each

    def words_in_sentences(self, morphology: Morphology | None = None) -> Words:
        """What the matcher reads. Words that are not tagged are analysed without context."""
        if words := self.words:
            sentences = word_sentence_starts(self.tokens, words.starts)
            return Words(words.texts, words.starts, sentences, words.analyses, words.readings)
        written = written_words(self.tokens)
        return Words(
            *written, list(map((morphology or Morphology.load()).analyses, written.texts)), None
        )
