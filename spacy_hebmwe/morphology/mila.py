"""The one mapping between MILA's names, which the XML formats use, and Universal Dependencies."""

import re
from collections.abc import Mapping

from ..errors import FeatureError
from .analysis import (
    ADVERB,
    ARTICLE,
    CONJUNCTION,
    PREPOSITION,
    RELATIVIZER,
    SUBORDINATOR,
    Lexeme,
)
from .features import Features, parse_features

# The first category of a tag is the one that the tag is written as.
UPOS_OF_CATEGORY = {
    "noun": "NOUN",
    "verb": "VERB",
    "adjective": "ADJ",
    "properName": "PROPN",
    "adverb": "ADV",
    "preposition": "ADP",
    "conjunction": "CCONJ",
    "pronoun": "PRON",
    "numeral": "NUM",
    "quantifier": "DET",
    "interjection": "INTJ",
    "copula": "AUX",
    "modal": "AUX",
    "existential": "VERB",
    "impersonal": "VERB",
    "participle": "VERB",
    "interrogative": "ADV",
    "negation": "ADV",
    "prefix": "ADV",
    "title": "NOUN",
    "acronym": "NOUN",
    "punctuation": "PUNCT",
    "foreign": "X",
    "unknown": "X",
}
CATEGORY_OF_UPOS = {pos: category for category, pos in reversed(UPOS_OF_CATEGORY.items())} | {
    "SCONJ": "conjunction",
    "SYM": "punctuation",
    "PART": "adverb",
}

# attribute -> value -> the features that it stands for. None says that a feature is absent.
FEATURES_OF: dict[str, dict[str, dict[str, str | None]]] = {
    "gender": {
        "masculine": {"Gender": "Masc"},
        "feminine": {"Gender": "Fem"},
        "masculine and feminine": {"Gender": "Fem,Masc"},
    },
    "number": {
        "singular": {"Number": "Sing"},
        "plural": {"Number": "Plur"},
        "dual": {"Number": "Dual"},
        "singular and plural": {"Number": "Plur,Sing"},
    },
    "person": {"1": {"Person": "1"}, "2": {"Person": "2"}, "3": {"Person": "3"}, "any": {}},
    "status": {"construct": {"Definite": "Cons"}, "absolute": {"Definite": None}},
    "definiteness": {"true": {"Definite": "Def"}, "false": {}},
    "tense": {
        "past": {"Tense": "Past"},
        "present": {"Tense": "Pres", "VerbForm": "Part"},
        "beinoni": {"Tense": "Pres", "VerbForm": "Part"},
        "future": {"Tense": "Fut"},
        "imperative": {"Mood": "Imp"},
        "infinitive": {"VerbForm": "Inf"},
    },
    "binyan": {
        "Pa'al": {"HebBinyan": "PAAL"},
        "Nif'al": {"HebBinyan": "NIFAL"},
        "Pi'el": {"HebBinyan": "PIEL"},
        "Pu'al": {"HebBinyan": "PUAL"},
        "Hitpa'el": {"HebBinyan": "HITPAEL"},
        "Hif'il": {"HebBinyan": "HIFIL"},
        "Huf'al": {"HebBinyan": "HUFAL"},
    },
    "polarity": {"positive": {"Polarity": "Pos"}, "negative": {"Polarity": "Neg"}},
    "acronym": {"true": {"Abbr": "Yes"}, "false": {}},
}
UNSPECIFIED = ("", "unspecified", "irrelevant")

PREFIX_FUNCTIONS = {
    CONJUNCTION: "conjunction",
    SUBORDINATOR: "relativizer/subordinatingConjunction",
    RELATIVIZER: "relativizer",
    PREPOSITION: "preposition",
    ADVERB: "adverb",
    ARTICLE: "definiteArticle",
}

_PRONOUN = re.compile(r"([123])p/(MF|M|F)/(Sg|Pl)")
_GENDERS = {"M": "Masc", "F": "Fem", "MF": "Fem,Masc"}
_NUMBERS = {"Sg": "Sing", "Pl": "Plur"}


def to_ud(attributes: Mapping[str, str]) -> dict[str, str | None]:
    """The features that MILA attributes stand for. Attributes that are no features are skipped."""
    features: dict[str, str | None] = {}
    for name, values in FEATURES_OF.items():
        value = attributes.get(name, "")
        if value in values:
            features |= values[value]
        elif value not in UNSPECIFIED:
            raise FeatureError(f"{name} is {value!r}, expected one of: {', '.join(values)}")
    return features


def from_ud(feats: Mapping[str, str], pos: str | None = None) -> dict[str, str]:
    """MILA's attributes for these features. Given a nominal tag, the unmarked values too."""
    attributes = {}
    if pos in ("NOUN", "ADJ", "NUM") or (pos and feats.get("VerbForm") == "Part"):
        attributes = {"status": "absolute", "definiteness": "false"}
    for name, values in FEATURES_OF.items():
        for value, features in values.items():
            first = next(iter(features.items()), None)
            if first and first[1] is not None and feats.get(first[0]) == first[1]:
                attributes[name] = value
                break
    return attributes


def category_of(lexeme: Lexeme) -> str:
    """The element that MILA's formats write a word as."""
    named = lexeme.id.split(":")[1:2]
    if named and named[0] in UPOS_OF_CATEGORY and named[0] != "acronym":
        return named[0]
    return CATEGORY_OF_UPOS[lexeme.pos]


def pronoun_features(code: str) -> Features:
    """Read MILA's notation for a pronoun suffix, such as `3p/M/Sg`."""
    found = _PRONOUN.fullmatch(code)
    if not found:
        raise FeatureError(f"{code!r} is not a pronoun suffix such as 3p/M/Sg or 1p/MF/Pl")
    return parse_features(
        f"Gender={_GENDERS[found[2]]}|Number={_NUMBERS[found[3]]}|Person={found[1]}"
    )
