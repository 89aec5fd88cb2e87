"""Reads the expression entries of a lexicon file. `data/schemas/expressions.xsd` describes them."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager

from ...errors import HebmweError, LexiconError
from ...morphology.mila import PREFIX_FUNCTIONS, to_ud
from ...text.normalize import lookup_key
from ...text.xml import Element, line_of
from ..matching.gaps import FILLERS
from .attributes import upos
from .conditions import all_of, parse_condition
from .entry import (
    ALL_FORMS,
    ATTRIBUTES,
    CITATION_FORM,
    CONTEXTS,
    IGNORE,
    LEMMA,
    MAX_SLOT_WORDS,
    POINTER,
    PREFIX,
    SURFACE,
    TOLERANT,
    Agreement,
    Atom,
    Base,
    Entry,
    Permutation,
    Prefix,
    Realization,
    Slot,
    Word,
    is_unit_by_default,
    kind_name,
)
from .formula import parse_formula
from .notation import id_of

NOTES = ("dotted", "transliterated", "script")
WILDCARD = "transliteratedsurface"
_SETTINGS = ("unambiguous", "context", "onlyIf")
ITEM_ATTRIBUTES = (
    "type",
    "id",
    "undotted",
    "pos",
    "unit",
    "translation",
    "category",
    "kind",
    "concept",
    *NOTES,
    *_SETTINGS,
)
PHRASE_PATTERN = "phrase"
# The attributes of an item with that pattern, and the fields of `Phrase` that they fill.
PHRASE_FIELDS = {"undotted": "text", "concept": "id", "onlyIf": "only_if"} | {
    name: name for name in ("pos", "flags", "translation", "category", "kind")
}
_SLOT_ATTRIBUTES = (WILDCARD, "pos", "fillers", "prefix", "max", "punctuation")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


def read_entry(item: Element) -> Entry:
    """The entry of an `<item type="mwe">`. Errors have a line; the caller adds the file and id."""
    with _at(item):
        own = _attributes(item, ITEM_ATTRIBUTES, ("atom", "agree", "perm"))
        citation, pos = _required(item, "undotted"), upos(_required(item, "pos"))
        atoms = {}
        for element in item.iterchildren("atom"):
            with _at(element):
                atom = _atom(element)
                if atom.id in atoms:
                    raise LexiconError(f"two atoms have the id {atom.id!r}")
                atoms[atom.id] = atom
        if not atoms:
            raise LexiconError("the item has no <atom>")
        canonical = Realization(tuple(map(Word, atoms)), _agreements(item, atoms))
        canonical = _with_settings(canonical, own)
        permutations = [_permutation(perm, atoms, canonical) for perm in item.iterchildren("perm")]
        return Entry(
            id=own.get("id") or id_of(citation),
            citation=citation,
            pos=pos,
            atoms=tuple(atoms.values()),
            permutations=tuple(permutations) or (Permutation((canonical,)),),
            unit=_boolean(own, "unit", is_unit_by_default(pos)),
            translation=own.get("translation", ""),
            category=own.get("category", ""),
            notes=tuple((name, own[name]) for name in NOTES if own.get(name)),
            kind=kind_name(own.get("kind", "")),
            concept=own.get("concept", ""),
        )


@contextmanager
def _at(element: Element) -> Iterator[None]:
    try:
        yield
    except HebmweError as error:
        raise LexiconError(error.cause, line=error.line or line_of(element)) from None


def _attributes(
    element: Element, known: Collection[str], children: Collection[str] = ()
) -> dict[str, str]:
    """Nothing unknown passes, since a mistyped name would silently change what matches."""
    own = {str(name): " ".join(str(value).split()) for name, value in element.items()}
    for name in own:
        if name not in known:
            cause = f"<{element.tag}> has no attribute {name!r}, only: {', '.join(known)}"
            raise LexiconError(cause, line=line_of(element))
    for child in element:
        if child.tag not in children:
            raise LexiconError(
                f"<{child.tag}> cannot be inside <{element.tag}>", line=line_of(child)
            )
    return own


def _required(element: Element, name: str) -> str:
    value = " ".join(element.get(name, "").split())
    if not value:
        raise LexiconError(f"<{element.tag}> needs the attribute {name}", line=line_of(element))
    return value


def _boolean(own: Mapping[str, str], name: str, default: bool = False) -> bool:
    if name in own and own[name] not in _BOOLEANS:
        raise LexiconError(f"{name} is {own[name]!r}, expected true or false")
    return _BOOLEANS[own[name]] if name in own else default


def _names(text: str, known: Collection[str], what: str) -> tuple[str, ...]:
    names = tuple(text.replace(",", " ").split())
    for name in names:
        if name not in known:
            raise LexiconError(f"unknown {what} {name!r}, expected one of: {', '.join(known)}")
    return names


def _inherits(own: Mapping[str, str]) -> tuple[str, ...] | None:
    """`inherit="gender number"`, or as near to the thesis as XML gets: `gender="" number=""`."""
    named = [name for name in ATTRIBUTES if name in own]
    for name in named:
        if own[name] not in ("", "true", "inherit", name):
            raise LexiconError(f'{name}="" inherits {name}; a fixed value belongs on <surfreal>')
    if "inherit" not in own and not named:
        return None
    return (*_names(own.get("inherit", ""), ATTRIBUTES, "attribute"), *named)


def _formula(own: Mapping[str, str]) -> str:
    text = own.get("inflect", "")
    if text not in ("", CITATION_FORM, ALL_FORMS):
        parse_formula(re.sub(r"""(number|gender)\s*=\s*(["']?)cited\2""", "suffix=true", text))
    return text


