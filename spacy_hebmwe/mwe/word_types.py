"""What the search needs to know about a word type, worked out once."""

from collections.abc import Sequence
from typing import NamedTuple

from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from ..morphology.prefixes import Spelling, may_attach, splits
from ..text.letters import PREFIX_LETTERS
from ..text.normalize import lookup_key
from .gaps import possible_symbols
from .index import Index
from .notation import JOINERS
from .open_classes import NUMERAL_WORDS, Symbol, symbol_of
from .own_words import unpack_form
from .patterns import Term, prefix_key, skeleton
from .terms import Option, Written, options

_NO_KEYS: frozenset[str] = frozenset()
_PREFIX_KEYS = {letter: prefix_key(letter) for letter in PREFIX_LETTERS}
# What follows ה in a construct form that is no absolute form too: היושבי, הקופת.
_CONSTRUCT_ENDINGS, _SHARED_ENDINGS = ("י", "ת"), ("ות", "ית")


class Links(NamedTuple):
    """What may follow a word with certain keys. Word types share these."""

    keys: frozenset[str]
    near: frozenset[str]  # the keys that the next word may have
    far: frozenset[str]  # those of a word after a gap
    reach: int  # how far that word can be
    single: bool  # whether it may be an expression by itself


_UNLINKED = Links(_NO_KEYS, _NO_KEYS, _NO_KEYS, 0, False)


class Test:
    """A term that hashes by identity. Patterns share one for equal terms."""

    __slots__ = ("term",)

    def __init__(self, term: Term) -> None:
        self.term = term


class WordType:
    __slots__ = (
        "_options", "_symbols", "analyses", "far", "is_joiner", "is_special", "key", "keys", "near",
        "numeral", "own_analyses", "reach", "single", "text",
    )  # fmt: skip

    def __init__(
        self,
        text: str,
        key: str,
        analyses: tuple[Analysis, ...],
        own_analyses: Sequence[Analysis],
        links: Links,
        numeral: Symbol | None,
    ) -> None:
        self.text, self.key, self.analyses, self.own_analyses = text, key, analyses, own_analyses
        self.keys, self.near, self.far, self.reach, self.single = links
        self.numeral, self.is_joiner = numeral, key in JOINERS
        self.is_special = bool(self.single or numeral)
        self._options: dict[Test, tuple[Option, ...]] | None = None
        self._symbols: frozenset[str] | None = None

    @property
    def is_punctuation(self) -> bool:
        return self.analyses[0].pos == "PUNCT"

    @property
    def symbols(self) -> frozenset[str]:
        if self._symbols is None:
            self._symbols = possible_symbols(self.analyses)
        return self._symbols

    def options(self, test: Test, morphology: Morphology) -> tuple[Option, ...]:
        if self._options is None:
            self._options = {}
        found = self._options.get(test)
        if found is None:
            analyses = (*self.analyses, *self.own_analyses)
            if test.term.hprefix and "ה" in self.key[:-2]:
                analyses += morphology.dependent_analyses(self.key)
            word = Written(self.text, self.key, analyses, len(self.analyses))
            found = self._options[test] = options(test.term, word, morphology)
        return found


class WordTypes(dict[str, WordType]):
    """Word types by their text, made on demand."""

    def __init__(
        self, morphology: Morphology, indexes: Sequence[Index], max_slot: int, open_classes: bool
    ) -> None:
        self._morphology, self._open_classes = morphology, open_classes
        self._indexes, self._max_slot = indexes, max_slot
        self._known_keys = _NO_KEYS.union(*(index.keys for index in indexes))
        self._own_forms = _NO_KEYS.union(*(index.forms for index in indexes))
        self._links = {_NO_KEYS: _UNLINKED}

    def __missing__(self, text: str) -> WordType:
        key = lookup_key(text) or text
        analyses = self._morphology.analyses(text)
        keys = [analysis[1][1] for analysis in analyses]
        keys.append(_PREFIX_KEYS.get(key[0], key))
        own: list[Analysis] = []
        may_be_numeral = not key.isalpha()
        for spelling, base in splits(key):
            keys.append(skeleton(base))
            if base in self._own_forms:
                own += self._own_analyses(spelling, base)
            if base in NUMERAL_WORDS:
                may_be_numeral = True
            if base.endswith(_CONSTRUCT_ENDINGS) and key[: -len(base)].endswith("ה"):
                keys += self._construct_lemmas(key, analyses)
        if own:
            keys += [analysis.lemma for analysis in own]
        known = self._known_keys.intersection(keys)
        links = self._links.get(known) or self._link(known)
        numeral = symbol_of(key) if may_be_numeral and self._open_classes else None
        word = self[text] = WordType(text, key, analyses, own or (), links, numeral)
        return word

    def _construct_lemmas(self, key: str, analyses: tuple[Analysis, ...]) -> list[str]:
        if analyses[0].source == "lexicon" and (key.endswith(_SHARED_ENDINGS) or len(key) > 6):
            return []
        return [analysis.lemma for analysis in self._morphology.dependent_analyses(key)]

    def _link(self, keys: frozenset[str]) -> Links:
        if len(keys) == 1:
            links = self._links_of(*keys)
        else:
            parts = [self._links.get(one) or self._link(one) for one in map(_single, keys)]
            _, near, far, reaches, singles = zip(*parts, strict=True)
            links = Links(keys, _union(near), _union(far), max(reaches), any(singles))
        self._links[keys] = links
        return links

    def _links_of(self, key: str) -> Links:
        near, far, reach, single = _NO_KEYS, _NO_KEYS, 0, False
        for index in self._indexes:
            if key in index.near:
                near = near.union(index.near[key])
            if key in index.far:
                words, slots = index.reach[key]
                far, reach = far.union(index.far[key]), max(reach, words + slots * self._max_slot)
            single = single or key in index.single
        return Links(_single(key), near, far, reach, single)

    def _own_analyses(self, spelling: Spelling, base: str) -> list[Analysis]:
        """The analyses of a word that only the expressions' lexicon knows."""
        found = []
        for index in self._indexes:
            for lexeme, cell in map(unpack_form, index.forms.get(base, ())):
                # An article on a construct form is for the terms to judge.
                feats = {} if lexeme.pos in ("NOUN", "ADJ") else cell.feats
                found += [
                    Analysis(prefixes, lexeme, cell)
                    for prefixes in spelling.sequences
                    if may_attach(prefixes, lexeme.pos, feats)
                    and not (cell.suffix and prefixes.definite)
                ]
        return found


def _single(key: str) -> frozenset[str]:
    return frozenset((key,))


def _union(sets: Sequence[frozenset[str]]) -> frozenset[str]:
    """Most words have followers under one key only, and then share that key's set."""
    filled = [keys for keys in sets if keys]
    return filled[0] if len(filled) == 1 else _NO_KEYS.union(*filled) or _NO_KEYS
