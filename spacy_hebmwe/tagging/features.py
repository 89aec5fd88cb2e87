"""What the network is told about a word type and about each of its candidate analyses.

Named features are rows of one embedding table, where row 0 is for a name that it lacks.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat
from operator import getitem, itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..caches import Indices, Table, integers, objects
from ..morphology.analysis import Analysis, Inflection, Prefixes
from .lattice import Lattice
from .parts import Numbered, Parts
from .statistics import Statistics, lexeme_name, prefix_name

# The slots that name one word or lexeme, which training often hides so that the rest must learn.
LEXICAL_WORD_SLOTS = 1
LEXICAL_CANDIDATE_SLOTS = 2

_EDGES = {"end ": np.s_[-1:], "ends ": np.s_[-2:], "ending ": np.s_[-3:], "starts ": np.s_[:2]}
_LENGTHS = [f"shape length {length}" for length in range(10)]
_SHAPES = re.compile("(?P<h>[א-ת]+)|(?P<d>[0-9]{1,4})|(?P<A>[A-Z]+)|(?P<a>[^\\W\\d_א-ת]+)")


@dataclass
class Described:
    """Arrays for some word types, and for their candidates one after another."""

    lattice: Lattice
    word_rows: NDArray[np.int32]
    word_numbers: NDArray[np.float32]  # measures of frequency, then the word's vector
    candidate_rows: NDArray[np.int32]
    candidate_numbers: NDArray[np.float32]  # likewise, then the vector of its lexeme


def _shape(key: str) -> str:
    def name(match: re.Match[str]) -> str:
        return f"d{len(match[0])}" if match.lastgroup == "d" else str(match.lastgroup)

    return _SHAPES.sub(name, key[:30])[:8]


def _form_names(analysis: Analysis) -> tuple[str, ...]:
    """The features that an analysis has apart from its lexeme's identity."""
    prefixes, lexeme, inflection = analysis
    whole, first, last, definite = _prefix_names(prefixes)
    state, determined, own = _cell_names(lexeme.pos, lexeme.source, inflection)
    return whole, first, f"joint {last} {state}", f"definite {definite} {determined}", *own


@lru_cache(maxsize=1024)
def _prefix_names(prefixes: Prefixes) -> tuple[str, str, str, bool]:
    whole, first = f"prefix {prefix_name(prefixes)}", f"first {prefixes.functions[:1]}"
    return whole, first, f"{prefixes.functions[-1:]}{prefixes.definite}", prefixes.definite


@lru_cache(maxsize=8192)
def _cell_names(pos: str, source: str, inflection: Inflection) -> tuple[str, str, list[str]]:
    feats, suffix, suffix_feats, script = inflection
    get = feats.get
    state = f"{pos} {get('Definite')} {get('VerbForm')} {get('Tense')} {get('Mood')} {bool(suffix)}"
    own = [
        f"source {pos} {source} {script == 'formal'}",
        f"state {state}",
        f"feats {pos} {feats}",
        f"agreement {get('Gender')} {get('Number')}",
        f"suffix {pos} {suffix_feats}" if suffix else f"person {get('Person')} {get('HebBinyan')}",
    ]
    return state, f"{get('Definite')} {bool(suffix)}", own


