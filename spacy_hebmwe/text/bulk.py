"""The tokens and sentences of many texts at once, in arrays."""

from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..caches import Indices, Table, bounds_of, flags, integers, objects, spread
from .sentences import may_end_sentence, starts_after_signs
from .tokens import chunks_of, has_single_quotes, is_blank, split_chunk, split_text

MAX_CHUNKS = 200_000


class Tokenized(NamedTuple):
    """As `split_text` and `sentence_starts` have them, one text after another."""

    tokens: NDArray[Any]
    spaces: NDArray[np.bool_]
    offsets: Indices  # each in its own text
    is_blank: NDArray[np.bool_]
    bounds: Indices  # of the texts
    sentence_starts: Indices


class Splitter:
    """A cache of the tokens that each run of text between spaces gives."""

    def __init__(self) -> None:
        # A pair is one token, and whether a space follows it.
        self._chunks: Table[str | tuple[str, bool]] = Table()
        self._parts: Table[None] = Table()
        self._tokens: Table[str] = Table()

    @property
    def is_full(self) -> bool:
        return len(self._chunks) > MAX_CHUNKS or self._parts.filled > 2 * MAX_CHUNKS

    def split(self, texts: list[str], line_breaks: bool) -> Tokenized:
        chunks = [
            # A closing quote is known only from the chunks before it.
            list(zip(*split_text(text), strict=True))
            if has_single_quotes(text)
            else chunks_of(text)
            for text in texts
        ]
        numbers = self._chunks.rows(chain.from_iterable(chunks), self._add)
        counts = self._chunks["count"][numbers]
        parts = spread(self._chunks["origin"][numbers], counts)[1]
        types, spaces = self._parts["token"][parts], self._parts["space"][parts]
        bounds = bounds_of(counts)[bounds_of(integers(map(len, chunks)))]
        offsets = bounds_of(self._tokens["length"][types] + spaces)
        offsets = offsets[:-1] - offsets[bounds[:-1]].repeat(bounds[1:] - bounds[:-1])
        tokens, is_sign = self._tokens["item"][types], self._tokens["is_sign"][types]
        sentences = _sentence_starts(tokens, spaces, is_sign, bounds, line_breaks)
        return Tokenized(
            tokens, spaces, offsets, self._tokens["is_blank"][types], bounds, sentences
        )

    def _add(self, chunks: list[Any]) -> None:
        split = [split_chunk(one) if isinstance(one, str) else ([one[0]], one[1]) for one in chunks]
        own_tokens = list(map(itemgetter(0), split))
        counts = integers(map(len, own_tokens))
        bounds = bounds_of(counts)
        spaces = np.zeros(bounds[-1], dtype=bool)
        spaces[bounds[1:] - 1] = flags(map(itemgetter(1), split))
        numbers, new = self._tokens.number(chain.from_iterable(own_tokens))
        self._chunks.extend(origin=self._parts.filled + bounds[:-1], count=counts)
        self._parts.extend(token=numbers, space=spaces)
        items, others = objects(new), ~flags(map(str.isalpha, new))
        blanks, signs = np.zeros((2, len(new)), dtype=bool)
        blanks[others] = flags(map(is_blank, items[others]))
        signs[others] = flags(map(may_end_sentence, items[others]))
        lengths = integers(map(len, new))
        self._tokens.extend(item=items, length=lengths, is_blank=blanks, is_sign=signs)


def _sentence_starts(
    tokens: NDArray[Any],
    spaces: NDArray[np.bool_],
    is_sign: NDArray[np.bool_],
    bounds: Indices,
    line_breaks: bool,
) -> Indices:
    has_tokens = bounds[1:] > bounds[:-1]
    is_sign[bounds[1:][has_tokens] - 1] = False  # nothing starts after a text's last token
    signs, starts = is_sign.nonzero()[0], bounds[:-1][has_tokens].tolist()
    cuts = signs.searchsorted(bounds)
    texts = (cuts[1:] > cuts[:-1]).nonzero()[0]
    edges = np.column_stack([bounds[texts], bounds[texts + 1], cuts[texts], cuts[texts + 1]])
    for start, end, first, last in edges.tolist():
        own = tokens[start:end].tolist(), spaces[start:end].tolist()
        found = starts_after_signs(*own, (signs[first:last] - start).tolist(), line_breaks)
        starts += map(start.__add__, found)
    return integers(sorted(starts))
