"""Reading back the annotations of our JSON Lines."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from ..errors import InputError
from ..pipeline.record.instances import Constituent, Instance
from ..text.documents import Text
from .jsonl_writer import FORMAT_VERSION, OWN_KEYS, VERSION_KEY, Record
from .passages import NO_DETAILS, Extent, Passage, Token, Word, with_details


def json_passage(text: Text) -> Passage:
    """A record of ours gives its annotations. Any other is raw text, with fields to keep."""
    if VERSION_KEY not in text.fields or "text" in text.fields:
        return Passage(text.text, fields=text.fields)
    fields = {key: value for key, value in text.fields.items() if key not in OWN_KEYS}
    passage = Passage(text.text, fields=fields)
    try:
        if text.fields[VERSION_KEY] > FORMAT_VERSION:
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
