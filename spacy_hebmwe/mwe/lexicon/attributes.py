"""What formulas can ask about a word form, and the features that an expression takes from one."""

from collections.abc import Iterable
from functools import lru_cache

from ...errors import LexiconError
from ...morphology.analysis import Analysis, Inflection
from ...morphology.features import NO_FEATURES
from ...morphology.mila import CATEGORY_OF_UPOS, FEATURES_OF, UPOS_OF_CATEGORY, from_ud
from ...morphology.tagset import checked_features

# A form is described by the set of the `name=value` statements that are true of it.
Facts = frozenset[str]

_PHRASE_TAGS = {"NP": "NOUN", "VP": "VERB", "PP": "ADV"}
_TAGS = {
    **{name.lower(): pos for name, pos in (UPOS_OF_CATEGORY | _PHRASE_TAGS).items()},
    **{pos.lower(): pos for pos in (*CATEGORY_OF_UPOS, "DATE")},
}
_OF_SUFFIX = {"suffixGender": "gender", "suffixNumber": "number", "suffixPerson": "person"}
_ELEMENTS = ("suffix", "prefix", *UPOS_OF_CATEGORY)
_OPEN_ATTRIBUTES = ("root", "register")
_SYNONYMS = {"tense=beinoni": "tense=present"}
_FEATURE_NAMES = {
    "gender": ("Gender",),
    "number": ("Number",),
    "person": ("Person",),
    "tense": ("Tense", "VerbForm", "Mood"),
}


def upos(name: str) -> str:
    """The tag that a MILA category, NP, VP or a tag itself stands for."""
    if name.lower() not in _TAGS:
        raise LexiconError(f"{name!r} is not a part of speech such as noun, VP, adverb or NOUN")
    return _TAGS[name.lower()]


def pos_name(pos: str) -> str:
    """MILA's name for a tag, unless that would lose a distinction."""
    category = CATEGORY_OF_UPOS.get(pos, pos)
    return category if UPOS_OF_CATEGORY.get(category) == pos else pos


def statement(name: str, value: str) -> tuple[str, bool]:
    """The fact that `name=value` is about, and whether it says that the fact holds."""
    if value == "any" and name in ("gender", "number"):
        return "", False  # no form has the empty fact, so this is true of all
    if name in _ELEMENTS:
        allowed: Iterable[str] = ("true", "false")
    elif name in FEATURES_OF or name in _OF_SUFFIX:
        allowed = FEATURES_OF[_OF_SUFFIX.get(name, name)]
    elif name in _OPEN_ATTRIBUTES:
        return f"{name}={value}", True
    elif name[0].isupper():
        checked_features({name: value})
        return f"{name}={value}", True
    else:
        known = ", ".join([*FEATURES_OF, *_OPEN_ATTRIBUTES, "suffix", *_OF_SUFFIX, "prefix"])
        raise LexiconError(f"unknown attribute {name!r}, expected one of: {known}")
    if value not in allowed:
        raise LexiconError(f"{name} is {value!r}, expected one of: {', '.join(allowed)}")
    if value == "false":
        return f"{name}=true", False
    return _SYNONYMS.get(f"{name}={value}", f"{name}={value}"), True


def facts_of(analysis: Analysis, definite: bool) -> Facts:
    prefixes, lexeme, cell = analysis
    facts = cell_facts(lexeme.pos, cell, definite, bool(prefixes.particles))
    return facts | {f"root={lexeme.root or ''}"}


@lru_cache(maxsize=1 << 14)
def cell_facts(pos: str, cell: Inflection, definite: bool, prefixed: bool) -> Facts:
    feats = cell.feats.updated(Definite="Def") if definite else cell.feats
    named = {"status": "absolute", "register": cell.script}
    named |= from_ud(cell.feats) | {CATEGORY_OF_UPOS.get(pos, "unknown"): "true"}
    of_suffix = from_ud(cell.suffix_feats)
    named |= {name: of_suffix[own] for name, own in _OF_SUFFIX.items() if own in of_suffix}
    flags = {
        "definiteness": definite,
        "suffix": cell.suffix,
        "prefix": prefixed,
        "participle": feats.get("VerbForm") == "Part",
    }
    named |= {name: "true" if holds else "false" for name, holds in flags.items()}
    facts = {f"{name}={part}" for name, value in named.items() for part in _parts(value, " and ")}
    facts |= {f"{name}={part}" for name, value in feats.items() for part in _parts(value, ",")}
    if "Tense=Pres" in facts and "Person" not in feats:
        facts.add("person=any")
    return frozenset(facts)


def _parts(value: str, separator: str) -> set[str]:
    return {value, *value.split(separator)}


def inherited(attribute: str, analysis: Analysis | None, definite: bool) -> dict[str, str]:
    """The features that an expression takes with this attribute of one of its words."""
    feats = analysis.inflection.feats if analysis else NO_FEATURES
    if attribute == "definiteness":
        return {"Definite": "Def"} if definite or (analysis and analysis.suffix) else {}
    if attribute == "status":
        return {"Definite": "Cons"} if feats.get("Definite") == "Cons" and not definite else {}
    return {name: feats[name] for name in _FEATURE_NAMES[attribute] if name in feats}


def agreement_values(attribute: str, analysis: Analysis | None, definite: bool) -> set[str] | None:
    """The values that a word can agree with; None where it does not show the attribute."""
    shown = inherited(attribute, analysis, definite)
    if attribute in ("definiteness", "status", "tense"):
        return {str(sorted(shown.items()))}
    # A dual noun takes a plural adjective: דלתיים סגורות.
    return {*"".join(shown.values()).replace("Dual", "Plur").split(",")} if shown else None
