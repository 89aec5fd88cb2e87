"""What the inference of every kind of phrase shares: its settings, atoms and frozen words."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ...morphology.analysis import ARTICLE, Analysis
from ...morphology.analyzer import Morphology
from ...morphology.features import Features
from ...morphology.mila import PREFIX_FUNCTIONS, from_ud
from ...morphology.prefixes import SPELLINGS
from ..lexicon.entry import (
    ALL_FORMS,
    IGNORE,
    LEMMA,
    PREFIX,
    STRICT,
    SURFACE,
    TOLERANT,
    Agreement,
    Atom,
    Base,
    Prefix,
    Realization,
    Slot,
    Word,
)
from ..lexicon.notation import ORDERS, Item

THE = Prefix("ה", PREFIX_FUNCTIONS[ARTICLE])


@lru_cache(maxsize=1 << 12)
def both(*formulas: str) -> str:
    parts = [formula for formula in formulas if formula]
    return "&".join(f"({part})" if "|" in part and parts[1:] else part for part in parts)


def as_cited(analysis: Analysis, *attributes: str) -> str:
    """A formula that keeps these attributes as the analysis has them."""
    return _formula_of(analysis.inflection.feats, attributes)


@lru_cache(maxsize=1 << 12)
def _formula_of(feats: Features, attributes: tuple[str, ...]) -> str:
    values = from_ud(feats)
    kept = (name for name in attributes if name in values and " " not in values[name])
    return both(*(f"{name}={values[name]}" for name in kept))


def own_prefixes(analysis: Analysis) -> tuple[Prefix, ...]:
    """Its particles without a final ה, which formulas speak of as definiteness."""
    particles, functions, _ = analysis.prefix_sequence
    if not particles:
        return ()
    pairs = zip(particles, functions, strict=True)
    return tuple(Prefix(one, PREFIX_FUNCTIONS[role]) for one, role in pairs if one != "ה")


def standard(analyses: Iterable[Analysis]) -> list[Analysis]:
    """The readings in standard spelling, if there are any."""
    analyses = list(analyses)
    return [one for one in analyses if one.inflection.script == "formal"] or analyses


class Builder:
    """Collects the atoms of one entry while its realizations are put together."""

    def __init__(self, morphology: Morphology, flags: frozenset[str], kind: str = "") -> None:
        self.morphology, self.flags = morphology, flags
        self.fixed = "fixed" in flags
        self.literal = "literal" in flags
        # A strict phrase is a true citation form; any other is just one example of the expression.
        self.strict = "strict" in flags or self.fixed
        # A light verb's noun keeps its own meaning, and so varies and moves as any noun does.
        is_light = kind == "light verb"
        self.number = "number" in flags or is_light
        self.orders = tuple(one for one in ORDERS if is_light or not self.strict or one in flags)
        self._known: dict[str, list[Analysis]] = {}
        self._ids: dict[tuple[Base, ...] | Slot, str] = {}

    def known(self, word: str) -> list[Analysis]:
        if word not in self._known:
            analyses = self.morphology.analyses(word)
            self._known[word] = [
                one
                for one in analyses
                # An entry cannot name the slang prefix of ת'ספר, and ת'איל is a name.
                if one.source == "lexicon" and "".join(one.prefixes) in SPELLINGS
            ]
        return self._known[word]

    def bare(self, word: str, *tags: str) -> list[Analysis]:
        """The lexicon's readings that have no prefix and one of these tags."""
        return [one for one in self.known(word) if one.lexeme.pos in tags and not one.prefixes]

    def word(self, bases: Iterable[Base], inflect: str = "", **settings: Any) -> Word:
        return Word(self._id(tuple(dict.fromkeys(bases))), inflect, **settings)

    def slot(self, size: str, *fillers: str, **settings: Any) -> Word:
        return Word(self._id(Slot(size, fillers=fillers, **settings)))

    def _id(self, content: tuple[Base, ...] | Slot) -> str:
        return self._ids.setdefault(content, str(len(self._ids) + 1))

    def realization(
        self, words: Iterable[Word], agreements: Iterable[Agreement] = (), doubtful: bool = False
    ) -> Realization:
        """A `doubtful` one is far enough from the citation form to need the context's support."""
        doubtful = self.literal or (doubtful and self.strict)
        context = STRICT if doubtful else TOLERANT if self.strict else IGNORE
        return Realization(tuple(words), tuple(agreements), (), not doubtful, context)

    def atoms(self, realizations: list[Realization]) -> tuple[Atom, ...]:
        used = {word.atom for realization in realizations for word in realization.words}
        return tuple(
            Atom(id, slot=content) if isinstance(content, Slot) else Atom(id, content)
            for content, id in self._ids.items()
            if id in used
        )

    def count_slots(self, realization: Realization) -> int:
        slots = {id for content, id in self._ids.items() if isinstance(content, Slot)}
        return sum(word.atom in slots for word in realization.words)

    def spelling_of(self, word: Word) -> str:
        """The lemma or string of the word's first base; nothing for a slot."""
        content = list(self._ids)[int(word.atom) - 1]
        return "" if isinstance(content, Slot) else content[0].value

    def as_written(
        self, item: Item, takes_article: bool = False, opens: bool = False, whole_as: str = ""
    ) -> Word:
        """A word that does not inflect, but for the marks on it.

        With the tag `whole_as`, its first letters are never read as prefixes.
        """
        if item.slot:
            return self.slot(item.slot, prefix=item.word)
        if item.is_prefix:
            return self.word(Base(PREFIX, letters) for letters in item.words)
        bases = []
        for word in (*item.words, *item.spellings):
            frozen = self._frozen_bases(word, takes_article and not item.frozen, opens)
            bases += [Base(SURFACE, word, whole_as, frozen[0].inflect)] if whole_as else frozen
            if item.varies:
                bases += self.suffixed_bases(word)
        return self.word(bases, optional=item.optional)

    def _frozen_bases(self, word: str, takes_article: bool, opens: bool) -> list[Base]:
        bases = [Base(SURFACE, word, inflect=ALL_FORMS if takes_article else "")]
        if opens and word.startswith("ה") and len(word) > 2:
            # After ב, כ or ל the article is not written: באיחוד האירופי.
            analyses = self.morphology.analyses(word)
            if any(one.prefixes == ("ה",) for one in analyses):
                bases.append(Base(SURFACE, word[1:], prefixes=(THE,)))
        elif (
            takes_article
            and not opens
            and word.startswith("ו")
            and not self.bare(word, "NOUN", "ADJ")
        ):
            and_ = Prefix("ו", "conjunction")  # המשא והמתן
            bases.append(Base(SURFACE, word[1:] or word, inflect=ALL_FORMS, prefixes=(and_,)))
        return bases

    def suffixed_bases(self, word: str) -> list[Base]:
        """The word with any pronoun suffix: לבו gives לבי, and על gives עליהם."""
        tags = ("NOUN", "ADP", "PRON", "ADV")
        readings = [one for one in self.known(word) if one.pos in tags] or [
            one for one in self.morphology.guess(word) if one.pos == "NOUN"
        ]
        readings = [one for one in readings if not one.prefix_sequence.definite]
        if reflexive := [one for one in readings if "Reflex" in one.feats]:
            readings = reflexive
        elif any(one.suffix for one in readings) and not word.endswith("י"):
            readings = [one for one in readings if one.suffix]
        bases = [
            Base(LEMMA, one.lemma, one.pos, _suffixed(one), own_prefixes(one)) for one in readings
        ]
        # A preposition that the lexicon lists with no suffixes, or not at all: בעקבות, בעקבותיו.
        return bases or [Base(LEMMA, word, "ADP")]


def _suffixed(analysis: Analysis) -> str:
    if analysis.pos == "NOUN":
        # A plural's construct form stands in for the suffix too: בעיניו, בעיני השופט.
        is_plural = analysis.feats.get("Number") != "Sing"
        owned = "suffix=true|status=construct" if is_plural else "suffix=true"
        return both(owned, as_cited(analysis, "number", "gender"))
    return "suffix=true" if analysis.suffix and analysis.pos != "ADP" else ""
