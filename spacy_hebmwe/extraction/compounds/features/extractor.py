"""From annotated shards to a feature table."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....errors import InputError
from ...corpus.background import Background, shipped_background
from ...corpus.pairs import count_pairs
from ...corpus.profiles import CorpusCounts, count_candidates
from ...corpus.readings import Pair
from ...corpus.workers import IN_PROCESS, Workers
from ..classifier.label_lookup import match_items
from ..classifier.labels import Item
from .candidates import describe_candidates
from .extended import compute_features
from .table import WHOLE_CORPUS, FeatureTable

# Into how many parts a corpus is cut, so that a classifier also learns what small ones look like.
_DIVISIONS = (3, 12, 48)
_MAX_PARTS = 12
_MIN_COUNT_IN_PART = 3


def feature_table(
    corpus: CorpusCounts, background: Background | None = None, part: str = WHOLE_CORPUS
) -> FeatureTable:
    """By default, with the shipped background."""
    candidates, construction = describe_candidates(corpus), corpus.counts.construction
    if not candidates:
        return FeatureTable(construction, [], [], [], np.zeros((0, 0)))
    columns = compute_features(corpus, background or shipped_background(construction))
    values = np.column_stack(list(columns.values()))[list(candidates)]
    parts = [part] * len(candidates)
    return FeatureTable(construction, list(candidates.values()), parts, list(columns), values)


def extract_table(
    shards: Sequence[Path],
    construction: str,
    min_count: int,
    workers: Workers = IN_PROCESS,
    background: Background | None = None,
    part: str = WHOLE_CORPUS,
) -> FeatureTable:
    counts = count_pairs(shards, construction, workers)
    return feature_table(count_candidates(shards, counts, min_count, workers), background, part)


def training_table(
    shards: Sequence[Path],
    items: Sequence[Item],
    construction: str,
    min_count: int,
    workers: Workers = IN_PROCESS,
    background: Background | None = None,
    divisions: Sequence[int] = _DIVISIONS,
) -> FeatureTable:
    """The rows of the labelled pairs, in the whole corpus and in parts of it, without examples."""
    table = extract_table(shards, construction, min_count, workers, background)
    wanted = set(match_items(items, table.candidates).values())
    table = _labelled_rows(table, wanted)
    if not wanted:
        raise InputError(f"no labelled pair occurs {min_count} times or more in the corpus")
    for count in (count for count in divisions if count <= len(shards)):
        parts = _labelled_rows(table, set())
        for number in range(0, count, -(-count // _MAX_PARTS)):
            own = shards[number * len(shards) // count : (number + 1) * len(shards) // count]
            name = f"{number + 1}/{count}"
            part = extract_table(own, construction, _MIN_COUNT_IN_PART, workers, background, name)
            if part.candidates:
                parts.extend(_labelled_rows(part, wanted))
        # One part for each pair, drawn at random, teaches about as much as all of them.
        shuffled = np.random.default_rng(count).permutation(len(parts.candidates)).tolist()
        drawn = {parts.candidates[row].pair: row for row in shuffled}
        table.extend(parts.select(sorted(drawn.values())))
    table.candidates = [
        replace(candidate, examples=(), forms=candidate.forms if part == WHOLE_CORPUS else ())
        for candidate, part in zip(table.candidates, table.parts, strict=True)
    ]
    return table


def _labelled_rows(table: FeatureTable, wanted: set[Pair]) -> FeatureTable:
    return table.select([row for row, one in enumerate(table.candidates) if one.pair in wanted])
