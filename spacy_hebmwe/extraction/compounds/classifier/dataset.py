"""Labels joined to the rows of a feature table, and their division into folds."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....caches import Indices
from ....errors import InputError
from ...corpus.shards import Flags
from ..features.table import WHOLE_CORPUS, FeatureTable
from .label_lookup import match_items
from .labels import NO, UNDECIDED, YES, Item

MIN_PER_CLASS = 10


class Fold(NamedTuple):
    """Both are masks over the pairs."""

    training: Flags
    test: Flags


@dataclass
class Dataset:
    """An item is a label; a pair is what it names; a row is a pair in a corpus or a part of it.

    Folds divide the pairs, so that no form of a pair, in no part, is on both sides.
    """

    table: FeatureTable
    row_pairs: Indices
    row_truth: Flags
    is_whole: Flags  # the rows of the whole corpus
    is_scored: Flags  # the rows of `items`; the others are only learned from
    items: list[Item]  # marked `+` or `-`
    item_pairs: Indices
    item_rows: Indices  # -1 for an item that is no candidate, which counts as classified `-`
    truth: Flags
    strata: Indices  # pairs of one stratum are spread evenly over the folds

    @property
    def all_pairs(self) -> Flags:
        return np.ones(len(self.strata), dtype=bool)

    def folds(self, pairs: Flags, count: int, seed: int) -> list[Fold]:
        """Stratified. There are fewer than `count` if a class has fewer members."""
        truth = self.row_truth[self.is_whole & self.is_scored & pairs[self.row_pairs]]
        count = min(count, int(truth.sum()), int((~truth).sum()))
        shuffled = np.random.default_rng(seed).permutation(np.flatnonzero(pairs))
        ordered = shuffled[np.argsort(self.strata[shuffled], kind="stable")]
        numbers = np.full(len(pairs), -1)
        numbers[ordered] = np.arange(len(ordered)) % count
        return [Fold(pairs & (numbers != fold), numbers == fold) for fold in range(count)]


def join_labels(
    table: FeatureTable,
    labels: dict[Item, str],
    source: str,
    unscored: dict[Item, str] | None = None,
) -> Dataset:
    """`source` names the labels in messages. Those in `unscored` are only learned from."""
    marks = {item: mark for item, mark in ((unscored or {}) | labels).items() if mark != UNDECIDED}
    items = [item for item in marks if labels.get(item) in (YES, NO)]
    matched = match_items(marks, table.whole_corpus().candidates)
    # Where two labels name one pair, a scored one goes first, and then `+` before `-`.
    verdicts: dict[tuple[str, ...], tuple[bool, bool]] = {}
    for item, mark in marks.items():
        pair, verdict = matched.get(item, item), (labels.get(item) in (YES, NO), mark == YES)
        verdicts[pair] = max(verdicts.get(pair, verdict), verdict)
    _check_enough(
        [verdicts[pair][1] for pair in set(matched.values()) if verdicts[pair][0]], source
    )
    numbers = {pair: number for number, pair in enumerate(verdicts)}
    table = table.select([row for row, one in enumerate(table.candidates) if one.pair in numbers])
    row_pairs = np.array([numbers[candidate.pair] for candidate in table.candidates])
    is_scored, pair_truth = np.array(list(verdicts.values())).T
    is_whole = np.array(table.parts) == WHOLE_CORPUS
    whole_rows = np.full(len(numbers), -1)
    whole_rows[row_pairs[is_whole]] = np.flatnonzero(is_whole)
    item_pairs = np.array([numbers[matched.get(item, item)] for item in items])
    return Dataset(
        table,
        row_pairs,
        row_truth=pair_truth[row_pairs],
        is_whole=is_whole,
        is_scored=is_scored[row_pairs],
        items=items,
        item_pairs=item_pairs,
        item_rows=whole_rows[item_pairs],
        truth=np.array([marks[item] == YES for item in items]),
        strata=4 * is_scored + 2 * (whole_rows >= 0) + pair_truth,
    )


def _check_enough(truth: list[bool], source: str) -> None:
    yes, no = truth.count(True), truth.count(False)
    if min(yes, no) >= MIN_PER_CLASS:
        return
    problem = "only one class" if (yes == 0) != (no == 0) else "too few labels"
    cause = (
        f"{problem}: of the candidates in the feature table, {yes} are marked + and {no} are "
        f"marked -, and training needs {MIN_PER_CLASS} of each"
    )
    raise InputError(cause, path=source)
