"""The cells of a nominal paradigm, and the possessive suffixes that fill most of them."""

from functools import cache

from ..analysis import Inflection
from ..features import parse_features

MASCULINE, FEMININE, BOTH_GENDERS = "Masc", "Fem", "Fem,Masc"
SINGULAR, PLURAL, DUAL = "Sing", "Plur", "Dual"
STANDARD, DEFECTIVE, VARIANT = "formal", "defective", "variant"

# The kinds of stem that a possessive suffix joins: the columns of POSSESSIVES.
AFTER_CONSONANT, AFTER_SEGOL, AFTER_HIRIQ, AFTER_PLURAL = range(4)

# A stem in י is given without it, and "|" is where the treebanks cut the word.
# A second ending in a cell is as standard as the first; one in brackets is defective.
# fmt: off
POSSESSIVES = (
    # possessor                           ספר     מורה       אבי     ספרי
    ("Number=Sing|Person=1",             "|י",   "|י",      "|י",   "י|י (|י)"),
    ("Gender=Masc|Number=Sing|Person=2", "|ך",   "|ך",      "י|ך",  "י|ך"),
    ("Gender=Fem|Number=Sing|Person=2",  "|ך",   "|ך",      "י|ך",  "י|יך (י|ך)"),
    ("Gender=Masc|Number=Sing|Person=3", "|ו",   "|הו |ו",  "י|ו",  "י|ו"),
    ("Gender=Fem|Number=Sing|Person=3",  "|ה",   "|ה",      "י|ה",  "י|ה"),
    ("Number=Plur|Person=1",             "|נו",  "|נו",     "י|נו", "י|נו"),
    ("Gender=Masc|Number=Plur|Person=2", "|כם",  "|כם",     "י|כם", "י|כם"),
    ("Gender=Fem|Number=Plur|Person=2",  "|כן",  "|כן",     "י|כן", "י|כן"),
    ("Gender=Masc|Number=Plur|Person=3", "|ם",   "|ם",      "י|הם", "י|הם"),
    ("Gender=Fem|Number=Plur|Person=3",  "|ן",   "|ן",      "י|הן", "י|הן"),
)
# fmt: on


@cache
def cell(gender: str, number: str, construct: bool = False) -> Inflection:
    state = "Definite=Cons|" if construct else ""
    return Inflection(parse_features(f"{state}Gender={gender}|Number={number}"))


@cache
def possessive_endings(
    gender: str, number: str, stem_kind: int, after_yod: bool = False
) -> tuple[tuple[str, Inflection], ...]:
    """What follows the stem in each possessed form. `after_yod` is for a stem such as שינוי."""
    feats = cell(gender, number).feats
    endings: dict[tuple[str, str], Inflection] = {}
    for possessor, *columns in POSSESSIVES:
        possessor_feats = parse_features(f"Case=Gen|{possessor}")
        for written in columns[stem_kind].split():
            link, suffix = written.strip("()").split("|")
            if after_yod and link and suffix.startswith("י"):
                # Three yods are never written in a row: שינויי, שינוייך.
                link = ""
            script = DEFECTIVE if written.startswith("(") else STANDARD
            inflection = Inflection(feats, suffix, possessor_feats, script)
            endings.setdefault((link + suffix, possessor), inflection)
    return tuple((ending, inflection) for (ending, _), inflection in endings.items())


@cache
def respelled(inflection: Inflection, script: str) -> Inflection:
    return inflection._replace(script=script)
