"""The one model of an expression, which XML, templates, plain phrases and learning all produce.

It mirrors the elements of `data/schemas/expressions.xsd`.
"""

from typing import NamedTuple

# How a base names its word; the first three are also the attributes of <bbase>.
POINTER, LEMMA, SURFACE, PREFIX = "lexiconPointer", "lemma", "surface", "prefix"

# Values of `inflect` that are no formula.
CITATION_FORM, ALL_FORMS = "none", "all"

# How far the analyses chosen in context may speak against a match.
IGNORE, TOLERANT, STRICT = "ignore", "tolerant", "strict"
CONTEXTS = (IGNORE, TOLERANT, STRICT)

# The attributes that an expression can inherit, and those that constituents can agree in.
ATTRIBUTES = ("gender", "number", "person", "tense", "definiteness", "status")

KINDS = ("compound", "term", "idiom", "light verb", "function word", "formula", "name")

MAX_WORDS = 32  # in one realization
MAX_SLOTS = 6  # in one realization
MAX_SLOT_WORDS = 50
MAX_PATTERNS = 512  # word orders of one entry, once its optional words are spelled out


class Prefix(NamedTuple):
    surface: str
    function: str = ""


class Base(NamedTuple):
    """One word that can stand for an atom, or with the kind PREFIX, a prefix of the next word."""

    kind: str
    value: str
    pos: str = ""  # narrows a lemma; on a string, says that it is one word with no prefix in it
    inflect: str = ""
    prefixes: tuple[Prefix, ...] = ()


class Slot(NamedTuple):
    size: str  # "+" one word or more, "*" any number, "?" at most one
    pos: tuple[str, ...] = ()  # the tags that its words may have; empty for any
    fillers: tuple[str, ...] = ()  # the phrases that it may hold (see `gaps`); empty for any words
    prefix: str = ""  # a preposition that one of its words must have: ל in שבר לדני את הלב
    max: int = 0  # 0 leaves it to the matcher
    punctuation: bool = False


class Atom(NamedTuple):
    """A constituent, as any of its bases, or else an open slot."""

    id: str
    bases: tuple[Base, ...] = ()
    slot: Slot | None = None
    inherits: tuple[str, ...] = ()


class Word(NamedTuple):
    atom: str
    inflect: str = ""
    hprefix: bool = False
    optional: bool = False
    inherits: tuple[str, ...] | None = None  # None keeps the atom's


class Agreement(NamedTuple):
    atoms: tuple[str, ...]
    attributes: tuple[str, ...]


class Realization(NamedTuple):
    words: tuple[Word, ...]
    agreements: tuple[Agreement, ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()  # of the whole, whatever its words have
    unambiguous: bool = False
    context: str = IGNORE
    pos: str = ""  # where it is not the entry's
    prefixes: str = ""  # the tag whose prefixes its first word takes, where that is not `pos`
    condition: str = ""  # on the sentence around it; see `conditions`


class Permutation(NamedTuple):
    realizations: tuple[Realization, ...]
    canonical: str = ""


class Entry(NamedTuple):
    id: str
    citation: str
    pos: str
    atoms: tuple[Atom, ...]
    permutations: tuple[Permutation, ...]
    unit: bool = False  # whether it is one unit for syntax
    translation: str = ""
    category: str = ""  # any label of the user's, or a PARSEME class
    notes: tuple[tuple[str, str], ...] = ()  # attributes kept for people: dotted, transliterated
    kind: str = ""  # one of KINDS, unless a user has kinds of their own
    concept: str = ""  # the id that a list gave it, which its synonyms share

    @property
    def public_id(self) -> str:
        return self.concept or self.id

    def narrowed(self, realizations: list[Realization]) -> "Entry":
        """The entry with only these realizations, and the atoms that they use."""
        used = {word.atom for realization in realizations for word in realization.words}
        atoms = tuple(atom for atom in self.atoms if atom.id in used)
        return self._replace(atoms=atoms, permutations=(Permutation(tuple(realizations)),))


class Phrase(NamedTuple):
    """A row of a list, from which an entry is inferred."""

    text: str
    pos: str = ""
    flags: str = ""
    translation: str = ""
    id: str = ""
    category: str = ""
    kind: str = ""
    only_if: str = ""
    path: str | None = None
    line: int | None = None

    @property
    def cells(self) -> tuple[str, ...]:
        return self[:-2]


class Located(NamedTuple):
    """An entry with the place that errors about it name."""

    entry: Entry
    path: str | None = None
    line: int | None = None
    phrase: Phrase | None = None  # what it was inferred from


def kind_name(name: str) -> str:
    """`Light-verb` is `light verb`. A kind that is not one of ours stays as it is."""
    kind = " ".join(name.lower().replace("_", " ").replace("-", " ").split())
    return kind if kind in KINDS else " ".join(name.split())


def is_unit_by_default(pos: str) -> bool:
    """A verb's complements take part in syntax by themselves."""
    return pos != "VERB"
