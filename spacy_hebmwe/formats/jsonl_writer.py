"""Writing JSON Lines: an object for each paragraph or record, with offsets into its text."""

import shutil
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import count, groupby
from tempfile import SpooledTemporaryFile
from typing import Any, BinaryIO, NamedTuple

from spacy.tokens import Doc

from ..pipeline.record.instances import Instance
from ..text.documents.columns import beside
from ..text.normalize import lookup_key
from .escapes import json_line
from .passages import Passage, Token, Word, details_of

FORMAT_VERSION = 1
VERSION_KEY = "hebmwe_format"
OWN_KEYS = (VERSION_KEY, "text", "sentences", "tokens", "expressions")

Record = dict[str, Any]

_TOKENS_IN_MEMORY = 1 << 23  # bytes; the rest of a long record's wait on disk


class _Part(NamedTuple):
    """A passage's share of its record's object. Offsets count from the start of the record."""

    fields: Record | None  # None in a later part of a long record
    text: str
    sentences: list[Record]
    tokens: bytes  # JSON objects with commas between them
    expressions: list[str]  # JSON objects, not yet numbered


class JsonlWriter:
    needs_doc = False

    def render(self, passage: Passage, doc: Doc | None) -> _Part:
        shift = passage.place.start if passage.continues else 0
        fields = {VERSION_KEY: FORMAT_VERSION, **passage.origin, **beside(OWN_KEYS, passage.fields)}
        extents = map(passage.extent, passage.sentence_tokens())
        return _Part(
            None if passage.continues else fields,
            passage.text,
            [{"start": start + shift, "end": end + shift} for start, end in extents],
            ", ".join([_token_json(token, shift) for token in passage.tokens]).encode(),
            [json_line(_expression(passage.text, found, shift)) for found in passage.expressions],
        )

    def assemble(self, parts: Iterable[_Part], stream: BinaryIO) -> None:
        records, numbers = 0, count(1)

        def record_number(part: _Part) -> int:
            nonlocal records
            records += part.fields is not None
            return records

        for _, own in groupby(parts, record_number):
            _write_record(own, numbers, stream)


def _write_record(parts: Iterable[_Part], numbers: Iterator[int], stream: BinaryIO) -> None:
    record: Record = {}
    texts, sentences, expressions = [], [], []
    with SpooledTemporaryFile(_TOKENS_IN_MEMORY) as tokens:
        for part in parts:
            record |= part.fields or {}
            texts.append(part.text)
            sentences += part.sentences
            tokens.write(b", " + part.tokens if tokens.tell() and part.tokens else part.tokens)
            expressions += [f'{{"mweid": {next(numbers)}, {one[1:]}' for one in part.expressions]
        record |= {"text": "".join(texts), "sentences": sentences}
        stream.write(f'{json_line(record)[:-1]}, "tokens": ['.encode())
        tokens.seek(0)
        shutil.copyfileobj(tokens, stream)
    stream.write(f'], "expressions": [{", ".join(expressions)}]}}\n'.encode())


def _token_json(token: Token, shift: int) -> str:
    template, offsets = _token_template(token.text, token.words, token.base)
    start = token.start + shift
    return template % tuple([start + offset for offset in offsets])


@lru_cache(maxsize=2**15)
def _token_template(text: str, words: tuple[Word, ...], base: int) -> tuple[str, list[int]]:
    """A token's JSON with `%d` for each offset, and those offsets if the token started at 0."""
    words = words or (Word(text),)
    opening, offsets = _word_template(text, words[base]), [0, len(text)]
    if len(words) == 1:
        return f"{{{opening}}}", offsets
    prefixes = ", ".join([_string(lookup_key(word.form)) for word in words[:base]])
    parts = ", ".join([f"{{{_word_template(word.form, word)}}}" for word in words])
    for extent in Token(text, 0, words).word_extents():
        offsets += extent
    return f'{{{opening}, "prefixes": [{prefixes}], "words": [{parts}]}}', offsets


def _word_template(text: str, word: Word) -> str:
    return (
        f'"text": {_string(text)}, "lemma": {_string(word.lemma)}, "pos": {_string(word.pos)}, '
        f'"feats": {_string(word.feats)}, "start": %d, "end": %d'
    )


@lru_cache(maxsize=2**15)
def _string(text: str) -> str:
    return json_line(text).replace("%", "%%")


def _expression(text: str, found: Instance, shift: int) -> Record:
    def place(start: int, end: int) -> Record:
        return {"text": text[start:end], "start": start + shift, "end": end + shift}

    record = place(found.start, found.end) | details_of(found)
    record["constituents"] = [
        place(word.start, word.end) | ({"hprefix": True} if word.hprefix else {})
        for word in found.constituents
    ]
    record["slots"] = [place(*slot) for slot in found.slots]
    record["core"] = place(found.start + found.outer_prefix, found.end - found.outer_host)
    return record
