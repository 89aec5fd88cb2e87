"""The written words of a Doc, with the analyses and readings stored for them."""

from bisect import bisect_right
from collections import defaultdict
from functools import lru_cache
from itertools import count
from typing import Any

from spacy.tokens import Doc

from ...morphology.analyzer import Morphology
from ...tagging.packing import pack_reading, pack_word, unpack_reading, unpack_word
from ...tagging.pieces import plain_reading
from ...tagging.words import Reading, Revisions, Words
from ..record.token_pieces import pieces_by_token, retag_word, tag_docs
from .tokens import Layout, spell_words, token_layout, word_sentence_starts
from .user_data import prime_view, read_records, view, write_record

RECORD = "hebmwe_words"
# Among fewer words too few repeat to be worth the search.
_LEAST_SHARED = 100


def stored_words(doc: Doc) -> Words:
    """The stored words that lie inside the Doc, without their sentence starts."""
    return view(doc, _decode, RECORD)


def _decode(doc: Doc) -> Words:
    readings: list[Reading] = []
    words, length = Words([], [], [], [], readings), token_layout(doc).length
    for offset, record in read_records(doc, RECORD):
        _, starts, type_ids, types, reading_ids, packed_readings = record
        for start, type_id, reading_id in zip(starts, type_ids, reading_ids, strict=True):
            if not 0 <= start + offset < length:
                continue
            text, analyses = unpack_word(types[type_id])
            if start + offset + len(text) <= length:
                words.texts.append(text)
                words.starts.append(start + offset)
                words.analyses.append(analyses)
                readings.append(unpack_reading(packed_readings[reading_id]))
    return words


def tagged_by(doc: Doc) -> set[str]:
    """The signatures of the taggers that chose the stored readings."""
    return {record[0] for _, record in read_records(doc, RECORD)}


def write_words(doc: Doc, words: Words, types: list[str], readings: list[str], tagger: str) -> None:
    """Store words whose analyses and readings are packed already."""
    write_record(doc, RECORD, record_of(tagger, words.starts, types, readings))
    keep_words(doc, words)


def record_of(
    tagger: str, starts: list[int], types: list[str], readings: list[str]
) -> tuple[Any, ...]:
    if len(starts) < _LEAST_SHARED:
        rows = list(range(len(starts)))
        return tagger, starts, rows, types, rows, readings
    return tagger, starts, *_tabulate(types), *_tabulate(readings)


def keep_words(doc: Doc, words: Words) -> None:
    """Spare a Doc the decoding of its record, which holds these words."""
    prime_view(doc, _decode, RECORD, words)


def _tabulate(values: list[str]) -> tuple[list[int], list[str]]:
    rows: dict[str, int] = defaultdict(count().__next__)
    return list(map(rows.__getitem__, values)), list(rows)


def _pack_and_write(doc: Doc, words: Words, tagger: str) -> None:
    types = list(map(pack_word, words.texts, words.analyses))
    write_words(doc, words, types, list(map(pack_reading, words.readings or [])), tagger)


def store_words(doc: Doc, words: Words) -> None:
    """Store words and their readings on a Doc of the same text, and tag its tokens by them."""
    _pack_and_write(doc, words, tagger="")
    tag_tokens(doc, words)


def tag_tokens(doc: Doc, words: Words) -> None:
    held = pieces_by_token(token_layout(doc), words.texts, words.starts, words.readings or [])
    tag_docs([doc], [held])


def complete_words(doc: Doc, layout: Layout) -> Words | None:
    """The stored words, if they account for all of the Doc's text."""
    stored = stored_words(doc)
    return stored if stored.texts and _covers(stored, layout) else None


def _covers(words: Words, layout: Layout) -> bool:
    return words.texts == layout.texts or "".join(words.texts) == "".join(spell_words(layout)[0])


def written_words(doc: Doc, morphology: Morphology | None = None) -> Words:
    """The written words of any Doc. Where none are stored, they are analysed without context."""
    layout = token_layout(doc)
    if stored := complete_words(doc, layout):
        sentences = word_sentence_starts(layout, stored.starts)
        return Words(stored.texts, stored.starts, sentences, stored.analyses, stored.readings)
    texts, starts = spell_words(layout)
    analyses = list(map((morphology or Morphology.load()).analyses, texts))
    return Words(texts, starts, word_sentence_starts(layout, starts), analyses, None)


def word_at(words: Words, offset: int) -> int | None:
    """The index of the word that holds this character."""
    index = bisect_right(words.starts, offset) - 1
    return index if index >= 0 and offset < words.starts[index] + len(words.texts[index]) else None


def revise(words: Words, choices: Revisions) -> tuple[dict[int, str], dict[int, str]]:
    """Choose other analyses for some words; an exclusive one replaces the word's other analyses.

    Returns, packed, the words whose analyses changed and the readings that did.
    """
    retyped, reread = {}, {}
    texts, all_analyses, readings = words.texts, words.analyses, words.readings
    assert readings is not None
    for index, (analysis, exclusive) in choices.items():
        known = all_analyses[index]
        analyses = (analysis,) if exclusive else known if analysis in known else (*known, analysis)
        if analyses != known:
            all_analyses[index] = analyses
            retyped[index] = _pack_revised_word(texts[index], analyses)
        if analysis != readings[index][0]:
            readings[index] = plain_reading(texts[index], analysis)
            reread[index] = pack_reading(readings[index])
    return retyped, reread


_pack_revised_word = lru_cache(maxsize=2**15)(pack_word)


def revise_words(doc: Doc, words: Words, choices: Revisions) -> None:
    """`revise` the words of a Doc, and its record and tokens with them."""
    words.analyses, words.readings = words.analyses.copy(), list(words.readings or [])
    retyped, reread = revise(words, choices)
    for index in reread:
        start, text, reading = words.starts[index], words.texts[index], words.readings[index]
        retag_word(doc, token_layout(doc), start, text, reading)
    if retyped or reread:
        _store_revised(doc, words, retyped, reread)


def _store_revised(doc: Doc, words: Words, retyped: dict[int, str], reread: dict[int, str]) -> None:
    (offset, record), *others = read_records(doc, RECORD)
    tagger, starts, type_ids, types, reading_ids, readings = record
    if others or offset or len(starts) != len(words.texts):
        _pack_and_write(doc, words, tagger=min(tagged_by(doc)))
        return
    # Packing is the costly part, so the words that did not change keep their strings.
    tables = *_with_rows(type_ids, types, retyped), *_with_rows(reading_ids, readings, reread)
    write_record(doc, RECORD, (tagger, starts, *tables))
    keep_words(doc, words)


def _with_rows(
    ids: list[int], table: list[str], new: dict[int, str]
) -> tuple[list[int], list[str]]:
    """Copies, since another Doc may share the old lists."""
    ids = list(ids)
    for row, index in enumerate(new, len(table)):
        ids[index] = row
    return ids, [*table, *new.values()]
