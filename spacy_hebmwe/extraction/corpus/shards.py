"""The annotated corpus: DocBin files with one token for each written word, read as arrays.

A token has the lemma, tag and features of its chosen analysis, and its prefixes as its `tag_`.
Docs are never built here: making and reading them would take longer than the counting itself.
"""

import zlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from spacy.attrs import LEMMA, MORPH, ORTH, POS, SENT_START, TAG
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.strings import get_string_id
from spacy.tokens import DocBin

from ...batches import collecting_rarely
from ...caches import Indices
from ...errors import StoredDataError
from ...morphology.features import Features, parse_features
from ...text.letters import HYPHENS
from .workers import IN_PROCESS, Workers

FORMAT_VERSION = 1
_VERSION_KEY = "hebmwe_shard"
_WORD_COLUMNS = [ORTH, LEMMA, POS, MORPH, TAG]
_POS_NAMES = {int(number): name for name, number in POS_IDS.items()}
_INSIDE_SENTENCE = np.uint64(2**64 - 1)  # spaCy's -1, as its unsigned arrays hold it
_HYPHENS = set(HYPHENS)
_MIXER = np.uint64(0x9E3779B97F4A7C15)

Result = TypeVar("Result")
Flags = NDArray[np.bool_]


class Word(NamedTuple):
    """A written word in one reading."""

    text: str
    lemma: str
    pos: str
    feats: Features
    prefixes: tuple[str, ...]


@dataclass
class Shard:
    """The arrays have one value for each token."""

    words: list[Word]  # each distinct one once
    tokens: Indices  # into `words`
    spaces: Flags
    opens_sentence: Flags
    documents: Indices  # numbered from 0

    def flags(self, test: Callable[[Word], bool]) -> Flags:
        """For each token, whether its word passes the test."""
        return np.fromiter(map(test, self.words), bool, len(self.words))[self.tokens]

    def pieces(self) -> list[str]:
        """Each token's text with the space after it."""
        texts = [word.text + space for word in self.words for space in ("", " ")]
        return np.array(texts, dtype=object)[2 * self.tokens + self.spaces].tolist()

    def to_bytes(self) -> bytes:
        docs = DocBin(attrs=["LEMMA", "POS", "MORPH", "TAG", "SENT_START"])
        rows = [_stored_word(word, docs.strings) for word in self.words]
        table = np.array(rows, dtype=np.uint64).reshape(-1, len(_WORD_COLUMNS))
        columns = dict(zip(_WORD_COLUMNS, table[self.tokens].T, strict=True))
        columns[SENT_START] = np.where(self.opens_sentence, np.uint64(1), _INSIDE_SENTENCE)
        array = np.column_stack([columns[attribute] for attribute in docs.attrs])
        cuts = np.flatnonzero(np.diff(self.documents)) + 1
        docs.tokens = np.split(array, cuts)
        docs.spaces = np.split(self.spaces[:, None], cuts)
        docs.cats = [{_VERSION_KEY: FORMAT_VERSION} for _ in docs.tokens]
        docs.flags = [{"has_unknown_spaces": False} for _ in docs.tokens]
        docs.span_groups = [b"" for _ in docs.tokens]
        return docs.to_bytes()

    @classmethod
    def from_bytes(cls, data: bytes, name: str) -> "Shard":
        try:
            docs = DocBin().from_bytes(data)
            version = docs.cats[0][_VERSION_KEY]
            if version <= FORMAT_VERSION:
                return cls._from_docs(docs)
        except (ValueError, KeyError, TypeError, IndexError, AssertionError, zlib.error):
            cause = "the shard is damaged, or is no shard: delete it and annotate the corpus again"
            raise StoredDataError(cause, path=name) from None
        cause = f"the shard has format {version}, from a later release: upgrade spacy-hebmwe"
        raise StoredDataError(cause, path=name)

    @classmethod
    def _from_docs(cls, docs: DocBin) -> "Shard":
        array = np.concatenate(docs.tokens)
        rows = array[:, [docs.attrs.index(attribute) for attribute in _WORD_COLUMNS]]
        mixed = np.zeros(len(rows), dtype=np.uint64)
        for column in rows.T:
            mixed = mixed * _MIXER + column
        _, firsts, tokens = np.unique(mixed, return_index=True, return_inverse=True)
        strings: dict[int, Any] = {get_string_id(string): string for string in docs.strings}
        texts, lemmas, tags, feats, prefixes = rows[firsts].T.tolist()
        all_feats = {number: parse_features(strings[number]) for number in set(feats)}
        all_prefixes = {number: tuple(strings[number].split()) for number in set(prefixes)}
        columns: Iterable[tuple[Any, list[int]]] = zip(
            (strings, strings, _POS_NAMES, all_feats, all_prefixes),
            (texts, lemmas, tags, feats, prefixes),
            strict=True,
        )
        words = list(map(Word, *(map(table.__getitem__, keys) for table, keys in columns)))
        lengths = list(map(len, docs.tokens))
        return cls(
            words,
            tokens,
            spaces=np.concatenate(docs.spaces)[:, 0],
            opens_sentence=array[:, docs.attrs.index(SENT_START)] == 1,
            documents=np.repeat(np.arange(len(lengths)), lengths),
        )


def _stored_word(word: Word, strings: set[str]) -> tuple[int, ...]:
    values = (word.text, word.lemma, str(word.feats) or "_", " ".join(word.prefixes))
    strings.update(values)
    text, lemma, feats, prefixes = map(get_string_id, values)
    return text, lemma, POS_IDS[word.pos], feats, prefixes


def adjacent_words(shard: Shard) -> tuple[Indices, Flags]:
    """The tokens that are words, and whether each follows the one before it with no break.

    A hyphen or maqaf with no space around it is no break: בית-משפט.
    """
    is_hyphen = shard.flags(lambda word: word.text in _HYPHENS)
    is_joint = is_hyphen & ~shard.spaces & ~np.roll(shard.spaces, 1)
    is_sign = is_hyphen | shard.flags(lambda word: word.pos == "PUNCT")
    places = np.flatnonzero(~is_sign)
    breaks = np.cumsum(shard.opens_sentence | (is_sign & ~is_joint))[places]
    return places, np.diff(breaks, prepend=-1) == 0


def map_shards(
    function: Callable[[Shard], Result],
    paths: Sequence[Path],
    workers: Workers = IN_PROCESS,
    description: str = "Counting",
) -> Iterable[Result]:
    """`function` of each shard, in order. For other processes, it must be importable."""
    files = ((path.read_bytes(), str(path)) for path in paths)
    return workers.map(partial(_apply, function), files, description, len(paths))


def _apply(function: Callable[[Shard], Result], file: tuple[bytes, str]) -> Result:
    with collecting_rarely():
        return function(Shard.from_bytes(*file))
