"""Running a pipeline over a stream of passages, in one process or several, in flat memory."""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from .. import load
from ..errors import HebmweError, InputError
from ..pipeline.component import collecting_rarely
from ..processes import process_pool, results_in_order
from ..text.decoding import plain_suffix, read_text
from .docs import bare_doc, to_passage, with_given_tokens
from .passages import Passage
from .registry import WRITERS

BATCH_LENGTH = 30_000  # characters


@dataclass(frozen=True)
class PipelineOptions:
    """All that a process needs in order to build the same pipeline."""

    pipeline: str | None = None  # a saved pipeline's folder, or a package's name
    model: Path | None = None
    lexicons: tuple[Path, ...] = ()
    shipped_expressions: bool = True
    encoding: str | None = None


def build_pipeline(options: PipelineOptions) -> Language:
    nlp = load() if options.pipeline is None else _load_saved(options.pipeline)
    if options.model:
        _component(nlp, "hebmwe_morphologizer", "--model").load_model(options.model)
    if not options.shipped_expressions:
        _component(nlp, "hebmwe_matcher", "--no-default-expressions").clear()
    # Words come first, since an expression may point at a word of another file.
    for path in options.lexicons:
        if plain_suffix(path) == ".bin":
            _component(nlp, "hebmwe_morphologizer", "--lexicon").add_lexicon(path)
        elif plain_suffix(path) == ".xml":
            for morphologizer in _components(nlp, "hebmwe_morphologizer"):
                morphologizer.add_lexicon(path)
    for path in options.lexicons:
        if plain_suffix(path) != ".bin":
            encoding = None if _is_readable(path) else options.encoding
            _component(nlp, "hebmwe_matcher", "--lexicon").add_lexicon(path, encoding)
    return nlp


def _is_readable(path: Path) -> bool:
    """A list need not share the text's --encoding, so that is only its last resort."""
    try:
        return all(read_text(path)) if path.is_file() else True
    except InputError:
        return False


def _load_saved(name: str) -> Language:
    try:
        return spacy.load(name)
    except HebmweError:
        raise
    except (OSError, ValueError, KeyError) as error:
        reason = str(error).strip().partition("\n")[0]
        raise InputError(f"not a spaCy pipeline that can be loaded: {reason}", path=name) from None


def _components(nlp: Language, factory: str) -> list[Any]:
    return [pipe for name, pipe in nlp.pipeline if nlp.get_pipe_meta(name).factory == factory]


def _component(nlp: Language, factory: str, option: str) -> Any:
    if found := _components(nlp, factory):
        return found[0]
    raise HebmweError(f"{option} needs a pipeline with a {factory} component")


def annotate(nlp: Language, passages: Iterable[Passage]) -> Iterator[tuple[Passage, Doc]]:
    """Annotate raw text, or keep the tokens and sentences that a passage has.

    A Doc is valid only until the next one is asked for: its strings then leave the vocabulary.
    """
    factories = [nlp.get_pipe_meta(name).factory for name in nlp.pipe_names]
    has_other_components = not all(factory.startswith("hebmwe_") for factory in factories)
    for batch in _batches(passages):
        nlp.max_length = max(nlp.max_length, *(len(passage.text) for passage in batch))
        with nlp.memory_zone():
            inputs = [bare_doc(given, nlp.vocab) if given.tokens else given.text for given in batch]
            for given, doc in zip(batch, nlp.pipe(inputs), strict=True):
                found = to_passage(doc, may_be_edited=has_other_components)
                yield (with_given_tokens if given.tokens else _with_origin)(found, given), doc


def _with_origin(annotated: Passage, given: Passage) -> Passage:
    return replace(
        annotated, fields=given.fields, opens_document=given.opens_document, document=given.document
    )


def _batches(passages: Iterable[Passage]) -> Iterator[list[Passage]]:
    batch: list[Passage] = []
    length = 0
    for passage in passages:
        batch.append(passage)
        length += len(passage.text) + 1
        if length >= BATCH_LENGTH:
            yield batch
            batch, length = [], 0
    if batch:
        yield batch


def rendered_parts(
    passages: Iterable[Passage], options: PipelineOptions, format: str, processes: int = 1
) -> Generator[Any, None, None]:
    """Each passage annotated and rendered, in order, for the format's writer to assemble."""
    _process_pipeline.cache_clear()
    # Bad options fail here, and forked workers inherit a pipeline that is ready.
    _process_pipeline(options)("שלום")
    render = partial(_render_batch, options=options, format=format)
    if processes == 1:
        yield from chain.from_iterable(map(render, _batches(passages)))
        return
    with process_pool(processes) as pool:
        yield from chain.from_iterable(
            results_in_order(pool, processes, render, _batches(passages))
        )


_process_pipeline = lru_cache(maxsize=1)(build_pipeline)


def _render_batch(batch: list[Passage], options: PipelineOptions, format: str) -> list[Any]:
    annotated = annotate(_process_pipeline(options), batch)
    with collecting_rarely():
        return [WRITERS[format].render(passage, doc) for passage, doc in annotated]
