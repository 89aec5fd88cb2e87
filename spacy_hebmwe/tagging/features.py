"""What the network is told about a word type and about each of its candidate analyses.

Named features are rows of one embedding table, where row 0 is for a name that it lacks.
"""

import re
from array import array
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from .lattice import Lattice
from .statistics import Statistics, lexeme_name, prefix_name

# The slots that name one word or lexeme, which training often hides so that the rest must learn.
LEXICAL_WORD_SLOTS = 1
LEXICAL_CANDIDATE_SLOTS = 2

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


class _Form(NamedTuple):
    """What an analysis has apart from its lexeme."""

    number: int
    cut: int  # the length of its prefix
    name: str


class Describer:
    def __init__(self, row_of: Callable[[str, int], int], statistics: Statistics) -> None:
        """`row_of(name, 0)` gives a feature's row, as the `get` of a dict does."""
        self._row_of, self._statistics = row_of, statistics
        # Finite, since the lexicon has only so many lexemes, prefixes and inflections.
        self._lexemes: dict[str, tuple[str, int, int, int]] = {}
        self._forms: dict[tuple[Prefixes, str, str, Inflection], _Form] = {}
        self._form_rows = array("i")
        self._form_weights = array("f")

    def _add_form(self, prefixes: Prefixes, pos: str, source: str, inflection: Inflection) -> _Form:
        names = _form_names(prefixes, pos, source, inflection)
        self._form_rows.extend([self._row_of(name, 0) for name in names])
        self._form_weights.append(self._statistics.form_weight(prefixes, pos, inflection))
        name = f"{inflection.feats.get('Definite', '')}{prefixes.hidden_article:d}"
        form = _Form(len(self._forms), len("".join(prefixes.particles)), name)
        self._forms[prefixes, pos, source, inflection] = form
        return form

    def _add_lexeme(self, lexeme: Lexeme) -> tuple[str, int, int, int]:
        """Its name, the rows of its two features, and its key in the statistics."""
        name, row_of = lexeme_name(lexeme), self._row_of
        known = (
            name,
            row_of("lexeme " + name, 0),
            row_of(f"lemma end {lexeme.pos} {lexeme.name_type or lexeme.lemma[-2:]}", 0),
            self._statistics.keys.get(name, -1),
        )
        if lexeme.id:
            self._lexemes[lexeme.id] = known
        return known

    def describe(self, keys: Sequence[str], candidates: Sequence[Sequence[Analysis]]) -> Described:
        row_of, find = self._row_of, self._statistics.keys.get
        known_form, known_lexeme = self._forms.get, self._lexemes.get
        of_words: list[int] = []
        of_candidates: list[int] = []
        for key, analyses in zip(keys, candidates, strict=True):
            word_row, word_key = row_of("word " + key, 0), find(key, -1)
            shape = f"length {min(len(key), 9)}" if key.isalpha() and key >= "א" else _shape(key)
            of_words += (
                word_row,
                row_of("shape " + shape, 0),
                row_of("end " + key[-1:], 0),
                row_of("ends " + key[-2:], 0),
                row_of("ending " + key[-3:], 0),
                row_of("starts " + key[:2], 0),
                word_key,
            )
            last_cut, base_key = 0, word_key
            for prefixes, lexeme, inflection in analyses:
                form = (prefixes, lexeme.pos, lexeme.source, inflection)
                number, cut, form_name = known_form(form) or self._add_form(*form)
                name, own_row, end_row, lexeme_key = known_lexeme(lexeme.id) or self._add_lexeme(
                    lexeme
                )
                if cut != last_cut:
                    last_cut, base_key = cut, find(key[cut:], -1)
                reading = word_row and row_of(f"reading {key} {cut} {name} {form_name}", 0)
                of_candidates += (
                    reading,
                    own_row,
                    end_row,
                    number,
                    lexeme_key,
                    base_key,
                    len(key) - cut,
                )
        lattice = Lattice(np.array(list(map(len, candidates)), dtype=np.intp))
        words = np.array(of_words, dtype=np.int32).reshape(-1, 7)
        lexical, forms, stored, lengths = np.hsplit(
            np.array(of_candidates, np.int32).reshape(-1, 7), [3, 4, 6]
        )
        form_rows = np.frombuffer(self._form_rows, np.int32).reshape(len(self._forms), -1)
        word_numbers = self._word_numbers(words[:, -1])
        candidate_numbers = self._candidate_numbers(
            lattice,
            stored,
            np.frombuffer(self._form_weights, np.float32)[forms[:, 0]],
            lengths[:, 0].astype(np.float32),
            word_numbers[lattice.owners, 0],
        )
        candidate_rows = np.hstack([lexical, form_rows[forms[:, 0]]])
        return Described(
            lattice, words[:, :-1].copy(), word_numbers, candidate_rows, candidate_numbers
        )

    def _word_numbers(self, keys: NDArray[np.int32]) -> NDArray[np.float32]:
        frequency = self._statistics.log_count(keys) / 10
        return np.column_stack([frequency, frequency == 0, self._statistics.vector(keys)])

    def _candidate_numbers(
        self,
        lattice: Lattice,
        keys: NDArray[np.int32],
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
