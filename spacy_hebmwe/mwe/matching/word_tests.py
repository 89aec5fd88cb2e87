"""The ways in which one written word passes one term of a pattern."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...morphology.analysis import ARTICLE, RELATIVIZER, Analysis, Inflection, Lexeme, Prefixes
from ...morphology.analyzer import Morphology
from ...morphology.features import NO_FEATURES, Features
from ...morphology.prefixes import SPELLINGS, may_attach, split_prefixes
from ...text.normalize import is_pointed
from ..lexicon.attributes import Facts, cell_facts, facts_of
from ..lexicon.entry import ALL_FORMS, CITATION_FORM, LEMMA, SURFACE
from ..lexicon.formula import parse_formula
from ..lexicon.patterns import Alternative, Term, skeleton

_LEMMA_OF_PREFIX = {"מ": ("מ", "מן"), "כ": ("כ", "כמו")}  # ממנו, כמוהו
_NO_FORMULA = ("", ALL_FORMS, CITATION_FORM)
_FUNCTION_TAGS = ("ADP", "ADV", "PRON", "SCONJ", "CCONJ")


class Written(NamedTuple):
    """A word type, with every analysis that an expression may use."""

    text: str
    key: str
    usual: str  # the key without stretched letters or a second gender's ending
    analyses: Sequence[Analysis]  # those that it has by itself come first
    free: int  # how many those are


class Option(NamedTuple):
    analysis: Analysis | None  # None for a string that no analysis cuts in this way
    definite: bool = False
    outer: int = 0  # letters of the whole expression's prefixes; in a host, of the constituent
    hprefix: bool = False
    host: bool = False  # only its prefix is the constituent
    frozen: bool = False  # matched as a string, so any of its analyses may be the right one


def options(term: Term, word: Written, morphology: Morphology) -> tuple[Option, ...]:
    found: list[Option] = []
    for alternative in term.alternatives:
        if alternative.kind == LEMMA:
            found += _inflected(term, alternative, word)
        elif alternative.kind == SURFACE:
            found += _frozen(term, alternative, word, morphology)
        else:
            found += _prefixed(alternative.value, word)
    return tuple(found)


def _inflected(term: Term, wanted: Alternative, word: Written) -> Iterator[Option]:
    for analysis in word.analyses:
        prefixes, lexeme, cell = analysis
        if (
            lexeme.lemma != wanted.value
            or wanted.lexeme not in ("", lexeme.id)
            or wanted.pos not in ("", lexeme.pos)
        ):
            continue
        cut = _cut_prefixes(term, wanted, prefixes, analysis)
        if cut is None:
            continue
        outer, definite = cut
        if term.hprefix:
            # The formula describes the form before ה is put on it.
            if not definite or prefixes.hidden_article:
                continue
        elif definite and cell.feats.get("Definite") == "Cons":
            continue
        counts = definite and not term.hprefix
        if wanted.inflect == CITATION_FORM:
            if (counts and not wanted.article) or not _is_citation_form(analysis, word):
                continue
        elif not _satisfies(wanted, analysis, counts):
            continue
        yield Option(analysis, definite, outer, term.hprefix)


def _is_citation_form(analysis: Analysis, word: Written) -> bool:
    base = word.usual[len("".join(analysis.prefixes)) :]
    cell = analysis.inflection
    if cell.suffix or not base or skeleton(base) != skeleton(analysis.lemma):
        return False
    return analysis.pos != "VERB" or cell.feats.get("Tense", "Past") == "Past"


def _satisfies(wanted: Alternative, analysis: Analysis, definite: bool) -> bool:
    if wanted.inflect in _NO_FORMULA:
        return True
    prefixes, lexeme, cell = analysis
    if "root" in wanted.inflect:
        return parse_formula(wanted.inflect)(facts_of(analysis, definite))
    return _holds(wanted.inflect, cell_facts(lexeme.pos, cell, definite, bool(prefixes.particles)))


@lru_cache(maxsize=1 << 14)
def _holds(formula: str, facts: Facts) -> bool:
    return parse_formula(formula)(facts)


def _cut_prefixes(
    term: Term, wanted: Alternative, prefixes: Prefixes, analysis: Analysis | None
) -> tuple[int, bool] | None:
    """The length of the outer prefixes and whether there is an article; None if they don't fit."""
    particles, functions, definite = prefixes
    if not particles:
        return None if wanted.article or wanted.particles else (0, definite)
    if functions[-1:] == (ARTICLE,) or (functions[-1:] == (RELATIVIZER,) and term.opens != "VERB"):
        particles, functions, definite = particles[:-1], functions[:-1], True
    letters = "".join(particles)
    if (wanted.article and not definite) or not letters.endswith(wanted.particles):
        return None
    outer = len(letters) - len(wanted.particles)
    if not outer:
        return 0, definite
    count = next((n for n in range(1, 6) if len("".join(particles[:n])) == outer), 0)
    if not term.opens or not count:
        return None
    is_verb = term.opens == "VERB" and analysis and analysis.pos in ("VERB", "AUX")
    feats = analysis.inflection.feats if analysis and is_verb else NO_FEATURES
    # A one-word conjunction takes only ו, but a phrase opens a clause too: שאף על פי כן.
    pos = {"CCONJ": "SCONJ", "DATE": "NOUN"}.get(term.opens, term.opens)
    return (
        (outer, definite) if _licenses(particles[:count], functions[:count], pos, feats) else None
    )


