"""Compiles entries into the bytes that `store.Store` reads, deterministically."""

from array import array
from collections.abc import Iterable

import marisa_trie
import numpy as np

from .analysis import Inflection
from .entries import Entry
from .layout import DEPENDENT, Sections, cell_row, lexeme_row, pack
from .paradigms import build_paradigm
from .prefixes import cell_takes


def compile_entries(entries: Iterable[Entry]) -> bytes:
    lexeme_rows: list[str] = []
    cell_rows: list[str] = []
    # Cells are numbered per kind of lexeme, since the particles a form takes depend on both.
    numbers: dict[tuple[str, int, int], dict[Inflection, int]] = {}
    words: list[str] = []
    form_cells = array("I")
    lexeme_starts = [0]
    for entry in entries:
        lexeme, forms, also_takes = build_paradigm(entry)
        dependent = 0 if lexeme.standalone else DEPENDENT
        known = numbers.setdefault((lexeme.pos, also_takes, dependent), {})
        for word, cell in forms:
            number = known.get(cell)
            if number is None:
                number = known[cell] = len(cell_rows)
                taken = int(cell_takes(lexeme.pos, cell, also_takes))
                cell_rows.append(cell_row(cell, taken | dependent))
            words.append(word)
            form_cells.append(number)
        lexeme_rows.append(lexeme_row(lexeme))
        lexeme_starts.append(len(words))

    # One trie is both the fastest to search and, for keys this short, no larger than several.
    trie = marisa_trie.Trie(words, num_tries=1)
    form_words = np.fromiter(map(trie.key_id, words), np.uint32, len(words))
    form_lexemes = np.repeat(np.arange(len(lexeme_rows)), np.diff(lexeme_starts))
    cells = np.asarray(form_cells)
    by_word = np.argsort(form_words, kind="stable")
    return pack(
        Sections(
            trie=trie.tobytes(),
            lexemes="\n".join(lexeme_rows).encode(),
            cells="\n".join(cell_rows).encode(),
            word_starts=_numbers(np.searchsorted(form_words[by_word], np.arange(len(trie) + 1))),
            word_lexemes=_numbers(form_lexemes[by_word]),
            word_cells=_numbers(cells[by_word]),
            lexeme_starts=_numbers(np.asarray(lexeme_starts)),
            lexeme_words=_numbers(form_words),
            lexeme_cells=_numbers(cells),
        )
    )


def _numbers(values: np.ndarray) -> bytes:
    """An array as `layout.numbers` reads it: in two bytes a number where that is enough."""
    width = 2 if values.max(initial=0) < 1 << 16 else 4
    return width.to_bytes(4, "little") + values.astype(f"<u{width}").tobytes()
