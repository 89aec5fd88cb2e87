"""Every form of an expression. The matcher's own tests decide which, so the two cannot differ."""

import re
from collections.abc import Iterator
from itertools import islice, product
from math import inf, prod
from typing import NamedTuple

from ..morphology.analyzer import Morphology
from ..morphology.prefixes import SPELLINGS, attach
from .lexicon.compiler import CompiledEntry
from .lexicon.entry import LEMMA, PREFIX, Slot
from .lexicon.index import Index
from .lexicon.own_words import guessed_forms
from .lexicon.patterns import Alternative, Pattern, Term
from .matching.match_analyses import agree, features
from .matching.search_words import Test, WordTypes
from .matching.word_tests import Option

SLOT_MARK = "…"
MAX_COMBINATIONS = 200_000  # of the words of one pattern
_DETACHED_ARTICLE = re.compile("(?<= ה) (?=[^א-ת…])")  # קובץ ה-PDF
_BEFORE_PUNCTUATION = re.compile(" (?=[,.;:?!](?: |$))")


class Form(NamedTuple):
    text: str
    pos: str
    morph: str


class Realized(NamedTuple):
    """A pattern with a written word, and the way in which it passes, for each of its terms."""

    pattern: Pattern
    words: list[str]
    options: list[Option]

    @property
    def text(self) -> str:
        return _text(self.pattern, self.words)


def generate(entry: CompiledEntry, morphology: Morphology) -> Iterator[Form]:
    """In standard spelling, with no outer prefix, and with `…` for a slot that must be filled."""
    forms = (
        Form(one.text, one.pattern.pos, features(one.pattern, one.options))
        for one in realize(entry, morphology)
    )
    yield from dict.fromkeys(forms)


def realize(
    entry: CompiledEntry, morphology: Morphology, most_with_suffixes: float = inf
) -> Iterator[Realized]:
    """A pattern with more combinations than that is realized without the suffixes it can spare."""
    types = WordTypes(morphology, Index.of([entry]), open_classes=False)
    for pattern in entry.compiled.patterns:
        choices = [list(_word_forms(term, entry, types, morphology)) for term in pattern.terms]
        if pattern.pos not in ("NOUN", "ADJ"):  # a term is found even in הקיבל החלטה
            choices[0] = [
                (text, way) for text, way in choices[0] if not (way.frozen and way.definite)
            ]
        if prod(map(len, choices)) > most_with_suffixes:
            choices = [list(filter(_has_no_suffix, forms)) or forms for forms in choices]
        for words in islice(product(*choices), MAX_COMBINATIONS):
            picked = [option for _, option in words]
            if agree(pattern, picked):
                yield Realized(pattern, [text for text, _ in words], picked)


def _has_no_suffix(form: tuple[str, Option]) -> bool:
    _, option = form
    return option.frozen or not (option.analysis and option.analysis.suffix)


def _text(pattern: Pattern, words: list[str]) -> str:
    parts, remaining = [], iter(words)
    for step in pattern.steps:
        if not isinstance(step, Slot):
            parts.append(next(remaining))
        elif step.size == "+":
            parts.append(f"{step.prefix}־{SLOT_MARK}" if step.prefix else SLOT_MARK)
    return _BEFORE_PUNCTUATION.sub("", _DETACHED_ARTICLE.sub("-", " ".join(parts)))


def _word_forms(
    term: Term, entry: CompiledEntry, types: WordTypes, morphology: Morphology
) -> Iterator[tuple[str, Option]]:
    for alternative in term.alternatives:
        if alternative.kind == PREFIX:
            yield f"{alternative.value}־", Option(None)
            continue
        test = Test(term._replace(alternatives=(alternative,)))
        for text in dict.fromkeys(_spellings(alternative, entry, morphology)):
            for option in types.options(types.word_type(text), test):
                cell = option.analysis.inflection if option.analysis else None
                if not option.outer and (option.frozen or not cell or cell.script == "formal"):
                    yield text, option


def _spellings(
    alternative: Alternative, entry: CompiledEntry, morphology: Morphology
) -> Iterator[str]:
    """Strings among which are all the forms of the alternative."""
    bases = [alternative.value]
    if alternative.kind == LEMMA:
        lexemes = morphology.lexemes(alternative.value)
        bases = [form for lexeme in lexemes for form, _ in morphology.forms(lexeme.id)]
        bases += [form for form, _ in entry.forms]
        bases += [form for guess in entry.guesses for form, _ in guessed_forms(*guess)]
    for base in bases:
        for letters in (alternative.particles, alternative.particles + "ה"):
            if letters in SPELLINGS:
                yield attach(SPELLINGS[letters].sequences[0], base)
