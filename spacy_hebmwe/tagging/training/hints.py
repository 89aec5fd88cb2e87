"""What a label or a written sentence says of one word: `ב|מאי=מאי PROPN`, `נמצא=נמצא VERB Past`."""

import re
from typing import NamedTuple

from ...morphology.features import parse_features
from ...morphology.tagset import UPOS
from ..words import Piece, Reading

_VERB_FORMS = ("Past", "Pres", "Fut", "Imp", "Inf")
_NOTATION = re.compile(rf"([^= ]+)=([^ ]+)(?: ([A-Z/]+))?(?: ({'|'.join(_VERB_FORMS)}))?")


def _verb_form(piece: Piece) -> str:
    feats = parse_features(piece.feats)
    if piece.pos != "VERB":
        return ""
    if feats.get("VerbForm") == "Part":
        return "Pres"
    named = (feats.get(name) for name in ("Mood", "VerbForm", "Tense"))
    return next((value for value in named if value in _VERB_FORMS), "")


class Hint(NamedTuple):
    cut: str  # the written word, with | between its UD words
    lemma: str  # of the base word
    tags: tuple[str, ...] = ()  # any of them will do, and with none, any tag
    verb_form: str = ""

    @classmethod
    def parse(cls, notation: str) -> "Hint":
        """Raises `ValueError` for anything but the notation."""
        match = _NOTATION.fullmatch(" ".join(notation.split()))
        tags = tuple(match[3].split("/")) if match and match[3] else ()
        if not match or not set(tags) <= set(UPOS):
            raise ValueError(f"expected cut=lemma TAG, as in ב|מאי=מאי PROPN, not {notation}")
        return cls(match[1], match[2], tags, match[4] or "")

    @classmethod
    def of(cls, text: str, reading: Reading) -> "Hint":
        parts, start = [], 0
        for piece in reading.pieces:
            parts.append(text[start : start + piece.length])
            start += piece.length
        base = reading.pieces[reading.base]
        return cls("|".join(parts), base.lemma, (base.pos,), _verb_form(base))

    def __str__(self) -> str:
        parts = [f"{self.cut}={self.lemma}", "/".join(self.tags), self.verb_form]
        return " ".join(filter(None, parts))

    @property
    def text(self) -> str:
        return self.cut.replace("|", "")

    def fits(self, reading: Reading) -> bool:
        """Any of the UD words may have the lemma, since ב|הם has no one base word."""
        return Hint.of(self.text, reading).cut == self.cut and any(
            piece.lemma == self.lemma
            and (not self.tags or piece.pos in self.tags)
            and (not self.verb_form or _verb_form(piece) in ("", self.verb_form))
            for piece in reading.pieces
        )
