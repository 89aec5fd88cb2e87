"""Checks an entry, resolves its pointers, and spells out its patterns."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ...errors import HebmweError, LexiconError
from ...morphology.analysis import Lexeme
from ...morphology.analyzer import Morphology
from ...morphology.features import Features
from ...morphology.mila import from_ud, to_ud
from ...morphology.prefixes import SPELLINGS
from .entry import (
    ALL_FORMS,
    CITATION_FORM,
    LEMMA,
    MAX_PATTERNS,
    MAX_SLOTS,
    MAX_WORDS,
    POINTER,
    PREFIX,
    Atom,
    Base,
    Entry,
    Located,
    Realization,
    Slot,
    Word,
)
from .formula import combined, parse_formula
from .own_words import guessed_forms, guessed_lexeme, has_stem, pack_form
from .patterns import Alternative, Compiled, Pattern, Term

# `number=cited` stands for the number that the word has in the citation form.
_CITED = re.compile(r"""\b(number|gender)\s*=\s*(["']?)cited\2""")
_UNMARKED = {"number": "singular", "gender": "masculine"}


class CompiledEntry(NamedTuple):
    id: str  # its own, which no synonym shares
    compiled: Compiled
    forms: tuple[tuple[str, str], ...]  # of its words that plain analysis does not give, packed
    guesses: tuple[tuple[str, str], ...]  # the lemmas and tags of words whose forms are left out


class _Named(NamedTuple):
    """The word that a base names."""

    lexeme: Lexeme
    forms: Sequence[tuple[str, str]] = ()
    is_guess: bool = False


class Compiler:
    """`morphology` also knows the word items of the user's files."""

    def __init__(self, morphology: Morphology, own_ids: frozenset[str] = frozenset()) -> None:
        self._morphology, self._own_ids = morphology, own_ids
        self._words: dict[tuple[str, str, str], _Named] = {}
        self._alternative = lru_cache(maxsize=1 << 14)(self._make_alternative)

    def compile(self, located: Located) -> CompiledEntry:
        entry = located.entry
        try:
            patterns = tuple(dict.fromkeys(self._patterns(entry)))
            bases = (base for atom in entry.atoms for base in atom.bases)
            named = [self._word(base) for base in bases if base.kind in (POINTER, LEMMA)]
        except HebmweError as error:
            raise LexiconError(
                error.cause, path=located.path, line=located.line, entry=entry.id
            ) from None
        compiled = Compiled(
            id=entry.public_id,
            citation=entry.citation,
            translation=entry.translation,
            category=entry.category,
            kind=entry.kind,
            unit=entry.unit,
            patterns=patterns,
        )
        forms = tuple(form for word in named for form in word.forms)
        guesses = tuple((word.lexeme.lemma, word.lexeme.pos) for word in named if word.is_guess)
        return CompiledEntry(entry.id, compiled, forms, guesses)

    def _patterns(self, entry: Entry) -> Iterator[Pattern]:
        atoms = {atom.id: atom for atom in entry.atoms}
        realizations = [one for order in entry.permutations for one in order.realizations]
        if sum(2 ** sum(w.optional for w in one.words) for one in realizations) > MAX_PATTERNS:
            raise LexiconError(f"it expands to more than {MAX_PATTERNS} patterns")
        for realization in realizations:
            _check_size(realization, atoms)
            choices = [(word, None) if word.optional else (word,) for word in realization.words]
            for choice in product(*choices):
                words = [word for word in choice if word]
                # A span runs from one constituent to another, so a slot at an edge adds nothing.
                places = [place for place, word in enumerate(words) if atoms[word.atom].bases]
                if places:
                    yield self._pattern(
                        entry, atoms, realization, words[places[0] : places[-1] + 1]
                    )

    def _pattern(
        self, entry: Entry, atoms: dict[str, Atom], realization: Realization, words: list[Word]
    ) -> Pattern:
        pos = realization.pos or entry.pos
        steps: list[Term | Slot] = []
        for word in words:
            atom = atoms[word.atom]
            if atom.slot:
                steps.append(atom.slot)
                continue
            is_misplaced = word is not words[-1] or not steps
            if is_misplaced and any(base.kind == PREFIX for base in atom.bases):
                raise LexiconError("a bare prefix can only be the last of several constituents")
            opens = "" if steps else realization.prefixes or pos
            steps.append(self._term(entry, atom, word, opens))
        constituents = [word for word in words if atoms[word.atom].bases]
        agreements = [
            (tuple(n for n, word in enumerate(constituents) if word.atom in agreeing), attribute)
            for agreeing, attributes in realization.agreements
            for attribute in attributes
        ]
        fixed = dict(realization.attributes)
        inherits = [
            atoms[word.atom].inherits if word.inherits is None else word.inherits
            for word in constituents
        ]
        feats = {name: value for name, value in to_ud(fixed).items() if value} if fixed else {}
        return Pattern(
            tuple(steps),
            pos,
            tuple(tuple(name for name in names if name not in fixed) for names in inherits),
            tuple(agreement for agreement in agreements if len(agreement[0]) > 1),
            str(Features(feats)) if feats else "",
            realization.unambiguous,
            realization.context,
            realization.condition,
        )

    def _term(self, entry: Entry, atom: Atom, word: Word, opens: str) -> Term:
        ways = []
        for base in atom.bases:
            inflect = combined(base.inflect, word.inflect)
            way = self._alternative(base, inflect)
            if "cited" in inflect:
                way = self._alternative(base, self._as_cited(entry, way.value, inflect))
            ways.append(way)
        return Term(tuple(ways), opens, word.hprefix)

    def _make_alternative(self, base: Base, inflect: str) -> Alternative:
        written = "".join(prefix.surface for prefix in base.prefixes)
        for letters in (written, base.value if base.kind == PREFIX else ""):
            if letters not in SPELLINGS:
                raise LexiconError(f"{letters!r} is not a sequence of Hebrew prefixes")
        if inflect not in ("", CITATION_FORM, ALL_FORMS) and "cited" not in inflect:
            parse_formula(inflect)
        kind, value, pointer = base.kind, base.value, ""
        if kind in (POINTER, LEMMA):
            lexeme = self._word(base).lexeme
            kind, value, pointer = LEMMA, lexeme.lemma, lexeme.id if kind == POINTER else ""
        particles, article = written.removesuffix("ה"), written.endswith("ה")
        return Alternative(kind, value, pointer, base.pos, inflect, particles, article)

    def _as_cited(self, entry: Entry, lemma: str, inflect: str) -> str:
        inflect = _CITED.sub(lambda found: self._cited(entry, lemma, found[1]), inflect)
        parse_formula(inflect)
        return inflect

    def _cited(self, entry: Entry, lemma: str, attribute: str) -> str:
        words = entry.citation.replace("-", " ").replace("־", " ").split()
        analyses = [
            a for word in words for a in self._morphology.analyses(word) if a.lemma == lemma
        ]
        plainest = min(
            analyses, key=lambda one: (bool(one.suffix), one.pos != "NOUN"), default=None
        )
        value = from_ud(plainest.feats).get(attribute) if plainest else None
        return f'{attribute}="{value or _UNMARKED[attribute]}"'

    def _word(self, base: Base) -> _Named:
        name = base.kind, base.value, base.pos
        if name not in self._words:
            self._words[name] = self._look_up(base)
        return self._words[name]

    def _look_up(self, base: Base) -> _Named:
        morphology = self._morphology
        if base.kind == POINTER:
            pointed = morphology.lexeme(base.value)
            if pointed is None:
                raise LexiconError(f"lexiconPointer {base.value!r} names no word")
            lexemes = [pointed]
        else:
            lexemes = morphology.lexemes(base.value, base.pos or None)
        if lexemes:
            forms = [
                (form, pack_form(lexeme, cell))
                for lexeme in lexemes
                if lexeme.id in self._own_ids or not lexeme.standalone
                for form, cell in morphology.forms(lexeme.id)
            ]
            return _Named(lexemes[0], forms)
        lexeme = guessed_lexeme(base.value, base.pos or "NOUN")
        if has_stem(lexeme.lemma, lexeme.pos):
            return _Named(lexeme, is_guess=True)
        guessed = guessed_forms(lexeme.lemma, lexeme.pos)
        return _Named(lexeme, [(form, pack_form(lexeme, cell)) for form, cell in guessed])


def _check_size(realization: Realization, atoms: dict[str, Atom]) -> None:
    slots = sum(atoms[word.atom].slot is not None for word in realization.words)
    if slots == len(realization.words):
        raise LexiconError("a realization has no constituent")
    if len(realization.words) > MAX_WORDS:
        raise LexiconError(f"a realization has more than {MAX_WORDS} words")
    if slots > MAX_SLOTS:
        raise LexiconError(f"a realization has more than {MAX_SLOTS} slots")
