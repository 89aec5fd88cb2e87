"""Verb entries for an unknown word, where enough of their paradigm is attested."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import chain, product

from ...text.letters import medial, with_final
from ..analysis import Inflection
from ..verbs.conjugations import BINYANIM, METATHESIS, Conjugation
from ..verbs.entry import Root, Verb, citation_forms, default_conjugations, plain_verb, read_entry
from ..verbs.guess import OPEN_CLASSES
from ..verbs.paradigm import conjugate, inflect_verb
from .evidence import Evidence
from .proposal import Proposal

# A noun with prefixes and suffixes mimics a past (ספרו, ספרתי), a participle (מספר) or an
# infinitive (לספר), so a verb must show itself in every tense, and in forms that nothing explains.
MIN_NEW_FORMS = 5
MIN_NEW_FORMS_IF_LISTED = 3  # a dictionary has the lemma as a verb; then one tense may be missing

PAAL_MODELS = ("שאל", "גדל")  # what a whole root may be like, besides its default

_STAND_INS = "ABCD"
_RADICAL = "(?P<{}>וו|יי|[א-ת]'?)"


def propose_verbs(base: str, evidence: Evidence) -> Iterator[Proposal]:
    """The well-attested verbs that have `base` as a form in standard spelling."""
    for lemma, binyan, root in candidate_verbs(base):
        plain = {"binyan": binyan, "root": root}
        choices = [plain]
        if binyan == "paal" and medial(lemma) == medial(root):
            choices += [plain | {"like": model} for model in PAAL_MODELS]
        weighed = [
            proposal
            for attributes in choices
            if (proposal := _weigh(lemma, attributes, evidence)) and base in proposal.forms
        ]
        if weighed:
            yield max(weighed, key=lambda proposal: proposal.score)


def _weigh(lemma: str, attributes: dict[str, str], evidence: Evidence) -> Proposal | None:
    verb, root = read_entry(lemma, attributes)
    listed = "verb" in evidence.categories(lemma)
    if len(lemma) < 3:  # the forms of קם are so short that nearly any of them is some word
        return None
    if not listed and not _could_be_new(verb, root):
        return None
    paradigm = conjugate(verb, root)
    forms_by_tense = defaultdict(list)
    for form, inflection in filter(_is_telling, paradigm):
        forms_by_tense[inflection.feats.get("Tense")].append(form)
    attested_by_tense = [list(filter(evidence.attests, forms)) for forms in forms_by_tense.values()]
    attested = tuple(dict.fromkeys(chain.from_iterable(attested_by_tense)))
    new_forms = sum(not evidence.is_known(form) for form in attested)
    missing_tenses = attested_by_tense.count([])
    if new_forms < (MIN_NEW_FORMS_IF_LISTED if listed else MIN_NEW_FORMS):
        return None
    if missing_tenses > (1 if listed else 0):
        return None
    if not listed and not _has_inflected_participle(paradigm, evidence):
        return None
    if verb.binyan == "paal" and not _has_passive_participle(paradigm, evidence):
        attributes = attributes | {"passiveParticiple": "false"}
        paradigm = inflect_verb(lemma, attributes)
    forms = frozenset(form for form, _ in paradigm)
    return Proposal(lemma, "verb", attributes, forms, attested, new_forms)


def _could_be_new(verb: Verb, root: Root) -> bool:
    """The short forms of weak roots match names and typos, and new verbs don't have such roots."""
    is_open = any(
        (verb.binyan, verb.conjugations[0].model) == (binyan, model)
        for binyan, model, _ in OPEN_CLASSES
    )
    has_vowel_letter = root.first in "הוי" or root.last in "אה"
    if len(root.middle) > 1 or verb.binyan not in ("piel", "pual", "hitpael"):
        has_vowel_letter |= not set(root.middle).isdisjoint("וי")  # תייג is fine, הדייה is not
    return is_open and not has_vowel_letter


