"""From an entry to its lexeme and all its forms: the rules, then the entry's own corrections."""

from collections.abc import Iterator
from typing import NamedTuple

from ..errors import HebmweError
from ..text.normalize import lookup_key
from .analysis import Lexeme
from .closed import Form, closed_pos, inflect_closed, lexical_features
from .directives import apply_directive
from .entries import Entry
from .mila import UPOS_OF_CATEGORY
from .nominals import inflect_nominal
from .nominals.spelling import respell
from .prefixes import TAKES_OF_NAME, Takes
from .verbs import inflect_verb

_INFLECTED = ("verb", "noun", "adjective")
# Nouns that are an amount by themselves, so that כ before them may mean "about": כשעה.
_MEASURES = frozenset((
    "שנייה", "דקה", "שעה", "יום", "יממה", "שבוע", "חודש", "שנה", "עשור", "מאה", "מחצית", "חצי",
    "שליש", "רבע", "אחוז", "מטר", "קילומטר", "סנטימטר", "קילוגרם", "טון", "ליטר", "דונם",
))  # fmt: skip


class Paradigm(NamedTuple):
    lexeme: Lexeme
    forms: list[Form]  # the standard spelling of a cell comes before its others
    also_takes: Takes  # particles beyond those that its tag and features allow


def build_paradigm(entry: Entry) -> Paradigm:
    attributes = entry.attributes
    inflected = entry.category in _INFLECTED
    pos = UPOS_OF_CATEGORY[entry.category] if inflected else closed_pos(entry.category, attributes)
    line = entry.line
    try:
        forms = _regular_forms(entry)
        shared = None if inflected else lexical_features(entry.category, attributes)
        for directive in entry.directives:
            line = directive.line
            forms = apply_directive(forms, directive, pos, shared)
    except HebmweError as error:
        raise entry.error(error.cause, line) from None
    if not forms:
        raise entry.error("the entry is left with no form")
    if entry.script != "formal":
        forms = [
            (form, cell._replace(script=entry.script) if cell.script == "formal" else cell)
            for form, cell in forms
        ]
    forms += [form for other in entry.spellings for form in _respelled(forms, entry.lemma, other)]
    root = lookup_key(attributes.get("root", ""))
    lexeme = Lexeme(
        entry.id,
        entry.lemma,
        pos,
        root=root or None,
        standalone=entry.standalone,
        name_type=attributes.get("type") if entry.category == "properName" else None,
    )
    named = {TAKES_OF_NAME[name] for name in attributes.get("prefixes", "").split()}
    also_takes = Takes(sum(named))
    if pos == "NOUN" and entry.lemma in _MEASURES:
        also_takes |= Takes.ABOUT
    return Paradigm(lexeme, _distinct(forms), also_takes)


def _regular_forms(entry: Entry) -> list[Form]:
    if entry.category == "verb":
        return list(inflect_verb(entry.lemma, entry.attributes))
    if entry.category in _INFLECTED:
        return list(inflect_nominal(entry.category, entry.lemma, entry.attributes))
    return list(inflect_closed(entry.category, entry.lemma, entry.attributes))


def _distinct(forms: list[Form]) -> list[Form]:
    """Keep one of the forms that differ in nothing but their script."""
    first: dict[tuple[str, str, str], Form] = {}
    for form in forms:
        first.setdefault((form[0], str(form[1].feats), str(form[1].suffix_feats)), form)
    return list(first.values())


def _respelled(forms: list[Form], lemma: str, other: str) -> Iterator[Form]:
    """Carry another spelling of the lemma through its forms: with כח for כוח, כוחות gives כחות."""
    for index, word, script in respell([word for word, _ in forms], lemma, other):
        cell = forms[index][1]
        if word.endswith(cell.suffix or ""):
            yield word, cell._replace(script=script)
