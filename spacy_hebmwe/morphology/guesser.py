"""Plausible analyses of a Hebrew word that the lexicon lacks."""

from .analysis import NO_PREFIXES, PREPOSITION, Analysis, Inflection, Lexeme, Prefixes
from .features import Features, parse_features
from .nominals import guess_nominals
from .prefixes import SPELLINGS, Takes, splits, takes
from .verbs import guess_verbs

MAX_GUESSES = 12
_SHORTEST_BASE = 2
_LONGEST_INFLECTED = 14

_NAME = Inflection()
_ACRONYM_NAME = Inflection(parse_features("Abbr=Yes"))
_ACRONYM = Inflection(parse_features("Abbr=Yes|Gender=Masc|Number=Sing"))
_ACRONYM_PLURALS = {
    "ים": Inflection(parse_features("Abbr=Yes|Gender=Masc|Number=Plur")),  # מכ"מים
    "ות": Inflection(parse_features("Abbr=Yes|Gender=Fem|Number=Plur")),  # מנכ"ליות
}
_new = tuple.__new__


def _is_common(prefixes: Prefixes) -> bool:
    """Rare sequences would explain the first letters of too many unknown words."""
    return (
        prefixes.functions.count(PREPOSITION) < 2
        and not {"מש", "לכש"} & set(prefixes.particles)
        and len(prefixes.particles) <= 3
    )


_COMMON = {
    prefixes
    for spelling in SPELLINGS.values()
    for prefixes in spelling.sequences
    if _is_common(prefixes)
}
_taken: dict[tuple[str, Features, bool], int] = {}


def guess(key: str) -> tuple[Analysis, ...]:
    """At most `MAX_GUESSES` analyses, shared out among the ways to cut off a prefix."""
    ranked: list[tuple[int, Analysis]] = []
    for spelling, base in splits(key):
        if base is not key and (len(base) < _SHORTEST_BASE or base.startswith(("וו", "'", '"'))):
            continue
        rank = 0
        for lemma, pos, root, cell in _candidates(base):
            kind = (pos, cell.feats, cell.suffix is not None)
            taken = _taken.get(kind)
            if taken is None:
                taken = _taken[kind] = int(takes(*kind) & ~Takes.ABOUT)
            lexeme = _new(Lexeme, ("", lemma, pos, root, "guess", True, None))
            for prefixes in spelling[taken]:
                if prefixes in _COMMON and not (prefixes.hidden_article and pos != "NOUN"):
                    ranked.append((rank, _new(Analysis, (prefixes, lexeme, cell))))
                    rank += 1
    if len(ranked) > MAX_GUESSES:
        ranked.sort(key=lambda pair: pair[0])
    found = tuple(dict.fromkeys(analysis for _, analysis in ranked[:MAX_GUESSES]))
    return found or (Analysis(NO_PREFIXES, Lexeme("", key, "X", source="guess"), _NAME),)


def _candidates(base: str) -> list[tuple[str, str, str | None, Inflection]]:
    """Lemma, tag, root and cell, the likeliest first."""
    if '"' in base:
        acronyms = [(base, "PROPN", None, _ACRONYM_NAME), (base, "NOUN", None, _ACRONYM)]
        if base[-2:] in _ACRONYM_PLURALS and '"' in base[:-3]:
            return [(base[:-2], "NOUN", None, _ACRONYM_PLURALS[base[-2:]]), acronyms[0]]
        return list(acronyms)
    found: list[tuple[str, str, str | None, Inflection]] = [(base, "PROPN", None, _NAME)]
    if base.endswith("'"):
        return [*found, (base, "NOUN", None, _ACRONYM)]
    if len(base) > _LONGEST_INFLECTED:
        return found
    nominals = [(lemma, pos, None, cell) for lemma, pos, cell in guess_nominals(base)]
    verbs = [(lemma, "VERB", root, cell) for lemma, root, cell in guess_verbs(base)]
    return [*found, *nominals[:2], *verbs[:2], *nominals[2:], *verbs[2:]]
