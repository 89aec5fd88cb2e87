"""Writes entries as XML that reads back to the same entries."""

from collections.abc import Iterable
from itertools import chain

from lxml import etree

from ...morphology.entries import FORMAT_VERSION
from ...text.xml import Element
from .attributes import pos_name
from .entry import IGNORE, PREFIX, Atom, Entry, Phrase, Prefix, Realization, is_unit_by_default
from .xml_reader import PHRASE_FIELDS, PHRASE_PATTERN, WILDCARD


def lexicon_xml(entries: Iterable[Entry], items: Iterable[str] = ()) -> str:
    """A whole lexicon file. `items` are XML already, such as the words that entries point at."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<lexicon version="{FORMAT_VERSION}">']
    lines += [f"  {item}" for item in chain(items, map(item_xml, entries))]
    return "\n".join([*lines, "</lexicon>", ""])


def item_xml(entry: Entry) -> str:
    item = _item(entry)
    etree.indent(item, level=1)
    return etree.tostring(item, encoding="unicode")


def phrase_xml(id: str, phrase: Phrase) -> str:
    """The short item that the entry is inferred from again."""
    cells = {
        name: " ".join(getattr(phrase, field).split()) for name, field in PHRASE_FIELDS.items()
    }
    item = _add(etree.Element("lexicon"), "item", pattern=PHRASE_PATTERN, id=id, **cells)
    return etree.tostring(item, encoding="unicode")


def _add(parent: Element, tag: str, **attributes: str | int | bool | None) -> Element:
    """Attributes that are empty, zero or false are left out."""
    given = {name: value for name, value in attributes.items() if value}
    texts = {name: "true" if value is True else str(value) for name, value in given.items()}
    return etree.SubElement(parent, tag, texts)


def _item(entry: Entry) -> Element:
    item = _add(
        etree.Element("lexicon"),
        "item",
        type="mwe",
        id=entry.id,
        concept=entry.concept,
        undotted=entry.citation,
        pos=pos_name(entry.pos),
        unit=entry.unit != is_unit_by_default(entry.pos) and str(entry.unit).lower(),
        translation=entry.translation,
        category=entry.category,
        kind=entry.kind,
        **dict(entry.notes),
    )
    for atom in entry.atoms:
        _add_atom(item, atom)
    for number, permutation in enumerate(entry.permutations, 1):
        perm = _add(item, "perm", id=number, canperm=permutation.canonical)
        for place, realization in enumerate(permutation.realizations, 1):
            _add_realization(perm, place, realization)
    return item


def _add_atom(item: Element, atom: Atom) -> None:
    element = _add(item, "atom", id=atom.id, inherit=" ".join(atom.inherits))
    if slot := atom.slot:
        _add(
            element,
            "bbase",
            **{WILDCARD: slot.size},
            pos=" ".join(map(pos_name, slot.pos)),
            fillers=" ".join(slot.fillers),
            prefix=slot.prefix,
            max=slot.max,
            punctuation=slot.punctuation,
        )
        return
    if [base.kind for base in atom.bases] == [PREFIX]:
        _add_prefixes(element, [Prefix(atom.bases[0].value)])
        return
    shared = len({base.prefixes for base in atom.bases}) == 1
    _add_prefixes(element, atom.bases[0].prefixes if shared else ())
    for base in atom.bases:
        pos = base.pos and pos_name(base.pos)
        bbase = _add(element, "bbase", **{base.kind: base.value}, pos=pos, inflect=base.inflect)
        _add_prefixes(bbase, () if shared else base.prefixes)


def _add_prefixes(parent: Element, prefixes: Iterable[Prefix]) -> None:
    for surface, function in prefixes:
        _add(parent, "prefix", function=function, surface=surface)


def _add_realization(perm: Element, number: int, realization: Realization) -> None:
    surfreal = _add(
        perm,
        "surfreal",
        id=number,
        pos=realization.pos and pos_name(realization.pos),
        prefixes=realization.prefixes and pos_name(realization.prefixes),
        onlyIf=realization.condition,
        unambiguous=realization.unambiguous,
        context=realization.context != IGNORE and realization.context,
        **dict(realization.attributes),
    )
    for word in realization.words:
        flags = {"hprefix": word.hprefix, "optional": word.optional}
        element = _add(surfreal, "word", atomid=word.atom, inflect=word.inflect, **flags)
        if word.inherits is not None:
            element.set("inherit", " ".join(word.inherits))
    for atoms, attributes in realization.agreements:
        _add(surfreal, "agree", atoms=" ".join(atoms), **{"in": " ".join(attributes)})
