"""The tags, features and values that the morphology knows, and checks of those a user gives."""

from collections.abc import Mapping

from ..errors import FeatureError

UPOS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
)  # fmt: skip

_AGREEMENT = {"Gender": "Masc Fem", "Number": "Sing Plur Dual", "Person": "1 2 3"}
_VALUES = _AGREEMENT | {
    "Abbr": "Yes",
    "Aspect": "Prog",
    "Case": "Acc Gen",
    "Definite": "Cons Def Ind",
    "Foreign": "Yes",
    "HebBinyan": "PAAL NIFAL PIEL PUAL HITPAEL HIFIL HUFAL NITPAEL",
    "Mood": "Imp Irr",
    "NumType": "Card Ord",
    "Polarity": "Pos Neg",
    "Poss": "Yes",
    "Prefix": "Yes",
    "PronType": "Art Dem Emp Ind Int Neg Prs Rel Tot",
    "Reflex": "Yes",
    "Tense": "Past Pres Fut",
    "VerbForm": "Inf Part",
    "VerbType": "Cop Mod",
    "Voice": "Act Mid Pass",
}
# UD's layered features describe the pronoun suffix: a possessor, or an object.
_VALUES |= {f"{name}[{layer}]": _VALUES[name] for name in _AGREEMENT for layer in ("psor", "obj")}
FEATURE_VALUES = {name: tuple(values.split()) for name, values in _VALUES.items()}


def check_pos(pos: str) -> None:
    if pos not in UPOS:
        raise FeatureError(f"unknown part of speech {pos!r}, expected one of: {', '.join(UPOS)}")


def checked_features(feats: Mapping[str, str] | str) -> dict[str, str]:
    """Features from a mapping or a UD string, refusing unknown names and values."""
    if isinstance(feats, str):
        pairs = (pair.partition("=") for pair in feats.split("|") if pair not in ("", "_"))
        feats = {name.strip(): value.strip() for name, _, value in pairs}
    checked = {name: str(value) for name, value in feats.items()}
    for name, value in checked.items():
        known = FEATURE_VALUES.get(name)
        if known is None:
            names = ", ".join(sorted(FEATURE_VALUES))
            raise FeatureError(f"unknown feature {name!r}, expected one of: {names}")
        if any(part not in known for part in value.split(",")):
            raise FeatureError(f"{name} is {value!r}, expected one of: {', '.join(known)}")
    return checked
