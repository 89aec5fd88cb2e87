"""A treebank as arrays: the word types, their candidates, and the right choices among them."""

from dataclasses import dataclass, replace

import numpy as np
from marisa_trie import Trie
from numpy.typing import NDArray

from ...caches import Indices
from ..features import LEXICAL_CANDIDATE_SLOTS, LEXICAL_WORD_SLOTS, Described, Describer
from ..lattice import Floats, Lattice
from ..refinements import MAX_OPTIONS, UNUSED, Refinements
from ..statistics import Statistics
from .cases import Case, Treebank


class _FeatureNames(dict[str, int]):
    def number(self, name: str, default: int) -> int:
        return self.setdefault(name, len(self))


@dataclass
class Examples:
    """By case, and by candidate of each case."""

    feature_names: list[str]
    described: Described
    is_right: Floats
    right: Indices  # the first right candidate, counted within its case
    options: NDArray[np.int32]
    option_priors: Floats
    right_option: Indices  # -1 where none is
    unknown_twins: Indices

    def take(self, cases: Indices, decoys: Indices) -> tuple[Described, Floats]:
        """A word whose decoy is not -1 also gets that case's candidates, and no features."""
        whole, has_decoy = self.described, decoys >= 0
        sources = np.column_stack([cases, decoys]).ravel()
        counts = whole.lattice.counts[sources] * (sources >= 0)
        parts = Lattice(counts)
        places = parts.positions(whole.lattice.firsts[sources])
        word_rows, word_numbers = whole.word_rows[cases], whole.word_numbers[cases]
        word_rows[has_decoy], word_numbers[has_decoy] = 0, 0
        described = Described(
            Lattice(counts[::2] + counts[1::2]),
            word_rows,
            word_numbers,
            whole.candidate_rows[places],
            whole.candidate_numbers[places],
        )
        return described, self.is_right[places] * (parts.owners % 2 == 0)


def build_examples(
    treebank: Treebank, statistics: Statistics, refinements: Refinements, least_count: int
) -> Examples:
    cases = treebank.cases
    names = _FeatureNames({"": 0})
    described = _described(cases, Describer(names.number, statistics))
    _hide_unseen(described, cases, statistics)
    feature_names = _drop_rare_features(list(names), described, cases, least_count)
    is_right = np.array(
        [index in case.fits for case in cases for index in range(len(case.candidates))], np.float32
    )
    options = np.zeros((len(cases), MAX_OPTIONS), dtype=np.int32)
    priors = np.zeros((len(cases), MAX_OPTIONS), dtype=np.float32)
    right_option = np.full(len(cases), -1)
    for number, case in enumerate(cases):
        if case.fits:
            options[number], priors[number] = refinements.options(case.analysis)
            for place, option in enumerate(options[number][priors[number] > UNUSED]):
                if refinements.all[option] == case.refinement:
                    right_option[number] = place
    right = np.array([case.fits[0] if case.fits else 0 for case in cases])
    return Examples(
        feature_names,
        described,
        is_right,
        right,
        options,
        priors,
        right_option,
        treebank.unknown_twins,
    )


def _described(cases: list[Case], describer: Describer) -> Described:
    candidates = describer.parts.number([case.candidates for case in cases])
    return describer.describe([case.key for case in cases], candidates)


def _hide_unseen(described: Described, cases: list[Case], statistics: Statistics) -> None:
    """Only its letters and its context can then tell whether a word's first letter is a prefix."""
    words = [number for number, case in enumerate(cases) if case.is_unseen]
    if words:
        no_counts = Describer(lambda name, default: default, replace(statistics, keys=Trie()))
        hidden = _described([cases[number] for number in words], no_counts)
        candidates = hidden.lattice.positions(described.lattice.firsts[words])
        described.word_numbers[words] = hidden.word_numbers
        described.candidate_numbers[candidates] = hidden.candidate_numbers
        described.word_rows[words, :LEXICAL_WORD_SLOTS] = 0
        described.candidate_rows[candidates, :LEXICAL_CANDIDATE_SLOTS] = 0


def _drop_rare_features(
    names: list[str], described: Described, cases: list[Case], least_count: int
) -> list[str]:
    """Send the features of too few words to row 0, and number the rest afresh."""
    weights = np.array([case.count or 0.5 for case in cases])
    counts = np.zeros(len(names))
    np.add.at(counts, described.word_rows, weights[:, None])
    owners = np.broadcast_to(described.lattice.owners[:, None], described.candidate_rows.shape)
    pairs = np.unique(owners * len(names) + described.candidate_rows)
    np.add.at(counts, pairs % len(names), weights[pairs // len(names)])
    kept = counts >= least_count
    kept[0] = True
    rows = ((np.cumsum(kept) - 1) * kept).astype(np.int32)
    described.word_rows = rows[described.word_rows]
    described.candidate_rows = rows[described.candidate_rows]
    return [name for name, keep in zip(names, kept, strict=True) if keep]
