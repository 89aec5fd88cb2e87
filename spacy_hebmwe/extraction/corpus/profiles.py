"""The second pass over a corpus: how each candidate behaves, where it occurs, and beside what.

Only candidates are followed, in tables of a fixed width, so memory does not grow with the tokens.
"""

import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from ...caches import Indices
from . import word_tests
from .constructions import CONSTRUCTIONS
from .examples import Example, best_examples, count_forms, merge_examples
from .finder import Finder
from .pairs import Counts, PairCounts, cell_counts
from .readings import Pair
from .records import read_record, write_record
from .shards import Shard, map_shards
from .sites import Lexeme, Sites, Stream
from .workers import IN_PROCESS, Workers

CONTEXT_WORDS = 1000  # the commonest content words, which describe a context
_WINDOW = 5  # words to each side
_NEIGHBOUR_BUCKETS = 512
_KIND = "candidate counts"


@dataclass(frozen=True)
class Targets:
    """What the pass looks for. The order of the lists is that of the tables' rows and columns."""

    construction: str
    pairs: list[Pair]
    aliases: dict[Pair, Pair]  # other readings of these pairs
    constituents: list[Lexeme]
    context_words: list[Lexeme]

    @classmethod
    def of(cls, counts: PairCounts, pairs: list[Pair]) -> "Targets":
        pos = CONSTRUCTIONS[counts.construction].modifier_pos
        constituents = {(head, "NOUN") for head, _ in pairs} | {(word, pos) for _, word in pairs}
        by_count = sorted(counts.words, key=lambda lexeme: (-counts.words[lexeme][0], lexeme))
        wanted = set(pairs)
        aliases = {alias: pair for alias, pair in counts.aliases.items() if pair in wanted}
        context_words = by_count[:CONTEXT_WORDS]
        return cls(counts.construction, pairs, aliases, sorted(constituents), context_words)

    def finder(self) -> Finder:
        return Finder(self.construction, self.pairs, self.aliases)

    def constituent_rows(self) -> tuple[Indices, Indices]:
        """Where each pair's head and modifier are in `constituents`."""
        pos = CONSTRUCTIONS[self.construction].modifier_pos
        heads = positions([(head, "NOUN") for head, _ in self.pairs], self.constituents)
        return heads, positions([(word, pos) for _, word in self.pairs], self.constituents)


def positions(items: Sequence[Lexeme], among: Sequence[Lexeme]) -> Indices:
    """-1 for an item that is not there."""
    numbers = {item: number for number, item in enumerate(among)}
    return np.array([numbers.get(item, -1) for item in items], dtype=np.intp)


@dataclass
class Profiles:
    """Rows are the candidates, but in the table `word_contexts` they are the constituents."""

    events: dict[str, Counts]
    tables: dict[str, sparse.csr_array]
    forms: Counter[tuple[int, str, str]]  # row, spelling, and shape: see `count_forms`
    examples: dict[int, list[Example]]

    def add(self, other: "Profiles") -> None:
        self.events = {name: own + other.events[name] for name, own in self.events.items()}
        self.tables = {name: own + other.tables[name] for name, own in self.tables.items()}
        self.forms.update(other.forms)
        merge_examples(self.examples, other.examples)


@dataclass
class CorpusCounts:
    """All that the features are computed from."""

    counts: PairCounts
    targets: Targets
    profiles: Profiles

    def save(self, path: Path) -> None:
        profiles = self.profiles
        tables = {
            name: [table.data.tolist(), table.indices.tolist(), table.indptr.tolist(), table.shape]
            for name, table in profiles.tables.items()
        }
        content = {
            "counts": self.counts.to_json(),
            "candidates": self.targets.pairs,
            "events": {name: counts.tolist() for name, counts in profiles.events.items()},
            "tables": tables,
            "forms": [[*form, count] for form, count in profiles.forms.items()],
            "examples": list(profiles.examples.items()),
        }
        write_record(path, _KIND, content)

    @classmethod
    def load(cls, path: Path) -> "CorpusCounts":
        return read_record(path, _KIND, cls._from_json)

    @classmethod
    def _from_json(cls, content: dict[str, Any]) -> "CorpusCounts":
        counts = PairCounts.from_json(content["counts"])
        profiles = Profiles(
            {name: np.array(values, dtype=np.int64) for name, values in content["events"].items()},
            {
                name: sparse.csr_array(tuple(parts), shape=tuple(shape), dtype=np.int32)
                for name, (*parts, shape) in content["tables"].items()
            },
            Counter({(row, text, shape): count for row, text, shape, count in content["forms"]}),
            {row: [Example(*one) for one in found] for row, found in content["examples"]},
        )
        pairs = [(head, modifier) for head, modifier in content["candidates"]]
        return cls(counts, Targets.of(counts, pairs), profiles)


