"""From a Doc to its record."""

import re
from typing import Any

import numpy as np
from spacy.attrs import IDX, ORTH, POS, SENT_START, SPACY
from spacy.tokens import Doc

from ...tagging.packing import ITEM
from ...text.letters import INVISIBLES
from ...text.written_words import Tokens
from ..record.instances import Description, PackedInstance
from ..record.record import Record
from ..record.tagged_words import TaggedWords
from .user_data import EXPRESSIONS, SPECIAL_CASES, WORDS, view

_BLANKS = re.compile(f"[\\s{INVISIBLES}]+")


def read_record(doc: Doc) -> Record:
    """Of any Doc. Stored words count only if they account for all of its text."""
    starts, spaces, marks, had_tags = _columns(doc, IDX, SPACY, SENT_START, POS)
    # Reading the tokens' strings is slow, so they are kept while the tokens keep their places.
    tokens = view(doc, decode_tokens)
    if tokens.starts != starts:
        tokens = decode_tokens(doc)
    tokens = tokens._replace(spaces=spaces, sentence_marks=marks)
    words = view(doc, decode_words)
    if words and words.texts != tokens.texts and _ink(words.texts) != _ink(tokens.texts):
        words = None
    numbered = view(doc, decode_expressions)
    expressions = None if numbered is None else list(numbered.values())
    return Record(tokens, words, expressions, had_tags=had_tags)


def _columns(doc: Doc, *attributes: int) -> list[list[int]]:
    return doc.to_array(list(attributes)).view(np.int64).T.tolist()


def _ink(texts: list[str]) -> str:
    return _BLANKS.sub("", "".join(texts))


def decode_tokens(doc: Doc) -> Tokens:
    starts, spaces, marks = _columns(doc, IDX, SPACY, SENT_START)
    texts: list[Any] = list(map(doc.vocab.strings.__getitem__, doc.to_array(ORTH).tolist()))
    special = {
        start + offset: prefix
        for offset, part in SPECIAL_CASES.parts(doc)
        for start, prefix in part
    }
    return Tokens(texts, spaces, starts, marks, are_words=False, special=special)


def _length(doc: Doc) -> int:
    return doc[-1].idx + len(doc[-1].text_with_ws) if len(doc) else 0


def decode_words(doc: Doc) -> TaggedWords | None:
    """The stored words that lie inside the Doc."""
    words, taggers, length = TaggedWords("", [], [], []), set(), _length(doc)
    for offset, part in WORDS.parts(doc):
        tagger, starts, word_rows, packed_words, reading_rows, packed_readings = part
        taggers.add(tagger)
        for start, word_row, reading_row in zip(starts, word_rows, reading_rows, strict=True):
            word = packed_words[word_row]
            if 0 <= start + offset <= length - len(word.partition(ITEM)[0]):
                words.starts.append(start + offset)
                words.packed_words.append(word)
                words.packed_readings.append(packed_readings[reading_row])
    if len(taggers) == 1:
        (words.tagger,) = taggers
    return words if words.starts else None


def decode_expressions(doc: Doc) -> dict[int, PackedInstance] | None:
    """The stored instances that lie inside the Doc, by `mweid`. None if no matcher stored any."""
    parts = EXPRESSIONS.parts(doc)
    if not parts:
        return None
    instances, number, length = {}, 1, _length(doc)
    for offset, (first_number, rows) in parts:
        number = max(number, first_number)
        for description, *places in rows:
            constituents, slots = ([edge + offset for edge in edges] for edges in places)
            if constituents[0] >= 0 and constituents[-1] <= length:
                instances[number] = PackedInstance(Description(*description), constituents, slots)
            number += 1
    return instances
