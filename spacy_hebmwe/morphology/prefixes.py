"""The sequences of particles that are written as one with a word, and what each may attach to."""

from collections.abc import Iterator, Mapping
from enum import IntFlag, auto
from itertools import product

from .analysis import (
    ADVERB,
    ARTICLE,
    CONJUNCTION,
    NO_PREFIXES,
    PREPOSITION,
    RELATIVIZER,
    SUBORDINATOR,
    Inflection,
    Prefixes,
)


class Takes(IntFlag):
    """The particles that may stand directly before a form."""

    NOTHING = 0
    AND = auto()  # ו
    THAT = auto()  # ש, כש, מש, לכש
    IN = auto()  # ב
    AS = auto()  # כ
    TO = auto()  # ל
    FROM = auto()  # מ
    ABOUT = auto()  # כ before an amount
    THE = auto()  # ה, written or hidden
    WHICH = auto()  # ה before a participle


CLAUSAL = Takes.AND | Takes.THAT
PREPOSITIONS = Takes.IN | Takes.AS | Takes.TO | Takes.FROM
# As the `prefixes` attribute of an entry names them.
TAKES_OF_NAME = {
    "ו": Takes.AND,
    "ש": Takes.THAT,
    "ב": Takes.IN,
    "כ": Takes.AS,
    "ל": Takes.TO,
    "מ": Takes.FROM,
    "ה": Takes.THE,
    "about": Takes.ABOUT,
    "relativizer": Takes.WHICH,
}

# A sequence takes one choice from each of three slots, in this order: ו|כש|מ|ה|בית.
_CONJUNCTIONS = ["", "ו"]
_SUBORDINATORS = [
    "",
    "ש",  # שהלך
    "כש",  # כשהלך
    "מש",  # משהלך
    "לכש",  # לכשילך
    "ש כש",  # שכשהלך
]
_INNER: list[tuple[str, tuple[str, ...]]] = [
    ("", ()),
    ("ה", (ARTICLE,)),  # הבית
    ("ה", (RELATIVIZER,)),  # ההולך
    ("ב", (PREPOSITION,)),  # בבית
    ("ל", (PREPOSITION,)),  # לבית
    ("מ", (PREPOSITION,)),  # מבית
    ("כ", (PREPOSITION,)),  # כבית
    ("מ ה", (PREPOSITION, ARTICLE)),  # מהבית
    ("כ", (ADVERB,)),  # כעשרים
    ("ב כ", (PREPOSITION, ADVERB)),  # בכעשרים
    ("ל כ", (PREPOSITION, ADVERB)),  # לכעשרים
    ("מ כ", (PREPOSITION, ADVERB)),  # מכעשרים
    ("כ ב", (PREPOSITION, PREPOSITION)),  # כבעבר
    ("מ ב", (PREPOSITION, PREPOSITION)),  # יותר מבעבר
    ("מ ל", (PREPOSITION, PREPOSITION)),  # יותר מלאחרים
]
_HIDE_THE_ARTICLE = ("ב", "כ", "ל")

_TAKES_OF_FUNCTION = {
    CONJUNCTION: Takes.AND,
    SUBORDINATOR: Takes.THAT,
    ADVERB: Takes.ABOUT,
    ARTICLE: Takes.THE,
    RELATIVIZER: Takes.WHICH,
}


def _sequences() -> Iterator[Prefixes]:
    for first, second, (inner, roles) in product(_CONJUNCTIONS, _SUBORDINATORS, _INNER):
        particles = (*first.split(), *second.split(), *inner.split())
        functions = (CONJUNCTION,) * len(first) + (SUBORDINATOR,) * len(second.split()) + roles
        if not particles:
            yield NO_PREFIXES
            continue
        yield Prefixes(particles, functions)
        if functions[-1] == PREPOSITION and particles[-1] in _HIDE_THE_ARTICLE:
            yield Prefixes(particles, functions, hidden_article=True)


def needs(prefixes: Prefixes) -> Takes:
    """What a form must take for this sequence to attach: only the last particle touches it."""
    if not prefixes.particles:
        return Takes.NOTHING
    if prefixes.hidden_article:
        return Takes.THE
    return _TAKES_OF_FUNCTION.get(prefixes.functions[-1]) or TAKES_OF_NAME[prefixes.particles[-1]]


