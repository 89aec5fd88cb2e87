"""Finding the candidate that a label is about, however its words were spelled or lemmatized."""

from collections.abc import Iterable
from itertools import product

from ....morphology.analyzer import Morphology
from ...corpus.readings import Pair
from ..features.candidates import Candidate
from .labels import Item


def match_items(items: Iterable[Item], candidates: Iterable[Candidate]) -> dict[Item, Pair]:
    """An item that is no candidate is left out."""
    by_pair = {candidate.pair: candidate for candidate in candidates}
    by_form: dict[str, dict[Pair, int]] = {}
    for candidate in by_pair.values():
        for text, count in ((candidate.expression, 0), *candidate.forms):
            by_form.setdefault(text, {})[candidate.pair] = count
    matched = {}
    for item in items:
        written, own = by_form.get(item.expression, {}), (item.head, item.modifier)
        if own in by_pair and (own in written or not written):
            matched[item] = own
        elif written:
            matched[item] = max(written, key=written.__getitem__)
        elif readings := [pair for pair in _readings(item.expression) if pair in by_pair]:
            matched[item] = max(readings, key=lambda pair: by_pair[pair].count)
    return matched


def _readings(expression: str) -> list[Pair]:
    """The lexicon also knows other spellings: תכנית לימודים is תוכנית and לימוד."""
    head, modifier = (
        sorted(
            {one.lemma for one in Morphology.load().analyses(word) if one.prefixes in ((), ("ה",))}
        )
        for word in expression.split()
    )
    return list(product(head, modifier))
