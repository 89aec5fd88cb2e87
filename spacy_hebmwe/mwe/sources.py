"""The entries of a lexicon file or a phrase list."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import Any

from lxml import etree

from ..errors import HebmweError, LexiconError
from ..morphology.analyzer import Morphology
from ..morphology.entries import FORMAT_VERSION, Source, is_expression, read_entries
from ..text.decoding import plain_suffix, read_text
from ..text.xml import Element, check_root, line_of, parse_xml
from .inference import NO_PRECEDENTS, Precedents, infer_entry
from .lexicon.entry import Located, Phrase
from .lexicon.templates import built_in_templates, expand, read_templates
from .lexicon.xml_reader import PHRASE_FIELDS, PHRASE_PATTERN, read_entry


def is_xml(path: str | PathLike[str]) -> bool:
    """By its name, or where that says nothing, by its first character."""
    suffix = plain_suffix(path)
    if suffix in (".xml", ".txt", ".csv", ".tsv", ".xlsx") or not Path(path).is_file():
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
    root: Element, path: str, morphology: Morphology, precedents: Precedents = NO_PRECEDENTS
) -> Iterator[Located]:
    templates = built_in_templates() | read_templates(root, path)
    for item in filter(is_expression, root.iterchildren("item")):
        pattern, line, phrase = item.get("pattern", "").strip(), line_of(item), None
        try:
            if pattern == PHRASE_PATTERN and pattern not in templates:
                phrase = _phrase(item)
                entry = infer_entry(phrase, morphology, precedents).entry
                entry = entry._replace(id=item.get("id", "").strip() or entry.id)
            else:
                entry = read_entry(expand(item, templates) if "pattern" in item.attrib else item)
        except HebmweError as error:
            name = item.get("id") or item.get("undotted")
            line = line if "pattern" in item.attrib else error.line or line
            raise LexiconError(error.cause, path=path, line=line, entry=name) from None
        yield Located(entry, path, line, phrase)


def _phrase(item: Element) -> Phrase:
    for name in item.attrib:
        if name not in ("pattern", "type", "id", *PHRASE_FIELDS):
            raise LexiconError(f"the pattern {PHRASE_PATTERN!r} has no parameter {name!r}")
    cells: dict[str, Any] = {field: item.get(name, "") for name, field in PHRASE_FIELDS.items()}
    return Phrase(**cells)


def inferred_entries(
    phrases: Iterable[Phrase], morphology: Morphology, precedents: Precedents
) -> Iterator[Located]:
    """Rows that share only their citation form are all kept, the later ones numbered."""
    seen: dict[str, list[int]] = {}  # only hashes, since a long list's entries are large
    for phrase in phrases:
        located = infer_entry(phrase, morphology, precedents)
        entry = located.entry
        earlier = seen.setdefault(entry.id, [])
        if (digest := hash(entry)) not in earlier:
            earlier.append(digest)
            yield located._replace(entry=entry._replace(id=numbered(entry.id, len(earlier))))


def numbered(id: str, number: int) -> str:
    return id if number == 1 else f"{id}:{number}"
