"""A compiled lexicon at run time: from a word to its forms, and from a lexeme to its forms."""

from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path

import marisa_trie

from ..compiled import CompiledData
from ..files import DATA_DIR
from .analysis import Analysis, Inflection, Lexeme
from .layout import DEPENDENT, FORMAT_VERSION, numbers, read_cell, read_lexeme, rows, unpack
from .prefixes import Spelling

LEXICON_DIR = DATA_DIR / "lexicon"
_new = tuple.__new__


class Store:
    """Read-only, so any number of threads and `Morphology` objects may share one."""

    def __init__(self, payload: bytes) -> None:
        sections = unpack(payload)
        self._trie = marisa_trie.Trie().frombytes(sections.trie)
        self.number_of = self._trie.get
        self._rows = rows(sections.lexemes)
        self._lexemes: list[Lexeme | None] = [None] * len(self._rows)
        shared: dict[Inflection, Inflection] = {}
        self._cells = [
            (shared.setdefault(cell, cell), taken)
            for cell, taken in map(read_cell, rows(sections.cells))
        ]
        self._word_starts = numbers(sections.word_starts)
        self._word_lexemes = numbers(sections.word_lexemes)
        self._word_cells = numbers(sections.word_cells)
        self._lexeme_starts = numbers(sections.lexeme_starts)
        self._lexeme_words = numbers(sections.lexeme_words)
        self._lexeme_cells = numbers(sections.lexeme_cells)

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[Lexeme]:
        return map(self._lexeme, range(len(self)))

    @property
    def form_count(self) -> int:
        return len(self._word_cells)

    def collect(self, cuts: list[tuple[Spelling, str]], found: list[Analysis]) -> None:
        """Add to `found` each form that is the base of a cut and takes its prefix."""
        number_of, starts, cells = self.number_of, self._word_starts, self._cells
        word_cells, word_lexemes, lexemes = self._word_cells, self._word_lexemes, self._lexemes
        for spelling, base in cuts:
            word = number_of(base)
            if word is None:
                continue
            for form in range(starts[word], starts[word + 1]):
                cell, taken = cells[word_cells[form]]
                if taken < DEPENDENT:
                    for prefixes in spelling[taken]:
                        number = word_lexemes[form]
                        lexeme = lexemes[number] or self._lexeme(number)
                        found.append(_new(Analysis, (prefixes, lexeme, cell)))

    def readings(self, base: str) -> Iterator[tuple[Lexeme, Inflection, int]]:
        """Every form with this spelling, and the particles that it takes."""
        word = self.number_of(base)
        if word is not None:
            for form in range(self._word_starts[word], self._word_starts[word + 1]):
                cell, taken = self._cells[self._word_cells[form]]
                yield self._lexeme(self._word_lexemes[form]), cell, taken & ~DEPENDENT

    def lexeme(self, id: str) -> Lexeme | None:
        number = self._by_id.get(id)
        return None if number is None else self._lexeme(number)

    def lexemes(self, lemma: str) -> list[Lexeme]:
        return [self._lexeme(number) for number in self._by_lemma.get(lemma, ())]

    def forms(self, id: str) -> list[tuple[str, Inflection, int]]:
        number, word = self._by_id[id], self._trie.restore_key
        return [
            (word(self._lexeme_words[form]), *self._cells[self._lexeme_cells[form]])
            for form in range(self._lexeme_starts[number], self._lexeme_starts[number + 1])
        ]

    def _lexeme(self, number: int) -> Lexeme:
        lexeme = self._lexemes[number]
        if lexeme is None:
            lexeme = self._lexemes[number] = read_lexeme(self._rows[number])
        return lexeme

    @cached_property
    def _by_id(self) -> dict[str, int]:
        return {row.partition("\t")[0]: number for number, row in enumerate(self._rows)}

    @cached_property
    def _by_lemma(self) -> dict[str, tuple[int, ...]]:
        index: dict[str, tuple[int, ...]] = {}
        for number, row in enumerate(self._rows):
            lemma = row.split("\t", 2)[1]
            index[lemma] = (*index.get(lemma, ()), number)
        return index


def lexicon_files() -> list[Path]:
    return sorted(LEXICON_DIR.glob("*.xml"))


def _sources() -> list[Path]:
    """The entries, and the code that decides what they compile to."""
    here = Path(__file__).parent
    modules = (
        "closed", "compiler", "directives", "entries", "haifa", "layout", "mila", "paradigms",
        "prefixes",
    )  # fmt: skip
    rules = [path for package in ("verbs", "nominals") for path in (here / package).glob("*.py")]
    return [*lexicon_files(), *(here / f"{module}.py" for module in modules), *rules]


def _compile() -> bytes:
    from .compiler import compile_entries
    from .entries import read_entries, read_source

    return compile_entries(read_entries(map(read_source, lexicon_files())))


COMPILED_LEXICON = CompiledData("lexicon", FORMAT_VERSION, _sources, _compile)


@cache
def shipped_store() -> Store:
    return Store(COMPILED_LEXICON.load())
