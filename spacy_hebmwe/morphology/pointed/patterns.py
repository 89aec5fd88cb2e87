"""The vowel patterns that a reading is known to have: a verb's by its cell, others' by entry.

`scripts/build_pointing.py` derives the table. Each row has a key and the key's patterns.
"""

import gzip
import re
from collections.abc import Mapping
from enum import IntEnum
from functools import cache

from ...files import DATA_DIR
from ..analysis import Analysis
from .letters import UNPOINTED, Letter, sounds_of

TABLE = DATA_DIR / "pointing" / "patterns.tsv.gz"
Patterns = Mapping[str, str]

_VERB_FEATURES = (
    "HebBinyan",
    "Tense",
    "Mood",
    "VerbForm",
    "Person",
    "Gender",
    "Number",
    "Definite",
)
# Vowels that sound alike, and so are often mistaken. A qamats may also stand for an o.
_ALIKE = str.maketrans("AEo", "aea")


class Fit(IntEnum):
    UNKNOWN = 0  # the table has nothing for this reading
    NONE = 1
    NEAR = 2
    EXACT = 3


@cache
def shipped_patterns() -> Patterns:
    rows = gzip.decompress(TABLE.read_bytes()).decode().splitlines()
    return dict(row.split("\t") for row in rows)


def is_conjugated(analysis: Analysis) -> bool:
    return analysis.pos == "VERB" and "HebBinyan" in analysis.feats


def skeleton(key: str) -> str:
    """The same for full and defective spelling."""
    return re.sub("(?<=.)[וי](?=.)", "", key)


def pattern_key(base: list[Letter], analysis: Analysis) -> str:
    """`base` is the word without its prefixes."""
    feats = analysis.inflection.feats
    if is_conjugated(analysis) and not analysis.suffix:
        cell = [feats[name] for name in _VERB_FEATURES if name in feats]
        if feats["HebBinyan"] == "PAAL" and feats.get("Voice") == "Pass":  # שָׁמוּר
            cell.append("Pass")
        return " ".join([*cell, _root_kind(analysis)])
    letters = skeleton("".join(one.letter for one in base))
    return f"{analysis.lemma} {analysis.pos} {letters}{'+' if analysis.suffix else ''}"


def _root_kind(verb: Analysis) -> str:
    """Some letters change the vowels: a last א or ה (מָצָא, בָּנָה), a middle guttural (בֵּרֵךְ)."""
    last = verb.lemma[-1] if verb.lemma[-1] in "אה" else "-"
    doubles = verb.feats["HebBinyan"] in ("PIEL", "PUAL", "HITPAEL")
    return f"ר{last}" if doubles and (verb.root or "")[1:2] in tuple("אהחער") else last


def fit(base: list[Letter], analysis: Analysis, patterns: Patterns) -> Fit:
    known = patterns.get(pattern_key(base, analysis))
    if known is None:
        return Fit.UNKNOWN
    vowels = sounds_of(base).vowels
    if _is_among(vowels, known):
        return Fit.EXACT
    return Fit.NEAR if _is_among(vowels.translate(_ALIKE), known.translate(_ALIKE)) else Fit.NONE


def _is_among(vowels: str, known: str) -> bool:
    return any(
        all(written in (wanted, UNPOINTED) for written, wanted in zip(vowels, pattern, strict=True))
        for pattern in known.split()
        if len(pattern) == len(vowels)
    )
