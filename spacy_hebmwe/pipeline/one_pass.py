"""The shortcut: the tokenizer and the components after it, with no Doc between their steps."""

from collections import deque
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from spacy.language import Language
from spacy.util import raise_error

from ..batches import collecting_rarely
from ..processes import process_pool, results_in_order
from .component import Component
from .record.record import Record
from .tokenizer import HebrewTokenizer


class OnePass(NamedTuple):
    tokenizer: HebrewTokenizer
    components: dict[str, Component]  # those whose steps it runs
    later: list[str]  # the names of those that must then run on the Docs
    max_length: int

    @classmethod
    def of(
        cls, nlp: Language, disable: Container[str] = (), settings: Mapping[str, Any] | None = None
    ) -> "OnePass | None":
        """None unless our tokenizer makes the Docs, and errors are left to be raised."""
        tokenizer = nlp.tokenizer
        if (
            not isinstance(tokenizer, HebrewTokenizer)
            or type(tokenizer).__call__ is not HebrewTokenizer.__call__
            or "make_doc" in vars(nlp)
            or nlp.default_error_handler is not raise_error
        ):
            return None
        found = cls(tokenizer, {}, [], nlp.max_length)
        for name, pipe in nlp.pipeline:
            if name in disable:
                continue
            if found.later or not _is_just_a_step(pipe) or (settings or {}).get(name):
                found.later.append(name)
            else:
                found.components[name] = pipe  # type: ignore[assignment]
        return found

    @collecting_rarely()
    def records(self, texts: Sequence[Any]) -> list[Record] | None:
        """None if a text is a Doc already, or is one that spaCy has an error of its own for."""
        if not all(isinstance(text, str) and len(text) <= self.max_length for text in texts):
            return None
        return self.annotated(self.tokenizer.records(texts))

    def annotated(self, records: list[Record]) -> list[Record]:
        for component in self.components.values():
            records = component.step(records)
        return records

    def map(
        self, batches: Iterable[list[tuple[Any, Any]]], processes: int
    ) -> Iterator[tuple[list[tuple[Any, Any]], list[Record] | None]]:
        """Each batch of texts and their contexts, with its `records`."""
        if processes == 1:
            for batch in batches:
                yield batch, self.records([text for text, _ in batch])
            return
        sent: deque[list[tuple[Any, Any]]] = deque()

        def texts() -> Iterator[list[str | None]]:
            for batch in batches:
                sent.append(batch)
                yield [text if isinstance(text, str) else None for text, _ in batch]

        with process_pool(processes, prepare=partial(_start_worker, self)) as pool:
            for records in results_in_order(pool, processes, _records_in_worker, texts()):
                yield sent.popleft(), records


def _is_just_a_step(pipe: Any) -> bool:
    """An error handler is given Docs, and a user's subclass may do anything with them."""
    return (
        isinstance(pipe, Component)
        and type(pipe).__module__.startswith(f"{__package__}.")
        and pipe.get_error_handler() is raise_error
        and not pipe.needs_docs
    )


_worker_pass: OnePass


def _start_worker(one_pass: OnePass) -> None:
    global _worker_pass
    _worker_pass = one_pass


def _records_in_worker(texts: list[str | None]) -> list[Record] | None:
    return _worker_pass.records(texts)
