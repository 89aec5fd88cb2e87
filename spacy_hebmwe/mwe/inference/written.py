"""The realization that finds a phrase as it was given, whatever was made of its words."""

from ..lexicon.entry import SURFACE, Base, Realization, Word
from ..lexicon.notation import Item
from .builder import Builder
from .spellings import is_hebrew, loan_plurals

_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ", "PRON")
_MAX_OPTIONAL = 3  # each doubles the patterns


def frozen_realization(
    builder: Builder, items: list[Item], pos: str, is_alone: bool
) -> Realization:
    """For a strict phrase. One that has no other realization takes the article if it can."""
    takes_article = is_alone and pos in ("NOUN", "ADJ")
    words = [
        _word(builder, item, takes_article, opens=pos in _NOMINAL_TAGS and item is items[0])
        for item in items
    ]
    realization = builder.realization(words)
    # Nothing is known of these words' analyses, so the other realizations should speak first.
    return realization._replace(unambiguous=False) if takes_article or not is_alone else realization


def own_spelling(
    builder: Builder, items: list[Item], pos: str, others: list[Realization], is_guess: bool
) -> Realization:
    """For any other phrase. Where its tag `is_guess`, it takes every prefix that a noun does."""
    if pos == "ADP" and not items[-1].frozen:  # על ידי, על ידיה
        items = [*items[:-1], items[-1]._replace(varies=True)]
    is_nominal = pos in _NOMINAL_TAGS
    # In ביה"ס היסודי and הבינג' ווצ'ינג, nothing tells where the article belongs.
    is_opaque = any(
        '"' in item.word or not (is_hebrew(item.word) and builder.known(item.word))
        for item in items
        if item.is_plain
    )
    articles = pos in ("NOUN", "ADJ") and (is_opaque or not others)
    # השוק חופשי is a sentence.
    is_agreeing = pos == "NOUN" and any(one.agreements and not one.attributes for one in others)
    first_article = articles or (not is_agreeing and (is_guess or is_nominal))
    if _is_loan(builder, items, pos):
        last = items[-1]
        items = [*items[:-1], last._replace(spellings=(*last.spellings, *loan_plurals(last.word)))]
    words, is_whole = [], False
    for place, item in enumerate(items):
        is_new = is_nominal and (not place or pos == "PROPN") and _is_new_word(builder, item)
        is_whole |= is_new
        word = _word(
            builder,
            item,
            articles if place else first_article,
            opens=not place and (is_nominal or is_guess),
            whole_as=pos if is_new else "",
        )
        words.append(word if pos in ("NOUN", "ADJ") else word._replace(inherits=None))
    realization = builder.realization(words)
    is_sure = is_whole or not (others or pos in ("NOUN", "ADJ") or len(items) == 1)
    return realization._replace(
        unambiguous=realization.unambiguous and is_sure,
        prefixes="NOUN" if is_guess and pos not in ("NOUN", "PROPN", "ADJ") else "",
    )


def _word(
    builder: Builder, item: Item, takes_article: bool, opens: bool, whole_as: str = ""
) -> Word:
    word = builder.as_written(item, takes_article, opens, whole_as)
    return word._replace(inherits=("definiteness",)) if takes_article and item.is_plain else word


def _is_new_word(builder: Builder, item: Item) -> bool:
    """Whether its first letters only look like prefixes: למיקטל, שחמת."""
    if not item.is_plain or not is_hebrew(item.word) or item.word.startswith("ה"):
        return False
    known = builder.known(item.word)
    return all(
        one.prefixes[:1] == ("ש",) or (one.prefixes and one.inflection.script != "formal")
        for one in known
    )


def _is_loan(builder: Builder, items: list[Item], pos: str) -> bool:
    return (
        pos in ("NOUN", "PROPN")
        and len(items) == 2
        and not items[1].frozen
        and all(one.pos == "PROPN" for one in builder.known(items[1].word))
        and (pos == "NOUN" or not builder.known(items[0].word))
    )


def without_detached_articles(items: list[Item]) -> list[Item]:
    """נגיף ה-HIV is נגיף HIV."""
    return [
        item
        for place, item in enumerate(items)
        if not (
            0 < place < len(items) - 1
            and item.words == ("ה",)
            and _is_foreign(items[place + 1].word)
        )
    ]


def with_detached_articles(builder: Builder, realization: Realization) -> Realization:
    """Before a Latin word or a number, the article is a word of its own: קובץ ה-PDF."""
    words: list[Word] = []
    follows_hebrew = False
    for word in realization.words:
        is_foreign = _is_foreign(builder.spelling_of(word))
        if is_foreign and follows_hebrew and sum(one.optional for one in words) < _MAX_OPTIONAL:
            words.append(builder.word([Base(SURFACE, "ה")], optional=True))
        words.append(word)
        follows_hebrew = not is_foreign
    return realization._replace(words=tuple(words))


def has_foreign_word(items: list[Item]) -> bool:
    return any(_is_foreign(item.word) for item in items[1:])


def _is_foreign(word: str) -> bool:
    return word[:1].isalnum() and not "א" <= word[0] <= "ת"
