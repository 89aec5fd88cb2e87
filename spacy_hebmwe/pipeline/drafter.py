"""Annotating texts before their Docs exist, so that each Doc is made and written only once."""

from functools import partial
from typing import Any, cast

import numpy as np

from ..caches import Bounded, Indices, bounds_of, integers, objects
from ..tagging.tagger import Choices
from ..tagging.words import Revisions, Words
from ..text.bulk import Splitter, Tokenized
from .doc.words import revise
from .drafts import DraftExpressions, Drafts, DraftWords
from .matcher import ExpressionMatcher, rows_by_text
from .morphologizer import Morphologizer
from .new_tokens import NewTokens, TokenTable
from .record.token_pieces import blank_pieces
from .sentencizer import Sentencizer


class Drafter:
    """Does for texts what the tokenizer and these components would do for their Docs."""

    def __init__(
        self,
        sentencizer: Sentencizer,
        morphologizer: Morphologizer,
        matcher: ExpressionMatcher | None,
        segment: bool,
    ) -> None:
        self.steps = sentencizer, morphologizer, matcher, segment
        self._splitters = Bounded(Splitter)
        self._token_tables = Bounded(partial(TokenTable, segment))

    def __reduce__(self) -> tuple[Any, ...]:
        return Drafter, self.steps

    def __call__(self, texts: list[str]) -> Drafts:
        sentencizer, morphologizer, matcher, _ = self.steps
        with self._splitters.borrowed() as splitter:
            written = splitter.split(texts, sentencizer.line_breaks)
        places, tagger = (~written.is_blank).nonzero()[0], morphologizer.tagger
        spelled, word_bounds = written.tokens[places], places.searchsorted(written.bounds).tolist()
        sentences = sorted(
            set(places.searchsorted(written.sentence_starts).tolist()) - {len(places)}
        )
        words = Words(spelled.tolist(), written.offsets[places].tolist(), sentences, [], None)
        choices = tagger.tag(words.texts, sentences)
        # The arrays stand in for lists, so that revising the words revises the choices.
        words.analyses, words.readings = cast(Any, choices.analyses), cast(Any, choices.readings)
        matches, revisions = matcher.find_among(words) if matcher else ([], {})
        _revise(words, revisions, choices)

        tokens, firsts = self._new_tokens(written, places, choices)
        spaces, marks = np.zeros(firsts[-1], dtype=bool), np.full(firsts[-1], -1, dtype=np.int8)
        spaces[firsts[1:] - 1], marks[firsts[written.sentence_starts]] = written.spaces, 1
        bounds, found = firsts[written.bounds], None
        if matcher:
            rows = rows_by_text(matches, words, word_bounds)
            origins = bounds[:-1].repeat(integers(map(len, rows)))
            starts = firsts[places[integers([match.words[0] for match in matches])]] - origins
            ends = firsts[places[integers([match.words[-1] for match in matches])] + 1] - origins
            found = DraftExpressions(rows, starts.tolist(), ends.tolist())
        packed = choices.packed_words, choices.packed_readings
        stored = DraftWords(tagger.signature, word_bounds, words.starts, *packed)
        unpacked = spelled, choices.analyses, choices.readings
        return Drafts(tokens, spaces, marks, bounds.tolist(), stored, found, unpacked)

    def _new_tokens(
        self, written: Tokenized, places: Indices, choices: Choices
    ) -> tuple[NewTokens, Indices]:
        """The Docs' tokens, and the first of them for each written token, then their number."""
        readings, names = choices.readings, choices.packed_readings
        if len(places) < len(written.tokens):
            readings, names = np.empty((2, len(written.tokens)), dtype=object)
            readings[places], names[places] = choices.readings, choices.packed_readings
            readings[written.is_blank] = objects(
                map(blank_pieces, written.tokens[written.is_blank])
            )
        with self._token_tables.borrowed() as table:
            tokens, counts = table.tokens(written.tokens, readings, names)
        return tokens, bounds_of(counts)


def _revise(words: Words, revisions: Revisions, choices: Choices) -> None:
    retyped, reread = revise(words, revisions)
    choices.packed_words[integers(retyped)] = objects(retyped.values())
    choices.packed_readings[integers(reread)] = objects(reread.values())
