"""`Morphology`: analysis and generation over the shipped lexicon and any of the user's own."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from os import PathLike
from typing import Any

from ..compiled import is_compiled, payload_of
from ..text.both_genders import split_genders
from ..text.normalize import is_pointed, lookup_key
from . import guesser, typed
from .analysis import Analysis, Inflection, Lexeme
from .entries import Source, read_entries, read_source
from .generator import select_forms
from .headwords import headword_of
from .layout import FORMAT_VERSION
from .pointed import analyze_pointed
from .prefixes import Takes, splits
from .spelling import respellings
from .store import Store, shipped_store
from .tagset import check_pos, checked_features
from .tokens import analyze_other, letter_numerals

CACHED_WORDS = 1 << 14
_MAX_RESPELLED = 4
_SURE_ACRONYM = 4  # so many letters spell an acronym by chance too seldom to guess as well
_is_letters = re.compile("[א-ת]+").fullmatch
_has_surrogate = re.compile("[\0\ud800-\udfff]").search
_SPELLING_SCRIPTS = ("defective", "plene", "variant")

StrPath = str | PathLike[str]


@lru_cache(maxsize=16)
def _compiled(source: Source) -> Store:
    if is_compiled(source.data):
        return Store(payload_of(source.data, source.name, FORMAT_VERSION))
    from .compiler import compile_entries

    return Store(compile_entries(read_entries([source])))


def _may_be_respelled(lexeme: Lexeme, cell: Inflection) -> bool:
    """Rare forms are left out: a word that is one letter from them is more often a new word."""
    common = cell.script == "formal" and not cell.suffix and "Mood" not in cell.feats
    return common and lexeme.standalone


class Morphology:
    """Analyzes and generates Hebrew words. Immutable, so threads may share one."""

    def __init__(self, sources: Iterable[tuple[bytes, str]] = ()) -> None:
        """`sources` are the content and name of lexicon files that add to the shipped one."""
        self.sources = tuple(Source(*source) for source in sources)
        added = [store for store in map(_compiled, self.sources) if len(store)]
        self._stores = (shipped_store(), *added)
        # An entry with the id of an earlier one takes its place.
        self._replaced = [
            frozenset(lexeme.id for later in added[number:] for lexeme in later)
            for number in range(len(self._stores))
        ]
        self._cached_analyses = lru_cache(maxsize=CACHED_WORDS)(self._analyses)

    @classmethod
    def load(cls, lexicons: Iterable[StrPath] | StrPath = ()) -> "Morphology":
        """The shipped lexicon, with the words of these XML or compiled files added."""
        paths = [lexicons] if isinstance(lexicons, str | PathLike) else lexicons
        sources = list(map(read_source, paths))
        return cls(sources) if sources else cls._shipped()

    @classmethod
    @cache
    def _shipped(cls) -> "Morphology":
        """One object, so that all components share its cache of analyses."""
        return cls()

    def with_entries(self, xml_bytes: bytes, name: str) -> "Morphology":
        """A morphology that also knows the words of this XML document."""
        return type(self)((*self.sources, (xml_bytes, name)))

    def __reduce__(self) -> tuple[Any, ...]:
        if not self.sources:
            return type(self).load, ()
        return type(self), (tuple(map(tuple, self.sources)),)

    def analyze(self, word: str) -> list[Analysis]:
        """Every analysis of a written word: the lexicon's, or guesses if it has none."""
        return list(self._cached_analyses(word.strip() or word))

    def generate(
        self, lemma: str, pos: str | None = None, feats: Mapping[str, str] | str | None = None
    ) -> list[str]:
        """Every form of the lemma that fits the features, standard spellings first."""
        wanted = checked_features(feats or {})
        forms = [
            form
            for lexeme in self.lexemes(lemma, pos)
            for form in select_forms(self._store_of(lexeme.id).forms(lexeme.id), wanted)
        ]
        forms.sort(key=lambda form: form[1].script != "formal")
        return list(dict.fromkeys(word for word, _ in forms))

    def headword(self, analysis: Analysis) -> str:
        """Where a dictionary lists the word. It differs from the lemma in אישה, אחות and אני."""
        has_forms = analysis.lexeme.id and analysis.pos in ("NOUN", "PRON")
        return headword_of(analysis, self.forms(analysis.lexeme.id) if has_forms else ())

    def analyses(self, word: str) -> tuple[Analysis, ...]:
        """What `analyze` lists, as one shared tuple for each word type. It is never empty."""
        return self._cached_analyses(word)

    def _analyses(self, word: str) -> tuple[Analysis, ...]:
        if _is_letters(word):
            return self.lookup(word) or self._unlisted(word)
        key = lookup_key(word)
        if _has_surrogate(key):  # the trie takes only what UTF-8 can spell
            return analyze_other(key) or guesser.guess(key)
        if is_pointed(word) and (found := analyze_pointed(word, self.lookup)):
            return found
        return (
            self.lookup(key)
            or analyze_other(key)
            or typed.analyze_both_genders(key, self._cached_analyses)
            or typed.analyze_clipped_et(key, self.lookup)
            or self._unlisted(key)
        )

    def usual_key(self, key: str) -> str:
        """A look-up key without its stretched letters or its ending for a second gender."""
        if not key.isalpha() and (parts := split_genders(key)):
            return parts[0]
        if not typed.is_stretched(key) or not _is_letters(key) or self.lookup(key):
            return key
        spellings = typed.unstretched(key)
        known = [one for one in spellings if any(not a.suffix for a in self.lookup(one))]
        return known[-1] if known else next(filter(self.lookup, spellings), spellings[0])

    def lookup(self, key: str) -> tuple[Analysis, ...]:
        """The lexicon's analyses of a look-up key: by length of prefix, then in lexicon order."""
        cuts = splits(key)
        found: list[Analysis] = []
        if len(self._stores) == 1:
            self._stores[0].collect(cuts, found)
        else:
            for store, replaced in zip(self._stores, self._replaced, strict=True):
                own: list[Analysis] = []
                store.collect(cuts, own)
                found += [analysis for analysis in own if analysis.lexeme.id not in replaced]
        if '"' in key or "'" in key or len(key) == 1:
            found += letter_numerals(cuts)
        return tuple(dict.fromkeys(found) if "וו" in key else found)

    def guess(self, key: str) -> tuple[Analysis, ...]:
        """Analyses from the shape of a key alone."""
        return analyze_other(key) or guesser.guess(key)

    def _unlisted(self, key: str) -> tuple[Analysis, ...]:
        """A word that the lexicon lacks may be one of its words spelled otherwise, or a new one."""
        if typed.is_stretched(key):
            spellings = typed.unstretched(key)
            return typed.analyze_stretched(key, spellings, self.lookup) or typed.analyze_stretched(
                key, spellings[:1], guesser.guess
            )
        respelled = tuple(dict.fromkeys(self._respelled(key)))[:_MAX_RESPELLED]
        if any('"' in one.lemma and len(one.lemma) > _SURE_ACRONYM for one in respelled):
            return respelled
        if key.endswith("ינו"):  # ארצינו for ארצנו
            respelled += tuple(one for one in self.lookup(key[:-3] + "נו") if one.suffix == "נו")
        if key[-1:] == key[-2:-1]:  # בהצלחהה
            respelled += typed.analyze_stretched(key, [key[:-1]], self.lookup)[:_MAX_RESPELLED]
        return (*respelled, *guesser.guess(key))

    def _respelled(self, key: str) -> Iterator[Analysis]:
        listed = [
            (spelling, standard, script)
            for spelling, base in splits(key)
            for standard, script in respellings(base)
            for store in self._stores
            if store.number_of(standard) is not None
        ]
        for spelling, standard, script in listed:
            for lexeme, cell, taken in self._readings(standard):
                if _may_be_respelled(lexeme, cell):
                    for prefixes in spelling[taken]:
                        yield Analysis(prefixes, lexeme, cell._replace(script=script))

    def dependent_analyses(self, key: str) -> tuple[Analysis, ...]:
        """Analyses that only an expression licenses: its own words, and ה on a construct form."""
        found = []
        for spelling, base in [] if _has_surrogate(key) else splits(key):
            for lexeme, cell, taken in self._readings(base):
                free = spelling[taken] if lexeme.standalone else ()
                if cell.feats.get("Definite") == "Cons":
                    taken |= Takes.THE.value
                found += [Analysis(one, lexeme, cell) for one in spelling[taken] if one not in free]
        return tuple(dict.fromkeys(found))

    def _readings(self, base: str) -> Iterator[tuple[Lexeme, Inflection, int]]:
        for store, replaced in zip(self._stores, self._replaced, strict=True):
            for reading in store.readings(base):
                if reading[0].id not in replaced:
                    yield reading

    def lexeme(self, id: str) -> Lexeme | None:
        """The entry with this id, if there is one."""
        return self._store_of(id).lexeme(id)

    def lexemes(self, lemma: str, pos: str | None = None) -> list[Lexeme]:
        """The entries with this lemma; failing that, those whose lemma may be spelled so."""
        if pos is not None:
            check_pos(pos)
        key = lookup_key(lemma).strip()
        found = [
            lexeme
            for store, replaced in zip(self._stores, self._replaced, strict=True)
            for lexeme in store.lexemes(key)
            if lexeme.id not in replaced and pos in (None, lexeme.pos)
        ]
        if found or not key:
            return found
        return list(
            dict.fromkeys(
                lexeme
                for prefixes, lexeme, cell in self.analyses(lemma.strip())
                if lexeme.id
                and not prefixes.particles
                and pos in (None, lexeme.pos)
                and (cell.script in _SPELLING_SCRIPTS or is_pointed(lemma))
                and cell[:2] == self.forms(lexeme.id)[0][1][:2]
            )
        )

    def all_lexemes(self) -> Iterator[Lexeme]:
        for store, replaced in zip(self._stores, self._replaced, strict=True):
            yield from (lexeme for lexeme in store if lexeme.id not in replaced)

    def forms(self, id: str) -> list[tuple[str, Inflection]]:
        """The whole paradigm of an entry, citation form first; empty for an unknown id."""
        store = self._store_of(id)
        return [(word, cell) for word, cell, _ in store.forms(id)] if store.lexeme(id) else []

    def _store_of(self, id: str) -> Store:
        return next((store for store in self._stores[:0:-1] if store.lexeme(id)), self._stores[0])
