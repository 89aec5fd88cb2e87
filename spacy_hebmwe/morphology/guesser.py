"""Plausible analyses of a Hebrew word that the lexicon lacks."""

from functools import lru_cache
from itertools import chain, islice, zip_longest

from .analysis import PREPOSITION, Analysis, Inflection, Lexeme, Prefixes
from .features import parse_features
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


@lru_cache(maxsize=8192)
def _attaching(written: str, pos: str, feats: str, suffixed: bool) -> tuple[Prefixes, ...]:
    """The sequences spelled `written` that are worth guessing before such a form."""
    taken = takes(pos, parse_features(feats), suffixed) & ~Takes.ABOUT
    return tuple(
        prefixes
        for prefixes in SPELLINGS[written][taken]
        if _is_common(prefixes) and (pos == "NOUN" or not prefixes.hidden_article)
    )


def guess(key: str) -> tuple[Analysis, ...]:
    """At most `MAX_GUESSES` analyses, shared out among the ways to cut off a prefix."""
    by_cut = [
        _guess_cut(spelling.written, base)
        for spelling, base in splits(key)
        if base is key or (len(base) >= _SHORTEST_BASE and not base.startswith(("וו", "'", '"')))
    ]
    in_turn = filter(None, chain.from_iterable(zip_longest(*by_cut)))
    return tuple(islice(in_turn, MAX_GUESSES))


def _guess_cut(written: str, base: str) -> list[Analysis]:
    found = []
    for lemma, pos, root, cell in _candidates(base):
        lexeme = _new(Lexeme, ("", lemma, pos, root, "guess", True, None))
        for prefixes in _attaching(written, pos, str(cell.feats), cell.suffix is not None):
            found.append(_new(Analysis, (prefixes, lexeme, cell)))
    return found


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
    nominals = [(lemma, pos, None, cell) for lemma, pos, cell in guess_nominals(base)]
    if len(base) > _LONGEST_INFLECTED:
        return [*found, *nominals[:2]]
    verbs = [(lemma, "VERB", root, cell) for lemma, root, cell in guess_verbs(base)]
    # A borrowed noun may end in any way, so the word as it stands goes before the verbs: ברוקולי.
    early = 3 if nominals[2:] and nominals[2][:2] == (base, "NOUN") != nominals[0][:2] else 2
    return [*found, *nominals[:early], *verbs[:2], *nominals[early:], *verbs[2:]]
