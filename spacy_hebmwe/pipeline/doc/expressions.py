"""A Doc's instances of expressions, and the tokens and spans that they lie on."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from spacy.tokens import Doc, Span
from spacy.util import filter_spans

from ...text.written_words import Tokens
from ..record.instances import Constituent, Instance
from .reading import decode_expressions, read_record
from .spans import SPANS_KEY
from .user_data import view


def read_instances(doc: Doc) -> dict[int, Instance]:
    """The Doc's instances by their `mweid`, in text order.

    A Doc that lost its `user_data`, as in a plain DocBin, gives what its spans still tell.
    """
    stored = view(doc, decode_expressions)
    if stored is not None:
        return {number: packed.unpacked() for number, packed in stored.items()}
    spans = (span for span in doc.spans.get(SPANS_KEY, ()) if len(span))
    return dict(enumerate(map(_bare_instance, spans), 1))


def _bare_instance(span: Span) -> Instance:
    words = [token for token in span if not (token.is_punct or token.is_space)] or list(span)
    constituents = tuple(Constituent(word.idx, word.idx + len(word)) for word in words)
    # The id of an inferred entry spells its citation form.
    lemma = span.id_.replace("_", " ") if "_" in span.id_ else span.text
    return Instance(span.id_, lemma, span.label_, "", constituents)


class Role(NamedTuple):
    mweid: int
    is_slot: bool


class Places(NamedTuple):
    """The instances by token indices."""

    tokens: Tokens
    by_span: dict[tuple[range, str], Instance]  # also under an empty id, for a slice
    by_token: dict[int, list[Role]]  # the longest expression first
    hprefixes: set[int]

    def indices(self, extents: Iterable[Sequence[Any]]) -> list[int]:
        """The tokens of some words, each of which opens with its two offsets."""
        ranges = (self.tokens.between(start, end) for start, end, *_ in extents)
        return list(dict.fromkeys(index for own in ranges for index in own))


def places_of(doc: Doc) -> Places:
    if view(doc, decode_expressions) is not None:
        return view(doc, _locate)
    # With nothing stored the spans are the source, and their user may change them at any time.
    memo, state = view(doc, _new_memo), len(doc.spans.get(SPANS_KEY, ()))
    if state not in memo:
        memo.clear()
        memo[state] = _locate(doc)
    return memo[state]


def _new_memo(doc: Doc) -> dict[int, Places]:
    return {}


def _locate(doc: Doc) -> Places:
    places = Places(read_record(doc).tokens, {}, {}, set())
    numbered = read_instances(doc).items()
    for number, instance in sorted(numbered, key=lambda item: _length(item[1]), reverse=True):
        whole = places.tokens.between(instance.start, instance.end)
        # Two instances of one entry can share their tokens only after a merge.
        places.by_span.setdefault((whole, instance.entry), instance)
        places.by_span.setdefault((whole, ""), instance)
        roles = dict.fromkeys(places.indices(instance.slots), True)
        roles |= dict.fromkeys(places.indices(instance.constituents), False)
        for index, is_slot in roles.items():
            places.by_token.setdefault(index, []).append(Role(number, is_slot))
        places.hprefixes.update(places.indices(w for w in instance.constituents if w.hprefix))
    return places


def _length(instance: Instance) -> tuple[int, int]:
    return len(instance.constituents) + len(instance.slots), instance.end - instance.start


def span_instance(span: Span) -> Instance | None:
    """The instance that a span of `doc.spans["mwe"]`, or a slice of the same tokens, stands for."""
    places = places_of(span.doc)
    return places.by_span.get((places.tokens.between(span.start_char, span.end_char), span.id_))


def add_entities(doc: Doc) -> None:
    """Each expression with a category becomes an entity. Earlier entities, then longer, win."""
    taken = {token.i for entity in doc.ents for token in entity}
    free = [
        Span(doc, span.start, span.end, instance.category, span_id=span.id_)
        for span in doc.spans[SPANS_KEY]
        if (instance := span_instance(span))
        and instance.category
        and taken.isdisjoint(range(span.start, span.end))
    ]
    doc.ents = [*doc.ents, *filter_spans(free)]  # type: ignore[assignment]
