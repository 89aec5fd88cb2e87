"""The instances of expressions in a Doc: their stored record, spans and extension attributes."""

import struct
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import srsly
from spacy.tokens import Doc, Span, SpanGroup, Token

from ...morphology.analysis import Analysis
from ...tagging.packing import pack_word, unpack_word
from .tokens import Layout, token_layout, tokens_between
from .user_data import read_records, view, write_record

RECORD = "hebmwe_expressions"
SPANS_KEY = "mwe"
_SAVED_SPAN = struct.Struct(">QQQllll")  # as in spaCy's files


class Constituent(NamedTuple):
    """One written word of an expression, by its character offsets."""

    start: int
    end: int
    analysis: Analysis | None = None  # the one that it matched with, where that is known
    hprefix: bool = False


class Instance(NamedTuple):
    """One occurrence of an expression."""

    entry: str  # the lexicon entry's id
    lemma: str
    pos: str
    morph: str
    constituents: tuple[Constituent, ...]  # in text order
    slots: tuple[tuple[int, int], ...] = ()  # the offsets of each word in a slot or gap
    translation: str = ""
    category: str = ""  # PARSEME's, such as LVC, for an entry that states one
    unit: bool = False  # whether it is one unit for syntax
    outer_prefix: int = 0  # how many characters of the first word are prefixes of the whole
    outer_host: int = 0  # how many characters of the last word follow its final prefix constituent

    @property
    def start(self) -> int:
        return self.constituents[0].start

    @property
    def end(self) -> int:
        return self.constituents[-1].end


# An instance as stored: what does not depend on its place, then the offsets of its constituents
# and of its slot words, each as start, end, start, end...
Description = tuple[Any, ...]
Row = tuple[Description, Sequence[int], Sequence[int]]


def describe(instance: Instance) -> Description:
    words = instance.constituents
    analyses = tuple(pack_word("", [word.analysis] if word.analysis else []) for word in words)
    return (*instance[:4], analyses, tuple(word.hprefix for word in words), *instance[6:])


def _row(instance: Instance) -> Row:
    return (
        describe(instance),
        [offset for word in instance.constituents for offset in word[:2]],
        [offset for word in instance.slots for offset in word],
    )


def _instance(row: Row, shift: int) -> Instance:
    (entry, lemma, pos, morph, analyses, hprefixes, *rest), offsets, slots = row
    constituents = tuple(
        Constituent(start + shift, end + shift, next(iter(unpack_word(packed)[1]), None), hprefix)
        for start, end, packed, hprefix in zip(
            offsets[::2], offsets[1::2], analyses, hprefixes, strict=True
        )
    )
    fillers = zip(slots[::2], slots[1::2], strict=True)
    shifted = tuple((start + shift, end + shift) for start, end in fillers)
    return Instance(entry, lemma, pos, morph, constituents, shifted, *rest)


def read_instances(doc: Doc) -> dict[int, Instance]:
    """The Doc's instances by their `mweid`, in text order.

    A Doc that lost its `user_data`, as in a plain DocBin, gives what its spans still tell.
    """
    stored = view(doc, _decode, record=RECORD)
    return _from_spans(doc) if stored is None else stored


def has_record(doc: Doc) -> bool:
    return bool(read_records(doc, RECORD))


def _decode(doc: Doc) -> dict[int, Instance] | None:
    records = read_records(doc, RECORD)
    if not records:
        return None
    instances, number, length = {}, 1, token_layout(doc).length
    for shift, (first_number, rows) in records:
        number = max(number, first_number)
        for row in rows:
            instance = _instance(row, shift)
            if instance.start >= 0 and instance.end <= length:
                instances[number] = instance
            number += 1
    return instances


def _from_spans(doc: Doc) -> dict[int, Instance]:
    spans = (span for span in doc.spans.get(SPANS_KEY, ()) if len(span))
    return dict(enumerate(map(_bare_instance, spans), 1))


def _bare_instance(span: Span) -> Instance:
    words = [token for token in span if not (token.is_punct or token.is_space)] or list(span)
    constituents = tuple(Constituent(word.idx, word.idx + len(word)) for word in words)
    # The id of an inferred entry spells its citation form.
    lemma = span.id_.replace("_", " ") if "_" in span.id_ else span.text
    return Instance(span.id_, lemma, span.label_, "", constituents)


def store_instances(doc: Doc, instances: Iterable[Instance], first_number: int = 1) -> None:
    """Replace the Doc's instances and their spans. `mweid` counts from `first_number`."""
    store_rows(doc, list(map(_row, instances)), first_number)


def renumber_instances(doc: Doc, first_number: int) -> int:
    """Let `mweid` count from `first_number`, and return the first number left free."""
    rows = list(map(_row, read_instances(doc).values()))
    write_record(doc, RECORD, (first_number, rows))
    return first_number + len(rows)


def store_rows(
    doc: Doc, rows: list[Row], first_number: int = 1, is_ours: Callable[[str], bool] | None = None
) -> None:
    """Spans that others put in the group stay. `is_ours` tells by its id which old span goes."""
    old = doc.spans.data.get(SPANS_KEY)
    others = _other_spans(doc, is_ours) if old else []
    write_record(doc, RECORD, (first_number, rows))
    group = SpanGroup(doc, name=SPANS_KEY, attrs={} if old is None else old.attrs)
    add = doc.vocab.strings.add
    for (entry, _, pos, *_), offsets, _ in rows:
        start, end = offsets[0], offsets[-1]
        span = doc.char_span(start, end, add(pos), alignment_mode="expand", span_id=add(entry))
        if span is not None:
            group.append(span)
    if others:
        group.extend(others)
    doc.spans[SPANS_KEY] = group


