"""The attributes of a noun or adjective entry, checked and with their defaults filled in."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from ...errors import LexiconError
from .cells import BOTH_GENDERS, FEMININE, MASCULINE

GENDERS = {"masculine": MASCULINE, "feminine": FEMININE, "masculine and feminine": BOTH_GENDERS}
NUMBERS = ("singular", "plural", "dual")
FEMININE_SUFFIXES = ("h", "t", "it")
PLURAL_SUFFIXES = ("im", "wt", "iim", "iwt", "awt")
ABSENT = ("none", "irrelevant")

# The endings that a lemma cited in the plural or the dual may have.
CITED_ENDINGS = {"plural": ("ים", "ין", "ות"), "dual": ("יים",)}

_is_word = re.compile("[א-ת][א-ת'\"-]*").fullmatch


class Entry(NamedTuple):
    """A tuple holds suffix names or whole forms, and is empty where the word has no such form."""

    lemma: str
    is_noun: bool
    gender: str
    number: str
    feminines: tuple[str, ...]
    plurals: tuple[str, ...]
    duals: tuple[str, ...]
    inflection_base: str | None
    construct: str | None
    plural_construct: tuple[str, ...]
    feminine_construct: str | None
    feminine_plurals: tuple[str, ...]
    possessive: bool


def read_entry(category: str, lemma: str, attributes: Mapping[str, str]) -> Entry:
    if category not in ("noun", "adjective"):
        raise LexiconError(f"{category!r} is neither noun nor adjective")
    if not _is_word(lemma):
        raise LexiconError(f"the {category} {lemma!r} is not one word in Hebrew letters")
    is_noun = category == "noun"
    number = _choice(attributes, "number", NUMBERS, "singular")
    if number != "singular" and not lemma[1:].endswith(CITED_ENDINGS[number]):
        raise LexiconError(f"a {number} lemma must end in {' or '.join(CITED_ENDINGS[number])}")
    # A noun with a feminine of its own is masculine, whatever it ends in: מורה.
    feminines = _forms(attributes, "feminine", FEMININE_SUFFIXES)
    looks_feminine = is_noun and not feminines and lemma.endswith(("ה", "ת"))
    gender = GENDERS[
        _choice(attributes, "gender", GENDERS, "feminine" if looks_feminine else "masculine")
    ]
    if gender == FEMININE and feminines:
        raise LexiconError(f"a feminine {category} takes no feminine suffix")
    ends_in_hiriq = lemma.endswith("י") and not lemma.endswith("וי")
    if not is_noun and gender == MASCULINE and "feminine" not in attributes:
        feminines = ("t",) if ends_in_hiriq else ("h",)
    if "plural" in attributes:
        plurals = _forms(attributes, "plural", PLURAL_SUFFIXES)
    elif gender == FEMININE:
        plurals = ("wt",)
    else:
        plurals = ("iim",) if ends_in_hiriq and not is_noun else ("im",)
    return Entry(
        lemma,
        is_noun,
        gender,
        number,
        feminines,
        plurals,
        tuple(dual for dual in _forms(attributes, "dual", ("true", "false")) if dual != "false"),
        _form(attributes, "inflectionBase"),
        _form(attributes, "construct"),
        _forms(attributes, "pluralConstruct"),
        _form(attributes, "feminineConstruct"),
        _forms(attributes, "femininePlural"),
        is_noun and _choice(attributes, "possessive", ("true", "false"), "true") == "true",
    )


def _choice(attributes: Mapping[str, str], name: str, values: Collection[str], default: str) -> str:
    value = attributes.get(name, default)
    if value not in values:
        raise LexiconError(f"{name}={value!r} is not one of: {', '.join(values)}")
    return value


def _forms(
    attributes: Mapping[str, str], name: str, keywords: tuple[str, ...] = ()
) -> tuple[str, ...]:
    given = attributes.get(name)
    if not given or given in ABSENT:
        return ()
    values = tuple(given.split())
    for value in values:
        if value not in keywords and not _is_word(value):
            others = f" or one of: {', '.join(keywords)}" if keywords else ""
            raise LexiconError(f"{name}={value!r} is not a Hebrew word{others}")
    return values


def _form(attributes: Mapping[str, str], name: str) -> str | None:
    forms = _forms(attributes, name)
    if len(forms) > 1:
        raise LexiconError(f"{name} takes one form, not {len(forms)}")
    return forms[0] if forms else None
