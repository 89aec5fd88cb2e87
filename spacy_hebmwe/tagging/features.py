"""What the network is told about a word type and about each of its candidate analyses.

Named features are rows of one embedding table, where row 0 is for a name that it lacks.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..morphology.analysis import Analysis, Inflection, Prefixes
from .lattice import Lattice
from .statistics import Statistics, lexeme_name, prefix_name

WORD_SLOTS = 6
CANDIDATE_SLOTS = 13
# The slots that name one word or lexeme, which training often hides so that the rest must learn.
LEXICAL_WORD_SLOTS = 1
LEXICAL_CANDIDATE_SLOTS = 2
WORD_NUMBERS = 2
CANDIDATE_NUMBERS = 6

_SHAPES = re.compile("(?P<h>[א-ת]+)|(?P<d>[0-9]{1,4})|(?P<A>[A-Z]+)|(?P<a>[^\\W\\d_א-ת]+)")


@dataclass
class Described:
    """Arrays for some word types, and for their candidates one after another."""

    lattice: Lattice
    word_rows: NDArray[np.int32]
    word_numbers: NDArray[np.float32]  # `WORD_NUMBERS`, then the word's vector
    candidate_rows: NDArray[np.int32]
    candidate_numbers: NDArray[np.float32]  # `CANDIDATE_NUMBERS`, then the vector of its lexeme


def _shape(key: str) -> str:
    def name(match: re.Match[str]) -> str:
        return f"d{len(match[0])}" if match.lastgroup == "d" else str(match.lastgroup)

    return _SHAPES.sub(name, key[:30])[:8]


def _form_names(prefixes: Prefixes, pos: str, source: str, inflection: Inflection) -> list[str]:
    feats, suffix, suffix_feats, script = inflection
    get = feats.get
    last = f"{prefixes.functions[-1:]}{prefixes.definite}"
    state = f"{get('Definite')} {get('VerbForm')} {get('Tense')} {get('Mood')} {bool(suffix)}"
    return [
        f"prefix {prefix_name(prefixes)}",
        f"first {prefixes.functions[:1]}",
        f"joint {last} {pos} {state}",
        f"definite {prefixes.definite} {get('Definite')} {bool(suffix)}",
        f"source {pos} {source} {script == 'formal'}",
        f"state {pos} {state}",
        f"feats {pos} {feats}",
        f"agreement {get('Gender')} {get('Number')}",
        f"suffix {pos} {suffix_feats}" if suffix else f"person {get('Person')} {get('HebBinyan')}",
    ]


class Describer:
    def __init__(self, row_of: Callable[[str, int], int], statistics: Statistics) -> None:
        """`row_of(name, 0)` gives a feature's row, as the `get` of a dict does."""
        self._row_of, self._statistics = row_of, statistics
        # Finite, since the lexicon has only so many prefixes and inflections.
        self._forms: dict[tuple[Prefixes, str, str, Inflection], tuple[list[int], float, int]] = {}

    def _describe_form(
        self, prefixes: Prefixes, pos: str, source: str, inflection: Inflection
    ) -> tuple[list[int], float, int]:
        rows = [self._row_of(name, 0) for name in _form_names(prefixes, pos, source, inflection)]
        weight = self._statistics.form_weight(prefixes, pos, inflection)
        return rows, weight, len("".join(prefixes.particles))

    def describe(self, keys: Sequence[str], candidates: Sequence[Sequence[Analysis]]) -> Described:
        row_of, find, forms = self._row_of, self._statistics.keys.get, self._forms
        word_rows: list[int] = []
        rows: list[int] = []
        word_keys: list[int] = []
        candidate_keys: list[int] = []
        weights: list[float] = []
        for key, analyses in zip(keys, candidates, strict=True):
            word_row = row_of("word " + key, 0)
            shape = f"length {min(len(key), 9)}" if key.isalpha() and key >= "א" else _shape(key)
            word_rows += (
                word_row,
                row_of("shape " + shape, 0),
                row_of("end " + key[-1:], 0),
                row_of("ends " + key[-2:], 0),
                row_of("ending " + key[-3:], 0),
                row_of("starts " + key[:2], 0),
            )
            word_keys.append(word_key := find(key, -1))
            for prefixes, lexeme, inflection in analyses:
                pos = lexeme.pos
                form_key = (prefixes, pos, lexeme.source, inflection)
                form = forms.get(form_key)
                if form is None:
                    form = forms[form_key] = self._describe_form(*form_key)
                form_rows, weight, cut = form
                name = lexeme_name(lexeme)
                state = inflection.feats.get("Definite", "")
                rows += (
                    row_of(f"reading {key} {cut} {name} {state}{prefixes[2]:d}", 0)
                    if word_row
                    else 0,
                    row_of("lexeme " + name, 0),
                    row_of(f"lemma end {pos} {lexeme.lemma[-2:]}", 0),
                    row_of(f"base {pos} {lexeme.name_type} {min(len(key) - cut, 7)}", 0),
                )
                rows += form_rows
                weights.append(weight)
                candidate_keys += (find(name, -1), find(key[cut:], -1) if cut else word_key)
        lattice = Lattice(np.array(list(map(len, candidates)), dtype=np.intp))
        word_numbers = self._word_numbers(np.array(word_keys, dtype=np.intp))
        return Described(
            lattice,
            np.array(word_rows, dtype=np.int32).reshape(-1, WORD_SLOTS),
            word_numbers,
            np.array(rows, dtype=np.int32).reshape(-1, CANDIDATE_SLOTS),
            self._candidate_numbers(
                lattice,
                np.array(candidate_keys, dtype=np.intp).reshape(-1, 2),
                np.array(weights, dtype=np.float32),
                word_numbers[lattice.owners, 0],
            ),
        )

    def _word_numbers(self, keys: NDArray[np.intp]) -> NDArray[np.float32]:
        frequency = self._statistics.log_count(keys) / 10
        return np.column_stack([frequency, frequency == 0, self._statistics.vector(keys)])

    def _candidate_numbers(
        self,
        lattice: Lattice,
        keys: NDArray[np.intp],
        form_weights: NDArray[np.float32],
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
            np.tanh((base_count / 10 - word_frequency) * 3),
            # Near zero if the word is as frequent as this analysis would have it.
            np.abs(np.tanh((expected / 10 - word_frequency) * 2)),
        ]
        return np.column_stack([*numbers, self._statistics.vector(keys[:, 0])])
