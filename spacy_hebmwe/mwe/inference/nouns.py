"""The readings of one word of a phrase as a noun or an adjective, also if the lexicon lacks it."""

from functools import lru_cache
from typing import NamedTuple

from ...morphology.analysis import NO_PREFIXES, Analysis, Inflection, Lexeme, Prefixes
from ...morphology.nominals import guess_nominals
from ...morphology.prefixes import SPELLINGS
from ..lexicon.notation import Item
from ..matching.evidence import is_construct
from .builder import Builder, own_prefixes, standard
from .spellings import is_hebrew

_ARTICLE = SPELLINGS["ה"].sequences[0]
_ADJECTIVE_ENDINGS = ("י", "ית", "יים", "יות")
_FUNCTION_TAGS = ("ADP", "CCONJ", "SCONJ", "PRON", "DET")


class Freedom(NamedTuple):
    """What may vary in a noun phrase."""

    head: tuple[str, ...] = ()  # the attributes of its head that do
    carrier: str = ""  # a formula for the word that takes the article or a suffix
    prefixed: bool = False  # whether its head comes after a preposition prefix
    inherits: bool = False  # whether it gives the expression its features
    adjectival: bool = False


def item_readings(
    builder: Builder, item: Item, construct: bool, head: Freedom | None
) -> list[Analysis]:
    """Those of all its alternatives, or none if one of them is no such noun."""
    found: list[Analysis] = []
    for word in item.words:
        fitting = [
            one for one in noun_readings(builder, word, head) if is_construct(one) == construct
        ]
        suffixed = [one for one in fitting if one.suffix]
        plain = [one for one in fitting if not one.suffix]
        if not fitting and not (construct and found):
            return []
        if item.varies or plain:
            found += (suffixed or plain) if item.varies else plain
        elif not head and (builder.strict or builder.bare(word, "ADJ", "PROPN")):
            found += [] if construct else [_unanalysed(word)]  # יום שישי has no pronoun
        else:
            found += suffixed
    for word in item.spellings if found else ():
        nouns = builder.bare(word, "NOUN")
        found += [one for one in nouns if is_construct(one) == construct and not one.suffix]
    return found


def is_evident(builder: Builder, word: str, reading: Analysis) -> bool:
    """Whether a term of one word should inflect as this noun: עמינו is not עם, nor חיבר חבר."""
    if reading.source == "guess":
        return reading.lemma == word or not (reading.suffix or builder.known(reading.lemma))
    if reading.suffix or builder.morphology.usual_key(word) != word:
        return False
    return reading in standard(one for one in builder.known(word) if not own_prefixes(one))


def noun_readings(builder: Builder, word: str, head: Freedom | None = None) -> list[Analysis]:
    """The word's readings as a noun: the lexicon's best kind, or else guesses."""
    known, prefixed = builder.known(word), bool(head and head.prefixed)
    fitting = [one for one in known if bool(own_prefixes(one)) == prefixed]
    nouns = standard(one for one in fitting if one.pos == "NOUN" and not one.suffix)
    suffixed = standard(one for one in fitting if one.pos == "NOUN" and one.suffix)
    formal = [one for one in fitting if one.inflection.script == "formal"]
    others = [one for one in formal if one.pos == "ADJ"] or list(filter(is_participle, formal))
    if head and head.adjectival and others:
        return others
    if nouns:
        return nouns + suffixed
    if prefixed:
        guesses = [] if known else list(builder.morphology.guess(word))
        return others + suffixed + [one for one in guesses if one.pos == "NOUN" and one.prefixes]
    # The lexicon may lack the noun, unless this is a function word, or a prefix and a noun.
    is_other_word = any(one.pos in _FUNCTION_TAGS for one in fitting) or (
        not head and any(one.pos in ("NOUN", "ADJ") and own_prefixes(one) for one in known)
    )
    if is_other_word or (suffixed and not head):
        return others + suffixed
    guesses = _guesses(word, "NOUN")
    return others + suffixed + (list(filter(is_construct, guesses)) if suffixed else guesses)


def adjective_readings(builder: Builder, word: str) -> list[Analysis]:
    known = [one for one in builder.known(word) if not own_prefixes(one)]
    fitting = [one for one in known if one.feats.get("Definite") != "Cons" and not one.suffix]
    found = [one for one in fitting if one.pos == "ADJ"] or list(filter(is_participle, fitting))
    if not found and (word.endswith(_ADJECTIVE_ENDINGS) or not builder.known(word)):
        return [] if any(one.pos == "NOUN" for one in fitting) else _guesses(word, "ADJ")
    return standard(found)


@lru_cache(maxsize=1 << 12)
def _guesses(word: str, pos: str) -> list[Analysis]:
    cuts: list[tuple[Prefixes, str]] = [(NO_PREFIXES, word)]
    if word.startswith("ה") and len(word) > 3:
        cuts.append((_ARTICLE, word[1:]))
    found = [
        Analysis(prefixes, Lexeme("", lemma, tag, source="guess"), cell)
        for prefixes, base in cuts
        for lemma, tag, cell in (guess_nominals(base) if is_hebrew(base) else ())
        if tag == pos and not (prefixes.particles and (cell.suffix or "Definite" in cell.feats))
    ]
    return found if found or pos != "NOUN" else [_unanalysed(word)]


def _unanalysed(word: str) -> Analysis:
    return Analysis(NO_PREFIXES, Lexeme("", word, "X", source="guess"), Inflection())


def is_participle(analysis: Analysis) -> bool:
    return analysis.pos == "VERB" and analysis.feats.get("VerbForm") == "Part"
