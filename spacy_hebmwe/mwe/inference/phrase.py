"""Puts the entry of a phrase together from the realizations that its part of speech has."""

from ...errors import HebmweError, LexiconError
from ...morphology.analyzer import Morphology
from ..lexicon.conditions import all_of, parse_condition
from ..lexicon.entry import (
    IGNORE,
    MAX_SLOTS,
    STRICT,
    TOLERANT,
    Entry,
    Located,
    Permutation,
    Realization,
    is_unit_by_default,
    kind_name,
)
from ..lexicon.notation import Item, Phrase, checked, citation_of, id_of, parse_phrase
from .builder import Builder, own_prefixes
from .category import NO_PRECEDENTS, Precedents, likely_tags, without_prefix
from .nominal import nominal_realizations
from .spellings import unpointed, with_spellings
from .verbal import verbal_realizations
from .written import (
    frozen_realization,
    has_foreign_word,
    own_spelling,
    with_detached_articles,
    without_detached_articles,
)


def infer_entry(
    phrase: Phrase, morphology: Morphology, precedents: Precedents = NO_PRECEDENTS
) -> Located:
    try:
        pos, flags = checked(phrase)
        parse_condition(phrase.only_if)
        items = parse_phrase(phrase.text)
    except HebmweError as error:
        shown = repr(phrase.text[:60])
        raise LexiconError(error.cause, path=phrase.path, line=phrase.line, entry=shown) from None
    citation, kind = citation_of(items), kind_name(phrase.kind)
    builder = Builder(morphology, flags, kind)
    items = without_detached_articles(unpointed(phrase.text, items, morphology))
    if not builder.strict:
        items = with_spellings(items, morphology)
    pos, realizations = _read(builder, items, pos, id_of(citation), precedents)
    if has_foreign_word(items):
        realizations = [with_detached_articles(builder, one) for one in realizations]
    if len(items) == 1 and not builder.strict:
        realizations = [_of_one_word(builder, items[0], one) for one in realizations]
    if condition := " ".join(phrase.only_if.split()):
        realizations = [
            one._replace(condition=all_of(one.condition, condition)) for one in realizations
        ]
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
    return Located(entry, phrase.path, phrase.line, phrase)


def _read(
    builder: Builder, items: list[Item], stated: str, id: str, precedents: Precedents
) -> tuple[str, list[Realization]]:
    """The phrase's tag, and the realizations of every way to read it, the likeliest first."""
    precedent = "" if stated else precedents.tag_of(id)
    if id in precedents.idiom_flags and not builder.strict:  # not every idiom has a passive
        allowed = {"fronted", *precedents.idiom_flags[id].split(), *builder.flags}
        builder.orders = tuple(order for order in builder.orders if order in allowed)
    may_have_prefix = not builder.strict and (stated or precedent) in ("", "NOUN")
    if may_have_prefix and (bare := without_prefix(builder, items)):  # בבתי החולים
        pos, other_tags, realizations = "NOUN", [], _inflected(builder, bare, "NOUN")
    else:
        pos, *other_tags = (
            [stated] if stated else likely_tags(builder, items, precedents, precedent)
        )
        realizations = _inflected(builder, items, pos)
    if not builder.strict:
        realizations.append(own_spelling(builder, items, pos, realizations, is_guess=not stated))
    elif (
        not realizations
        or pos == "ADJ"
        or any(item.is_plain and not _is_understood(builder, item, pos) for item in items)
    ):
        realizations.append(frozen_realization(builder, items, pos, is_alone=not realizations))
    # The other reading of an uncertain phrase counts only where the context supports it.
    builder.orders = ()
    for other in other_tags:
        is_usual = other == "VERB" and items[0].word in precedents.verb_shares
        realizations += [
            one._replace(pos=other, unambiguous=False, context=one.context if is_usual else STRICT)
            for one in _inflected(builder, items, other)
        ]
    return pos, realizations


def _inflected(builder: Builder, items: list[Item], pos: str) -> list[Realization]:
    if pos == "VERB" and not builder.fixed:
        # A proverb may have room for more gaps than a realization holds.
        realizations = verbal_realizations(builder, items)
        return [one for one in realizations if builder.count_slots(one) <= MAX_SLOTS]
    if pos == "NOUN" or (pos == "ADJ" and not builder.fixed):
        return nominal_realizations(builder, items, pos)
    if pos == "PROPN" and not builder.strict and _may_be_common(builder, items):
        return nominal_realizations(builder, items, "NOUN")  # it may be no name after all
    return []


def _may_be_common(builder: Builder, items: list[Item]) -> bool:
    """Whether what looks like a name may be a noun that the lexicon lacks."""
    if builder.known(items[0].word):
        return False
    return not any(builder.bare(item.word, "PROPN") for item in items[1:]) and (
        len(items) < 3 or any(builder.known(item.word) for item in items[1:])
    )


def _is_understood(builder: Builder, item: Item, pos: str) -> bool:
    """Whether an inflected realization surely takes the word as it is cited; not קוצו של יוד."""
    known = builder.known(item.word)
    if pos != "NOUN" or item.varies:
        return bool(known)
    return any(
        one.pos in ("NOUN", "ADJ") and not (one.suffix or own_prefixes(one)) for one in known
    )


def _of_one_word(builder: Builder, item: Item, realization: Realization) -> Realization:
    """No neighbour vouches for it, so the tagger has a say, and keeps it on the words it knows."""
    return realization._replace(
        context=TOLERANT if realization.context == IGNORE else realization.context,
        unambiguous=realization.unambiguous and not builder.bare(item.word, "NOUN", "ADJ", "VERB"),
    )
