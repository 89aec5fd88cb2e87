"""Accepted candidates as template entries, which a matcher loads with `add_lexicon`."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from lxml import etree

from ....errors import LexiconError
from ....files import replacing
from ....morphology.entries import Source
from ....mwe.inventory import EMPTY, Lexicon
from ....mwe.lexicon.xml_writer import lexicon_xml
from ..features.candidates import ANY_NUMBER, Candidate
from .sheet import Verdict

_TEMPLATES = {"noun-noun": "noun compound", "noun-adjective": "noun adjective"}


def export_entries(
    path: Path, verdicts: Iterable[Verdict], word_lexicons: Iterable[tuple[bytes, str]] = ()
) -> tuple[int, list[str]]:
    """How many entries were written, and for each that a matcher would refuse, the reason."""
    lexicon = EMPTY
    for content, name in word_lexicons:
        lexicon = replace(lexicon.with_xml(Source(content, name))[0], own={})
    # Two readings of the same words would make one entry twice, so the commoner one stands.
    accepted: dict[str, Verdict] = {}
    for verdict in filter(lambda verdict: verdict.is_mwe, verdicts):
        rival = accepted.setdefault(verdict.candidate.expression, verdict)
        if verdict.candidate.count > rival.candidate.count:
            accepted[verdict.candidate.expression] = verdict
    items, refused = [], []
    for expression, verdict in accepted.items():
        try:
            items.append(_checked(_item(verdict.candidate, verdict.construction), lexicon))
        except (LexiconError, ValueError) as error:
            refused.append(f"{expression}: {getattr(error, 'cause', error)}")
    with replacing(path) as stream:
        stream.write(lexicon_xml((), items).encode())
    return len(items), refused


def _item(candidate: Candidate, construction: str) -> str:
    item = etree.Element("item", pattern=_TEMPLATES[construction], undotted=candidate.expression)
    item.set("lemma1", candidate.head)
    item.set("lemma2", candidate.modifier)
    if candidate.head_number != ANY_NUMBER:
        item.set("number1", candidate.head_number)
    if construction == "noun-noun":
        item.set("number2", candidate.modifier_number)
    return etree.tostring(item, encoding="unicode")


def _checked(item: str, lexicon: Lexicon) -> str:
    lexicon.with_xml(Source(lexicon_xml((), [item]).encode(), "export"))
    return item
