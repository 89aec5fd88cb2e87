"""Analyses as numbers: those of their prefixes, lexeme and inflection, which many words share."""

from collections.abc import Sequence
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

from ..caches import Indices, Table, integers, objects
from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from .lattice import Lattice
from .packing import pack_inflection, pack_lexeme, pack_prefixes

_kind_of = itemgetter(Lexeme._fields.index("pos"), Lexeme._fields.index("source"))


class Numbered(NamedTuple):
    """The analyses of some words, one word after another."""

    lattice: Lattice
    analyses: list[Analysis]
    prefixes: Indices
    lexemes: Indices
    cells: Indices
    # Equal for analyses that differ at most in their lexemes, and those not in tag or source.
    forms: Indices


class Parts:
    """Each table has the parts' stored form as `packed`."""

    def __init__(self) -> None:
        self.prefixes: Table[Prefixes] = Table()
        self.lexemes: Table[Lexeme] = Table()
        self.cells: Table[Inflection] = Table()
        self._kinds: Table[Any] = Table()

    def number(self, words: Sequence[Sequence[Analysis]]) -> Numbered:
        analyses = list(chain.from_iterable(words))
        prefixes, new_prefixes = self.prefixes.number(map(itemgetter(0), analyses))
        if new_prefixes:
            self.prefixes.extend(
                packed=objects(map(pack_prefixes, new_prefixes)),
                length=integers(len("".join(one.particles)) for one in new_prefixes),
            )
        lexemes, new_lexemes = self.lexemes.number(map(itemgetter(1), analyses))
        if new_lexemes:
            self.lexemes.extend(
                item=objects(new_lexemes),
                packed=objects(map(pack_lexeme, new_lexemes)),
                kind=self._kinds.number(map(_kind_of, new_lexemes))[0],
            )
        cells, new_cells = self.cells.number(map(itemgetter(2), analyses))
        if new_cells:
            self.cells.extend(packed=objects(map(pack_inflection, new_cells)))
        forms = cells << 24 | prefixes << 8 | self.lexemes["kind"][lexemes]
        lattice = Lattice(integers(map(len, words)))
        return Numbered(lattice, analyses, prefixes, lexemes, cells, forms)