class Describer:
    def __init__(self, row_of: Callable[[str, int], int], statistics: Statistics) -> None:
        """`row_of(name, 0)` gives a feature's row, as the `get` of a dict does."""
        self._row_of, self._statistics = row_of, statistics
        self.parts = Parts()
        self._lexemes: Table[Any] = Table()  # by their numbers in `parts`
        self._forms: Table[int] = Table()

    def _rows(self, names: Iterable[str]) -> NDArray[np.int32]:
        return np.fromiter(map(self._row_of, names, repeat(0)), np.int32)

    def _statistics_keys(self, names: Iterable[str]) -> Indices:
        return integers(map(self._statistics.keys.get, names, repeat(-1)))

    def describe(self, keys: Sequence[str], candidates: Numbered) -> Described:
        """`candidates` are numbered by this describer's `parts`."""
        owners, lexemes, forms = candidates.lattice.owners, self._lexemes, self._forms
        self._add_lexemes()
        form_numbers = self._number_forms(candidates)
        word_rows, word_keys = self._word_rows(keys), self._statistics_keys(keys)
        word_numbers = self._word_numbers(word_keys)
        spelled, cuts = objects(keys)[owners], self.parts.prefixes["length"][candidates.prefixes]

        # Only a word with a feature of its own has features for its readings.
        known = word_rows[owners, 0].nonzero()[0]
        cut_names, state_names = forms["names"][form_numbers[known]].T
        named = spelled[known], cut_names, lexemes["name"][candidates.lexemes[known]], state_names
        reading_rows = np.zeros((len(owners), 1), dtype=np.int32)
        reading_rows[known, 0] = self._rows(map(" ".join, zip(repeat("reading"), *named)))
        rows = [reading_rows, lexemes["rows"][candidates.lexemes], forms["rows"][form_numbers]]

        base_keys = self._base_keys(spelled, cuts, word_keys[owners], owners)
        numbers = self._candidate_numbers(
            candidates.lattice,
            np.column_stack([lexemes["key"][candidates.lexemes], base_keys]),
            forms["weight"][form_numbers],
            (integers(map(len, keys))[owners] - cuts).astype(np.float32),
            word_numbers[owners, 0],
        )
        return Described(candidates.lattice, word_rows, word_numbers, np.hstack(rows), numbers)

    def _add_lexemes(self) -> None:
        new = self.parts.lexemes["item"][self._lexemes.filled : len(self.parts.lexemes)].tolist()
        if new:
            names = list(map(lexeme_name, new))
            ends = [f"lemma end {one.pos} {one.name_type or one.lemma[-2:]}" for one in new]
            rows = np.column_stack([self._rows(map("lexeme ".__add__, names)), self._rows(ends)])
            self._lexemes.extend(name=objects(names), rows=rows, key=self._statistics_keys(names))

    def _number_forms(self, candidates: Numbered) -> Indices:
        numbers, places = self._forms.number_codes(candidates.forms)
        new = [candidates.analyses[place] for place in places.tolist()]
        if new:
            weigh = self._statistics.form_weight
            names = [
                (
                    str(len("".join(one.particles))),
                    f"{cell.feats.get('Definite', '')}{one.hidden_article:d}",
                )
                for one, _, cell in new
            ]
            self._forms.extend(
                rows=self._rows(n for one in new for n in _form_names(one)).reshape(len(new), -1),
                weight=np.array(
                    [weigh(one, word.pos, cell) for one, word, cell in new], np.float32
                ),
                names=np.array(names, dtype=object),
            )
        return numbers

    def _word_rows(self, keys: Sequence[str]) -> NDArray[np.int32]:
        shapes = [
            _LENGTHS[len(key[:9])] if key.isalpha() and key >= "א" else "shape " + _shape(key)
            for key in keys
        ]
        edges = (map(name.__add__, map(itemgetter(part), keys)) for name, part in _EDGES.items())
        return np.column_stack(list(map(self._rows, [map("word ".__add__, keys), shapes, *edges])))

    def _base_keys(
        self, spelled: NDArray[Any], cuts: Indices, word_keys: Indices, owners: Indices
    ) -> Indices:
        """The statistics' key for what is left of each candidate's word without its prefixes."""
        # Candidates that are cut alike mostly lie together, and the look-up is slow.
        opens = np.ones(len(cuts), dtype=bool)
        opens[1:] = (cuts[1:] != cuts[:-1]) | (owners[1:] != owners[:-1])
        keys, spelled, cuts = word_keys[opens], spelled[opens], cuts[opens]
        tails = map(slice, cuts[cuts > 0].tolist(), repeat(None))
        keys[cuts > 0] = self._statistics_keys(map(getitem, spelled[cuts > 0], tails))
        return keys[opens.cumsum() - 1]

    def _word_numbers(self, keys: Indices) -> NDArray[np.float32]:
        frequency = self._statistics.log_count(keys) / 10
        return np.column_stack([frequency, frequency == 0, self._statistics.vector(keys)])

    def _candidate_numbers(
        self,
        lattice: Lattice,
        keys: Indices,
        form_weights: NDArray[np.float32],
        lengths: NDArray[np.float32],
        word_frequency: NDArray[np.float32],
    ) -> NDArray[np.float32]:
        lexeme_count, base_count = self._statistics.log_count(keys).T
        expected = lexeme_count + form_weights
        share = lattice.softmax(expected)
        numbers = [
            np.log(share + np.float32(1e-5)) / 4,
            share,
            lexeme_count / 10,
            base_count / 10,
            np.minimum(lengths, 8) / 4 - 1,
            # Few words that the lexicon lacks are short, and few short ones lack a count.
            (lexeme_count == 0) / lengths.clip(1),
            np.tanh((base_count / 10 - word_frequency) * 3),
            # Near zero if the word is as frequent as this analysis would have it.
            np.abs(np.tanh((expected / 10 - word_frequency) * 2)),
        ]
        return np.column_stack([*numbers, self._statistics.vector(keys[:, 0])])
