"""How each term of a list was read, for people to check."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..morphology.analyzer import Morphology
from .expansion import likely_forms
from .inference import infer_entry
from .lexicon.compiler import Compiler
from .lexicon.entry import LEMMA, Entry, Phrase
from .shipped import load_shipped

SHOWN_FORMS = 3
_READ_AS = {
    "NOUN": "noun",
    "PROPN": "name",
    "VERB": "verb",
    "ADJ": "adjective",
    "ADV": "adverb",
    "ADP": "preposition",
    "PRON": "pronoun",
    "SCONJ": "conjunction",
    "CCONJ": "conjunction",
}


class Reading(NamedTuple):
    read_as: str  # "noun", or "noun or verb"
    forms: list[str]  # a few, other than the one given
    unknown: list[str]  # the lemmas that were guessed


def reading_of(phrase: Phrase, morphology: Morphology) -> Reading:
    located = infer_entry(phrase, morphology, load_shipped().precedents)
    entry = Compiler(morphology).compile(located)
    tags = (_READ_AS.get(pattern.pos, pattern.pos) for pattern in entry.compiled.patterns)
    others = (
        form for form in likely_forms(located.entry, morphology) if form != located.entry.citation
    )
    return Reading(
        " or ".join(dict.fromkeys(tags)),
        list(islice(others, SHOWN_FORMS)),
        list(dict.fromkeys(_guessed_lemmas(located.entry, morphology))),
    )


def _guessed_lemmas(entry: Entry, morphology: Morphology) -> Iterator[str]:
    for atom in entry.atoms:
        for base in atom.bases:
            if base.kind == LEMMA and not morphology.lexemes(base.value):
                yield base.value