@lru_cache(maxsize=4096)
def _licenses(
    particles: tuple[str, ...], functions: tuple[str, ...], pos: str, feats: Features
) -> bool:
    return may_attach(Prefixes(particles, functions), pos, feats)


def _frozen(
    term: Term, wanted: Alternative, word: Written, morphology: Morphology
) -> Iterator[Option]:
    takes_article = wanted.inflect not in ("", CITATION_FORM) or wanted.article or term.hprefix
    if word.key[-1].lower() != wanted.value[-1].lower() and word.usual == word.key:
        return  # all its spellings end alike
    cuts = split_prefixes(word.key) + (split_prefixes(word.usual) if word.usual != word.key else [])
    for sequences, base in cuts:
        if base != wanted.value and not _is_respelled(base, wanted.value, word, morphology):
            continue
        for prefixes in sequences:
            cut = _cut_prefixes(term, wanted, prefixes, None)
            if cut is None or (cut[1] and not takes_article):
                continue
            outer, definite = cut
            if term.hprefix and (not definite or prefixes.hidden_article):
                continue
            fitting = [one for one in word.analyses if _is_cut_at(one, prefixes, takes_article)]
            if wanted.pos:
                whole = Analysis(
                    prefixes, Lexeme("", base, wanted.pos, source="guess"), Inflection()
                )
                fitting = [one for one in fitting if one.prefixes == prefixes.particles] or [whole]
            counts = definite and not term.hprefix
            for analysis in fitting:
                if _satisfies(wanted, analysis, counts):
                    yield Option(analysis, definite, outer, term.hprefix, frozen=not wanted.pos)
            if not fitting and _satisfies_unanalysed(wanted, counts):
                yield Option(None, definite, outer, term.hprefix, frozen=True)


def _satisfies_unanalysed(wanted: Alternative, definite: bool) -> bool:
    if wanted.inflect in _NO_FORMULA:
        return True
    facts = {"status=absolute", f"definiteness={str(definite).lower()}"}
    return parse_formula(wanted.inflect)(frozenset(facts))


def _is_cut_at(analysis: Analysis, prefixes: Prefixes, article_matters: bool) -> bool:
    """The string may have more prefixes inside it, as מצד has."""
    own = analysis.prefix_sequence
    letters, wanted = "".join(own.particles), "".join(prefixes.particles)
    if letters == wanted:
        return not article_matters or own.hidden_article == prefixes.hidden_article
    return letters.startswith(wanted) and not prefixes.hidden_article


def _is_respelled(base: str, surface: str, word: Written, morphology: Morphology) -> bool:
    """Whether they are two spellings of one word, as כח and כוח are, and בית and בת are not."""
    if skeleton(base) != skeleton(surface):
        return False
    if base.lower() == surface.lower():
        return True
    if len(skeleton(base)) > 2 and _undoubled(base) == _undoubled(surface):  # קרית, קריית
        return True
    known = morphology.lookup(surface)
    cells = {(one.lemma, one.inflection.feats, one.suffix_feats) for one in known}
    if any((one.lemma, one.inflection.feats, one.suffix_feats) in cells for one in word.analyses):
        return True
    is_unknown = all(one.source == "guess" for one in word.analyses[: word.free])
    if is_pointed(word.text):
        return len(base) < len(surface) and (is_unknown or not known)
    # Two unknown strings may be two names, so only one letter may differ, and in a long word.
    return is_unknown and abs(len(base) - len(surface)) == 1 and len(skeleton(base)) > 2


def _undoubled(word: str) -> str:
    return word[:-1].replace("יי", "י").replace("וו", "ו") + word[-1]


def _prefixed(letters: str, word: Written) -> Iterator[Option]:
    if not word.key.startswith(letters):
        return
    if word.key in SPELLINGS and word.key.removeprefix(letters) in ("", "ה"):  # ל-2019
        yield Option(None, outer=len(letters), frozen=True)
    for analysis in word.analyses[: word.free]:
        if has_prefix(analysis, letters):
            yield Option(analysis, outer=len(letters), host=True, frozen=True)


def has_prefix(analysis: Analysis, letters: str) -> bool:
    """Whether the word opens with this particle, even fused: לילד, לו, לכך, ללכת."""
    if analysis.prefixes:
        return "".join(analysis.prefixes).startswith(letters)
    if analysis.feats.get("VerbForm") == "Inf":
        return letters == "ל"
    return analysis.pos in _FUNCTION_TAGS and (
        analysis.lemma in _LEMMA_OF_PREFIX.get(letters, (letters,))
        or analysis.lemma.removeprefix(letters) in ("כך", "זאת", "לא")
    )
