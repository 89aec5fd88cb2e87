"""The forms of one word."""

from collections.abc import Iterator
from itertools import islice

from ...morphology.analysis import Analysis, Inflection, Lexeme
from ...morphology.analyzer import Morphology
from ...morphology.prefixes import (
    CLAUSAL,
    SPELLINGS,
    Takes,
    cell_takes,
    may_attach,
)
from ..inference.builder import standard
from ..inference.spellings import is_hebrew
from ..lexicon.own_words import guessed_forms
from .forms import OTHER_GENDER, OTHER_SPELLING, OTHER_SUFFIXED, Form, attached, rarity_of

_ARTICLE = SPELLINGS["ה"].sequences[0]
_FOR_EACH_LATER_READING = 5  # rarity


def word_forms(word: str, morphology: Morphology) -> Iterator[Form]:
    readings = _likely_readings(word, morphology)
    if not readings:
        yield from _unknown_word_forms(word)
    for place, lexeme in enumerate(readings):
        paradigm = morphology.forms(lexeme.id)
        for text, cell in paradigm:
            rarity = rarity_of(lexeme.pos, cell) + _FOR_EACH_LATER_READING * place
            if lexeme.pos != "VERB" and cell.feats.get("Gender") != paradigm[0][1].feats.get(
                "Gender"
            ):
                rarity += OTHER_GENDER
            if cell.feats.get("Definite") == "Cons":  # בתי is a whole word, though it needs another
                rarity += 1 if lexeme.pos == "NOUN" else OTHER_SUFFIXED
            yield from _with_article(text, lexeme.pos, cell, rarity)


def _likely_readings(word: str, morphology: Morphology) -> list[Lexeme]:
    """The lexemes that the word is a plain form of: בבית is בית, and שמן is not ש and מן."""

    def oddness(analysis: Analysis) -> int:
        cell = analysis.inflection
        return (
            2 * sum(particle != "ה" for particle in analysis.prefixes)
            + 3 * bool(cell.suffix and analysis.pos != "ADP")
            + 3 * ("Mood" in cell.feats or cell.feats.get("Person") == "2")
            + (analysis.pos == "VERB" and "Definite" in analysis.feats)
        )

    known = standard(one for one in morphology.analyses(word) if one.lexeme.id)
    least = min(map(oddness, known), default=0)
    likely = sorted(
        (one for one in known if oddness(one) == least), key=lambda one: one.pos != "NOUN"
    )
    return list(dict.fromkeys(one.lexeme for one in likely))


def _unknown_word_forms(word: str) -> Iterator[Form]:
    """It may be a name or a noun, so only its likeliest plural is guessed."""
    yield from _with_article(word, "NOUN", Inflection(), 0)
    if is_hebrew(word) and not word.endswith(("ים", "ות")):
        plurals = (
            one for one in guessed_forms(word, "NOUN") if one[1].feats.get("Number") == "Plur"
        )
        for text, cell in islice(plurals, 1):
            yield from _with_article(text, "NOUN", cell, OTHER_SPELLING)


def _with_article(text: str, pos: str, cell: Inflection, rarity: float) -> Iterator[Form]:
    taken = cell_takes(pos, cell) & (CLAUSAL if pos == "VERB" else ~Takes.NOTHING)
    yield Form(text, rarity, taken)
    if pos != "PROPN" and not cell.suffix and may_attach(_ARTICLE, pos, cell.feats):
        yield Form(attached(_ARTICLE, text), rarity + (0.5 if pos != "VERB" else 4), taken, True)
