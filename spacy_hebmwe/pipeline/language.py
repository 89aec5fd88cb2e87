"""The `Language` that takes the one-pass shortcut. A config asks for it in `after_creation`."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any

from spacy.lang.he import Hebrew
from spacy.language import Language
from spacy.tokens import Doc

from ..batches import batches_by_length
from ..processes import usable_cores
from .doc.writing import write_records
from .one_pass import OnePass

Settings = dict[str, dict[str, Any]] | None


class OnePassHebrew(Hebrew):
    """Its Docs are those that the components give one by one in any other `Language`."""

    def __call__(
        self, text: str | Doc, *, disable: Iterable[str] = (), component_cfg: Settings = None
    ) -> Doc:
        disable = _listed(disable)
        one_pass = OnePass.of(self, disable, component_cfg)
        if one_pass and (records := one_pass.records([text])):
            text = next(write_records(records, self.vocab))
            disable += one_pass.components
        return super().__call__(text, disable=disable, component_cfg=component_cfg)

    def pipe(  # type: ignore[override]
        self,
        texts: Iterable[Any],
        *,
        as_tuples: bool = False,
        batch_size: int | None = None,
        disable: Iterable[str] = (),
        component_cfg: Settings = None,
        n_process: int = 1,
    ) -> Iterator[Any]:
        disable, items = _listed(disable), iter(texts)
        first = list(islice(items, 1))
        items, one_pass = chain(first, items), OnePass.of(self, disable, component_cfg)
        stepwise = partial(super().pipe, batch_size=batch_size, component_cfg=component_cfg)
        is_text = first and isinstance(first[0][0] if as_tuples else first[0], str)
        # Only spaCy's own workers can run the later components.
        if not (one_pass and is_text) or (n_process != 1 and one_pass.later):
            yield from stepwise(items, as_tuples=as_tuples, disable=disable, n_process=n_process)
            return
        pairs = items if as_tuples else ((text, None) for text in items)
        batches = batches_by_length(pairs, _text_length, max_items=batch_size or self.batch_size)
        docs = self._docs(
            one_pass, batches, usable_cores() if n_process == -1 else n_process, disable
        )
        if one_pass.later:
            docs = stepwise(docs, disable=[*disable, *one_pass.components])
        if not as_tuples:
            yield from docs
            return
        for doc in docs:
            context, doc._context = doc._context, None
            yield doc, context

    def _docs(
        self,
        one_pass: OnePass,
        batches: Iterable[list[tuple[Any, Any]]],
        processes: int,
        disable: list[str],
    ) -> Iterator[Doc]:
        for batch, records in one_pass.map(batches, processes):
            if records:
                docs = write_records(records, self.vocab)
            else:
                texts = [text for text, _ in batch]
                docs = super().pipe(texts, disable=[*disable, *one_pass.later])
            for doc, (_, context) in zip(docs, batch, strict=True):
                if context is not None:
                    doc._context = context
                yield doc


def _listed(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _text_length(pair: tuple[Any, Any]) -> int:
    text, _ = pair
    return len(text) if isinstance(text, str) else 0


def take_one_pass(nlp: Language) -> Language:
    """spaCy lets a config name no subclass. Ours adds no state, so the class can be changed."""
    if type(nlp) is Hebrew:
        nlp.__class__ = OnePassHebrew
    return nlp
