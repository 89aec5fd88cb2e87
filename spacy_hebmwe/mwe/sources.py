"""The entries of a lexicon file or a phrase list."""

from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from lxml import etree

from ..errors import HebmweError, LexiconError
from ..morphology.analyzer import Morphology
from ..morphology.entries import FORMAT_VERSION, Source, is_expression, read_entries
from ..text.decoding import plain_suffix, read_text
from ..text.xml import Element, check_root, line_of, parse_xml
from .inference import infer_entry
from .lexicon.entry import Located
from .lexicon.notation import Phrase
from .lexicon.templates import built_in_templates, expand, read_templates
from .lexicon.xml_reader import read_entry

PHRASE_PATTERN = "phrase"
_PHRASE_DETAILS = ("pos", "flags", "translation", "category", "kind")
_PHRASE_ATTRIBUTES = ("pattern", "type", "id", "concept", "onlyIf", "undotted", *_PHRASE_DETAILS)


def is_xml(path: str | PathLike[str]) -> bool:
    """By its name, or where that says nothing, by its first character."""
    suffix = plain_suffix(path)
    if suffix in (".xml", ".txt", ".csv", ".tsv") or not Path(path).is_file():
        return suffix == ".xml"
    with Path(path).open("rb") as stream:
        return stream.read(64).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def xml_source(path: str | PathLike[str], encoding: str | None = None) -> Source:
    """XML declares its own encoding, unless one is given or the file is compressed."""
    if encoding is None and Path(path).suffix.lower() not in (".gz", ".xz"):
        return Source(Path(path).read_bytes(), str(path))
    text = "".join(read_text(path, encoding))
    declaration = text.partition("?>")[0] + "?>" if text.lstrip().startswith("<?xml") else ""
    return Source(("\n" * declaration.count("\n") + text[len(declaration) :]).encode(), str(path))


def lexicon_root(source: Source) -> Element:
    root = parse_xml(*source)
    check_root(root, "lexicon", FORMAT_VERSION, source.name)
    return root


def word_items(source: Source, root: Element) -> dict[str, tuple[str, str]]:
    """The lemma and the XML of each of the file's own words, by id."""
    items = [item for item in root.iterchildren("item") if not is_expression(item)]
    words = {}
    for item, word in zip(items, read_entries([source]), strict=True):
        item.set("id", word.id)
        words[word.id] = word.lemma, etree.tostring(item, encoding="unicode", with_tail=False)
    return words


def xml_entries(
    root: Element, path: str, morphology: Morphology, verb_shares: Mapping[str, float]
) -> Iterator[Located]:
    templates = built_in_templates() | read_templates(root, path)
    for item in filter(is_expression, root.iterchildren("item")):
        pattern, line = item.get("pattern", "").strip(), line_of(item)
        try:
            if pattern == PHRASE_PATTERN and pattern not in templates:
                entry = infer_entry(_phrase(item), morphology, verb_shares).entry
                entry = entry._replace(id=item.get("id", "").strip() or entry.id)
            else:
                entry = read_entry(expand(item, templates) if "pattern" in item.attrib else item)
        except HebmweError as error:
            name = item.get("id") or item.get("undotted")
            line = line if "pattern" in item.attrib else error.line or line
            raise LexiconError(error.cause, path=path, line=line, entry=name) from None
        yield Located(entry, path, line)


def _phrase(item: Element) -> Phrase:
    for name in item.attrib:
        if name not in _PHRASE_ATTRIBUTES:
            raise LexiconError(f"the pattern {PHRASE_PATTERN!r} has no parameter {name!r}")
    details: dict[str, Any] = {name: item.get(name, "") for name in _PHRASE_DETAILS}
    return Phrase(
        item.get("undotted", ""),
        id=item.get("concept", ""),
        only_if=item.get("onlyIf", ""),
        **details,
    )


def inferred_entries(
    phrases: Iterable[Phrase], morphology: Morphology, verb_shares: Mapping[str, float]
) -> Iterator[Located]:
    """Rows that share only their citation form are all kept, the later ones numbered."""
    seen: dict[str, list[Located]] = {}
    for phrase in phrases:
        located = infer_entry(phrase, morphology, verb_shares)
        entry = located.entry
        earlier = seen.setdefault(entry.id, [])
        if all(entry != other.entry for other in earlier):
            earlier.append(located)
            number = f":{len(earlier)}" if earlier[1:] else ""
            yield located._replace(entry=entry._replace(id=entry.id + number))
