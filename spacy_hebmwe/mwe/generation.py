"""Every form of an expression. The matcher's own tests decide which, so the two cannot differ."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ..morphology.analyzer import Morphology
from ..morphology.prefixes import SPELLINGS, attach
from .lexicon.compiler import CompiledEntry
from .lexicon.entry import LEMMA, PREFIX, Slot
from .lexicon.index import Index
from .lexicon.patterns import Alternative, Pattern, Term
from .matching.match_analyses import agree, features
from .matching.search_words import Test, WordTypes
from .matching.word_tests import Option

SLOT_MARK = "…"
MAX_COMBINATIONS = 200_000  # of the words of one pattern


class Form(NamedTuple):
    text: str
    pos: str
    morph: str


def generate(entry: CompiledEntry, morphology: Morphology) -> Iterator[Form]:
    """In standard spelling, with no outer prefix, and with `…` for a slot that must be filled."""
    types = WordTypes(morphology, [Index.of([entry])], open_classes=False)
    seen = set()
    for pattern in entry.compiled.patterns:
        choices = [list(_word_forms(term, entry, types, morphology)) for term in pattern.terms]
        for words in islice(product(*choices), MAX_COMBINATIONS):
            picked = [option for _, option in words]
            if agree(pattern, picked):
                form = Form(
                    _text(pattern, [text for text, _ in words]),
                    pattern.pos,
                    features(pattern, picked),
                )
                if form not in seen:
                    seen.add(form)
                    yield form


def _text(pattern: Pattern, words: list[str]) -> str:
    parts, remaining = [], iter(words)
    for step in pattern.steps:
        if not isinstance(step, Slot):
            parts.append(next(remaining))
        elif step.size == "+":
            parts.append(f"{step.prefix}־{SLOT_MARK}" if step.prefix else SLOT_MARK)
    return " ".join(parts)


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
    for base in bases:
        for letters in (alternative.particles, alternative.particles + "ה"):
            if letters in SPELLINGS:
                yield attach(SPELLINGS[letters].sequences[0], base)
