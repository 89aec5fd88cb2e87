"""The written words of a Doc, with the analyses and readings stored for them."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from itertools import count

from spacy.tokens import Doc

from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from ..tagging.packing import pack_reading, pack_word, unpack_reading, unpack_word
from ..tagging.pieces import plain_reading
from ..tagging.words import Reading, Words
from .layout import Layout, spell_words, token_layout, word_sentence_starts
from .storage import prime_view, read_records, view, write_record
from .token_tags import pieces_by_token, retag_word, tag_docs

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
    write_record(doc, RECORD, (tagger, words.starts, *_tabulate(types), *_tabulate(readings)))
    prime_view(doc, _decode, RECORD, words)


def keep_words(source: Doc, target: Doc) -> None:
    """Spare a Doc that took over another's `user_data` the decoding of it."""
    prime_view(target, _decode, RECORD, stored_words(source))


def _tabulate(values: list[str]) -> tuple[list[int], list[str]]:
    if len(values) < _LEAST_SHARED:
        return list(range(len(values))), values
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


def revise_words(doc: Doc, words: Words, choices: Mapping[int, tuple[Analysis, bool]]) -> None:
    """Choose other analyses for some words; an exclusive one replaces the word's other analyses.

    `words` changes with the Doc. Without readings there is nothing to revise.
    """
    if words.readings is None:
        return
    words.analyses, words.readings = words.analyses.copy(), words.readings.copy()
    retyped: list[int] = []
    reread: list[int] = []
    for index, (analysis, exclusive) in choices.items():
        known = words.analyses[index]
        analyses = (analysis,) if exclusive else known if analysis in known else (*known, analysis)
        if analyses != known:
            words.analyses[index] = analyses
            retyped.append(index)
        if analysis != words.readings[index].analysis:
            words.readings[index] = reading = plain_reading(words.texts[index], analysis)
            retag_word(doc, token_layout(doc), words.starts[index], words.texts[index], reading)
            reread.append(index)
    if retyped or reread:
        _store_revised(doc, words, retyped, reread)


_pack_revised_word = lru_cache(maxsize=2**14)(pack_word)


def _store_revised(doc: Doc, words: Words, retyped: list[int], reread: list[int]) -> None:
    records, readings = read_records(doc, RECORD), words.readings or []
    if len(records) != 1 or records[0][0] != 0 or len(records[0][1][1]) != len(words.texts):
        _pack_and_write(doc, words, tagger=min(tagged_by(doc), default=""))
        return
    # Packing is the costly part, so the words that did not change keep their strings.
    tagger, starts, type_ids, types, reading_ids, packed = records[0][1]
    if retyped:
        new = {i: _pack_revised_word(words.texts[i], words.analyses[i]) for i in retyped}
        type_ids, types = _with_rows(type_ids, types, new)
    if reread:
        new = {index: pack_reading(readings[index]) for index in reread}
        reading_ids, packed = _with_rows(reading_ids, packed, new)
    write_record(doc, RECORD, (tagger, starts, type_ids, types, reading_ids, packed))
    prime_view(doc, _decode, RECORD, words)


def _with_rows(
    ids: list[int], table: list[str], new: dict[int, str]
) -> tuple[list[int], list[str]]:
    """Copies, since another Doc may share the old lists."""
    ids = list(ids)
    for row, index in enumerate(new, len(table)):
        ids[index] = row
    return ids, [*table, *new.values()]
