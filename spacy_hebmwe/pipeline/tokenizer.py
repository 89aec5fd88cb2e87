"""`spacy_hebmwe.Tokenizer.v1`, which cuts text into written words."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeVar

import srsly
from spacy.attrs import NORM, ORTH
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..batches import batches_by_length
from ..errors import HebmweError, InputError, StoredDataError
from ..files import replacing
from ..text.special_cases import SpecialCases
from ..text.tokens import split_text
from ..text.written_words import Tokens
from .doc.writing import write_records
from .lexical_attributes import set_lexical_attributes
from .noun_chunks import set_noun_chunks
from .record.record import Record

FORMAT_VERSION = 1
_ATTRIBUTES: dict[Any, str] = {ORTH: "ORTH", NORM: "NORM"}
# The settings of spaCy's own tokenizer that ours has no use for.
_FOREIGN_SETTINGS = (
    "prefix_search", "suffix_search", "infix_finditer", "token_match", "url_match",
    "faster_heuristics",
)  # fmt: skip

Rules = Mapping[str, Iterable[Mapping[Any, str]]]
Self = TypeVar("Self", bound="HebrewTokenizer")


class HebrewTokenizer:
    _rules: Mapping[str, list[dict[str, str]]] = {}
    _special_cases: SpecialCases | None = None

    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab
        set_lexical_attributes(vocab)
        set_noun_chunks(vocab)

    def __setattr__(self, name: str, value: Any) -> None:
        if name in _FOREIGN_SETTINGS:
            raise AttributeError(
                f"spacy_hebmwe's tokenizer has no {name}: it cuts by rules of its own. "
                "Use add_special_case for a string that it must cut otherwise"
            )
        super().__setattr__(name, value)

    @property
    def rules(self) -> Rules:
        """The special cases. To change them, assign new ones or call `add_special_case`."""
        return MappingProxyType(self._rules)

    @rules.setter
    def rules(self, rules: Rules | None) -> None:
        self._use({string: _checked(string, own) for string, own in (rules or {}).items()})

    def add_special_case(self, string: str, substrings: Iterable[Mapping[Any, str]]) -> None:
        """As in spaCy: each token is a dict with `ORTH`, and perhaps `NORM`."""
        self._use({**self._rules, string: _checked(string, substrings)})

    def _use(self, rules: Mapping[str, list[dict[str, str]]]) -> None:
        self._rules, self._special_cases = rules, None

    def __call__(self, text: str) -> Doc:
        return next(write_records(self.records([text]), self.vocab))

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        for batch in batches_by_length(texts, len, max_items=batch_size):
            yield from write_records(self.records(batch), self.vocab)

    def records(self, texts: Sequence[str]) -> list[Record]:
        return list(map(self._record, texts))

    def _record(self, text: str) -> Record:
        _check_encodable(text)
        tokens = Tokens.of(*split_text(text))
        if not self._rules:
            return Record(tokens)
        if self._special_cases is None:
            cases = {string: [one["ORTH"] for one in own] for string, own in self._rules.items()}
            self._special_cases = SpecialCases(cases)
        tokens, applied = self._special_cases.apply(text, tokens)
        norms = {
            tokens.starts[index]: token["NORM"]
            for first, string in applied.items()
            for index, token in enumerate(self._rules[string], first)
            if "NORM" in token and tokens.texts[index] == token["ORTH"]
        }
        return Record(tokens, norms=norms)

    def _state(self) -> dict[str, Any]:
        return {"version": FORMAT_VERSION, "rules": dict(self._rules)}

    def _set_state(self, state: dict[str, Any]) -> None:
        self.rules = state["rules"]

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return srsly.msgpack_dumps(self._state())

    def from_bytes(self: Self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        if not data:  # release 1.0 had nothing to save
            return self
        try:
            state = srsly.msgpack_loads(data)
            if state["version"] > FORMAT_VERSION:
                raise StoredDataError("a later release saved this tokenizer: upgrade spacy-hebmwe")
            self._set_state(state)
        except HebmweError:
            raise
        except (ValueError, TypeError, KeyError, AttributeError):
            raise StoredDataError("the saved tokenizer is damaged, or is not ours") from None
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        with replacing(path) as stream:
            stream.write(self.to_bytes())

    def from_disk(self: Self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self.from_bytes(Path(path).read_bytes()) if Path(path).exists() else self


def _checked(string: str, substrings: Iterable[Mapping[Any, str]]) -> list[dict[str, str]]:
    tokens = [
        {_ATTRIBUTES.get(key, str(key).upper()): value for key, value in one.items()}
        for one in substrings
    ]
    for token in tokens:
        if not token.get("ORTH") or token.keys() - {"ORTH", "NORM"}:
            raise HebmweError(f"the special case {string!r}: a token takes ORTH, and perhaps NORM")
    if not string or "".join(token["ORTH"] for token in tokens) != string:
        raise HebmweError(f"the special case {string!r}: its tokens must spell it exactly")
    if string != string.strip() or any(sign.isspace() and sign != " " for sign in string):
        raise HebmweError(f"the special case {string!r}: it may hold only spaces, and only inside")
    return tokens


def _check_encodable(text: str) -> None:
    try:
        text.encode("utf-16")
    except UnicodeEncodeError as error:
        cause = f"character {error.start} is a lone surrogate: the text was decoded wrongly"
        raise InputError(cause) from None
