"""The characters of Hebrew text, as strings that also fit in a regex character class."""

LETTERS = "אבגדהוזחטיךכלםמןנסעףפץצקרשת"
FINAL_OF = dict(zip("כמנפצ", "ךםןףץ", strict=True))
PREFIX_LETTERS = "משהוכלב"

# Vowel points, dagesh, shin dots and cantillation; not maqaf, paseq or sof pasuq.
POINTS = "".join(map(chr, [*range(0x591, 0x5BE), 0x5BF, 0x5C1, 0x5C2, 0x5C4, 0x5C5, 0x5C7, 0xFB1E]))
# Yiddish digraphs, and letters precomposed with their points.
LIGATURES = "".join(map(chr, [0x5F0, 0x5F1, 0x5F2, 0xFB1D, *range(0xFB1F, 0xFB29)])) + "".join(
    map(chr, range(0xFB2A, 0xFB50))
)
# Direction marks, joiners, the soft hyphen and the byte-order mark.
INVISIBLES = (
    "\u00ad\u034f\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2066\u2067\u2068\u2069\ufeff"
)
SINGLE_QUOTES = "'׳’‘‚‛`´′"
DOUBLE_QUOTES = '"״”“„‟″'
HYPHENS = "־‐‑-"

_TO_MEDIAL = str.maketrans({final: medial for medial, final in FINAL_OF.items()})


def medial(word: str) -> str:
    """Spell with no final letters, ready for a suffix: מלך gives מלכ."""
    return word.translate(_TO_MEDIAL)


def with_final(word: str) -> str:
    """Give the last letter its final shape: מלכ gives מלך."""
    return word[:-1] + FINAL_OF.get(word[-1], word[-1]) if word else word
