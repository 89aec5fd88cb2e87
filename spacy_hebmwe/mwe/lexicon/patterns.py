"""An entry as the search reads it: plain sequences of tests, with every pointer resolved."""

import json
import zlib
from typing import Any, NamedTuple

from .entry import LEMMA, PREFIX, Slot

_WINDOW = -11  # small, since setting up a large one takes longer than compressing an entry
_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


class Alternative(NamedTuple):
    """One way for a written word to pass a term."""

    kind: str  # LEMMA, SURFACE or PREFIX
    value: str
    lexeme: str = ""  # the id, where a pointer named it
    pos: str = ""
    inflect: str = ""
    particles: str = ""  # its own prefixes, without the article
    article: bool = False  # whether its own prefixes end in one


class Term(NamedTuple):
    alternatives: tuple[Alternative, ...]
    opens: str = ""  # on the first word, the whole expression's tag, which licenses prefixes
    hprefix: bool = False


class Pattern(NamedTuple):
    steps: tuple[Term | Slot, ...]  # it starts and ends with a term
    pos: str
    inherits: tuple[tuple[str, ...], ...]  # for each term
    agreements: tuple[tuple[tuple[int, ...], str], ...]  # which terms agree in which attribute
    feats: str
    unambiguous: bool
    context: str
    condition: str

    @property
    def terms(self) -> list[Term]:
        return [step for step in self.steps if isinstance(step, Term)]


class Compiled(NamedTuple):
    id: str  # what a span shows: the id that a list gave it, or else its own
    citation: str
    translation: str
    category: str
    kind: str
    unit: bool
    patterns: tuple[Pattern, ...]


def skeleton(word: str) -> str:
    """What full and defective spellings share: כוח and כח give כח. Latin is in lower case."""
    inner = word[1:-1]
    if "ו" in inner or "י" in inner:
        return f"{word[0]}{inner.replace('ו', '').replace('י', '')}{word[-1]}"
    return word.lower()


def prefix_key(letters: str) -> str:
    return letters[:1] + "־"


def keys_of(term: Term) -> list[str]:
    """A word that passes the term has one of these among its own keys."""
    return [
        value if kind == LEMMA else prefix_key(value) if kind == PREFIX else skeleton(value)
        for kind, value, *_ in term.alternatives
    ]


def anchor_of(pattern: Pattern) -> int:
    """The step that the index pairs with the first: the next word, or a telling one after a gap."""
    steps = pattern.steps
    if len(steps) == 1 or isinstance(steps[1], Term):
        return min(1, len(steps) - 1)
    terms = [(place, step) for place, step in enumerate(steps) if isinstance(step, Term)][1:4]
    return max(terms, key=lambda pair: len(pair[1].alternatives[0].value.removeprefix("את")))[0]


def encode(compiled: Compiled) -> bytes:
    """Compressed JSON, in which a step that several patterns share is written once."""
    steps: dict[Term | Slot, int] = {}
    patterns = [
        ([steps.setdefault(step, len(steps)) for step in pattern.steps], *pattern[1:])
        for pattern in compiled.patterns
    ]
    plain = [*compiled[:-1], list(steps), patterns]
    packer = zlib.compressobj(level=3, wbits=_WINDOW, memLevel=3)
    return packer.compress(_to_json(plain).encode()) + packer.flush()


def decode(data: bytes) -> Compiled:
    *details, plain_steps, plain_patterns = json.loads(zlib.decompress(data, _WINDOW).decode())
    steps = list(map(_step, plain_steps))
    patterns = tuple(
        Pattern(
            tuple(map(steps.__getitem__, places)),
            pos,
            tuple(map(tuple, inherits)),
            tuple((tuple(terms), attribute) for terms, attribute in agreements),
            *rest,
        )
        for places, pos, inherits, agreements, *rest in plain_patterns
    )
    return Compiled._make([*details, patterns])


def _step(plain: list[Any]) -> Term | Slot:
    if isinstance(plain[0], str):
        return Slot(plain[0], tuple(plain[1]), tuple(plain[2]), *plain[3:])
    return Term(tuple(map(Alternative._make, plain[0])), *plain[1:])
