"""What the confirmed links leave of a sentence, and the sequences of words in it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .alignment import AlignedPair
from .lemmas import Pair
from .sentences import Form, Key, clauses, lemma_key

MAX_WORDS = 6


class Run(NamedTuple):
    """Consecutive words of a source sentence, by the places of those that have lemmas."""

    pair: AlignedPair
    places: Sequence[int]

    @property
    def form(self) -> Form:
        """With the function words that preprocessing dropped."""
        return tuple(self.pair.source.words[self.places[0] : self.places[-1] + 1])

    @property
    def bigrams(self) -> list[Pair]:
        return list(pairwise(self.pair.source.words[place].lemma for place in self.places))

    def cut(self, joins: Callable[[int, int], bool]) -> Iterator["Run"]:
        """The stretches of two words or more in which each word is joined to the next."""
        start = 0
        for end in range(1, len(self.places) + 1):
            if end == len(self.places) or not joins(*self.places[end - 1 : end + 1]):
                if end - start > 1:
                    yield Run(self.pair, self.places[start:end])
                start = end

    def parts(self) -> Iterator["Run"]:
        for start in range(len(self.places)):
            for end in range(start + 2, min(start + MAX_WORDS, len(self.places)) + 1):
                yield Run(self.pair, self.places[start:end])


class Candidate(NamedTuple):
    runs: list[Run]
    score: float


def all_runs(pair: AlignedPair) -> list[Run]:
    return [Run(pair, places) for places in clauses(pair.source.words)]


def unconfirmed_runs(pair: AlignedPair) -> Iterator[Run]:
    """The words between the paper's stars. A prefix or suffix that is confirmed is a star too."""
    starred = [pair.source.units[i] for i, _ in pair.confirmed]
    parted_before = {unit.word for unit in starred if unit.offset is not None and unit.offset <= 0}
    parted_after = {unit.word for unit in starred if unit.offset is not None and unit.offset >= 0}

    def joins(first: int, second: int) -> bool:
        return parted_after.isdisjoint(range(first, second)) and second not in parted_before

    for run in all_runs(pair):
        yield from run.cut(joins)


def strong_runs(run: Run, scores: dict[Pair, float]) -> Iterator[Run]:
    """The longest stretches whose bigrams are all among the scored ones."""
    words = run.pair.source.words
    return run.cut(lambda first, second: (words[first].lemma, words[second].lemma) in scores)


def by_key(runs: Iterable[Run]) -> dict[Key, list[Run]]:
    groups = defaultdict(list)
    for run in runs:
        groups[lemma_key(run.form)].append(run)
    return dict(groups)
