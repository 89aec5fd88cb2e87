"""The tokens and tags that readings give, as arrays from which Docs can be made."""

from collections.abc import Iterable
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.vocab import Vocab

from ..caches import Indices, Table, bounds_of, integers, objects, spread
from .record.token_pieces import TokenPieces, piece_texts

MAX_READINGS = 150_000


class NewTokens(NamedTuple):
    """Plain data, which needs no vocabulary until `hashed` is called."""

    strings: list[str]
    feats: list[str]
    # For each token, the places of its text, lemma and features in those lists, and its tag.
    columns: tuple[NDArray[np.int32], ...]

    def hashed(self, vocab: Vocab) -> tuple[NDArray[np.uint64], list[NDArray[np.uint64]]]:
        """The tokens' `ORTH`, and their `TAG_COLUMNS`."""
        strings = np.fromiter(map(vocab.strings.add, self.strings), np.uint64)
        feats = np.fromiter(map(vocab.morphology.add, self.feats), np.uint64)
        texts, lemmas, morphs, tags = self.columns
        return strings[texts], [strings[lemmas], tags.astype(np.uint64), feats[morphs]]


class TokenTable:
    """A cache of the tokens that each reading of a word gives: its pieces, or one for the whole."""

    def __init__(self, segment: bool) -> None:
        self._segment = segment
        self._readings: Table[tuple[str, str]] = Table()
        self._tokens: Table[None] = Table()
        self._strings: Table[str] = Table()
        self._feats: Table[str] = Table()

    @property
    def is_full(self) -> bool:
        return len(self._readings) > MAX_READINGS

    def tokens(
        self, texts: NDArray[Any], readings: NDArray[Any], names: NDArray[Any]
    ) -> tuple[NewTokens, Indices]:
        """The tokens, and how many each text has. A name tells a text's readings apart."""
        numbers, new = self._readings.number(zip(texts.tolist(), names.tolist(), strict=True))
        if new or not self._readings.filled:
            places = np.empty(len(self._readings), dtype=np.intp)
            places[numbers] = np.arange(len(numbers))
            places = places[self._readings.filled :]
            self._add(texts[places].tolist(), readings[places].tolist())
        counts = self._readings["count"][numbers]
        rows = self._tokens["row"].take(
            spread(self._readings["origin"][numbers], counts)[1], axis=0
        )
        strings, spelled = _used(self._strings, rows[:, :2])
        feats, morphs = _used(self._feats, rows[:, 2])
        return NewTokens(strings, feats, (spelled[:, 0], spelled[:, 1], morphs, rows[:, 3])), counts

    def _add(self, texts: list[str], readings: list[TokenPieces]) -> None:
        held = [own if self._segment else (own[base],) for _, own, base in readings]
        counts = integers(map(len, held))
        pieces = list(chain.from_iterable(held))
        lemmas, tags, feats = (map(itemgetter(field), pieces) for field in (1, 2, 3))
        if self._segment:
            texts = piece_texts("".join(texts), pieces)
        columns = [
            _numbers(self._strings, texts),
            _numbers(self._strings, lemmas),
            _numbers(self._feats, feats),
            integers(map(POS_IDS.__getitem__, tags)),
        ]
        self._readings.extend(origin=self._tokens.filled + bounds_of(counts)[:-1], count=counts)
        self._tokens.extend(row=np.column_stack(columns).astype(np.int32))


def _numbers(table: Table[str], strings: Iterable[str]) -> Indices:
    numbers, new = table.number(strings)
    table.extend(item=objects(new), place=np.zeros(len(new), dtype=np.int32))
    return numbers


def _used(table: Table[str], numbers: NDArray[np.int32]) -> tuple[list[str], NDArray[np.int32]]:
    """The strings with these numbers, each once, and the numbers as places among them."""
    # A scratch column tells the places without a sort.
    places, flat = table["place"], numbers.ravel()
    order = np.arange(len(flat), dtype=np.int32)
    places[flat] = order
    distinct = flat[places[flat] == order]
    places[distinct] = order[: len(distinct)]
    return table["item"][distinct].tolist(), places[numbers]
