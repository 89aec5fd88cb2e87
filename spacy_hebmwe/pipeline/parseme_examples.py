"""The sentences of a PARSEME file, tagged, as examples to learn expressions from."""

from collections.abc import Iterable, Iterator
from itertools import accumulate

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..mwe.learning import Example, Marked
from ..text.parseme import Sentence
from .doc.reading import read_record
from .loading import tagging_pipeline
from .record.tagged_words import TaggedWords


def tagged_examples(sentences: Iterable[Sentence]) -> Iterator[Example]:
    nlp = tagging_pipeline()
    given = ((_doc(nlp.vocab, sentence), sentence) for sentence in sentences)
    for doc, sentence in nlp.pipe(given, as_tuples=True, disable=["hebmwe_sentencizer"]):
        record = read_record(doc)
        places = _places(sentence, record.words)
        marked = [
            Marked(category, tuple(sorted({place for row in rows for place in places[row]})))
            for category, rows in sentence.expressions
        ]
        yield Example(record.words_in_sentences(), marked)


def _doc(vocab: Vocab, sentence: Sentence) -> Doc:
    forms = [token.form for token in sentence.tokens]
    spaces = [token.space_after for token in sentence.tokens]
    return Doc(vocab, words=forms, spaces=spaces, sent_starts=[not n for n in range(len(forms))])


def _places(sentence: Sentence, words: TaggedWords | None) -> list[set[int]]:
    """For each row of the file, the written words that it is or is part of."""
    lengths = (len(token.form) + token.space_after for token in sentence.tokens)
    places = []
    for token, start in zip(sentence.tokens, accumulate(lengths, initial=0), strict=False):
        found = map(words.at, range(start, start + len(token.form))) if words else ()
        places += [{place for place in found if place is not None}] * len(token.words)
    return places
