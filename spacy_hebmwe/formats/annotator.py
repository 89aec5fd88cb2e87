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
from ..batches import batches_by_length, collecting_rarely
from ..errors import HebmweError, InputError
from ..pipeline.doc.writing import write_records
from ..pipeline.morphologizer import Morphologizer
from ..pipeline.one_pass import OnePass
from ..processes import process_pool, results_in_order
from ..text.decoding import plain_suffix, read_text
from .docs import bare_record, record_passage, to_passage, with_given_tokens
from .output import Writer
from .passages import Passage
from .reading import in_parts


@dataclass(frozen=True)
class PipelineOptions:
    """All that a process needs in order to build the same pipeline."""

    pipeline: str | None = None  # a saved pipeline's folder, or a package's name
    model: Path | None = None
    lexicons: tuple[Path, ...] = ()
    shipped_expressions: bool = True
    encoding: str | None = None
    kinds: tuple[str, ...] = ()  # of the expressions to report; by default all


def build_pipeline(options: PipelineOptions) -> Language:
    nlp = load() if options.pipeline is None else _load_saved(options.pipeline)
    if options.model:
        _component(nlp, "hebmwe_morphologizer", "--model").load_model(options.model)
    if not options.shipped_expressions:
        _component(nlp, "hebmwe_matcher", "--no-default-expressions").clear()
    if options.kinds:
        _component(nlp, "hebmwe_matcher", "--kind").kinds = list(options.kinds)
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
    is_text = path.is_file() and plain_suffix(path) != ".xlsx"
    try:
        return all(read_text(path)) if is_text else True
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


def annotate(
    nlp: Language, passages: Iterable[Passage], with_docs: bool = False
) -> Iterator[tuple[Passage, Doc | None]]:
    """Annotate raw text, or keep the tokens and sentences that a passage has.

    Docs are made only if they are asked for, or if a component needs them. One is valid only until
    the next one is asked for: its strings then leave the vocabulary.
    """
    one_pass = None if with_docs else _whole_pass(nlp)
    for batch in _batches(passages):
        found = _without_docs(one_pass, batch) if one_pass else _through_docs(nlp, batch)
        for (passage, doc), given in zip(found, batch, strict=True):
            yield (with_given_tokens if given.tokens else _with_origin)(passage, given), doc


def _whole_pass(nlp: Language) -> OnePass | None:
    one_pass = OnePass.of(nlp)
    if one_pass is None or one_pass.later:
        return None
    tags = any(isinstance(pipe, Morphologizer) for pipe in one_pass.components.values())
    return one_pass if tags else None


def _without_docs(one_pass: OnePass, batch: list[Passage]) -> Iterator[tuple[Passage, None]]:
    raw = iter(one_pass.tokenizer.records([given.text for given in batch if not given.tokens]))
    records = [bare_record(given) if given.tokens else next(raw) for given in batch]
    return ((record_passage(record), None) for record in one_pass.annotated(records))


def _through_docs(nlp: Language, batch: list[Passage]) -> Iterator[tuple[Passage, Doc]]:
    nlp.max_length = max(nlp.max_length, *(len(passage.text) for passage in batch))
    with nlp.memory_zone():
        bare = write_records([bare_record(given) for given in batch if given.tokens], nlp.vocab)
        for doc in nlp.pipe([next(bare) if given.tokens else given.text for given in batch]):
            yield to_passage(doc), doc


def _with_origin(annotated: Passage, given: Passage) -> Passage:
    return replace(
        given,
        tokens=annotated.tokens,
        sentence_starts=annotated.sentence_starts,
        expressions=annotated.expressions,
    )


def _batches(passages: Iterable[Passage]) -> Iterator[list[Passage]]:
    return batches_by_length(passages, lambda passage: len(passage.text))


def rendered_parts(
    passages: Iterable[Passage], options: PipelineOptions, writer: Writer[Any], processes: int = 1
) -> Generator[Any, None, None]:
    """Each passage annotated and rendered, in order, for the writer to assemble."""
    _process_pipeline.cache_clear()
    # Bad options fail here, and forked workers inherit a pipeline that is ready.
    _process_pipeline(options)("שלום")
    render = partial(_render_batch, options=options, writer=writer)
    if not writer.needs_doc:  # a record stays one Doc
        passages = in_parts(passages)
    if processes == 1:
        yield from chain.from_iterable(map(render, _batches(passages)))
        return
    with process_pool(processes) as pool:
        yield from chain.from_iterable(
            results_in_order(pool, processes, render, _batches(passages))
        )


_process_pipeline = lru_cache(maxsize=1)(build_pipeline)


@collecting_rarely()
def _render_batch(batch: list[Passage], options: PipelineOptions, writer: Writer[Any]) -> list[Any]:
    annotated = annotate(_process_pipeline(options), batch, writer.needs_doc)
    return [writer.render(passage, doc) for passage, doc in annotated]