def _other_spans(doc: Doc, is_ours: Callable[[str], bool] | None) -> list[Span]:
    spans = realigned(doc.spans[SPANS_KEY], token_layout(doc))
    if not has_record(doc):
        return [span for span in spans if not (is_ours and is_ours(span.id_))]
    known = _locate(doc).by_span
    return [span for span in spans if not span.id or (span.start, span.end, span.id_) not in known]


def realigned(group: SpanGroup, layout: Layout) -> list[Span]:
    """The group's spans, on the tokens that now hold their characters.

    Retokenizing leaves a group's token indices stale, and reading one that is past the Doc's end
    raises. Its saved form still has the character offsets.
    """
    spans = []
    for packed in srsly.msgpack_loads(group.to_bytes())["spans"]:
        id, kb_id, label, _, _, start_char, end_char = _SAVED_SPAN.unpack(packed)
        tokens = tokens_between(layout, start_char, end_char)
        start = max(tokens.start, 0)
        end = start if start_char == end_char else tokens.stop
        spans.append(Span(group.doc, start, end, label, kb_id=kb_id, span_id=id))
    return spans


class _Places(NamedTuple):
    """The instances by token indices."""

    layout: Layout
    by_span: dict[tuple[int, int, str], Instance]  # also under an empty id, for a slice
    by_token: dict[int, list[tuple[int, bool]]]  # mweid and islot, the longest expression first
    hprefixes: set[int]

    def tokens(self, words: Iterable[Sequence[Any]]) -> list[int]:
        ranges = (tokens_between(self.layout, word[0], word[1]) for word in words)
        return list(dict.fromkeys(index for tokens in ranges for index in tokens))


def _places(doc: Doc) -> _Places:
    if view(doc, _decode, record=RECORD) is not None:
        return view(doc, _locate)
    # With no record the spans are the source, and their user may change them at any time.
    memo, state = view(doc, _new_memo), len(doc.spans.get(SPANS_KEY, ()))
    if state not in memo:
        memo.clear()
        memo[state] = _locate(doc)
    return memo[state]


def _new_memo(doc: Doc) -> dict[int, _Places]:
    return {}


def _locate(doc: Doc) -> _Places:
    places = _Places(token_layout(doc), {}, {}, set())
    numbered = read_instances(doc).items()
    for number, instance in sorted(numbered, key=lambda item: _length(item[1]), reverse=True):
        whole = tokens_between(places.layout, instance.start, instance.end)
        # Two instances of one entry can share their tokens only after a merge.
        places.by_span.setdefault((whole.start, whole.stop, instance.entry), instance)
        places.by_span.setdefault((whole.start, whole.stop, ""), instance)
        roles = dict.fromkeys(places.tokens(instance.slots), True)
        roles |= dict.fromkeys(places.tokens(instance.constituents), False)
        for index, is_slot in roles.items():
            places.by_token.setdefault(index, []).append((number, is_slot))
        places.hprefixes.update(places.tokens(w for w in instance.constituents if w.hprefix))
    return places


def _length(instance: Instance) -> tuple[int, int]:
    return len(instance.constituents) + len(instance.slots), instance.end - instance.start


def span_instance(span: Span) -> Instance | None:
    """The instance that a span of `doc.spans["mwe"]`, or a slice of the same tokens, stands for."""
    places = _places(span.doc)
    tokens = tokens_between(places.layout, span.start_char, span.end_char)
    return places.by_span.get((tokens.start, tokens.stop, span.id_))


def get_mweids(token: Token) -> tuple[int, ...]:
    return tuple(number for number, _ in _places(token.doc).by_token.get(token.i, ()))


def get_mweid(token: Token) -> int | None:
    return next(iter(get_mweids(token)), None)


def get_islot(token: Token) -> bool:
    roles = _places(token.doc).by_token.get(token.i)
    return roles[0][1] if roles else False


def get_hprefix(token: Token) -> bool:
    return token.i in _places(token.doc).hprefixes


def get_constituents(span: Span) -> list[Token]:
    instance, doc = span_instance(span), span.doc
    return [doc[index] for index in _places(doc).tokens(instance.constituents)] if instance else []


def get_slots(span: Span) -> list[Token]:
    instance, doc = span_instance(span), span.doc
    return [doc[index] for index in _places(doc).tokens(instance.slots)] if instance else []


def get_lemma(span: Span) -> str | None:
    instance = span_instance(span)
    return instance.lemma if instance else None


def get_morph(span: Span) -> str | None:
    instance = span_instance(span)
    return instance.morph if instance else None


def get_translation(span: Span) -> str | None:
    instance = span_instance(span)
    return instance.translation or None if instance else None


def set_extensions() -> None:
    Token.set_extension("mweid", getter=get_mweid, force=True)
    Token.set_extension("mweids", getter=get_mweids, force=True)
    Token.set_extension("islot", getter=get_islot, force=True)
    Token.set_extension("hprefix", getter=get_hprefix, force=True)
    Span.set_extension("constituents", getter=get_constituents, force=True)
    Span.set_extension("slots", getter=get_slots, force=True)
    Span.set_extension("mwe_lemma", getter=get_lemma, force=True)
    Span.set_extension("mwe_morph", getter=get_morph, force=True)
    Span.set_extension("mwe_translation", getter=get_translation, force=True)
