"""The two-word constructions that extraction knows, and the evidence that each leaves in text.

In every rule `w[0]` is the head, `w[1]` the word after it, and so on.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from . import word_tests as t
from .shards import Flags
from .sites import Column, Sites, Test

Rule = Callable[[Sites], Flags]


class Variant(NamedTuple):
    """The same two lemmas in another construction."""

    distance: int  # from the head to the modifier
    rule: Rule


@dataclass(frozen=True)
class Construction:
    modifier_pos: str
    rule: Rule
    traits: Mapping[str, Rule]  # of an occurrence
    variants: Mapping[str, Variant]


def _agree(first: Column, second: Column) -> Flags:
    return first.share(second, t.masculine, t.feminine) & first.share(second, t.singular, t.plural)


def _describes(adjective: Column, noun: Column) -> Flags:
    return adjective.are(t.adjective, t.bare, t.absolute) & _agree(adjective, noun)


def _attribute(adjective: Column, noun: Column) -> Flags:
    is_definite = ~noun.are(t.indefinite)
    # After ב, כ or ל the article is not written, so either kind of adjective may follow.
    is_unsure = noun.are(t.with_preposition, t.may_be_construct)
    return _describes(adjective, noun) & ((adjective.are(t.definite) == is_definite) | is_unsure)


def _continues(w: Sites) -> Flags:
    """The modifier heads a construct of its own: מנהל בית הספר."""
    is_cut_short = ~w[1].are(t.may_be_absolute) | w[2].present
    return w[1].are(t.construct) & is_cut_short


def _numbers(head: Test, modifier: Test) -> Rule:
    return lambda w: w[0].are(head) & w[1].are(modifier, t.may_be_absolute)


# What is counted for every content word, in or out of any expression.
WORD_TRAITS: dict[str, Rule] = {
    "count": lambda w: w[0].present,
    "singular": lambda w: w[0].are(t.only_singular),  # ספר
    "plural": lambda w: w[0].are(t.plural),  # ספרים
    "construct": lambda w: w[0].are(t.construct),  # ספרי
    "definite": lambda w: w[0].are(t.definite),  # הספר
    "suffixed": lambda w: w[0].are(t.suffixed),  # ספרו
    "in_name": lambda w: w[0].are(t.in_name),  # משרד in משרד החוץ
    "after_preposition": lambda w: w[0].are(t.with_preposition) | w[-1].are(t.preposition),  # בספר
    "after_construct": lambda w: w[-1].are(t.construct) & w[0].are(t.bare),  # כריכת הספר
    "counted": lambda w: w[-1].are(t.quantifier),  # שני ספרים
    "before_shel": lambda w: w[1].are(t.shel),  # הספר של דנה
    "before_adjective": lambda w: _describes(w[1], w[0]),  # ספר טוב
    "graded": lambda w: w[1].are(t.degree_word) | w[-1].are(t.degree_word),  # טוב מאוד
    "before_definite": lambda w: w[0].are(t.construct) & w[1].are(t.definite),  # ספר החוקים
}

_SHARED_TRAITS: dict[str, Rule] = {
    "count": lambda w: w[0].present,
    "singular_singular": _numbers(t.only_singular, t.only_singular),  # חלון הבניין
    "singular_plural": _numbers(t.only_singular, t.plural),  # בית בובות
    "plural_singular": _numbers(t.plural, t.only_singular),  # עורכי דין
    "plural_plural": _numbers(t.plural, t.plural),  # חלונות הבניינים
    "head_plural": lambda w: w[0].are(t.plural),
    "modifier_plural": lambda w: w[1].are(t.plural),
    "definite": lambda w: w[1].are(t.definite),  # עורך הדין
    "continues": _continues,
    "hyphenated": Sites.hyphenated,  # בית-ספר
    "quoted": Sites.quoted,  # "דמי מפתח"
    "in_name": lambda w: w[1].are(t.in_name),  # משרד החוץ
    "guessed": lambda w: w[0].are(t.guessed) | w[1].are(t.guessed),
    "after_preposition": WORD_TRAITS["after_preposition"],  # בבית הספר
    "after_construct": WORD_TRAITS["after_construct"],  # מנהל בית הספר
    "counted": WORD_TRAITS["counted"],  # שני בתי ספר
    "object": lambda w: w[-1].are(t.et) | w[-1].are(t.verb),  # סגרו את בית הספר
    "before_shel": lambda w: w[2].are(t.shel),  # בית הספר של דנה
    "before_preposition": lambda w: w[2].are(t.with_preposition) | w[2].are(t.preposition),
    "before_name": lambda w: w[2].are(t.proper_name) | w[2].are(t.numeral),  # בית הספר אלון
    "before_demonstrative": lambda w: w[2].are(t.demonstrative),  # בית ספר זה
    "ends_phrase": lambda w: ~w[2].present,
}

COMPOUND = Construction(
    modifier_pos="NOUN",
    rule=lambda w: w[0].are(t.may_be_construct) & w[1].are(t.noun, t.bare),
    traits={
        **_SHARED_TRAITS,
        "tagged_so": lambda w: w[0].are(t.construct),
        "suffixed": lambda w: w[1].are(t.suffixed),  # בית ספרו
        # מפעל פלסטיק ומתכת
        "conjoined": lambda w: w[2].are(t.noun, t.with_and, t.indefinite, t.may_be_absolute),
        # עורכת עיתון חדש
        "modifier_modified": lambda w: _describes(w[2], w[1]) & ~_agree(w[2], w[0]),
        # עורכת דין ותיקה
        "whole_modified": lambda w: _describes(w[2], w[0]) & ~_agree(w[2], w[1]),
        "modified": lambda w: w[2].are(t.adjective, t.bare),
    },
    variants={
        # הבית של הילד, ביתו של הילד
        "paraphrased": Variant(2, lambda w: w[1].are(t.shel) & w[2].are(t.bare)),
        # סלט מכרוב
        "loosened": Variant(1, lambda w: w[1].are(t.with_from)),
        # היתר לבנייה
        "with_prefix": Variant(1, lambda w: w[1].are(t.with_preposition)),
        # מס על הכנסה
        "with_word": Variant(2, lambda w: w[1].are(t.preposition) & w[2].are(t.bare)),
        # מפעל מתכת ופלסטיק
        "second_conjunct": Variant(
            2, lambda w: w[0].are(t.construct) & w[1].are(t.noun) & w[2].are(t.with_and)
        ),
        # מנהל אגף הרכש
        "parted": Variant(
            2, lambda w: w[0].are(t.construct) & w[1].are(t.construct) & w[2].are(t.bare)
        ),
    },
)

NOUN_ADJECTIVE = Construction(
    modifier_pos="ADJ",
    rule=lambda w: (w[0].are(t.may_be_absolute) | w[0].are(t.suffixed)) & _attribute(w[1], w[0]),
    traits={
        **_SHARED_TRAITS,
        # In ראש הממשלה החדש, the adjective may well belong to the word before.
        "tagged_so": lambda w: ~(w[-1].are(t.construct) & _agree(w[1], w[-1])),
        "suffixed": lambda w: w[0].are(t.suffixed),  # עברו הפלילי
        "conjoined": lambda w: w[2].are(t.adjective, t.with_and),  # חדר גדול ומואר
        "modifier_modified": lambda w: w[2].are(t.degree_word),  # חדר גדול מאוד
        "whole_modified": lambda w: _describes(w[2], w[0]),  # יועץ משפטי חדש
        "modified": lambda w: w[2].are(t.adjective) | w[2].are(t.disjunction),
    },
    variants={
        # החדר הוא גדול
        "paraphrased": Variant(2, lambda w: w[1].are(t.copula) & _describes(w[2], w[0])),
        # חדר מאוד גדול
        "loosened": Variant(2, lambda w: w[1].are(t.degree_word) & _agree(w[2], w[0])),
        # החדר גדול
        "with_prefix": Variant(1, lambda w: _describes(w[1], w[0]) & ~_attribute(w[1], w[0])),
        # חדר שינה גדול
        "with_word": Variant(2, lambda w: w[0].are(t.construct) & _describes(w[2], w[0])),
        # חדר מואר וגדול
        "second_conjunct": Variant(2, lambda w: _describes(w[1], w[0]) & w[2].are(t.with_and)),
        # חדר מואר גדול
        "parted": Variant(2, lambda w: _describes(w[1], w[0]) & _describes(w[2], w[0])),
    },
)

CONSTRUCTIONS = {"noun-noun": COMPOUND, "noun-adjective": NOUN_ADJECTIVE}
