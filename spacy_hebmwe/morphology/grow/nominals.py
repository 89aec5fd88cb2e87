"""Proposals for nouns and adjectives.

The article is the main witness. It joins nouns and adjectives, but not names, finite verbs or
words that already begin with a prefix: הבית occurs, הבבית and הירושלים do not.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...text.letters import medial, with_final
from ..analysis import Inflection
from ..nominals import guess_nominals, inflect_nominal
from .evidence import Evidence
from .proposal import Proposal

MIN_LEMMA_LENGTH = 3
# Attested forms that an entry needs, counting a form with a prefix as another.
MIN_FORMS = {"noun": 4, "adjective": 6}
MIN_FORMS_IF_LISTED = 2
# Names take the article too, but seldom: האמריקה, הגוגל.
MIN_DEFINITE_SHARE = 0.1
# Below this share of a word's occurrences, a form is more likely a typo or another word.
MIN_SHARE = 0.02
# ב and ל stand before the noun of a phrase, so an adjective seldom has them.
MAX_ADJECTIVE_PREPOSITIONS = 0.15
# A noun seen this often, and never in the plural, has none.
COUNT_WITHOUT_PLURAL = 500

_is_abstract = re.compile(".*(ות|יזם|לוגיה)").fullmatch
# Shapes of nouns for people, and their feminine suffix.
PERSON_SHAPES = (
    (re.compile(".{2,}(יסט|לוג|ונר)|.{3,}ן"), "it"),  # גיטריסט, ביולוג, שחקן
    (re.compile(".{3,}אי"), "t"),  # עיתונאי
    (re.compile(".ו[^וי][^ויה]|מת.{2,}[^הי]"), "t"),  # שומר, מתנדב
)


class Usage(NamedTuple):
    bare: float
    definite: float
    governed: float  # after ב or ל


def usage(form: str, evidence: Evidence) -> Usage:
    count = evidence.count
    joined = "ו" + form if form.startswith("ו") and not form.startswith("וו") else form
    return Usage(
        count(form) + count("ו" + form),
        count("ה" + joined) + count("וה" + joined),
        count("ב" + joined) + count("ל" + joined),
    )


def propose_nominals(base: str, evidence: Evidence) -> Iterator[Proposal]:
    """The well attested nouns and adjectives that have `base` as a form."""
    lemmas = dict.fromkeys([base, *(lemma for lemma, _, _ in guess_nominals(base))])
    for lemma in lemmas:
        if len(lemma) < MIN_LEMMA_LENGTH or lemma != with_final(medial(lemma)):
            continue
        listed = evidence.categories(lemma)
        for category in MIN_FORMS:
            if category in listed or _has_citation_shape(lemma, category):
                proposal = _proposal(lemma, category, evidence)
                if proposal and base in proposal.forms:
                    yield proposal


def noun_attributes(lemma: str, evidence: Evidence) -> dict[str, str]:
    """The gender and the suffixes that fit the attested forms best."""
    if lemma.endswith("ים") and len(lemma) > 4:
        return {"gender": "masculine", "number": "dual" if lemma.endswith("יים") else "plural"}
    gender = evidence.gender(lemma) or ("feminine" if lemma.endswith(("ה", "ת")) else "masculine")
    usual, other = ("wt", "im") if gender == "feminine" else ("im", "wt")
    seen = {
        suffix: usage(_form("noun", lemma, {"gender": gender, "plural": suffix}, "Plur"), evidence)
        for suffix in (usual, other)
    }
    attributes = {"gender": gender, "plural": usual}
    singular = sum(usage(lemma, evidence))
    if not any(seen[usual]):
        # The other suffix may belong to another word: חברות is no plural of חבר.
        sibling = with_final(lemma[:-1]) if gender == "feminine" else medial(lemma) + "ה"
        sibling_is_rare = usage(sibling, evidence).definite < seen[other].definite * MIN_SHARE * 10
        if _is_abstract(lemma):
            attributes["plural"] = "none"
        elif sibling_is_rare and sum(seen[other]) > singular * MIN_SHARE:
            attributes["plural"] = other
        elif singular >= COUNT_WITHOUT_PLURAL:
            attributes["plural"] = "none"
    for shape, suffix in PERSON_SHAPES if gender == "masculine" else ():
        if shape.fullmatch(lemma):
            feminine = _form("noun", lemma, {"feminine": suffix}, "Sing", "Fem")
            if usage(feminine, evidence).definite:
                attributes["feminine"] = suffix
            break
    return attributes


def adjective_attributes(lemma: str, evidence: Evidence) -> dict[str, str]:
    if lemma.endswith("י") and not lemma.endswith("וי"):
        return {"feminine": "t"}

    def definite_uses(suffix: str) -> float:
        feminine = _form("adjective", lemma, {"feminine": suffix}, "Sing", "Fem")
        found = usage(feminine, evidence)
        # A bare form in ה may be a verb in the past (נבחרה), so it only breaks ties.
        return found.definite + found.bare * MIN_SHARE

    is_participle = lemma.startswith("מ") and len(lemma) > 3 and lemma[-2] not in "וי"
    return {"feminine": max(("t", "h") if is_participle else ("h", "t"), key=definite_uses)}


def _has_citation_shape(lemma: str, category: str) -> bool:
    """Only a dictionary can vouch for a lemma that looks inflected."""
    if category == "adjective":
        return not lemma.endswith(("ים", "ת", "ה", "ו"))
    return not lemma.endswith(("ים", "יו", "תו", "יהם", "יהן"))


def _proposal(lemma: str, category: str, evidence: Evidence) -> Proposal | None:
    is_noun = category == "noun"
    attributes = (noun_attributes if is_noun else adjective_attributes)(lemma, evidence)
    paradigm = inflect_nominal(category, lemma, attributes)
    telling = dict.fromkeys(
        form for form, inflection in paradigm if _is_telling(inflection, is_noun)
    )
    uses = {form: usage(form, evidence) for form in telling}
    attested = [form for form in telling if any(uses[form]) or evidence.attests(form)]
    attested += ["ה" + form for form in telling if uses[form].definite]
    if is_noun:  # which lets a noun with no plural show enough forms
        attested += [prefix + lemma for prefix in "בל" if evidence.count(prefix + lemma)]
    is_listed = category in evidence.categories(lemma)
    if len(attested) < (MIN_FORMS_IF_LISTED if is_listed else MIN_FORMS[category]):
        return None
    if not is_listed and not _is_used_as(category, lemma, uses):
        return None
    score = sum(not evidence.is_known(form) for form in attested) + 2 * is_listed
    forms = frozenset(form for form, _ in paradigm)
    return Proposal(lemma, category, attributes, forms, tuple(attested), score)


def _is_used_as(category: str, lemma: str, uses: dict[str, Usage]) -> bool:
    """Whether the prefixes of these forms are those of a noun, or of an adjective."""
    total = Usage(*map(sum, zip(*uses.values(), strict=True)))
    own = uses[lemma]
    if not own.bare or min(own.definite, own.bare) < sum(own) * MIN_SHARE:
        return False
    if total.definite < sum(total) * MIN_DEFINITE_SHARE:
        return False
    governed = total.governed / (total.bare + total.definite)
    if category == "noun":
        return governed >= MIN_SHARE
    in_use = sum(sum(use) >= sum(total) * MIN_SHARE for use in uses.values())
    return governed <= MAX_ADJECTIVE_PREPOSITIONS and in_use >= 3


def _is_telling(inflection: Inflection, is_noun: bool) -> bool:
    """Most possessed forms are too rare to count, or look like other words: מדיני, ספרה."""
    if inflection.script != "formal":
        return False
    return inflection.suffix in (None, "ו", "הם") if is_noun else "Definite" not in inflection.feats


def _form(
    category: str, lemma: str, attributes: dict[str, str], number: str, gender: str | None = None
) -> str:
    options = {**attributes, "possessive": "false"}
    return next(
        form
        for form, inflection in inflect_nominal(category, lemma, options)
        if inflection.feats["Number"] == number and gender in (None, inflection.feats["Gender"])
    )
