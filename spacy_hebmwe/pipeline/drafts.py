"""Docs that are annotated but not yet made: plain data for many texts, with no vocabulary."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, repeat
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import SENT_START
from spacy.tokens import Doc, Span, SpanGroup
from spacy.vocab import Vocab

from ..tagging.words import Words
from .doc import expressions, words
from .doc.expressions import SPANS_KEY, Row
from .doc.user_data import add_record
from .new_tokens import NewTokens
from .record.token_pieces import TAG_COLUMNS

_COLUMNS = [*TAG_COLUMNS, SENT_START]


class DraftWords(NamedTuple):
    tagger: str  # its signature
    bounds: list[int]  # of the texts
    starts: list[int]
    packed_words: NDArray[Any]
    packed_readings: NDArray[Any]


class DraftExpressions(NamedTuple):
    rows: list[list[Row]]  # for each text
    # For each row, its first token in its text, and the end of its last.
    starts: list[int]
    ends: list[int]


@dataclass
class Drafts:
    """The long sequences are arrays, which the cycle collector does not walk through."""

    tokens: NewTokens
    spaces: NDArray[np.bool_]
    sentence_marks: NDArray[np.int8]
    bounds: list[int]  # of the texts
    words: DraftWords
    expressions: DraftExpressions | None  # None if no matcher ran
    # The words' texts, analyses and readings. They spare the Docs their decoding, but would be
    # slow to send to another process.
    unpacked: tuple[NDArray[Any], NDArray[Any], NDArray[Any]] | None

    def docs(self, vocab: Vocab) -> Iterator[Doc]:
        """Each is made when asked for, and so can reuse the memory of the one before."""
        orths, tags = self.tokens.hashed(vocab)
        array = np.column_stack([*tags, self.sentence_marks.astype(np.uint64)])
        found, (tagger, word_bounds, word_starts, packed, readings) = self.expressions, self.words
        extents = zip(found.starts, found.ends, strict=True) if found else iter(())
        for (start, end), (first, last), rows in zip(
            pairwise(self.bounds),
            pairwise(word_bounds),
            found.rows if found else repeat(None),
            strict=False,
        ):
            doc = Doc(vocab, orths[start:end].tolist(), self.spaces[start:end].tolist())
            own, starts = slice(first, last), word_starts[first:last]
            if end > start:
                doc.from_array(_COLUMNS, array[start:end])  # type: ignore[arg-type]
                record = words.record_of(
                    tagger, starts, packed[own].tolist(), readings[own].tolist()
                )
                add_record(doc, words.RECORD, record)
            if rows is not None:
                add_record(doc, expressions.RECORD, (1, rows))
                group = doc.spans.data[SPANS_KEY] = SpanGroup(doc, name=SPANS_KEY)
                for (description, _, _), extent in zip(rows, extents, strict=False):
                    group.append(Span(doc, *extent, description[2], span_id=description[0]))
            if self.unpacked:
                texts, analyses, chosen = self.unpacked
                known = analyses[own].tolist(), chosen[own].tolist()
                words.keep_words(doc, Words(texts[own].tolist(), starts, [], *known))
            yield doc
