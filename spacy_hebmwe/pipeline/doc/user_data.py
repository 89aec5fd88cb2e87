"""How annotations sit in `Doc.user_data`, so that they survive what spaCy does to a Doc.

Each layer of a record is stored as msgpack values under the key of a token at character 0.
`Doc.from_docs` and `Span.as_doc` shift such keys, where they would drop Doc-level values, so a
Doc can hold several parts of one layer. A part gives places as character offsets from its key,
which no retokenizing changes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from spacy.tokens import Doc

from ...errors import StoredDataError

EXTENSION_MARK = "._."  # what spaCy starts the key of an extension's value with

View = TypeVar("View")


class Layer(NamedTuple):
    name: str
    version: int

    def parts(self, doc: Doc) -> list[tuple[int, Any]]:
        """In text order, each with the offset that it counts from.

        After `Span.as_doc`, a part may reach outside the Doc at either end.
        """
        user_data: dict[Any, Any] = doc.user_data
        parts = []
        for offset in sorted(self._offsets(doc)):
            version, payload = user_data[self._key(offset)]
            if version > self.version:
                raise StoredDataError(
                    f"this Doc has annotation format {version}, and this release reads up to "
                    f"{self.version}: upgrade spacy-hebmwe"
                )
            parts.append((offset, payload))
        return parts

    def store(self, doc: Doc, payload: Any) -> None:
        """Replace every part of the layer."""
        user_data: dict[Any, Any] = doc.user_data
        for offset in self._offsets(doc):
            del user_data[self._key(offset)]
        user_data[self._key(0)] = (self.version, payload)

    def _key(self, offset: int) -> tuple[str, str, int, None]:
        return EXTENSION_MARK, self.name, offset, None

    def _offsets(self, doc: Doc) -> list[int]:
        own = (EXTENSION_MARK, self.name)
        user_data: dict[Any, Any] = doc.user_data
        return [key[2] for key in user_data if isinstance(key, tuple) and key[:2] == own]


WORDS = Layer("hebmwe_words", 1)
EXPRESSIONS = Layer("hebmwe_expressions", 2)
SPECIAL_CASES = Layer("hebmwe_special_cases", 1)
LAYER_NAMES = {layer.name for layer in (WORDS, EXPRESSIONS, SPECIAL_CASES)}


@dataclass(slots=True)
class _Memo:
    user_data: dict[Any, Any]
    size: tuple[int, int]
    views: dict[Any, Any]


_memos: WeakKeyDictionary[Doc, _Memo] = WeakKeyDictionary()


def view(doc: Doc, decode: Callable[[Doc], View]) -> View:
    """`decode(doc)`, kept until the Doc is written to, or its tokens or user data change in number.

    The result must not refer to the Doc, or the Doc would never be freed.
    """
    memo, size = _memos.get(doc), (len(doc.user_data), len(doc))
    if memo is None or memo.user_data is not doc.user_data or memo.size != size:
        memo = _memos[doc] = _Memo(doc.user_data, size, {})
    if decode not in memo.views:
        memo.views[decode] = decode(doc)
    return memo.views[decode]


def reset_views(doc: Doc, known: dict[Callable[[Doc], Any], Any]) -> None:
    """After a write. `known` has what some functions would decode, to spare them the work."""
    _memos[doc] = _Memo(doc.user_data, (len(doc.user_data), len(doc)), known)