def _atom(element: Element) -> Atom:
    own = _attributes(element, ("id", "inherit", *ATTRIBUTES), ("prefix", "bbase"))
    id, prefixes = _required(element, "id"), _prefixes(element)
    children = list(element.iterchildren("bbase"))
    if any(WILDCARD in child.attrib for child in children):
        if len(children) > 1:
            raise LexiconError("a slot has no alternatives")
        with _at(children[0]):
            slot = _slot(children[0])
        return Atom(id, slot=slot._replace(prefix=slot.prefix or "".join(p for p, _ in prefixes)))
    bases = [_base(child, prefixes) for child in children]
    if not bases and not prefixes:
        raise LexiconError("an atom needs a <bbase>, or a <prefix> for the next word")
    bases = bases or [Base(PREFIX, "".join(prefix.surface for prefix in prefixes))]
    return Atom(id, tuple(bases), None, _inherits(own) or ())


def _prefixes(parent: Element) -> tuple[Prefix, ...]:
    prefixes = []
    for element in parent.iterchildren("prefix"):
        with _at(element):
            own = _attributes(element, ("id", "function", "surface"))
            function = own.get("function", "")
            known = {*PREFIX_FUNCTIONS.values(), "subordinatingConjunction", "temporalSubConj"}
            _names(function, sorted(known), "function")
            prefixes.append(Prefix(lookup_key(_required(element, "surface")), function))
    return tuple(prefixes)


def _base(element: Element, prefixes: tuple[Prefix, ...]) -> Base:
    kinds = (POINTER, LEMMA, SURFACE, PREFIX)
    with _at(element):
        own = _attributes(element, (*kinds, "pos", "inflect"), ("prefix",))
        given = [kind for kind in kinds if own.get(kind)]
        if len(given) != 1:
            raise LexiconError("<bbase> needs exactly one of lexiconPointer, lemma and surface")
        kind = given[0]
        value = own[kind] if kind == POINTER else lookup_key(own[kind])
        if kind != POINTER and len(value.replace("-", " ").split()) != 1:
            raise LexiconError(f"{kind} must be one word; give each word an atom of its own")
        pos = upos(own["pos"]) if own.get("pos") and kind in (LEMMA, SURFACE) else ""
        return Base(kind, value, pos, _formula(own), prefixes + _prefixes(element))


def _slot(element: Element) -> Slot:
    own = _attributes(element, _SLOT_ATTRIBUTES)
    if own[WILDCARD] not in ("+", "*", "?"):
        raise LexiconError(f"{WILDCARD} is {own[WILDCARD]!r}, expected +, * or ?")
    most = own.get("max", "1")
    if not re.fullmatch("[0-9]{1,3}", most) or not 1 <= int(most) <= MAX_SLOT_WORDS:
        raise LexiconError(f"max is {most!r}, expected a number from 1 to {MAX_SLOT_WORDS}")
    tags = own.get("pos", "").replace(",", " ").split()
    fillers = _names(own.get("fillers", ""), FILLERS, "filler")
    return Slot(
        size=own[WILDCARD],
        pos=tuple(upos(tag) for tag in tags if tag != "NP"),
        fillers=(*fillers, "nominal") if "NP" in tags else fillers,
        prefix=lookup_key(own.get("prefix", "")),
        max=int(own.get("max", 0)),
        punctuation=_boolean(own, "punctuation"),
    )


