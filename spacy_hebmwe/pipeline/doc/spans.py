"""The spans of expressions, and span groups that retokenizing has left behind."""

import struct
from contextlib import suppress

import srsly
from spacy.tokens import Doc, Span, SpanGroup

from ...text.written_words import Tokens
from ..record.instances import PackedInstance
from ..record.record import Record

SPANS_KEY = "mwe"
_SAVED_SPAN = struct.Struct(">QQQllll")  # as in spaCy's files


def set_spans(
    doc: Doc, tokens: Tokens, expressions: list[PackedInstance], others: list[Span]
) -> None:
    old = doc.spans.get(SPANS_KEY)
    group = SpanGroup(doc, name=SPANS_KEY, attrs={} if old is None else old.attrs)
    for description, offsets, _ in expressions:
        own = tokens.between(offsets[0], offsets[-1])
        group.append(Span(doc, own.start, own.stop, description.pos, span_id=description.entry))
    if others:
        group.extend(others)
    doc.spans[SPANS_KEY] = group


def other_spans(doc: Doc, record: Record) -> list[Span]:
    """The spans that someone else has put among those of the record's expressions."""
    if not doc.spans.get(SPANS_KEY):
        return []
    ours = {
        (record.tokens.between(offsets[0], offsets[-1]), description.entry)
        for description, offsets, _ in record.expressions or ()
    }
    spans = realigned(doc.spans[SPANS_KEY], doc, record.tokens)
    return [span for span in spans if (range(span.start, span.end), span.id_) not in ours]


def realign_groups(source: Doc, target: Doc, record: Record) -> None:
    """Put the groups of `source` on `target`, a Doc of the same text whose record is given."""
    for key, group in list(source.spans.items()):
        spans = realigned(group, target, record.tokens, record.expressions)
        target.spans[key] = SpanGroup(target, name=group.name, attrs=group.attrs, spans=spans)


def realigned(
    group: SpanGroup, doc: Doc, tokens: Tokens, expressions: list[PackedInstance] | None = None
) -> list[Span]:
    """The group's spans, on the tokens of `doc` that hold their characters."""
    spans = []
    for id, kb_id, label, start_char, end_char in _placed_spans(group, expressions or []):
        own = tokens.between(start_char, end_char)
        start = max(own.start, 0)
        end = start if start_char == end_char else own.stop
        spans.append(Span(doc, start, end, label, kb_id=kb_id, span_id=id))
    return spans


def _placed_spans(group: SpanGroup, expressions: list[PackedInstance]) -> list[tuple[int, ...]]:
    """Each span's id, knowledge-base id, label and character offsets.

    Retokenizing leaves a group's token indices stale, and reading one that is past the Doc's end
    raises. Its saved form still has the offsets, but is slow to get: so spans that are just where
    the expressions are get trusted.
    """
    with suppress(IndexError):
        spans = [(s.id, s.kb_id, s.label, s.start_char, s.end_char) for s in group]
        extents = [(one.constituents[0], one.constituents[-1]) for one in expressions]
        if [span[-2:] for span in spans] == extents:
            return list(spans)
    saved = map(_SAVED_SPAN.unpack, srsly.msgpack_loads(group.to_bytes())["spans"])
    return [(id, kb_id, label, start, end) for id, kb_id, label, _, _, start, end in saved]
