"""JSON Lines: one record for each paragraph, with offsets into its text."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from ..errors import InputError
from ..pipeline.record.instances import Constituent, Instance
from ..text.documents import Text
from ..text.documents.columns import beside
from ..text.normalize import lookup_key
from .escapes import json_line
from .output import EXPRESSION, TextWriter, running_number
from .passages import NO_DETAILS, Extent, Passage, Token, Word, details_of, with_details

FORMAT_VERSION = 1
_VERSION_KEY = "hebmwe_format"
_OWN_KEYS = (_VERSION_KEY, "text", "sentences", "tokens", "expressions")

Record = dict[str, Any]


def _write_passage(passage: Passage) -> str:
    record = {
        _VERSION_KEY: FORMAT_VERSION,
        **beside(_OWN_KEYS, passage.fields),
        "text": passage.text,
        "sentences": [
            dict(zip(("start", "end"), passage.extent(sentence.tokens), strict=True))
            for sentence in passage.sentences()
        ],
        "tokens": list(map(_token_record, passage.tokens)),
    }
    # The number is no JSON yet, so it is spliced in as text.
    expressions = ", ".join(
        f'{{"mweid": {running_number(EXPRESSION, index)}, '
        + json_line(_expression_record(passage.text, expression))[1:]
        for index, expression in enumerate(passage.expressions)
    )
    return f'{json_line(record)[:-1]}, "expressions": [{expressions}]}}\n'


def _word_record(word: Word) -> Record:
    return {"text": word.form, "lemma": word.lemma, "pos": word.pos, "feats": word.feats}


def _token_record(token: Token) -> Record:
    words = token.shown_words
    record = _word_record(words[token.base])
    record |= {"text": token.text, "start": token.start, "end": token.end}
    if len(words) > 1:
        record["prefixes"] = [lookup_key(word.form) for word in words[: token.base]]
        record["words"] = [
            _word_record(word) | {"start": start, "end": end}
            for word, (start, end) in zip(words, token.word_extents(), strict=True)
        ]
    return record


def _place(text: str, start: int, end: int) -> Record:
    return {"text": text[start:end], "start": start, "end": end}


def _expression_record(text: str, expression: Instance) -> Record:
    record = _place(text, expression.start, expression.end) | details_of(expression)
    record["constituents"] = [
        _place(text, word.start, word.end) | ({"hprefix": True} if word.hprefix else {})
        for word in expression.constituents
    ]
    record["slots"] = [_place(text, *slot) for slot in expression.slots]
    record["core"] = _place(
        text, expression.start + expression.outer_prefix, expression.end - expression.outer_host
    )
    return record


JSONL = TextWriter(_write_passage)


def record_passage(text: Text) -> Passage:
    """A record of ours gives its annotations. Any other is raw text, with fields to keep."""
    if _VERSION_KEY not in text.fields or "text" in text.fields:
        return Passage(text.text, fields=dict(text.fields))
    fields = {key: value for key, value in text.fields.items() if key not in _OWN_KEYS}
    passage = Passage(text.text, fields=fields)
    try:
        if text.fields[_VERSION_KEY] > FORMAT_VERSION:
            raise InputError("the record is from a later release: upgrade spacy-hebmwe")
        _read_annotations(text.fields, passage)
    except InputError as error:
        raise InputError(error.cause, line=text.line) from None
    except KeyError as error:
        raise InputError(f"the key {error} is missing", line=text.line) from None
    except (TypeError, ValueError, OverflowError, AttributeError, IndexError):
        raise InputError("a value has the wrong type", line=text.line) from None
    return passage


def _read_annotations(record: Mapping[str, Any], passage: Passage) -> None:
    text = passage.text
    passage.tokens = [_read_token(token, text) for token in record["tokens"]]
    if any(one.end > other.start for one, other in pairwise(passage.tokens)):
        raise InputError("the tokens overlap, or are out of order")
    if "".join(passage.gaps).strip():
        raise InputError("the tokens leave out some of the text")
    starts = {passage.tokens_at(*_extent(part, text)).start for part in record["sentences"]}
    passage.sentence_starts = sorted({0, *starts} - {len(passage.tokens)})
    passage.expressions = [_read_expression(found, text) for found in record["expressions"]]


def _extent(record: Record, text: str) -> Extent:
    start, end = int(record["start"]), int(record["end"])  # some tools write 5 back as 5.0
    if not 0 <= start < end <= len(text) or record.get("text", text[start:end]) != text[start:end]:
        raise InputError(f"the offsets {start} to {end} do not fit the text")
    return start, end


def _read_token(record: Record, text: str) -> Token:
    start, end = _extent(record, text)
    words = tuple(
        Word(*(str(word.get(key) or "") for key in ("text", "lemma", "pos", "feats")))
        for word in record.get("words") or [record | {"text": text[start:end]}]
    )
    base = min(len(record.get("prefixes", ())), len(words) - 1)
    is_open = len(words) == 1 and not any(words[0][1:])
    return Token(text[start:end], start, () if is_open else words, base)


def _read_expression(record: Record, text: str) -> Instance:
    constituents = tuple(
        Constituent(*_extent(word, text), hprefix=bool(word.get("hprefix")))
        for word in sorted(record["constituents"], key=lambda word: word["start"])
    )
    slots = tuple(_extent(slot, text) for slot in record.get("slots", ()))
    found = with_details(NO_DETAILS._replace(constituents=constituents, slots=slots), record)
    start, end = _extent(record["core"], text) if "core" in record else (found.start, found.end)
    return found._replace(outer_prefix=start - found.start, outer_host=found.end - end)
