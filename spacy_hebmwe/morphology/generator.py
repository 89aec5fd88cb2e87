"""Chooses the forms of a paradigm that fit the features asked for."""

from collections.abc import Iterable, Mapping

from .analysis import ARTICLE, Inflection, Prefixes
from .features import Features
from .prefixes import Takes, attach

_THE = Prefixes(("ה",), (ARTICLE,))
_AGREEMENT = ("Gender", "Number", "Person")
_LAYER_CASES = {"psor": "Gen", "obj": "Acc"}


def select_forms(
    forms: Iterable[tuple[str, Inflection, int]], wanted: Mapping[str, str]
) -> list[tuple[str, Inflection]]:
    """The forms that fit. One with a pronoun suffix does so only if the features ask for one."""
    if not wanted:
        return [(word, cell) for word, cell, _ in forms]
    own = {name: value for name, value in wanted.items() if "[" not in name and name != "Poss"}
    of_suffix = {name.partition("[")[0]: value for name, value in wanted.items() if "[" in name}
    cases = {case for layer, case in _LAYER_CASES.items() for name in wanted if layer in name}
    if "Poss" in wanted:
        cases.add("Gen")
    definite = own.pop("Definite", None)
    found = []
    for word, cell, taken in forms:
        if not _fits_cell(cell, own, of_suffix, cases):
            continue
        state = cell.feats.get("Definite", "Def" if cell.suffix else "Ind")
        if definite is None or state in definite.split(","):
            found.append((word, cell))
        if definite and "Def" in definite and state == "Ind" and taken & Takes.THE:
            found.append((attach(_THE, word), cell))
    return found


def _fits_cell(
    cell: Inflection, own: Mapping[str, str], of_suffix: Mapping[str, str], cases: set[str]
) -> bool:
    if cell.suffix is None:
        return not cases and _fits(cell.feats, own)
    case = cell.suffix_feats.get("Case")
    if cases:
        right_kind = case is None or case in cases
        return right_kind and _fits(cell.feats, own) and _fits(cell.suffix_feats, of_suffix)
    # A preposition has no person of its own, so a person asked of it is its pronoun's: עלינו.
    if case is None and any(name in own for name in _AGREEMENT):
        return "Gender" not in cell.feats and _fits(cell.feats.updated(**cell.suffix_feats), own)
    return False


def _fits(feats: Features, wanted: Mapping[str, str]) -> bool:
    for name, value in wanted.items():
        if name in feats:
            if not any(feats.allows(name, part) for part in value.split(",")) and not (
                name == "Person" and feats.get("VerbForm") == "Part" and "Polarity" not in feats
            ):
                return False
        elif name == "Gender":  # שמרתי is of either gender, but an infinitive of neither
            if "Number" not in feats and "NumType" not in feats:
                return False
        elif name != "Person" or feats.get("VerbForm") != "Part":  # שומר is of any person
            return False
    return True
