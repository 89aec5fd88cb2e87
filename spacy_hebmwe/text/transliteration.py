"""The one-to-one Latin transliteration of MILA's files: שבתה is `ebth`."""

from .letters import medial, with_final

_HEBREW = "אבגדהוזחטיכלמנסעפצקרשת"
_LATIN = "abgdhwzxviklmnsypcqret"
_TO_LATIN = str.maketrans(_HEBREW, _LATIN)
_TO_HEBREW = str.maketrans(_LATIN, _HEBREW)


def transliterate(text: str) -> str:
    """Spell unpointed Hebrew in Latin letters; other characters stay as they are."""
    return medial(text).translate(_TO_LATIN)


def to_hebrew(text: str) -> str:
    """The reverse of `transliterate`, with a final letter at the end of each word."""
    return " ".join(with_final(word) for word in text.translate(_TO_HEBREW).split(" "))
