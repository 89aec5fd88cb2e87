"""A treebank as arrays: the word types, their candidates, and the right choices among them."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

import numpy as np
from marisa_trie import Trie
from numpy.typing import NDArray

from ...caches import Indices, integers
from ...morphology.analysis import Analysis, Lexeme
from ...morphology.analyzer import Morphology
from ...text.normalize import lookup_key
from ..candidates import with_names
from ..features import LEXICAL_CANDIDATE_SLOTS, LEXICAL_WORD_SLOTS, Described, Describer
from ..lattice import Floats, Lattice
from ..refinements import MAX_OPTIONS, UNCHANGED, UNUSED, Refinement, Refinements, changed, contexts
from ..statistics import Statistics, form_events
from .gold import GoldWord, bare, best_fits, refinement_of

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB")
_FUNCTION_WORDS = ("ADP", "ADV", "SCONJ", "CCONJ")
_RARE = 3  # a lexeme seen at most this often stands in for those that the lexicon lacks
_RARE_NAME = 12
_UNSEEN_EVERY = 3
_LEAST_FOR_OTHER_LEMMA = 6  # uses, where it is more than another spelling


@dataclass
class Case:
    """A gold word with one list of candidates, however often it occurs."""

    word: GoldWord
    key: str  # its usual spelling, which its features are of
    candidates: tuple[Analysis, ...]
    fits: list[int]
    count: int
    refinement: Refinement  # of the first fitting candidate
    is_unseen: bool = False  # whether to hide its counts too, as if no text had the word

    @property
    def analysis(self) -> Analysis:
        return self.candidates[self.fits[0]]


@dataclass
class Treebank:
    cases: list[Case]
    sentences: list[Indices]  # of case numbers
    unknown_twins: Indices  # for each case, the same word with its lexeme hidden, or itself


def read_cases(sentences: list[list[GoldWord]], morphology: Morphology) -> Treebank:
    counts = Counter(word for sentence in sentences for word in sentence)
    cases = [
        _case(word, morphology.analyses(word.text), count, morphology)
        for word, count in counts.items()
    ]
    lexemes: Counter[Lexeme] = Counter()
    for case in cases:
        if case.fits:
            lexemes[case.analysis.lexeme] += case.count
    twins = np.arange(len(cases))
    for number, case in enumerate(cases[:]):
        if case.fits and _can_hide(case.analysis.lexeme, lexemes[case.analysis.lexeme]):
            others = tuple(
                analysis
                for analysis in morphology.analyses(case.word.text)
                if analysis.lexeme != case.analysis.lexeme
            )
            twin = _case(
                case.word, others or morphology.guess(lookup_key(case.word.text)), 0, morphology
            )
            twin.is_unseen = not others and number % _UNSEEN_EVERY == 0
            if twin.fits:
                twins[number] = len(cases)
                cases.append(twin)
    _fill_omissions(cases)
    numbers = {word: number for number, word in enumerate(counts)}
    return Treebank(cases, [integers(map(numbers.__getitem__, one)) for one in sentences], twins)


def _case(
    word: GoldWord, analyses: tuple[Analysis, ...], count: int, morphology: Morphology
) -> Case:
    key = lookup_key(word.text)
    candidates = with_names(key, analyses)
    fits = best_fits(word, candidates)
    refinement = refinement_of(word, candidates[fits[0]]) if fits else UNCHANGED
    return Case(word, morphology.usual_key(key), candidates, fits, count, refinement)


def _fill_omissions(cases: list[Case]) -> None:
    """Give a function word the features that it nearly always has: את is accusative throughout.

    Parts of a treebank leave such features out, and the network would learn to tell which parts.
    """
    groups: dict[tuple[str, str], list[Case]] = defaultdict(list)
    for case in cases:
        if case.fits and case.analysis.pos in _FUNCTION_WORDS:
            groups[contexts(case.analysis)[0], case.refinement.pos].append(case)
    for group in groups.values():
        counts: Counter[Refinement] = Counter()
        for case in group:
            counts[case.refinement] += case.count
        usual, feats = counts.most_common(1)[0][0], group[0].analysis.inflection.feats
        for case in group:
            if changed(feats, case.refinement.feats).items() < changed(feats, usual.feats).items():
                case.refinement = case.refinement._replace(feats=usual.feats)


def _can_hide(lexeme: Lexeme, count: int) -> bool:
    limit = _RARE_NAME if lexeme.pos == "PROPN" else _RARE
    return lexeme.source == "lexicon" and lexeme.pos in _OPEN_CLASSES and count <= limit


def count_events(cases: list[Case]) -> dict[str, int]:
    events: Counter[str] = Counter()
    for case in cases:
        if case.fits and case.count:
            prefixes, lexeme, inflection = case.analysis
            for event in form_events(prefixes, lexeme.pos, inflection):
                events[event] += case.count
    return dict(sorted(events.items()))


def collect_refinements(cases: list[Case]) -> Refinements:
    """Count the refinements. What one context saw only once is more likely a slip than a rule."""
    seen: dict[str, Counter[Refinement]] = defaultdict(Counter)
    lemmas: dict[str, Counter[str]] = defaultdict(Counter)
    for case in (case for case in cases if case.fits):
        analysis, refinement = case.analysis, case.refinement
        lexical, cell, kind = contexts(analysis)
        seen[lexical][refinement] += case.count
        # A frequent word has counts of its own, and should not speak for all that are like it.
        # Nor should a form that was given as its own lemma, unless it is a name.
        is_slip = refinement.lemma_is_form and not refinement.pos and analysis.source == "lexicon"
        for context in () if is_slip else (cell, kind):
            seen[context][refinement] += min(case.count, 5) or analysis.source == "guess"
        if not refinement.lemma_is_form:
            base = case.word.pieces[len(analysis.prefixes)]
            lemmas[f"{analysis.lemma} {base.pos}"][base.lemma] += case.count
    numbers = {UNCHANGED: 0}
    counts = {
        context: [[numbers.setdefault(one, len(numbers)), count] for one, count in kept]
        for context, found in seen.items()
        if (kept := [(one, count) for one, count in found.items() if count >= 2])
    }
    spelled = {}
    for key, found in lemmas.items():
        (lemma, count), own = found.most_common(1)[0], key.rpartition(" ")[0]
        least = 2 if bare(lemma) == bare(own) else _LEAST_FOR_OTHER_LEMMA
        if lemma not in ("_", own) and count >= least and count > 2 * found[own]:
            spelled[key] = lemma
    return Refinements(list(numbers), counts, spelled)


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
