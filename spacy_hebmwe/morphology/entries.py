"""Reads the word entries of lexicon XML files."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from ..errors import LexiconError
from ..text.normalize import lookup_key
from ..text.xml import Element, check_root, line_of, parse_xml, validate
from .haifa import adapt

FORMAT_VERSION = 1
_SCHEMA = "lexicon.xsd"
# Elements that the reader of expressions takes care of, or that hold no entries.
_OTHER_ELEMENTS = ("template", "metadata")


class Source(NamedTuple):
    """The content of a lexicon file, and the name that errors call it by."""

    data: bytes
    name: str


class Directive(NamedTuple):
    action: str  # add, replace or remove
    attributes: dict[str, str]
    line: int | None


@dataclass(slots=True)
class Entry:
    """One `<item>`, with the attributes and directives of its category element."""

    id: str
    lemma: str
    category: str
    attributes: dict[str, str]
    directives: list[Directive]
    script: str
    standalone: bool
    spellings: list[str]
    path: str
    line: int | None

    def error(self, cause: str, line: int | None = None) -> LexiconError:
        return LexiconError(cause, path=self.path, line=line or self.line, entry=self.id)


def read_source(path: str | PathLike[str]) -> Source:
    return Source(Path(path).read_bytes(), str(path))


def is_expression(item: Element) -> bool:
    return item.get("type", "").strip() == "mwe" or "pattern" in item.attrib


def read_entries(sources: Iterable[Source]) -> list[Entry]:
    """The word entries of files that share one space of ids."""
    entries = [entry for source in sources for entry in _read(source)]
    taken: dict[str, Entry] = {}
    for entry in entries:
        if entry.id and (first := taken.setdefault(entry.id, entry)) is not entry:
            raise entry.error(f"the id is already used in {first.path}, line {first.line}")
    for entry in entries:
        if not entry.id:
            stem = _default_id(entry.lemma, entry.category, entry.attributes.get("binyan"))
            candidates = (f"{stem}:{number}" if number > 1 else stem for number in count(1))
            entry.id = next(candidate for candidate in candidates if candidate not in taken)
            taken[entry.id] = entry
    return entries


def _default_id(lemma: str, category: str, binyan: str | None) -> str:
    return f"{lemma}:{binyan or category}"


def _read(source: Source) -> Iterator[Entry]:
    root = parse_xml(*source)
    check_root(root, "lexicon", FORMAT_VERSION, source.name)
    for element in root:
        if element.tag == "item":
            if not is_expression(element):
                yield _entry(element, source.name)
        elif element.tag not in _OTHER_ELEMENTS:
            cause = f"unknown element <{element.tag}>, expected <item>"
            raise LexiconError(cause, path=source.name, line=line_of(element))


def _attributes(element: Element) -> dict[str, str]:
    return {str(name): str(value).strip() for name, value in element.items()}


def _entry(item: Element, path: str) -> Entry:
    own = _attributes(item)
    lemma = lookup_key(own.get("undotted", "")).strip()
    body = item[0] if len(item) else None
    if body is not None:
        adapt(body, lemma)
    category = "unknown" if body is None else str(body.tag)
    attributes = {} if body is None else _attributes(body)
    label = own.get("id") or _default_id(lemma, category, attributes.get("binyan"))
    validate(item, _SCHEMA, path, entry=label)
    spellings = lookup_key(own.get("spellings", "")).split()
    if len(lemma.split()) != 1:
        cause = 'undotted must be one word; an expression is an item with type="mwe"'
        raise LexiconError(cause, path=path, line=line_of(item), entry=label)
    return Entry(
        id=own.get("id", ""),
        lemma=lemma,
        category=category,
        attributes=attributes,
        directives=[
            Directive(str(child.tag), _attributes(child), line_of(child))
            for child in (() if body is None else body)
        ],
        script=own.get("script", "formal"),
        standalone=own.get("standalone") not in ("false", "0"),
        spellings=spellings,
        path=path,
        line=line_of(item),
    )
