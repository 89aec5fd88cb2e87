"""Marked expressions as instances: their words, and the gaps between them."""

from itertools import pairwise
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...tagging.words import Words
from ...text.normalize import lookup_key
from ..inference.builder import own_prefixes
from ..inference.verbs import active_of
from ..lexicon.entry import MAX_SLOT_WORDS, MAX_SLOTS, MAX_WORDS, Prefix, Slot
from ..lexicon.notation import JOINERS


class Marked(NamedTuple):
    category: str
    words: tuple[int, ...]


class Example(NamedTuple):
    """A tagged sentence, and its expressions by the indices of their written words."""

    words: Words
    expressions: list[Marked]


class Constituent(NamedTuple):
    lemma: str
    pos: str
    prefixes: tuple[Prefix, ...]


class Instance(NamedTuple):
    constituents: tuple[Constituent, ...]
    analyses: tuple[Analysis, ...]
    forms: tuple[str, ...]  # without the prefixes of the whole
    gaps: tuple[Slot | None, ...]  # before each constituent but the first
    category: str

    @property
    def key(self) -> tuple[Constituent, ...]:
        """What the instances of one entry share."""
        return tuple(sorted(self.constituents))


def instance_of(words: Words, marked: Marked) -> Instance | None:
    places = [
        place for place in marked.words if lookup_key(words.texts[place]) not in (*JOINERS, "")
    ]
    if not places or len(places) > MAX_WORDS - MAX_SLOTS or not words.readings:
        return None
    analyses = [words.readings[place].analysis for place in places]
    if not any(one.pos in ("VERB", "AUX") for one in analyses):
        # PARSEME marks verbal expressions, so a first word that can be a verb is one.
        verbs = (one for one in words.analyses[places[0]] if one.pos == "VERB" and one.lexeme.id)
        analyses[0] = next((one for one in verbs if not one.suffix), analyses[0])
    forms = [lookup_key(words.texts[place]) for place in places]
    prefixes = [own_prefixes(analysis) for analysis in analyses]
    is_verb_first = analyses[0].pos in ("VERB", "AUX")
    inner = () if is_verb_first else tuple(p for p in prefixes[0] if p.function == "preposition")
    outer = prefixes[0][: len(prefixes[0]) - len(inner)]
    forms[0], prefixes[0] = forms[0][len("".join(p.surface for p in outer)) :] or forms[0], inner
    gaps = tuple(_gap(words, start + 1, end) for start, end in pairwise(places))
    if sum(map(bool, gaps)) > MAX_SLOTS or any(gap and gap.max > MAX_SLOT_WORDS for gap in gaps):
        return None
    constituents = tuple(
        Constituent(_lemma(one), one.pos, own) for one, own in zip(analyses, prefixes, strict=True)
    )
    return Instance(constituents, tuple(analyses), tuple(forms), gaps, marked.category)


def _gap(words: Words, start: int, end: int) -> Slot | None:
    fillers = [
        place for place in range(start, end) if lookup_key(words.texts[place]) not in JOINERS
    ]
    has_punctuation = any(words.analyses[place][0].pos == "PUNCT" for place in fillers)
    return Slot("+", max=len(fillers), punctuation=has_punctuation) if fillers else None


def _lemma(analysis: Analysis) -> str:
    """התקבלה החלטה is an instance of קיבל החלטה."""
    is_passive = analysis.pos == "VERB" and analysis.feats.get("Voice") == "Pass"
    return active_of(Morphology.load(), analysis.lemma) if is_passive else analysis.lemma
