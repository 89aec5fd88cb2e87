"""From records to Docs."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, count
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import LEMMA, MORPH, POS, SENT_START
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ...batches import consecutive
from ...tagging.words import Piece
from ..record.instances import PackedInstance
from ..record.record import Record
from ..record.tagged_words import TaggedWords
from .carrying import carry_over
from .reading import decode_tokens, decode_words, read_record
from .spans import other_spans, set_spans
from .user_data import EXPRESSIONS, SPECIAL_CASES, WORDS, reset_views

_COLUMNS: list[Any] = [LEMMA, POS, MORPH, SENT_START]
_NO_TAGS = Piece(0, "", "", "")
# Among fewer words too few repeat to be worth the search.
_LEAST_SHARED = 100

Value = TypeVar("Value", bound=Hashable)
# A Doc, and the record that was read from it.
Source = tuple[Doc, Record]


def write_records(
    records: Sequence[Record], vocab: Vocab, sources: Sequence[Source] | None = None
) -> Iterator[Doc]:
    """A Doc for each record. One that has a source gets only what the steps have changed.

    A record that was cut gets a new Doc, since each split by spaCy's retokenizer costs the whole
    Doc's length. Docs are made when asked for, so each can reuse the memory of the one before.
    """
    rows = _token_rows(records, vocab)
    orths = cache(partial(_orths, records, vocab))  # only a new Doc needs them
    parts = consecutive(len(record.tokens.texts) for record in records)
    for index, (record, own) in enumerate(zip(records, parts, strict=True)):
        tokens = record.tokens
        doc, before = sources[index] if sources else (None, None)
        if doc is None or before is None or len(doc) != len(tokens.texts):
            old, doc = doc, Doc(vocab, orths()[own], tokens.spaces)  # type: ignore[arg-type]
            if old is not None and before is not None:
                carry_over(old, before.tokens, doc, record)
        _write_tokens(doc, record, before, rows[own])
        _write_layers(doc, record, before)
        yield doc


def update_doc(doc: Doc, change: Callable[[Record], Record]) -> Doc:
    before = read_record(doc)
    return next(write_records([change(before)], doc.vocab, [(doc, before)]))


def _tabulate(values: Iterable[Value]) -> tuple[list[int], list[Value]]:
    """Each value's row in a table of the distinct values, and that table."""
    rows: dict[Value, int] = defaultdict(count().__next__)
    return list(map(rows.__getitem__, values)), list(rows)


def _orths(records: Sequence[Record], vocab: Vocab) -> list[int]:
    """The tokens' keys. Given strings, spaCy would encode and hash each one, and not each type."""
    places, texts = _tabulate(chain.from_iterable(record.tokens.texts for record in records))
    keys = list(map(vocab.strings.add, texts))
    return [keys[place] for place in places]


def _token_rows(records: Sequence[Record], vocab: Vocab) -> NDArray[np.uint64]:
    """A row of `_COLUMNS` for each token of the batch."""
    tags = (record.tags or [None] * len(record.tokens.texts) for record in records)
    places, distinct = _tabulate(chain.from_iterable(tags))
    pieces = [piece or _NO_TAGS for piece in distinct]
    morphs = {feats: vocab.morphology.add(feats) for feats in {piece.feats for piece in pieces}}
    columns = [
        [vocab.strings.add(piece.lemma) for piece in pieces],
        [POS_IDS[piece.pos] for piece in pieces],
        [morphs[piece.feats] for piece in pieces],
    ]
    marks = chain.from_iterable(record.tokens.sentence_marks for record in records)
    tag_rows = np.array(columns, dtype=np.uint64).T[places]
    return np.column_stack([tag_rows, np.fromiter(marks, np.int64).view(np.uint64)])


def _write_tokens(
    doc: Doc, record: Record, before: Record | None, rows: NDArray[np.uint64]
) -> None:
    if record.tags:
        if before and not all(record.tags):
            keeps = [piece is None for piece in record.tags]
            rows[keeps, :-1] = doc.to_array(_COLUMNS[:-1])[keeps]
        doc.from_array(_COLUMNS, rows)  # type: ignore[arg-type]
    elif len(rows) and (before is None or record.tokens is not before.tokens):
        doc.from_array(_COLUMNS[-1:], rows[:, -1:])  # type: ignore[arg-type]
    for offset, norm in record.norms.items():
        doc[record.tokens.between(offset, offset + 1).start].norm_ = norm


def _write_layers(doc: Doc, record: Record, before: Record | None) -> None:
    tokens, words, expressions = record.tokens, record.words, record.expressions
    if expressions is not None and (before is None or expressions is not before.expressions):
        set_spans(doc, tokens, expressions, [] if before is None else other_spans(doc, before))
        _store_expressions(doc, expressions, first_number=1)
    if words and (before is None or words is not before.words):
        WORDS.store(doc, _stored_form(words))
    if tokens.special and before is None:
        SPECIAL_CASES.store(doc, list(tokens.special.items()))
    reset_views(doc, {decode_tokens: tokens} | ({decode_words: words} if words else {}))


def _store_expressions(doc: Doc, expressions: list[PackedInstance], first_number: int) -> None:
    # Plain tuples, so that a pickled Doc names none of our classes.
    rows = [(tuple(one.description), one.constituents, one.slots) for one in expressions]
    EXPRESSIONS.store(doc, (first_number, rows))


def _stored_form(words: TaggedWords) -> tuple[Any, ...]:
    if len(words.starts) < _LEAST_SHARED:
        rows = list(range(len(words.starts)))
        return words.tagger, words.starts, rows, words.packed_words, rows, words.packed_readings
    tables = *_tabulate(words.packed_words), *_tabulate(words.packed_readings)
    return words.tagger, words.starts, *tables


def renumber_instances(doc: Doc, first_number: int) -> int:
    """Let `mweid` count from `first_number`, and return the first number left free."""
    if expressions := read_record(doc).expressions or []:
        _store_expressions(doc, expressions, first_number)
        reset_views(doc, {})
    return first_number + len(expressions)
