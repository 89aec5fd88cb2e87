"""Asking the same question at many places of a shard at once: `sites[2].are(adjective)`."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from ...caches import Indices
from ...text.letters import DOUBLE_QUOTES, SINGLE_QUOTES
from .shards import Flags, Shard, Word, adjacent_words

CONTENT_TAGS = ("NOUN", "ADJ", "VERB", "PROPN")
_OPEN_TAGS = (*CONTENT_TAGS, "NUM", "X")
_QUOTES = {*DOUBLE_QUOTES, *SINGLE_QUOTES}

Lexeme = tuple[str, str]  # a lemma and its UPOS
# A test may read the tags of any word, but the lemma only of a function word.
Test = Callable[[Word], bool]


class Stream:
    """The words of a shard without its punctuation. The arrays have one value for each word."""

    def __init__(self, shard: Shard) -> None:
        self.shard = shard
        self.places, follows = adjacent_words(shard)
        self.phrases = np.cumsum(~follows).astype(np.intp)
        self.sentences = np.cumsum(shard.opens_sentence).astype(np.intp)[self.places]
        self.types = shard.tokens[self.places]
        lexemes: list[Lexeme] = [word[1:3] for word in shard.words]
        self.lexemes = list(dict.fromkeys(lexemes))
        self.lexeme_numbers = _numbered(lexemes)[self.types]
        # Words that no test can tell apart are tested once.
        kinds = [
            ("" if pos in _OPEN_TAGS else lemma, pos, id(feats), prefixes)
            for _, lemma, pos, feats, prefixes in shard.words
        ]
        samples = dict(zip(kinds, shard.words, strict=True))
        self._kinds, self._kind_numbers = list(samples.values()), _numbered(kinds)[self.types]
        self._results: dict[Test, Flags] = {}

    def passing(self, test: Test) -> Flags:
        if test not in self._results:
            by_kind = np.fromiter(map(test, self._kinds), bool, len(self._kinds))
            self._results[test] = by_kind[self._kind_numbers]
        return self._results[test]

    def sites(self, test: Test) -> "Sites":
        return Sites(self, np.flatnonzero(self.passing(test)))


def _numbered(keys: Sequence[Hashable]) -> Indices:
    """Equal keys get one number, in the order that they first come."""
    numbers = dict(zip(dict.fromkeys(keys), count()))
    return np.fromiter(map(numbers.__getitem__, keys), np.intp, len(keys))


@dataclass(frozen=True)
class Column:
    """The word at one distance from each site. Past punctuation it is absent, and fails tests."""

    stream: Stream
    indices: Indices
    present: Flags

    @property
    def lexemes(self) -> Indices:
        return self.stream.lexeme_numbers[self.indices]

    def are(self, *tests: Test) -> Flags:
        passed = self.present
        for test in tests:
            passed = passed & self.stream.passing(test)[self.indices]
        return passed

    def share(self, other: "Column", *tests: Test) -> Flags:
        """Whether both words pass one and the same of the tests."""
        return np.logical_or.reduce([self.are(test) & other.are(test) for test in tests])


@dataclass(frozen=True)
class Sites:
    stream: Stream
    indices: Indices

    def __len__(self) -> int:
        return len(self.indices)

    def __getitem__(self, distance: int) -> Column:
        return self.near(distance, self.stream.phrases)

    def near(self, distance: int, stretches: Indices) -> Column:
        wanted = self.indices + distance
        indices = np.clip(wanted, 0, len(stretches) - 1)
        present = (indices == wanted) & (stretches[indices] == stretches[self.indices])
        return Column(self.stream, indices, present)

    def where(self, kept: Flags) -> "Sites":
        return Sites(self.stream, self.indices[kept])

    def hyphenated(self) -> Flags:
        """Whether a hyphen joins the word to the next one."""
        places = self.stream.places
        return self[1].present & (places[self[1].indices] > places[self.indices] + 1)

    def quoted(self) -> Flags:
        """Whether the word and the next one stand alone in quotes."""
        shard, places = self.stream.shard, self.stream.places
        is_quote = shard.flags(lambda word: word.text in _QUOTES)
        padded = np.concatenate([[False], is_quote, [False]])
        return padded[places[self.indices]] & padded[places[self[1].indices] + 2]
