"""What the search needs to know about a word type, worked out once."""

from collections.abc import Sequence
from typing import NamedTuple

from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from ..morphology.prefixes import may_attach, splits
from ..text.letters import PREFIX_LETTERS
from ..text.normalize import lookup_key
from .gaps import possible_symbols
from .index import Index
from .notation import JOINERS
from .open_classes import symbol_of
from .own_words import unpack_form
from .patterns import Term, prefix_key, skeleton
from .terms import Option, Written, options

_NO_KEYS: frozenset[str] = frozenset()
_PREFIX_KEYS = {letter: prefix_key(letter) for letter in PREFIX_LETTERS}


class Links(NamedTuple):
    """What may follow a word with certain keys. Word types share these."""

    keys: frozenset[str]
    near: frozenset[str]
    far: frozenset[str]
    reach: int
    single: bool


class Test:
    """A term that hashes by identity. Patterns share one for equal terms."""

    __slots__ = ("term",)

    def __init__(self, term: Term) -> None:
        self.term = term


class WordType:
    __slots__ = (
        "_options", "_symbols", "_written", "analyses", "far", "is_joiner", "is_special", "key",
        "keys", "links", "near", "numeral", "text",
    )  # fmt: skip

    def __init__(self, text: str, types: "WordTypes") -> None:
        self.text, self.key = text, lookup_key(text) or text
        self.is_joiner = self.key in JOINERS
        self.analyses = types.morphology.analyses(text)
        self.links = links = types.links(self)
        self.keys, self.near, self.far = links.keys, links.near, links.far
        self.numeral = symbol_of(self.key) if types.open_classes else None
        self.is_special = bool(links.far or links.single or self.numeral)
        self._options: dict[Test, tuple[Option, ...]] = {}
        self._written: Written | None = None
        self._symbols: frozenset[str] | None = None

    @property
    def is_punctuation(self) -> bool:
        return self.analyses[0].pos == "PUNCT"

    @property
    def symbols(self) -> frozenset[str]:
        if self._symbols is None:
            self._symbols = possible_symbols(self.analyses)
        return self._symbols

    def options(self, test: Test, types: "WordTypes") -> tuple[Option, ...]:
        found = self._options.get(test)
        if found is None:
            if self._written is None:
                analyses = dict.fromkeys([*self.analyses, *types.dependent_analyses(self)])
                self._written = Written(self.text, self.key, tuple(analyses), len(self.analyses))
            found = self._options[test] = options(test.term, self._written, types.morphology)
        return found


class WordTypes(dict[str, WordType]):
    """Word types by their text, made on demand."""

    def __init__(
        self, morphology: Morphology, indexes: Sequence[Index], max_slot: int, open_classes: bool
    ) -> None:
        self.morphology, self.open_classes = morphology, open_classes
        self._indexes, self._max_slot = indexes, max_slot
        self._known_keys = frozenset().union(*(index.keys for index in indexes))
        self._own_forms = frozenset().union(*(index.forms for index in indexes))
        self._links: dict[frozenset[str], Links] = {}

    def __missing__(self, text: str) -> WordType:
        word = self[text] = WordType(text, self)
        return word

    def links(self, word: WordType) -> Links:
        key = word.key
        keys = [analysis[1][1] for analysis in word.analyses]
        keys.append(_PREFIX_KEYS.get(key[0], key))
        may_depend = False
        for _, base in splits(key):
            keys.append(skeleton(base))
            # Other construct forms are absolute forms too, so ה on them is analysed already.
            is_construct = base[-1] in "ית" and base is not key and key[-len(base) - 1] == "ה"
            may_depend = may_depend or is_construct or base in self._own_forms
        if may_depend:
            keys += [analysis.lemma for analysis in self.dependent_analyses(word)]
        known = self._known_keys.intersection(keys)
        return self._links.get(known) or self._link(known)

    def _link(self, keys: frozenset[str]) -> Links:
        held = [(index, key) for index in self._indexes for key in keys]
        near = _NO_KEYS.union(*[index.near[key] for index, key in held if key in index.near])
        far = _NO_KEYS.union(*[index.far[key] for index, key in held if key in index.far])
        reaches = [index.reach[key] for index, key in held if key in index.reach]
        reach = max((words + slots * self._max_slot for words, slots in reaches), default=0)
        single = any(key in index.single for index, key in held)
        links = self._links[keys] = Links(keys, near or _NO_KEYS, far or _NO_KEYS, reach, single)
        return links

    def dependent_analyses(self, word: WordType) -> list[Analysis]:
        """The analyses that only an expression gives the word."""
        found = list(self.morphology.dependent_analyses(word.key)) if "ה" in word.key[:5] else []
        for spelling, base in splits(word.key):
            for index in self._indexes:
                for lexeme, cell in map(unpack_form, index.forms.get(base, ())):
                    # The terms judge an article on a construct form, and a hapax has no tag.
                    feats = {} if lexeme.pos in ("NOUN", "ADJ") else cell.feats
                    found += [
                        Analysis(prefixes, lexeme, cell)
                        for prefixes in spelling.sequences
                        if may_attach(prefixes, lexeme.pos, feats)
                        and not (cell.suffix and prefixes.definite)
                    ]
        return found
