"""The `Language` of our pipelines, which runs our components on text before it makes the Docs.

Its Docs are those that the components give one by one, as they do in any other `Language`.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

from spacy.lang.he import Hebrew
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import raise_error, registry

from ..processes import process_pool, results_in_order, usable_cores
from .batches import collecting_rarely
from .drafter import Drafter
from .drafts import Drafts
from .matcher import ExpressionMatcher
from .morphologizer import Morphologizer
from .segmenter import Segmenter
from .sentencizer import Sentencizer
from .tokenizer import HebrewTokenizer

CALLBACK = "spacy_hebmwe.one_pass.v1"
# Enough characters to hide the cost of a batch, and few enough to take little memory.
_BATCH_LENGTH = 150_000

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
        if plan and (drafts := _draft(plan.drafter, self.max_length, [text])):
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
        docs = self._docs(plan, _batches(pairs, batch_size or self.batch_size), n_process, disable)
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
        self, plan: _Plan, batches: Iterator["_Batch"], processes: int, disable: list[str]
    ) -> Iterator[Doc]:
        draft = partial(_draft, plan.drafter, self.max_length)
        for batch, drafts in _drafted(draft, batches, processes):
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


class _Batch(NamedTuple):
    texts: list[Any]
    contexts: list[Any]


def _batches(pairs: Iterable[tuple[Any, Any]], size: int) -> Iterator[_Batch]:
    batch, length = _Batch([], []), 0
    for text, context in pairs:
        batch.texts.append(text)
        batch.contexts.append(context)
        length += len(text) if isinstance(text, str) else 0
        if len(batch.texts) >= size or length >= _BATCH_LENGTH:
            yield batch
            batch, length = _Batch([], []), 0
    if batch.texts:
        yield batch


def _draft(drafter: Drafter, max_length: int, texts: list[Any]) -> Drafts | None:
    """None if a text is a Doc already, or is one for which the tokenizer has an error."""
    if not all(isinstance(text, str) and len(text) <= max_length for text in texts):
        return None
    try:
        "".join(texts).encode("utf-16")
    except UnicodeEncodeError:
        return None
    with collecting_rarely():
        return drafter(texts)


Draft = Callable[[list[Any]], Drafts | None]
_worker_draft: Draft


def _drafted(
    draft: Draft, batches: Iterator[_Batch], processes: int
) -> Iterator[tuple[_Batch, Drafts | None]]:
    if processes == 1:
        yield from ((batch, draft(batch.texts)) for batch in batches)
        return
    sent: deque[_Batch] = deque()

    def texts() -> Iterator[list[Any]]:
        for batch in batches:
            sent.append(batch)
            yield [text if isinstance(text, str) else None for text in batch.texts]

    processes = usable_cores() if processes == -1 else processes
    with process_pool(processes, prepare=partial(_start_worker, draft)) as pool:
        for drafts in results_in_order(pool, processes, _draft_in_worker, texts()):
            yield sent.popleft(), drafts


def _start_worker(draft: Draft) -> None:
    global _worker_draft
    _worker_draft = draft


def _draft_in_worker(texts: list[Any]) -> Drafts | None:
    drafts = _worker_draft(texts)
    if drafts:
        drafts.unpacked = None
    return drafts


def _make_one_pass(nlp: Language) -> Language:
    # spaCy lets no callback choose a subclass, and ours adds only methods.
    if type(nlp) is Hebrew:
        nlp.__class__ = OnePassHebrew
    return nlp


@registry.callbacks(CALLBACK)
def make_one_pass_callback() -> Callable[[Language], Language]:
    return _make_one_pass