def takes(pos: str, feats: Mapping[str, str], suffixed: bool = False) -> Takes:
    """What any form with this tag and these features takes. An entry may name more."""
    determined = suffixed or "Definite" in feats
    article = Takes.NOTHING if determined else Takes.THE
    if pos in ("NOUN", "PROPN", "ADJ", "X", "SYM"):  # בבית, הגדול; not הביתו
        return CLAUSAL | PREPOSITIONS | article
    if pos == "NUM":  # כעשרים
        return CLAUSAL | PREPOSITIONS | article | Takes.ABOUT
    if pos in ("VERB", "AUX"):
        if feats.get("VerbForm") == "Part" and "Polarity" not in feats:  # ההולך, להולכים
            return CLAUSAL | PREPOSITIONS | (article and article | Takes.WHICH)
        if feats.get("VerbForm") == "Inf":  # חדל מלכתוב
            return CLAUSAL | Takes.FROM
        return Takes.AND if feats.get("Mood") == "Imp" else CLAUSAL
    if pos == "PRON":
        if feats.get("PronType") == "Prs" and not determined and "Reflex" not in feats:
            return CLAUSAL | (Takes.THE if feats.get("Person") == "3" else Takes.NOTHING)  # ההוא
        return CLAUSAL | PREPOSITIONS | (article if feats.get("PronType") == "Dem" else 0)  # הזה
    if pos == "DET":  # בכל; the article by itself follows only מ, as in מה-DNA
        return CLAUSAL | (Takes.FROM if feats.get("PronType") == "Art" else PREPOSITIONS)
    if pos == "CCONJ":  # ואולם
        return Takes.AND
    return Takes.NOTHING if pos == "PUNCT" else CLAUSAL


def cell_takes(pos: str, cell: Inflection, named: Takes = Takes.NOTHING) -> Takes:
    """What one form takes. `named` is what its entry adds, for the forms that can bear it."""
    if cell.suffix is not None:
        named = Takes.NOTHING if pos != "ADP" else named & (Takes.AS | Takes.FROM)  # מאחריו
    elif "Definite" in cell.feats:
        named &= ~Takes.THE
    taken = takes(pos, cell.feats, cell.suffix is not None) | named
    if pos == "VERB" and cell.suffix_feats.get("Case") == "Gen":  # the gerund: בהגיעו
        return taken | PREPOSITIONS
    return taken


def may_attach(
    prefixes: Prefixes, pos: str, feats: Mapping[str, str], suffixed: bool = False
) -> bool:
    """Whether the sequence may precede a word with this tag and these features of its own."""
    return needs(prefixes) in takes(pos, feats, suffixed)


class Spelling(dict[int, tuple[Prefixes, ...]]):
    """The sequences that are spelled alike; indexed by a `Takes`, those of them that attach."""

    __slots__ = ("sequences", "written")

    def __init__(self, written: str) -> None:
        self.written = written
        self.sequences: tuple[Prefixes, ...] = ()

    def __missing__(self, taken: int) -> tuple[Prefixes, ...]:
        found = tuple(prefixes for prefixes in self.sequences if not needs(prefixes) & ~taken)
        self[taken] = found
        return found


def _spellings() -> dict[str, Spelling]:
    table: dict[str, Spelling] = {}
    for prefixes in _sequences():
        written = "".join(prefixes.particles)
        table.setdefault(written, Spelling(written)).sequences += (prefixes,)
    return table


# Every beginning of a spelling is itself one (לכ of לכש too), so a scan stops at the first miss.
SPELLINGS = _spellings()
_BARE = SPELLINGS[""]


def splits(key: str) -> list[tuple[Spelling, str]]:
    """Each way to cut a key into a prefix spelling and a base, the shortest prefix first."""
    found = [(_BARE, key)]
    for cut in range(1, len(key)):
        spelling = SPELLINGS.get(key[:cut])
        if spelling is None:
            break
        base = key[cut:]
        found.append((spelling, base))
        # A first ו is doubled after any prefix but ו itself: ועדה, הוועדה, וועדה.
        if base[0] == "ו" and base[1:2] == "ו" and key[cut - 1] != "ו":
            found.append((spelling, base[1:]))
    return found


def split_prefixes(key: str) -> list[tuple[tuple[Prefixes, ...], str]]:
    """Each cut of a key, as the sequences that its prefix may be, and the base that is left.

    The first is the uncut key. A doubled ו gives two bases: הוועדה has וועדה and ועדה.
    """
    return [(spelling.sequences, base) for spelling, base in splits(key)]


def attach(prefixes: Prefixes, form: str) -> str:
    """Write a form with its prefixes, in standard spelling."""
    written = "".join(prefixes.particles)
    doubles = written[-1:] not in ("", "ו") and form[:1] == "ו" and form[1:2] not in ("", "ו")
    return written + "ו" * doubles + form
