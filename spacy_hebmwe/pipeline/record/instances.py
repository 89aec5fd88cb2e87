"""An occurrence of an expression, in full and in the packed form that records hold."""

from collections.abc import Sequence
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ...tagging.packing import pack_word, unpack_word


class Constituent(NamedTuple):
    """One written word of an expression, by its character offsets."""

    start: int
    end: int
    analysis: Analysis | None = None  # the one that it matched with, where that is known
    hprefix: bool = False


class Instance(NamedTuple):
    """One occurrence of an expression."""

    entry: str  # the lexicon entry's id
    lemma: str
    pos: str
    morph: str
    constituents: tuple[Constituent, ...]  # in text order
    slots: tuple[tuple[int, int], ...] = ()  # the offsets of each word in a slot or gap
    translation: str = ""
    category: str = ""  # the user's own label, or a PARSEME class such as LVC
    unit: bool = False  # whether it is one unit for syntax
    outer_prefix: int = 0  # how many characters of the first word are prefixes of the whole
    outer_host: int = 0  # how many characters of the last word follow its final prefix constituent
    kind: str = ""  # such as idiom or compound

    @property
    def start(self) -> int:
        return self.constituents[0].start

    @property
    def end(self) -> int:
        return self.constituents[-1].end

    def packed(self) -> "PackedInstance":
        words = self.constituents
        shared = {name: getattr(self, name) for name in _SHARED_FIELDS}
        description = Description(
            analyses=tuple(pack_word("", [one.analysis] if one.analysis else []) for one in words),
            hprefixes=tuple(word.hprefix for word in words),
            **shared,
        )
        offsets = [offset for word in words for offset in (word.start, word.end)]
        return PackedInstance(description, offsets, [edge for word in self.slots for edge in word])


class Description(NamedTuple):
    """What occurrences of the same words share. Docs store these fields in this order."""

    entry: str
    lemma: str
    pos: str
    morph: str
    analyses: Sequence[str]  # for each constituent, packed
    hprefixes: Sequence[bool]
    translation: str
    category: str
    unit: bool
    outer_prefix: int
    outer_host: int
    kind: str = ""  # from format 2 on


_SHARED_FIELDS = [name for name in Description._fields if name in Instance._fields]


class PackedInstance(NamedTuple):
    description: Description
    constituents: Sequence[int]  # character offsets: start, end, start, end...
    slots: Sequence[int]

    def unpacked(self) -> Instance:
        description, offsets = self.description, self.constituents
        analyses = [next(iter(unpack_word(packed)[1]), None) for packed in description.analyses]
        words = map(Constituent, offsets[::2], offsets[1::2], analyses, description.hprefixes)
        slots = zip(self.slots[::2], self.slots[1::2], strict=True)
        shared = {name: getattr(description, name) for name in _SHARED_FIELDS}
        return Instance(constituents=tuple(words), slots=tuple(slots), **shared)
