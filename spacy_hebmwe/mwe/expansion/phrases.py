"""The forms of a phrase that people write."""

from collections.abc import Iterator

from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...morphology.prefixes import (
    CLAUSAL,
    takes,
)
from ..generation import SLOT_MARK, Realized, realize
from ..inference.builder import standard
from ..lexicon.compiler import Compiler
from ..lexicon.entry import SURFACE, Entry, Located, Realization
from ..matching.evidence import is_construct
from .forms import OTHER_GENDER, OTHER_SPELLING, OTHER_SUFFIXED, Form, rarity_of

_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ")
_AS_GIVEN = 7  # the rarity of the other spellings of a phrase that inflects


def likely_forms(entry: Entry, morphology: Morphology) -> list[str]:
    forms = sorted(
        phrase_forms(entry, morphology, most_with_suffixes=0), key=lambda form: form.rarity
    )
    return list(dict.fromkeys(form.text for form in forms))


def phrase_forms(
    entry: Entry, morphology: Morphology, most_with_suffixes: int = 20_000
) -> Iterator[Form]:
    """The matcher takes more than people write, so only the likeliest realizations are used."""
    cited, compiler = entry.citation.split(), Compiler(morphology)
    forms = [
        (one, base_rarity)
        for realization, base_rarity in _likely_realizations(entry)
        for one in realize(
            compiler.compile(Located(entry.narrowed([realization]))), morphology, most_with_suffixes
        )
    ]
    dangling = {one.text for one, _ in forms if _ends_in_construct(one)}
    for one, base_rarity in forms:
        # With a suffix, בית חולי is a form after all, but no one would read it so.
        last = one.options[-1].analysis
        if _ends_in_construct(one) or (last and last.suffix and one.text in dangling):
            continue
        if _is_well_formed(one, cited):
            rarity = base_rarity + _phrase_rarity(one, cited, morphology)
            taken = 0 if base_rarity == _AS_GIVEN else _taken(one)
            yield Form(one.text, rarity, taken, _has_article(one))


def _likely_realizations(entry: Entry) -> list[tuple[Realization, float]]:
    usual, *others = (one for one in entry.permutations[0].realizations if not one.pos)
    plurals = [one for one in others if "number=plural" in one.words[0].inflect]  # מנהלי המחלקות
    return [
        (usual, 0),
        *((one, OTHER_SPELLING) for one in plurals[:1]),
        *((one, _AS_GIVEN) for one in others[-1:]),
    ]


def _ends_in_construct(realized: Realized) -> bool:
    """בית חולי needs another word."""
    last = realized.options[-1]
    return bool(last.analysis and not last.frozen and is_construct(last.analysis))


def _is_well_formed(realized: Realized, cited: list[str]) -> bool:
    pattern, words, options = realized
    if any('"' in word for word in words) and not any('"' in word for word in cited):
        return False
    agreeing = {place for places, _ in pattern.agreements for place in places}
    for place, (term, option) in enumerate(zip(pattern.terms, options, strict=True)):
        is_string = term.alternatives[0].kind == SURFACE
        if option.definite and words[place] not in cited:
            follows_bound = place - 1 in agreeing and options[place - 1].frozen  # דו הסטרי
            if follows_bound or (is_string and place not in agreeing):
                return False
    return pattern.pos != "VERB" or _is_well_formed_clause(realized, cited)


def _is_well_formed_clause(realized: Realized, cited: list[str]) -> bool:
    """Not קיבל את החלטה, קיבל ההחלטה or נפל את האסימון."""
    verb, *rest = realized.options
    if verb.analysis and not verb.frozen and "Definite" in verb.analysis.feats:
        return False
    if all(option.frozen for option in rest) or not realized.pattern.terms[1:]:
        return True
    if SLOT_MARK in realized.text:
        return not any(option.definite for option in rest) or realized.words[1:] == cited[1:]
    has_marker = realized.words[1] == "את"
    if cited[1] in realized.words[1:3] and rest[realized.words[1:].index(cited[1])].definite:
        return not has_marker  # it is given with the article and no את, so it is the subject
    is_object = not realized.pattern.terms[1].alternatives[0].particles and (
        has_marker or not rest[0].frozen
    )
    has_article = any(option.definite for option in rest)
    has_suffix = any(one.analysis and one.analysis.suffix and not one.frozen for one in rest)
    return not is_object or (has_article or has_suffix if has_marker else not has_article)


def _phrase_rarity(realized: Realized, cited: list[str], morphology: Morphology) -> float:
    analyses = [option.analysis for option in realized.options if option.analysis]
    # The suffix of יצא מדעתו belongs to the phrase.
    needs_suffix = all(one.suffix for one in standard(morphology.analyses(cited[-1])))
    cells = [
        one.inflection._replace(suffix=None) if needs_suffix else one.inflection for one in analyses
    ]
    rarity = max(
        (rarity_of(one.pos, cell) for one, cell in zip(analyses, cells, strict=True)), default=0
    )
    rarity += OTHER_SUFFIXED * (needs_suffix and not any(one.suffix for one in analyses))
    rarity += 0.5 * any(option.definite for option in realized.options)
    rarity += OTHER_GENDER * bool(analyses and _is_other_gender(analyses[0], morphology))
    if realized.pattern.pos == "VERB" and realized.words[1:] != cited[1:]:
        rarity += 3 + sum(one.feats.get("Number") == "Plur" for one in analyses[1:])
    return rarity


def _taken(realized: Realized) -> int:
    pos, first = realized.pattern.pos, realized.options[0].analysis
    if pos == "VERB":
        return takes(pos, first.inflection.feats if first else {}) & CLAUSAL
    return takes(pos, {})


def _has_article(realized: Realized) -> bool:
    first = realized.options[0]
    is_definite = first.definite or bool(first.analysis and first.analysis.prefixes == ("ה",))
    return is_definite and realized.text.startswith("ה") and realized.pattern.pos in _NOMINAL_TAGS


def _is_other_gender(analysis: Analysis, morphology: Morphology) -> bool:
    paradigm = morphology.forms(analysis.lexeme.id) if analysis.pos == "NOUN" else []
    return bool(paradigm) and paradigm[0][1].feats.get("Gender") != analysis.feats.get("Gender")
