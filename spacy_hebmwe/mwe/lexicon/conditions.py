"""What an entry asks of the sentence around it: `next: ש־ edge; not previous: pronoun`."""

from functools import lru_cache
from typing import NamedTuple

from ...errors import LexiconError
from ...morphology.prefixes import SPELLINGS
from ...text.normalize import lookup_key
from .attributes import upos
from .formula import Formula, parse_formula

PLACES = ("previous", "next", "first", "last", "gap", "earlier", "later", "sentence")
EDGE = "edge"  # punctuation, or no word at all
MAX_LENGTH = 2000


class Clause(NamedTuple):
    """It holds if a word in its place is any of these; if `negated`, if none is."""

    place: str
    negated: bool
    words: frozenset[str]  # forms and lemmas
    prefixes: frozenset[str]
    tags: frozenset[str]  # UPOS, or EDGE
    formulas: tuple[Formula, ...]


@lru_cache(maxsize=4096)
def parse_condition(text: str) -> tuple[Clause, ...]:
    """Its clauses, all of which must hold."""
    if len(text) > MAX_LENGTH:
        raise LexiconError(f"a condition is longer than {MAX_LENGTH} characters")
    try:
        return tuple(_clause(part.strip()) for part in text.split(";") if part.strip())
    except LexiconError as error:
        raise LexiconError(f"condition {text[:80]!r}: {error.cause}") from None


def all_of(*conditions: str) -> str:
    return "; ".join(filter(None, conditions))


def _clause(text: str) -> Clause:
    head, _, tail = text.partition(":")
    *negation, place = head.lower().split() or [""]
    items = lookup_key(tail).replace(",", " ").split()
    if negation not in ([], ["not"]) or place not in PLACES or not items:
        raise LexiconError(f"expected `[not] PLACE: words`, with one of: {', '.join(PLACES)}")
    words, prefixes, tags, formulas = set(), set(), set(), []
    for item in items:
        if "=" in item:
            formulas.append(parse_formula(item))
        elif item.isascii() and item.isalpha():
            tags.add(EDGE if item.lower() == EDGE else upos(item))
        elif item.endswith("-") and item[:-1] and item[:-1] in SPELLINGS:
            prefixes.add(item[:-1])
        else:
            words.add(item)
    return Clause(
        place,
        bool(negation),
        frozenset(words),
        frozenset(prefixes),
        frozenset(tags),
        tuple(formulas),
    )
