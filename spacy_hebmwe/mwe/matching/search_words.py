"""What the search needs to know about a word type, worked out once."""

from collections.abc import Iterator

from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...morphology.prefixes import may_attach, splits
from ...text.letters import PREFIX_LETTERS
from ...text.normalize import lookup_key
from ..lexicon.index import Index
from ..lexicon.patterns import Term, prefix_key, skeleton
from .date_number_grammar import NUMERAL_WORDS, Symbol, symbol_of
from .gaps import possible_symbols
from .word_tests import Option, Written, options

_PREFIX_KEYS = {letter: prefix_key(letter) for letter in PREFIX_LETTERS}
# What follows ה in a construct form that is no absolute form too: היושבי, הקופת.
_CONSTRUCT_ENDINGS, _SHARED_ENDINGS = ("י", "ת"), ("ות", "ית")


class Test:
    """A term that hashes by identity. Patterns share one for equal terms."""

    __slots__ = ("term",)

    def __init__(self, term: Term) -> None:
        self.term = term


class WordType:
    __slots__ = ("analyses", "key", "keys", "numeral", "passes", "symbols", "text", "written")

    def __init__(
        self,
        written: Written,
        analyses: tuple[Analysis, ...],
        keys: tuple[int, ...],
        numeral: Symbol | None,
    ) -> None:
        self.written, self.text, self.key = written, written.text, written.key
        self.analyses, self.numeral = analyses, numeral
        self.keys = keys  # the numbers of those under which the index knows it
        # Few words get as far as needing these.
        self.symbols: frozenset[str] | None = None
        self.passes: dict[Test, tuple[Option, ...]] | None = None

    @property
    def is_punctuation(self) -> bool:
        return self.analyses[0].pos == "PUNCT"

    def possible_symbols(self) -> frozenset[str]:
        if self.symbols is None:
            self.symbols = possible_symbols(self.analyses)
        return self.symbols


class WordTypes:
    """Makes word types for an index, and tries them on its terms."""

    def __init__(self, morphology: Morphology, index: Index, open_classes: bool) -> None:
        self._morphology, self._own_words, self._open_classes = (
            morphology,
            index.words,
            open_classes,
        )
        self._key_numbers = {key: number for number, key in enumerate(index.keys)}

    def word_type(self, text: str) -> WordType:
        key = lookup_key(text) or text
        analyses, usual = self._morphology.analyses(text), self._morphology.usual_key(key)
        bases = [base for _, base in splits(key)]
        keys = {analysis.lexeme.lemma for analysis in analyses}
        keys.add(_PREFIX_KEYS.get(key[0], key))
        keys.update(map(skeleton, bases))
        if usual != key:  # רבההה, מנהל/ת
            keys.update(skeleton(base) for _, base in splits(usual))
        own_analyses: tuple[Analysis, ...] = ()
        if any(map(self._own_words.may_know, bases)):
            own_analyses = tuple(self._own_analyses(key))
            keys.update(analysis.lemma for analysis in own_analyses)
        if key.endswith(_CONSTRUCT_ENDINGS) and "ה" in key[: -len(bases[-1])]:
            keys.update(self._construct_lemmas(key, analyses))
        may_be_numeral = not key.isalpha() or not NUMERAL_WORDS.isdisjoint(bases)
        numeral = symbol_of(key) if may_be_numeral and self._open_classes else None
        numbers = tuple([self._key_numbers[one] for one in keys if one in self._key_numbers])
        written = Written(text, key, usual, analyses + own_analyses, len(analyses))
        return WordType(written, analyses, numbers, numeral)

    def _construct_lemmas(self, key: str, analyses: tuple[Analysis, ...]) -> list[str]:
        if analyses[0].source == "lexicon" and (key.endswith(_SHARED_ENDINGS) or len(key) > 6):
            return []
        return [analysis.lemma for analysis in self._morphology.dependent_analyses(key)]

    def options(self, word: WordType, test: Test) -> tuple[Option, ...]:
        """The ways in which the word passes the test."""
        if word.passes is None:
            word.passes = {}
        found = word.passes.get(test)
        if found is None:
            written = word.written
            if test.term.hprefix and "ה" in word.key[:-2]:
                dependent = self._morphology.dependent_analyses(word.key)
                written = written._replace(analyses=(*written.analyses, *dependent))
            found = word.passes[test] = options(test.term, written, self._morphology)
        return found

    def _own_analyses(self, key: str) -> Iterator[Analysis]:
        """The analyses of a word that only the expressions' lexicon knows."""
        for spelling, base in splits(key):
            for lexeme, cell in self._own_words.readings(base):
                # An article on a construct form is for the terms to judge.
                feats = {} if lexeme.pos in ("NOUN", "ADJ") else cell.feats
                for prefixes in spelling.sequences:
                    if may_attach(prefixes, lexeme.pos, feats) and not (
                        cell.suffix and prefixes.definite
                    ):
                        yield Analysis(prefixes, lexeme, cell)
