"""Noun phrases: construct nouns, the noun that takes the article, adjectives, and a frozen tail.

In בית דין רבני the head בית is construct, דין carries the article, and רבני agrees with the head.
"""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ..lexicon.attributes import agreement_values
from ..lexicon.notation import Item
from .builder import Builder
from .nouns import (
    Freedom,
    adjective_readings,
    is_evident,
    item_readings,
)

# Words that are bound to the next one, which then inflects for the whole.
_BOUND = "אי תת דו תלת קדם טרום אנטי פוסט"
BOUND_WORDS = {
    "NOUN": tuple(_BOUND.split()),  # אי שוויון, תת אלופים
    "ADJ": tuple(f"{_BOUND} בלתי לא חד רב בין על פרו בתר כלל חוץ פנים".split()),  # בלתי חוקיים
}
OF_HEAD = ("gender", "number")  # what an adjective agrees in
_MAX_CONSTRUCTS = 3
_MAX_ADJECTIVES = 3


class Modifier(NamedTuple):
    """An adjective, perhaps after a bound word that takes its article: הדו-סטרי."""

    bound: str
    readings: list[Analysis]
    optional: bool
    hosts: list[int]  # the nouns that it can agree with


class Parse(NamedTuple):
    nouns: list[list[Analysis]]  # the readings of each; all but the last are construct
    modifiers: list[Modifier]

    @property
    def length(self) -> int:
        return len(self.nouns) + sum(1 + bool(one.bound) for one in self.modifiers)


def is_noun_and_adjective(builder: Builder, items: list[Item]) -> bool:
    parses = list(parses_of(builder, items, Freedom()))
    longest = max(parses, key=lambda parse: parse.length, default=None)
    return bool(longest and longest.modifiers and len(longest.nouns) == 1)


def parses_of(builder: Builder, items: list[Item], freedom: Freedom) -> Iterator[Parse]:
    constructs: list[list[Analysis]] = []
    for place, item in enumerate(items[: _MAX_CONSTRUCTS + 1]):
        if not item.is_plain:
            return
        head, rest = None if place else freedom, items[place + 1 :]
        last = item_readings(builder, item, False, head)
        if len(items) == 1 and freedom.inherits and not (builder.strict or item.varies):
            last = [one for one in last if is_evident(builder, item.word, one)]
        if last:
            nouns = [*constructs, last]
            yield Parse(nouns, list(islice(_modifiers(builder, rest, nouns), _MAX_ADJECTIVES)))
        if not rest or item.varies or not (construct := item_readings(builder, item, True, head)):
            return
        constructs.append(construct)


def _modifiers(
    builder: Builder, items: list[Item], nouns: list[list[Analysis]]
) -> Iterator[Modifier]:
    """The adjectives that these items open with. `nouns` are the readings of the words before."""
    while items:
        bound = items[0].word.removeprefix("ה")
        is_bound = bound in BOUND_WORDS["ADJ"] and items[0].is_plain and len(items) > 1
        item, items = items[is_bound], items[is_bound + 1 :]
        if item.slot or item.is_prefix or item.frozen or item.varies:
            return
        found = [one for word in item.words for one in adjective_readings(builder, word)]
        hosts = [
            place
            for place in dict.fromkeys((0, len(nouns) - 1))
            if _agree(nouns[place], found if is_bound else nouns[-1], found)
        ]
        if not hosts:
            return
        yield Modifier(bound if is_bound else "", found, item.optional, hosts)


def _is_definite(analysis: Analysis) -> bool:
    return analysis.prefix_sequence.definite or "ה" in analysis.prefixes or bool(analysis.suffix)


def _agree(hosts: list[Analysis], carriers: list[Analysis], adjectives: list[Analysis]) -> bool:
    def share(attribute: str, host: Analysis, adjective: Analysis) -> bool:
        one, other = (agreement_values(attribute, word, False) for word in (host, adjective))
        return one is None or other is None or bool(one & other)

    return any(
        all(share(attribute, host, adjective) for attribute in OF_HEAD)
        and any(_is_definite(carrier) == _is_definite(adjective) for carrier in carriers)
        for host, adjective in product(hosts, adjectives)
    )
