"""Writing any character where a format, or a terminal, would not take it as text."""

import json
import re
from typing import Any

# Control characters but tab and line feed, and the two characters that XML forbids.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_ESCAPES = {" ": r"\s", "\t": r"\t", "\r": r"\r", "\n": r"\n", "|": r"\p", "\\": "\\\\"}
_UNESCAPES = {escape: character for character, escape in _ESCAPES.items()}
_NEEDS_ESCAPE = re.compile("[^0-9A-Za-zא-ת\U00010000-\U0010ffff]")
_ESCAPE = re.compile(r"\\(?:[strnp\\]|u(?![dD][89a-fA-F])[0-9a-fA-F]{4})")
_LINE_BREAKS = re.compile("[\x7f-\x9f\u2028\u2029]")
_encode_json = json.JSONEncoder(ensure_ascii=False).encode


def printable(text: str) -> str:
    """With the replacement character for each control character."""
    return text if text.isprintable() else _UNPRINTABLE.sub(_replacement, text)


def _replacement(match: re.Match[str]) -> str:
    return " " if match[0].isspace() else "\ufffd"


def one_line(text: str) -> str:
    """Printable, and with a single space for each run of whitespace."""
    return text if text.isalpha() else " ".join(printable(text).split())


def escape(text: str) -> str:
    r"""As UD's `SpacesAfter` does (\s, \t, \r, \n, \p, \\), and \uXXXX for all but letters."""
    return _NEEDS_ESCAPE.sub(
        lambda match: _ESCAPES.get(match[0]) or f"\\u{ord(match[0]):04X}", text
    )


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: _UNESCAPES.get(match[0]) or chr(int(match[0][2:], 16)), text)


def unescape_whitespace(escaped: str) -> str:
    """Anything else that a file puts between tokens counts as one space."""
    text = unescape(escaped)
    return text if text.isspace() else " " * bool(text)


def json_line(value: Any) -> str:
    """JSON with readable Hebrew, which no way of splitting lines will break."""
    return _LINE_BREAKS.sub(_json_escape, _encode_json(value))


def _json_escape(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"
