"""Puts the entry of a phrase together from the realizations that its part of speech has."""

from collections.abc import Mapping
from types import MappingProxyType

from ...errors import HebmweError, LexiconError
from ...morphology.analyzer import Morphology
from ..lexicon.conditions import all_of, parse_condition
from ..lexicon.entry import (
    STRICT,
    Entry,
    Located,
    Permutation,
    Realization,
    checked_kind,
    is_unit_by_default,
)
from ..lexicon.notation import Item, Phrase, checked, citation_of, id_of, parse_phrase
from .builder import Builder
from .category import likely_tags
from .nominal import nominal_realizations
from .verbal import verbal_realizations


def infer_entry(
    phrase: Phrase, morphology: Morphology, verb_shares: Mapping[str, float] = MappingProxyType({})
) -> Located:
    try:
        pos, flags = checked(phrase)
        kind = checked_kind(phrase.kind)
        parse_condition(phrase.only_if)
        items = parse_phrase(phrase.text)
    except HebmweError as error:
        shown = repr(phrase.text[:60])
        raise LexiconError(error.cause, path=phrase.path, line=phrase.line, entry=shown) from None
    builder = Builder(morphology, flags, kind)
    pos, *other_tags = [pos] if pos else likely_tags(builder, items, verb_shares)
    realizations = _realizations(builder, items, pos)
    for other in other_tags:
        # The other reading of an uncertain phrase counts only where the context supports it.
        realizations += [
            one._replace(
                pos=other,
                unambiguous=False,
                context=one.context if other == "VERB" and items[0].word in verb_shares else STRICT,
            )
            for one in _realizations(builder, items, other)
        ]
    if condition := " ".join(phrase.only_if.split()):
        realizations = [
            one._replace(condition=all_of(one.condition, condition)) for one in realizations
        ]
    citation = citation_of(items)
    entry = Entry(
        id=id_of(citation),
        citation=citation,
        pos=pos,
        atoms=builder.atoms(realizations),
        permutations=(Permutation(tuple(dict.fromkeys(realizations))),),
        unit=is_unit_by_default(pos),
        translation=" ".join(phrase.translation.split()),
        category=" ".join(phrase.category.split()),
        kind=kind,
        concept=" ".join(phrase.id.split()),
    )
    return Located(entry, phrase.path, phrase.line)


def _realizations(builder: Builder, items: list[Item], pos: str) -> list[Realization]:
    has_guesses = any(item.is_plain and not builder.known(item.word) for item in items)
    realizations = []
    if pos == "VERB" and not builder.fixed:
        realizations = verbal_realizations(builder, items)
    elif pos == "NOUN" or (pos == "ADJ" and not builder.fixed):
        realizations = nominal_realizations(builder, items, pos)
    elif pos == "PROPN" and not builder.strict and not builder.known(items[0].word):
        realizations = nominal_realizations(builder, items, "NOUN")  # it may be no name after all
    # Whatever was guessed about its words, a phrase is found as it was given.
    if not realizations or has_guesses or pos == "ADJ" or not builder.strict:
        realizations.append(_frozen(builder, items, pos, is_alone=not realizations))
    return realizations


def _frozen(builder: Builder, items: list[Item], pos: str, is_alone: bool) -> Realization:
    is_nominal = pos in ("NOUN", "PROPN", "ADJ", "PRON")
    if pos == "ADP" and not builder.strict and not items[-1].frozen:  # על ידי, על ידיה
        items = [*items[:-1], items[-1]._replace(varies=True)]
    takes_article = is_alone and pos in ("NOUN", "ADJ")
    words = [
        builder.as_written(item, takes_article, opens=is_nominal and item is items[0])
        for item in items
    ]
    if takes_article:
        words = [
            word._replace(inherits=("definiteness",)) if item.is_plain else word
            for word, item in zip(words, items, strict=True)
        ]
    realization = builder.realization(words)
    # Nothing is known of these words' analyses, so the other realizations should speak first.
    return realization._replace(unambiguous=False) if takes_article or not is_alone else realization