def count_candidates(
    shards: Sequence[Path], counts: PairCounts, min_count: int, workers: Workers = IN_PROCESS
) -> CorpusCounts:
    targets = Targets.of(counts, counts.frequent(min_count))
    parts = iter(map_shards(partial(_profile_shard, targets, targets.finder()), shards, workers))
    profiles = next(parts)
    for part in parts:
        profiles.add(part)
    return CorpusCounts(counts, targets, profiles)


def count_events(
    shards: Sequence[Path], targets: Targets, workers: Workers = IN_PROCESS
) -> dict[str, Counts]:
    """The traits and variants of the pairs, without their contexts and examples."""
    total: dict[str, Counts] = {}
    for part in map_shards(partial(_shard_events, targets.finder()), shards, workers):
        total = {name: total.get(name, 0) + counts for name, counts in part.items()}
    return total


def _shard_events(finder: Finder, shard: Shard) -> dict[str, Counts]:
    return finder.search(Stream(shard)).events


def _profile_shard(targets: Targets, finder: Finder, shard: Shard) -> Profiles:
    stream, size = Stream(shard), len(targets.pairs)
    found, rows, traits, events = finder.search(stream)
    documents = shard.documents[stream.places[found.indices]]
    spread = cell_counts(rows, documents, (size, int(shard.documents[-1]) + 1))
    events["documents"] = np.diff(spread.indptr).astype(np.int64)

    columns = positions(stream.lexemes, targets.context_words)
    width = len(targets.context_words)
    content = stream.sites(word_tests.content)
    word_rows = positions(stream.lexemes, targets.constituents)[content[0].lexemes]
    word_shape = (len(targets.constituents), width)
    tables = {
        "contexts": _contexts(found, 2, rows, columns, (size, width)),
        "word_contexts": _contexts(content, 1, word_rows, columns, word_shape),
        **_neighbours(found, rows, size),
    }
    is_whole = ~traits["continues"] & ~traits["suffixed"]
    examples = best_examples(found, rows, preferred=is_whole & traits["tagged_so"])
    return Profiles(events, tables, count_forms(found, rows, is_whole), examples)


def _contexts(
    sites: Sites, length: int, rows: Indices, columns: Indices, shape: tuple[int, int]
) -> sparse.csr_array:
    distances = [*range(-_WINDOW, 0), *range(length, length + _WINDOW)]
    around = [sites.near(distance, sites.stream.sentences) for distance in distances]
    named = [np.where(word.present, columns[word.lexemes], -1) for word in around]
    return cell_counts(np.tile(rows, len(named)), np.concatenate(named), shape)


def _neighbours(found: Sites, rows: Indices, size: int) -> dict[str, sparse.csr_array]:
    """The words just before and after, hashed. A prefix on the head is the word before it."""
    stream, shape = found.stream, (size, _NEIGHBOUR_BUCKETS)
    lemmas = _buckets([lemma for lemma, _ in stream.lexemes])
    last_prefixes = ["".join(word.prefixes).removesuffix("ה")[-1:] for word in stream.shard.words]
    prefixes = _buckets(last_prefixes)[stream.types[found.indices]]
    before, after = (np.where(w.present, lemmas[w.lexemes], -1) for w in (found[-1], found[2]))
    before = np.where(found[0].are(word_tests.bare), before, prefixes)
    return {"before": cell_counts(rows, before, shape), "after": cell_counts(rows, after, shape)}


def _buckets(texts: list[str]) -> Indices:
    return np.array([zlib.crc32(text.encode()) % _NEIGHBOUR_BUCKETS for text in texts])