def _is_telling(row: tuple[str, Inflection]) -> bool:
    """Imperatives, construct, suffixed and non-standard forms look too much like other words."""
    _, inflection = row
    feats = inflection.feats
    if inflection.suffix or inflection.script != "formal" or _is_passive_participle(inflection):
        return False
    return "Mood" not in feats and "Definite" not in feats


def _has_inflected_participle(paradigm: list[tuple[str, Inflection]], evidence: Evidence) -> bool:
    """מריין may be מ and a name, but מריינים and מריינת are not."""
    participles = {
        form
        for form, inflection in filter(_is_telling, paradigm)
        if inflection.feats.get("VerbForm") == "Part"
    }
    return sum(map(evidence.attests, participles)) >= 2


def _is_passive_participle(inflection: Inflection) -> bool:
    return inflection.feats["HebBinyan"] == "PAAL" and inflection.feats["Voice"] == "Pass"


def _has_passive_participle(paradigm: list[tuple[str, Inflection]], evidence: Evidence) -> bool:
    forms = {form for form, inflection in paradigm if _is_passive_participle(inflection)}
    return sum(map(evidence.attests, forms)) >= 3


@lru_cache(maxsize=4096)
def candidate_verbs(form: str) -> tuple[tuple[str, str, str], ...]:
    """The lemma, binyan and root of the verbs whose stems this form fits."""
    found: dict[tuple[str, str], str] = {}
    key = medial(form)
    for pattern, classes in _patterns(key[:1], key[-1:]):
        if match := pattern.fullmatch(key):
            for binyan, conjugation, stand_in in classes:
                for root in _completions(stand_in, match.groupdict()):
                    if conjugation in default_conjugations(binyan, root):
                        lemma = citation_forms(binyan, conjugation, root)[0]
                        found.setdefault((lemma, binyan), with_final("".join(root)))
    return tuple((lemma, binyan, root) for (lemma, binyan), root in found.items())


def _completions(stand_in: Root, seen: dict[str, str]) -> Iterator[Root]:
    """The roots with the letters seen, and a weak letter for each that the form hides."""
    seen = {name: letter.replace("וו", "ו").replace("יי", "י") for name, letter in seen.items()}
    last = seen.get(stand_in.last, stand_in.last)
    if last in "וי" + _STAND_INS:
        return
    first = [seen["A"]] if "A" in seen else "ני" if stand_in.first == "A" else stand_in.first
    middle = "".join(seen.get(name, "") for name in stand_in.middle)
    for letters in product(first, [middle] if middle else ["ו", "י", last]):
        yield Root(*letters, last)


_Classes = list[tuple[str, Conjugation, Root]]


@cache
def _patterns(first: str, last: str) -> list[tuple[re.Pattern[str], _Classes]]:
    return [
        (_compile(form), classes)
        for form, classes in _stand_in_forms().items()
        if form[0] in first + _STAND_INS and form[-1] in last + _STAND_INS
    ]


@cache
def _compile(form: str) -> re.Pattern[str]:
    parts = [
        (f"(?P={letter})" if letter in form[:index] else _RADICAL.format(letter))
        if letter in _STAND_INS
        else letter
        for index, letter in enumerate(form)
    ]
    return re.compile("".join(parts))


@cache
def _stand_in_forms() -> dict[str, _Classes]:
    """Every form of every class, with Latin letters for the root, and the classes that have it."""
    forms = defaultdict(list)
    for binyan, conjugations in BINYANIM.items():
        firsts = ("A", *METATHESIS) if binyan == "hitpael" else "A"
        middles = ("B", "BC") if binyan in ("piel", "pual", "hitpael") else "B"
        for conjugation, first, middle, last in product(conjugations, firsts, middles, "Dה"):
            root = Root(first, middle, last)
            paradigm = conjugate(plain_verb(binyan, (conjugation,), root), root)
            for form in dict.fromkeys(medial(form) for form, _ in filter(_is_telling, paradigm)):
                forms[form].append((binyan, conjugation, root))
    return forms
