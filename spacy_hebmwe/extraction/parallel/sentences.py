"""A preprocessed sentence of either language: its written words, and the lemmas that align."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from ...morphology.features import NO_FEATURES, Features

PUNCTUATION = "PUNCT"

Key = tuple[str, ...]


class Word(NamedTuple):
    """A written word. Punctuation and dropped function words have no lemma."""

    text: str
    pos: str
    lemma: str = ""
    feats: Features = NO_FEATURES
    prefixes: tuple[str, ...] = ()  # but the article, which is the feature Definite=Def
    stem: str = ""  # the text without its prefixes and article

    @property
    def prefixed_lemma(self) -> str:
        return "+".join((*self.prefixes, self.lemma)) if self.prefixes else self.lemma


Form = tuple[Word, ...]


class Unit(NamedTuple):
    """What the aligner sees as one word."""

    lemma: str
    word: int  # the index of its written word
    offset: int | None  # its place from the base word: -1, 0, 1; None for an implied subject
    spellings: frozenset[str]  # what a dictionary may list it under


class Sentence(NamedTuple):
    words: list[Word]
    units: list[Unit]
    chunks: list[int]  # for each word, which of the text's space-separated strings holds it
    chunk_count: int

    @property
    def lemmas(self) -> list[str]:
        return [unit.lemma for unit in self.units]


def make_sentence(
    text: str, words: list[Word], starts: Sequence[int], units: list[Unit]
) -> Sentence:
    chunk_starts = [found.start() for found in re.finditer(r"\S+", text)]
    chunks = [bisect_right(chunk_starts, start) - 1 for start in starts]
    return Sentence(words, units, chunks, len(chunk_starts))


def clauses(words: Sequence[Word]) -> list[list[int]]:
    """The places of the words that have lemmas, in stretches that no punctuation mark parts."""
    stretches: list[list[int]] = [[]]
    for place, word in enumerate(words):
        if word.lemma:
            stretches[-1].append(place)
        elif word.pos == PUNCTUATION and stretches[-1]:
            stretches.append([])
    return stretches if stretches[-1] else stretches[:-1]


def lemma_key(form: Sequence[Word]) -> Key:
    """What the forms of an expression share: its lemmas, and the prefixes between them."""
    return (form[0].lemma, *(word.prefixed_lemma for word in form[1:] if word.lemma))
