"""Whether the sentence around a match meets its entry's condition."""

from bisect import bisect_right
from collections.abc import Sequence

from ...morphology.analysis import CONJUNCTION, PREPOSITION, SUBORDINATOR, Analysis
from ..lexicon.attributes import facts_of
from ..lexicon.conditions import EDGE, Clause, parse_condition
from .matches import Text

_REACH = 20  # words on each side, so that a text with no full stop takes linear time too
_TAG_OF_PREFIX = {CONJUNCTION: "CCONJ", SUBORDINATOR: "SCONJ", PREPOSITION: "ADP"}


def meets(condition: str, words: Sequence[int], has_outer_prefix: bool, text: Text) -> bool:
    """`words` are the places of the match's constituents."""
    first, last = words[0], words[-1]
    sentence = bisect_right(text.sentence_starts, first)
    start, end = text.sentence_starts[sentence - 1 : sentence + 1]
    earlier = range(max(start, first - _REACH), first)
    later = range(last + 1, min(end, last + 1 + _REACH))
    gap = [place for place in range(first, last) if place not in words]
    places: dict[str, Sequence[int]] = {
        "previous": earlier[-1:],
        "next": later[:1],
        "first": [first],
        "last": [last],
        "gap": gap,
        "earlier": earlier,
        "later": later,
        "sentence": [*earlier, *gap, *later],
    }
    for clause in parse_condition(condition):
        if clause.place == "previous" and has_outer_prefix:  # the ש of שיכול להיות
            found = any(_has_prefix(clause, one) for one in _analyses(first, text))
        elif places[clause.place]:
            found = any(_is_found(clause, place, text) for place in places[clause.place])
        else:
            found = EDGE in clause.tags
        if found == clause.negated:
            return False
    return True


def _analyses(place: int, text: Text) -> Sequence[Analysis]:
    return text.types[place].analyses if text.chosen[place] is None else [text.chosen[place]]


def _is_found(clause: Clause, place: int, text: Text) -> bool:
    """With no tagger to choose an analysis, the match gets the benefit of the doubt."""
    word = text.types[place]
    if word.key in clause.words or word.key in clause.prefixes:
        return True
    if word.is_punctuation:
        return EDGE in clause.tags or "PUNCT" in clause.tags
    fitting = (_fits(clause, word.key, analysis) for analysis in _analyses(place, text))
    return all(fitting) if clause.negated else any(fitting)


def _fits(clause: Clause, key: str, analysis: Analysis) -> bool:
    # What comes next is the word's prefix, if it has one: בבית opens with a preposition.
    functions = analysis.prefix_sequence.functions
    if clause.place == "next" and functions and functions[0] in _TAG_OF_PREFIX:
        return _has_prefix(clause, analysis)
    facts = facts_of(analysis, analysis.prefix_sequence.definite) if clause.formulas else None
    return (
        analysis.pos in clause.tags
        or analysis.lemma in clause.words
        or key[len("".join(analysis.prefixes)) :] in clause.words
        or (clause.place != "previous" and not clause.prefixes.isdisjoint(analysis.prefixes))
        or (facts is not None and any(formula(facts) for formula in clause.formulas))
    )


def _has_prefix(clause: Clause, analysis: Analysis) -> bool:
    particles, functions, _ = analysis.prefix_sequence
    return not clause.prefixes.isdisjoint(particles) or any(
        _TAG_OF_PREFIX.get(function) in clause.tags for function in functions[:1]
    )
