"""How annotations sit in `Doc.user_data`, so that they survive what spaCy does to a Doc.

Each component writes one record of msgpack values under the key of a token at character 0.
`Doc.from_docs` and `Span.as_doc` shift such keys, where they would drop Doc-level values, so a
Doc can hold several records of one name. A record gives places as character offsets from its
key, which no retokenizing changes.
"""

from collections.abc import Callable
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from spacy.tokens import Doc

from ..errors import StoredDataError

FORMAT_VERSION = 1

View = TypeVar("View")
Records = list[tuple[int, Any]]

_views: WeakKeyDictionary[Doc, dict[Any, tuple[tuple[int, int, int], Any]]] = WeakKeyDictionary()


def _keys(doc: Doc, name: str) -> list[tuple[Any, ...]]:
    return [key for key in doc.user_data if isinstance(key, tuple) and key[:2] == ("._.", name)]


def write_record(doc: Doc, name: str, payload: Any) -> None:
    """Replace every record of this name."""
    for key in _keys(doc, name):
        del doc.user_data[key]
    doc.user_data["._.", name, 0, None] = (FORMAT_VERSION, payload)
    _views.pop(doc, None)


def read_records(doc: Doc, name: str) -> Records:
    """The records of this name in text order, each with the offset that it counts from.

    After `Span.as_doc`, a record may reach outside the Doc at either end.
    """
    records = []
    for key in sorted(_keys(doc, name), key=lambda key: key[2]):
        version, payload = doc.user_data[key]
        if version > FORMAT_VERSION:
            raise StoredDataError(
                f"this Doc has annotation format {version}, and this release reads up to "
                f"{FORMAT_VERSION}: upgrade spacy-hebmwe"
            )
        records.append((key[2], payload))
    return records


def view(doc: Doc, decode: Callable[[Doc], View]) -> View:
    """`decode(doc)`, kept until a record changes. The result must not refer to the Doc."""
    views = _views.setdefault(doc, {})
    state = (id(doc.user_data), len(doc.user_data), len(doc))
    if decode not in views or views[decode][0] != state:
        views[decode] = (state, decode(doc))
    return views[decode][1]
