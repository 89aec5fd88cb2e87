"""How annotations sit in `Doc.user_data`, so that they survive what spaCy does to a Doc.

Each component writes one record of msgpack values under the key of a token at character 0.
`Doc.from_docs` and `Span.as_doc` shift such keys, where they would drop Doc-level values, so a
Doc can hold several records of one name. A record gives places as character offsets from its
key, which no retokenizing changes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from spacy.tokens import Doc

from ...errors import StoredDataError

FORMAT_VERSION = 1

View = TypeVar("View")
Records = list[tuple[int, Any]]


@dataclass(slots=True)
class _State:
    user_data: dict[Any, Any]
    size: tuple[int, int]
    views: dict[Any, tuple[str | None, Any]]


_states: WeakKeyDictionary[Doc, _State] = WeakKeyDictionary()


def _keys(doc: Doc, name: str) -> list[tuple[Any, ...]]:
    user_data: dict[Any, Any] = doc.user_data
    return [key for key in user_data if isinstance(key, tuple) and key[:2] == ("._.", name)]


def add_record(doc: Doc, name: str, payload: Any) -> None:
    """For a Doc that has no record of this name."""
    doc.user_data["._.", name, 0, None] = (FORMAT_VERSION, payload)  # type: ignore[index]


def write_record(doc: Doc, name: str, payload: Any) -> None:
    """Replace every record of this name."""
    state = _state_of(doc)
    for key in _keys(doc, name):
        del state.user_data[key]
    add_record(doc, name, payload)
    state.size = (len(doc.user_data), len(doc))
    state.views = {key: kept for key, kept in state.views.items() if kept[0] not in (None, name)}


def read_records(doc: Doc, name: str) -> Records:
    """The records of this name in text order, each with the offset that it counts from.

    After `Span.as_doc`, a record may reach outside the Doc at either end.
    """
    records = []
    user_data: dict[Any, Any] = doc.user_data
    for key in sorted(_keys(doc, name), key=lambda key: key[2]):
        version, payload = user_data[key]
        if version > FORMAT_VERSION:
            raise StoredDataError(
                f"this Doc has annotation format {version}, and this release reads up to "
                f"{FORMAT_VERSION}: upgrade spacy-hebmwe"
            )
        records.append((key[2], payload))
    return records


def view(doc: Doc, decode: Callable[[Doc], View], record: str | None = None) -> View:
    """`decode(doc)`, kept until the named record (by default, any) or the token count changes.

    The result must not refer to the Doc, or the Doc would never be freed.
    """
    views = _state_of(doc).views
    if decode not in views:
        views[decode] = (record, decode(doc))
    return views[decode][1]


def prime_view(doc: Doc, decode: Callable[[Doc], View], record: str, value: View) -> None:
    """Tell `view` what decoding would give, to spare it the work."""
    _state_of(doc).views[decode] = (record, value)


def _state_of(doc: Doc) -> _State:
    user_data, state = doc.user_data, _states.get(doc)
    size = (len(user_data), len(doc))
    if state is None or state.user_data is not user_data or state.size != size:
        state = _states[doc] = _State(user_data, size, {})
    return state
