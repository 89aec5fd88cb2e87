"""The plain record that every reader gives and every writer takes: one Doc's worth of text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise, starmap
from typing import Any, NamedTuple

from ..morphology.analysis import Analysis
from ..mwe.lexicon.notation import id_of
from ..pipeline.record.instances import Instance

Extent = tuple[int, int]  # character offsets


class Word(NamedTuple):
    """A UD word. What is unknown is empty."""

    form: str
    lemma: str = ""
    pos: str = ""
    feats: str = ""
    # Columns of a CoNLL-U input that pass through untouched.
    head: str = ""
    deprel: str = ""
    misc: str = ""


class Token(NamedTuple):
    """A written word, a sign, or a run of direction marks."""

    text: str
    start: int
    words: tuple[Word, ...] = ()  # empty where the input leaves the cut open
    base: int = 0  # which of the words is the base word
    analysis: Analysis | None = None
    analyses: tuple[Analysis, ...] = ()
    misc: str = ""

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def shown_words(self) -> tuple[Word, ...]:
        return self.words or (Word(self.text),)

    @property
    def is_spelled(self) -> bool:
        """Whether the words only cut the string. Other conventions restore letters: ב ה_ בית."""
        return "".join([word.form for word in self.shown_words]) == self.text

    def word_extents(self) -> list[Extent]:
        if len(self.words) < 2 or not self.is_spelled:
            return [(self.start, self.end)] * len(self.shown_words)
        lengths = [len(word.form) for word in self.words]
        return list(pairwise(accumulate(lengths, initial=self.start)))


class Role(NamedTuple):
    """What a token is in one expression."""

    expression: int  # an index into the passage's expressions
    is_slot: bool
    hprefix: bool = False
    analysis: Analysis | None = None


class Sentence(NamedTuple):
    number: int  # within the passage, from 0
    tokens: range
    expressions: list[int]


class Place(NamedTuple):
    """Where a passage was read."""

    source: str = ""
    sheet: str = ""
    line: int = 0
    start: int = 0  # how much of its line or record came before it


@dataclass
class Passage:
    """Tokens lie in order, and only whitespace is outside them."""

    text: str
    tokens: list[Token] = field(default_factory=list)  # empty for raw text
    sentence_starts: list[int] = field(default_factory=list)  # token indices
    expressions: list[Instance] = field(default_factory=list)
    # Each sentence's own comments, where the input was CoNLL-U or one of its kin.
    comments: list[dict[str, str]] = field(default_factory=list)
    fields: Mapping[str, Any] = field(default_factory=dict)  # the rest of the user's record
    place: Place = field(default_factory=Place)
    origin: dict[str, Any] = field(default_factory=dict)  # what JSONL says of its place
    continues: bool = False  # whether it is a later part of a long record
    opens_document: bool = False
    document: str = ""  # its name, if it has one

    def sentences(self) -> Iterator[Sentence]:
        inside: dict[int, list[int]] = {}
        for index, expression in enumerate(self.expressions):
            first = self.tokens_at(expression.start, expression.end).start
            inside.setdefault(bisect_right(self.sentence_starts, first) - 1, []).append(index)
        for number, tokens in enumerate(self.sentence_tokens()):
            yield Sentence(number, tokens, inside.get(number, []))

    def sentence_tokens(self) -> Iterator[range]:
        return starmap(range, pairwise([*self.sentence_starts, len(self.tokens)]))

    def extent(self, tokens: range) -> Extent:
        return self.tokens[tokens.start].start, self.tokens[tokens.stop - 1].end

    def tokens_at(self, start: int, end: int) -> range:
        """The tokens that overlap these characters."""
        starts, ends = self._edges
        return range(bisect_right(ends, start), bisect_left(starts, end))

    @cached_property
    def _edges(self) -> tuple[list[int], list[int]]:
        starts = [token.start for token in self.tokens]
        return starts, [token.start + len(token.text) for token in self.tokens]

    @cached_property
    def gaps(self) -> list[str]:
        """The whitespace before each token, and last that after the last one."""
        starts, ends = self._edges
        edges = zip([0, *ends], [*starts, len(self.text)], strict=True)
        return [self.text[start:end] for start, end in edges]

    @cached_property
    def roles(self) -> dict[int, list[Role]]:
        """By token index, the longest expression first."""
        roles: dict[int, list[Role]] = {}
        for number in self.longest_first():
            expression = self.expressions[number]
            own = {
                index: Role(number, is_slot=True)
                for slot in expression.slots
                for index in self.tokens_at(*slot)
            }
            for start, end, analysis, hprefix in reversed(expression.constituents):
                role = Role(number, False, hprefix, analysis)
                own |= dict.fromkeys(self.tokens_at(start, end), role)
            for index, role in own.items():
                roles.setdefault(index, []).append(role)
        return roles

    def longest_first(self) -> list[int]:
        sizes = [
            (len(found.constituents) + len(found.slots), found.end - found.start)
            for found in self.expressions
        ]
        return sorted(range(len(sizes)), key=sizes.__getitem__, reverse=True)


def lexical_extents(expression: Instance) -> list[Extent]:
    """The constituents without what is not of the expression: ול in ולעורכי הדין."""
    extents = [(word.start, word.end) for word in expression.constituents]
    extents[0] = (extents[0][0] + expression.outer_prefix, extents[0][1])
    extents[-1] = (extents[-1][0], extents[-1][1] - expression.outer_host)
    return extents


def overlapping(extents: Sequence[Extent], others: Sequence[Extent]) -> list[int]:
    """The indices of the `extents`, which lie in order, that overlap any of the `others`."""
    found: set[int] = set()
    for start, end in others:
        first = bisect_right(extents, start, key=lambda extent: extent[1])
        found.update(range(first, bisect_left(extents, end, key=lambda extent: extent[0])))
    return sorted(found)


# The fields of an instance that do not depend on its place, by the names that files give them.
_DETAILS = {
    "lemma": "lemma",
    "pos": "pos",
    "feats": "morph",
    "id": "entry",
    "entry": "entry",
    "translation": "translation",
    "category": "category",
    "kind": "kind",
    "unit": "unit",
}
_ALWAYS_WRITTEN = ("lemma", "pos", "feats", "id", "entry")
NO_DETAILS = Instance("", "", "", "", ())


def details_of(expression: Instance) -> dict[str, Any]:
    values = {name: getattr(expression, attribute) for name, attribute in _DETAILS.items()}
    return {name: value for name, value in values.items() if value or name in _ALWAYS_WRITTEN}


def labels_of(expression: Instance) -> dict[str, str]:
    """What people are shown of an entry. An id that was only made of its words tells nothing."""
    is_made = expression.entry in (id_of(expression.lemma), expression.kind)
    labels = {
        "id": "" if is_made else expression.entry,
        "category": expression.category,
        "kind": expression.kind,
    }
    return {name: value for name, value in labels.items() if value}


def with_details(expression: Instance, details: Mapping[str, Any]) -> Instance:
    changes: dict[str, Any] = {
        attribute: type(getattr(NO_DETAILS, attribute))(details[name])
        for name, attribute in _DETAILS.items()
        if details.get(name)
    }
    return expression._replace(**changes)
