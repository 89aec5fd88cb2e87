"""The distinct words of a treebank, the analyses that fit them, and what is counted in them."""

from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from ...caches import Indices, integers
from ...morphology.analysis import Analysis, Lexeme
from ...morphology.analyzer import Morphology
from ...text.normalize import lookup_key
from ..candidates import with_names
from ..refinements import UNCHANGED, Refinement, Refinements, changed, contexts
from ..statistics import form_events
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