def _agreements(parent: Element, atoms: Mapping[str, Atom]) -> tuple[Agreement, ...]:
    agreements = []
    for element in parent.iterchildren("agree"):
        with _at(element):
            _attributes(element, ("atoms", "in"))
            agreeing = _names(_required(element, "atoms"), atoms, "atom")
            agreements.append(
                Agreement(agreeing, _names(_required(element, "in"), ATTRIBUTES, "attribute"))
            )
    return tuple(agreements)


def _with_settings(realization: Realization, own: Mapping[str, str]) -> Realization:
    unambiguous, context = (
        _boolean(own, "unambiguous", realization.unambiguous),
        realization.context,
    )
    if "unambiguous" in own:
        context = IGNORE if unambiguous else TOLERANT
    if "context" in own and own["context"] not in CONTEXTS:
        raise LexiconError(f"context is {own['context']!r}, expected one of: {', '.join(CONTEXTS)}")
    condition = all_of(realization.condition, own.get("onlyIf", ""))
    parse_condition(condition)
    return realization._replace(
        unambiguous=unambiguous, context=own.get("context", context), condition=condition
    )


def _permutation(element: Element, atoms: dict[str, Atom], outer: Realization) -> Permutation:
    with _at(element):
        own = _attributes(element, ("id", "canperm", "order", *_SETTINGS), ("surfreal",))
        outer = _with_settings(outer, own)
        if "order" in own:
            outer = outer._replace(words=_ordered(own["order"], atoms, []))
        realizations = [_realization(child, atoms, outer, own.get("order")) for child in element]
        return Permutation(tuple(realizations) or (outer,), own.get("canperm", ""))


def _realization(
    element: Element, atoms: dict[str, Atom], outer: Realization, order: str | None
) -> Realization:
    with _at(element):
        own = _attributes(
            element, ("id", "order", "pos", "prefixes", *_SETTINGS, *ATTRIBUTES), ("word", "agree")
        )
        children = list(element.iterchildren("word"))
        if all(re.fullmatch("[0-9]{1,6}", child.get("id", "")) for child in children):
            children.sort(key=lambda child: int(child.get("id", "")))
        words = [_word(child, atoms) for child in children]
        order = own.get("order", order)
        attributes = {name: own[name] for name in ATTRIBUTES if name in own}
        to_ud(attributes)
        return _with_settings(outer, own)._replace(
            words=_ordered(order, atoms, words)
            if order is not None
            else tuple(words) or outer.words,
            agreements=outer.agreements + _agreements(element, atoms),
            attributes=tuple(attributes.items()),
            pos=upos(own["pos"]) if "pos" in own else "",
            prefixes=upos(own["prefixes"]) if "prefixes" in own else "",
        )


def _word(element: Element, atoms: Mapping[str, Atom]) -> Word:
    with _at(element):
        known = ("id", "atomid", "inflect", "hprefix", "optional", "inherit", *ATTRIBUTES)
        own = _attributes(element, known)
        atom = _required(element, "atomid")
        if atom not in atoms:
            raise LexiconError(f"atomid {atom!r} names no atom")
        if own.get("inflect") == CITATION_FORM:
            raise LexiconError('a word\'s inflect must be a formula; "none" belongs on its <bbase>')
        flags = _boolean(own, "hprefix"), _boolean(own, "optional")
        return Word(atom, _formula(own), *flags, _inherits(own))


def _ordered(order: str, atoms: dict[str, Atom], described: list[Word]) -> tuple[Word, ...]:
    """The words of an order expression such as `3?12`. Its gaps are added to `atoms`."""
    names = order.split() if " " in order else list(order)
    if not names:
        raise LexiconError("order is empty")
    for name in names:
        if name in ("?", "*", "+"):
            atoms.setdefault(name, Atom(name, slot=Slot(name)))
        elif name not in atoms:
            raise LexiconError(f"in the order {order!r}, {name!r} names no atom")
    by_atom = {word.atom: word for word in described}
    if unused := [atom for atom in by_atom if atom not in names]:
        raise LexiconError(f"the order {order!r} leaves out the word with atomid {unused[0]!r}")
    return tuple(by_atom.get(name, Word(name)) for name in names)
