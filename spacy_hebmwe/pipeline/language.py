"""The `Language` of a pipeline with our tokenizer, which annotates text before it makes the Docs.

Its Docs are those that the components give one by one, as they do in any other `Language`.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

from spacy.lang.he import Hebrew
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import raise_error, registry

from .drafter import Drafter
from .drafting import Batch, batches_of, draft, drafted
from .matcher import ExpressionMatcher
from .morphologizer import Morphologizer
from .segmenter import Segmenter
from .sentencizer import Sentencizer
from .tokenizer import HebrewTokenizer

Settings = dict[str, dict[str, Any]] | None


class _Plan(NamedTuple):
    drafter: Drafter
    drafted: list[str]  # the names of the components whose work it does
    later: list[str]  # and of those that then run on the Docs


class OnePassHebrew(Hebrew):
    _drafter: Drafter | None = None

    def __call__(
        self, text: str | Doc, *, disable: Iterable[str] = (), component_cfg: Settings = None
    ) -> Doc:
        disable = _listed(disable)
        plan = self._plan(disable, component_cfg)
        if plan and (drafts := draft(plan.drafter, self.max_length, [text])):
            text, disable = next(drafts.docs(self.vocab)), [*disable, *plan.drafted]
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
        items, plan = chain(first, items), self._plan(disable, component_cfg)
        stepwise = partial(super().pipe, batch_size=batch_size, component_cfg=component_cfg)
        is_text = first and isinstance(first[0][0] if as_tuples else first[0], str)
        # Only spaCy's own workers can run the later components.
        if not (plan and is_text) or (n_process != 1 and plan.later):
            yield from stepwise(items, as_tuples=as_tuples, disable=disable, n_process=n_process)
            return
        pairs = items if as_tuples else ((text, None) for text in items)
        batches = batches_of(pairs, batch_size or self.batch_size)
        docs = self._docs(plan, batches, n_process, disable)
        if plan.later:
            docs = stepwise(docs, disable=[*disable, *plan.drafted])
        if not as_tuples:
            yield from docs
            return
        for doc in docs:
            context, doc._context = doc._context, None
            yield doc, context

    def _plan(self, disable: list[str], settings: Settings) -> _Plan | None:
        """None unless the pipeline opens with our tokenizer, sentencizer and morphologizer."""
        if type(self.tokenizer) is not HebrewTokenizer or "make_doc" in vars(self):
            return None
        pipeline = [(name, pipe) for name, pipe in self.pipeline if name not in disable]
        ours: dict[type, Any] = {}
        for kind in (Sentencizer, Morphologizer, ExpressionMatcher, Segmenter):
            for name, pipe in pipeline[len(ours) : len(ours) + 1]:
                if type(pipe) is kind and _is_plain(pipe) and not (settings or {}).get(name):
                    ours[kind] = pipe
        if Sentencizer not in ours or Morphologizer not in ours:
            return None
        steps = (
            ours[Sentencizer],
            ours[Morphologizer],
            ours.get(ExpressionMatcher),
            Segmenter in ours,
        )
        drafter = self._drafter
        if drafter is None or drafter.steps != steps:
            drafter = self._drafter = Drafter(*steps)
        names = [name for name, _ in pipeline]
        return _Plan(drafter, names[: len(ours)], names[len(ours) :])

    def _docs(
        self, plan: _Plan, batches: Iterator[Batch], processes: int, disable: list[str]
    ) -> Iterator[Doc]:
        for batch, drafts in drafted(plan.drafter, self.max_length, batches, processes):
            if drafts:
                docs = drafts.docs(self.vocab)
            else:
                docs = super().pipe(batch.texts, disable=[*disable, *plan.later])
            for doc, context in zip(docs, batch.contexts, strict=True):
                if context is not None:
                    doc._context = context
                yield doc


def _listed(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _is_plain(pipe: Any) -> bool:
    """A spans filter and an error handler are given Docs, so those must exist by then."""
    return pipe.get_error_handler() is raise_error and not getattr(pipe, "spans_filter", None)


def _make_tokenizer(nlp: Language) -> HebrewTokenizer:
    # A config has no way to name a subclass, and ours only overrides two methods.
    if type(nlp) is Hebrew:
        nlp.__class__ = OnePassHebrew
    return HebrewTokenizer(nlp.vocab)


@registry.tokenizers("spacy_hebmwe.Tokenizer.v1")
def create_tokenizer() -> Callable[[Language], HebrewTokenizer]:
    return _make_tokenizer
