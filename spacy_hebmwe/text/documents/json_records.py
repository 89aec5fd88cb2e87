"""JSON and JSON Lines: a text in each record, with the record's other keys as its fields."""

import json
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import Any

from ...errors import InputError
from ..decoding import MAX_LINE_LENGTH, FilePath, read_lines, read_text
from .columns import SAMPLE_SIZE, named_column, text_column
from .texts import Text

Warn = Callable[[str], None]
Record = dict[str, Any]

_SPACE = re.compile(r"\s*")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_decoder = json.JSONDecoder(strict=False)  # a raw tab in a string harms nothing


def read_json_lines(
    path: FilePath, encoding: str | None, column: str | None, warn: Warn
) -> Iterator[Text]:
    def records() -> Iterator[tuple[int, Any]]:
        for number, line in enumerate(read_lines(path, encoding), 1):
            for value in _values(line, number):
                yield number, value

    return _texts(records(), column, warn)


def read_json(
    path: FilePath, encoding: str | None, column: str | None, warn: Warn
) -> Iterator[Text]:
    """Records are numbered from 1, since a whole file may be one line."""
    chunks, length = [], 0
    for chunk in read_text(path, encoding):
        chunks.append(chunk)
        length += len(chunk)
        if length > MAX_LINE_LENGTH:
            cause = f"JSON is read up to {MAX_LINE_LENGTH:,} characters; save it as JSON Lines"
            raise InputError(cause)
    values = list(_values("".join(chunks), 1))
    records = _records_in(values[0], column) if len(values) == 1 else values
    yield from _texts(enumerate(records, 1), column, warn)


def _values(text: str, line: int) -> Iterator[Any]:
    """One JSON value, or several in a row. `line` is where the text starts."""
    position = len(text) - len(text.lstrip())
    may_have_surrogates = _SURROGATE_ESCAPE.search(text)
    while position < len(text):
        try:
            value, end = _decoder.raw_decode(text, position)
            if may_have_surrogates:
                json.dumps(value, ensure_ascii=False).encode()
        except UnicodeError:
            cause = "a \\u escape is half of a surrogate pair, and no character"
            raise InputError(cause, line=line + text.count("\n", 0, position)) from None
        except json.JSONDecodeError as error:
            raise InputError(f"not JSON: {error.msg}", line=line + error.lineno - 1) from None
        except (ValueError, RecursionError) as error:
            raise InputError(f"not JSON: {error}", line=line) from None
        yield value
        position = _SPACE.match(text, end).end()  # type: ignore[union-attr]


def _records_in(value: Any, column: str | None) -> list[Any]:
    """The records of a file, in the shapes that programs save them in."""
    if not isinstance(value, dict):
        return value if isinstance(value, list) else [value]
    name, inner = named_column(value, column), list(value.values())
    if name and not isinstance(value[name], dict | list):
        return [value]
    if isinstance(value.get("columns"), list) and isinstance(value.get("data"), list):
        names = list(map(str, value["columns"]))  # pandas's orient="split"
        if all(isinstance(row, list) and len(row) == len(names) for row in value["data"]):
            return [dict(zip(names, row, strict=True)) for row in value["data"]]
    lists = [part for part in inner if part and isinstance(part, list)]
    if tables := [part for part in lists if isinstance(part[0], dict)]:
        if len(tables) > 1:
            raise InputError("it has several lists of records; save one of them by itself")
        return tables[0]  # {"count": 2, "reviews": [{...}, {...}]}
    if lists and len(lists) == len(inner) and len(set(map(len, lists))) == 1:
        return [dict(zip(value, row, strict=True)) for row in zip(*lists, strict=True)]
    if inner and all(isinstance(part, dict) for part in inner):
        if all(key.isdecimal() for part in inner for key in part):  # pandas's default
            return [{name: part.get(row) for name, part in value.items()} for row in inner[0]]
        return [{"key": key, **part} for key, part in value.items()]
    return [value]


def _flattened(record: Record) -> Record:
    """With the keys of inner objects too, as `user.name`."""
    flat = dict(record)
    for key, value in record.items():
        if isinstance(value, dict):
            flat |= {f"{key}.{name}": inner for name, inner in _flattened(value).items()}
    return flat


def _record(line: int, value: Any) -> Record:
    if value is None or isinstance(value, str):
        return {"text": value}
    if not isinstance(value, dict):
        raise InputError('expected an object with a "text" string', line=line)
    return value


def _text_of(value: Any, column: str, line: int) -> str:
    if value is None or value != value:  # null, or the NaN that pandas writes
        return ""
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        return "\n".join(value)
    if isinstance(value, dict | list):
        raise InputError(f"the value of {column!r} is not text", line=line)
    return str(value)


def _texts(values: Iterator[tuple[int, Any]], column: str | None, warn: Warn) -> Iterator[Text]:
    records = ((line, _record(line, value)) for line, value in values)
    head = list(islice(records, 1))
    if not head:
        return
    if not named_column(head[0][1], column):
        head += islice(records, SAMPLE_SIZE)
    chosen = text_column([_flattened(record) for _, record in head], column, warn)
    lacking = 0
    for line, record in chain(head, records):
        keys = record if chosen in record else _flattened(record)
        lacking += chosen not in keys
        fields = {key: value for key, value in record.items() if key != chosen}
        yield Text(_text_of(keys.get(chosen), chosen, line), line, fields, after_break=True)
    if lacking:
        warn(f"records with no {chosen!r}, taken as empty: {lacking:,}")
