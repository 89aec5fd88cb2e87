"""The monolingual corpora, as maps over their parts: lemma counts, and the forms of candidates."""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TypeVar

from ...batches import batches_by_length
from ...text.documents import TextReader
from ..corpus.shards import Shard, map_shards
from ..corpus.workers import IN_PROCESS, Workers
from .english import english_words
from .hebrew import shard_text
from .lemmas import Forms, LemmaCounts, Pair, Text, count_lemmas, find_forms
from .sentences import Key

Result = TypeVar("Result")
Task = Callable[[Text], Result]
_BATCH_LENGTH = 500_000  # characters of English text in one task


class Corpus(ABC):
    @abstractmethod
    def map(self, task: Task[Result], description: str) -> Iterable[Result]:
        """`task` of the preprocessed words of each part."""

    def count(self, wanted: Collection[Pair]) -> LemmaCounts:
        merged = LemmaCounts()
        for part in self.map(partial(count_lemmas, wanted=frozenset(wanted)), "Counting"):
            merged.unigrams.update(part.unigrams)
            merged.bigrams.update(part.bigrams)
        return merged

    def forms(self, wanted: Collection[Key]) -> Forms:
        merged: Forms = defaultdict(Counter)
        for part in self.map(partial(find_forms, wanted=frozenset(wanted)), "Finding forms"):
            for key, forms in part.items():
                merged[key].update(forms)
        return dict(merged)


@dataclass
class HebrewCorpus(Corpus):
    shards: Sequence[Path]
    workers: Workers = IN_PROCESS

    def map(self, task: Task[Result], description: str) -> Iterable[Result]:
        return map_shards(partial(_on_shard, task), self.shards, self.workers, description)


@dataclass
class EnglishCorpus(Corpus):
    paths: Sequence[Path]
    workers: Workers = IN_PROCESS
    reader: TextReader = field(default_factory=TextReader)

    def map(self, task: Task[Result], description: str) -> Iterable[Result]:
        batches = batches_by_length(self.reader.lines(self.paths), len, max_length=_BATCH_LENGTH)
        return self.workers.map(partial(_on_lines, task), batches, f"{description} (English)")


def _on_shard(task: Task[Result], shard: Shard) -> Result:
    return task(shard_text(shard))


def _on_lines(task: Task[Result], lines: list[str]) -> Result:
    return task(Text.of(english_words(" ; ".join(lines))))  # the end of a line parts a bigram
