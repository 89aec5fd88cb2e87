"""The one XML reader: no entities, no DTD, no network, and errors that name the file and line."""

import re
import threading
from functools import cache
from os import PathLike
from pathlib import Path

from lxml import etree

from ..errors import HebmweError, LexiconError
from ..files import DATA_DIR

SCHEMA_DIR = DATA_DIR / "schemas"
Element = etree._Element

# A schema keeps the errors of its last run, so two threads must not share a run.
_validating = threading.Lock()
_LEADING_SPACE = re.compile(rb"(?:\xef\xbb\xbf)?(\s+)(<\?xml[^>]*\?>)")
_DECLARATION = re.compile(r"\A(\s*)<\?xml[^>]*\?>")


def parse_xml(data: bytes, name: str, error: type[HebmweError] = LexiconError) -> Element:
    """The root of a document, without its comments. `name` is the file's, for messages."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True,
        remove_pis=True,
    )  # fmt: skip
    try:
        root = etree.fromstring(_as_saved_by_editors(data), parser)
    except etree.XMLSyntaxError as problem:
        cause = re.sub(r", line \d+, column \d+$", "", " ".join(str(problem.msg).split()))
        raise error(f"not well-formed XML: {cause}", path=name, line=problem.lineno) from None
    if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        raise error("a DOCTYPE is not allowed, nor the entities it declares", path=name)
    return root


def _as_saved_by_editors(data: bytes) -> bytes:
    """Let a byte-order mark overrule the declaration, and blank lines precede it."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        try:
            return _DECLARATION.sub(r"\1", data.decode("utf-16")).encode()
        except UnicodeError:
            return data
    if found := _LEADING_SPACE.match(data):
        return found[2] + found[1] + data[found.end() :]
    return data


def read_xml(path: str | PathLike[str], error: type[HebmweError] = LexiconError) -> Element:
    return parse_xml(Path(path).read_bytes(), str(path), error)


def line_of(element: Element) -> int | None:
    return element.sourceline  # type: ignore[return-value]


def check_root(
    root: Element, tag: str, version: int, name: str, error: type[HebmweError] = LexiconError
) -> None:
    """Refuse another kind of document, or a newer format. No version means the first."""
    found = root.get("version", "1").strip()
    if root.tag != tag:
        cause = f"the root element is <{root.tag}>, expected <{tag}>"
    elif not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", found):
        cause = f"version {found!r} is not a number"
    elif float(found) > version:
        cause = f"format version {found} is newer than this release reads ({version}); upgrade it"
    else:
        return
    raise error(cause, path=name, line=line_of(root))


@cache
def load_schema(file_name: str) -> etree.XMLSchema:
    return etree.XMLSchema(etree.parse(str(SCHEMA_DIR / file_name)))


def validate(
    element: Element,
    schema_file: str,
    name: str,
    entry: str | None = None,
    error: type[HebmweError] = LexiconError,
) -> None:
    """Check an element against one of the shipped schemas."""
    schema = load_schema(schema_file)
    with _validating:
        if schema.validate(element):
            return
        first = schema.error_log[0]  # type: ignore[index]
    cause = re.sub(r"\[facet '\w+'\] ", "", " ".join(first.message.split()))
    raise error(cause, path=name, line=first.line or line_of(element), entry=entry)
