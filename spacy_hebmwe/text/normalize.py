"""Look-up keys. The text itself is never changed, so cuts are mapped back from key to text."""

import re
import unicodedata

from .letters import DOUBLE_QUOTES, HYPHENS, INVISIBLES, LIGATURES, POINTS, SINGLE_QUOTES

_DROPPED = POINTS + INVISIBLES


def _build_key_table() -> dict[int, str]:
    table = {
        character: "".join(
            part for part in unicodedata.normalize("NFKD", character) if part not in POINTS
        )
        for character in LIGATURES
    }
    table |= {"װ": "וו", "ױ": "וי", "ײ": "יי", "\ufb1f": "יי"}
    table |= dict.fromkeys(_DROPPED, "")
    table |= dict.fromkeys(SINGLE_QUOTES, "'")
    table |= dict.fromkeys(DOUBLE_QUOTES, '"')
    table |= dict.fromkeys(HYPHENS, "-")
    return {ord(character): key for character, key in table.items()}


_KEY_TABLE = _build_key_table()
_has_points = re.compile(f"[{POINTS}\ufb1d\ufb1f\ufb2a-\ufb4e]").search
_is_plain = re.compile("[א-ת]*").fullmatch


def lookup_key(text: str) -> str:
    """Drop points and direction marks, and fold quotes, hyphens and ligatures to plain ones."""
    if _is_plain(text):
        return text
    return text.translate(_KEY_TABLE).replace("''", '"')


def is_pointed(text: str) -> bool:
    return _has_points(text) is not None


def text_offset(text: str, key_offset: int) -> int:
    """Where to cut `text` after `key_offset` characters of its key; points stay on their letter."""
    if _is_plain(text):
        return key_offset
    for offset in range(len(text)):
        if text[offset] not in _DROPPED and len(lookup_key(text[:offset])) >= key_offset:
            return offset
    return len(text)
