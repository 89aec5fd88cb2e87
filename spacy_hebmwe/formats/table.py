"""The table for reading in a terminal: each sentence, its words, then its expressions."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..pipeline.record.instances import Instance
from ..text.tokens import is_blank
from .output import EXPRESSION, SENTENCE, TextWriter, running_number
from .passages import Passage, Role, Sentence, Word, labels_of
from .terminal_text import WIDTH, clipped_before, padded, plain, width, wrapped

_LEGEND = """\
MWE  The number of the multiword expression that the word is in.
*    The word fills a slot in that expression. [ ] marks such words in its text.
+    Parts a word's prefixes and suffix from its base. Features are the base's.
"""
_NUMBER_WIDTH = 5
_MARGIN = " " * (_NUMBER_WIDTH + 3)
_WIDEST_COLUMN = 18
# Takes the room of a running number, which is not known until the output is joined.
_NUMBER_ROOM = "#" * 7


class _Cells(NamedTuple):
    """No two Hebrew columns touch: a terminal that reorders right-to-left text would swap them."""

    word: str
    pos: str
    lemma: str
    features: str


_HEADINGS = _Cells("Word", "POS", "Lemma", "Features")


def _write_passage(passage: Passage) -> str:
    name = clipped_before(plain(passage.document), WIDTH - len("==>  <=="))
    lines = [f"==> {name} <==", ""] if name else []
    for sentence in passage.sentences():
        lines += _sentence_lines(passage, sentence)
    return "".join(f"{line}\n" for line in lines)


def _sentence_lines(passage: Passage, sentence: Sentence) -> Iterator[str]:
    text = plain(passage.text[slice(*passage.extent(sentence.tokens))])
    yield _numbered("Sentence", running_number(SENTENCE, sentence.number), text)
    tokens = {index: passage.tokens[index] for index in sentence.tokens}
    rows = {
        index: _cells(token.text, token.shown_words, token.base)
        for index, token in tokens.items()
        if not is_blank(token.text)
    }
    *columns, _ = zip(_HEADINGS, *rows.values(), strict=True)
    widths = tuple(min(max(map(width, column)), _WIDEST_COLUMN) for column in columns)
    yield f"{'MWE':>{_NUMBER_WIDTH}}   {_row(_HEADINGS, widths)}"
    for index, cells in rows.items():
        yield _role_cell(passage.roles.get(index)) + _row(cells, widths)
    for index in sentence.expressions:
        description = _describe(passage, passage.expressions[index])
        yield _numbered("  MWE", running_number(EXPRESSION, index), description)
    yield ""


def _numbered(label: str, number: str, text: str) -> str:
    lines = wrapped(f"{label} {_NUMBER_ROOM}: {text}", _MARGIN)
    return "\n".join(lines).replace(_NUMBER_ROOM, number, 1)


@lru_cache(maxsize=2**15)
def _cells(text: str, words: tuple[Word, ...], base: int) -> _Cells:
    pos = "+".join([plain(word.pos) for word in words])
    lemma = "+".join([plain(word.lemma) for word in words])
    return _Cells(plain(text), pos, lemma, _values(words[base].feats))


def _values(feats: str) -> str:
    """`Masc Plur Abbr` for Gender=Masc|Number=Plur|Abbr=Yes."""
    pairs = (pair.partition("=") for pair in feats.split("|"))
    return plain(" ".join(name if value in ("Yes", "") else value for name, _, value in pairs))


def _row(cells: _Cells, widths: tuple[int, ...]) -> str:
    """What does not fit goes on below, under the features."""
    line = "  ".join([_MARGIN[2:], *map(padded, cells, widths), cells.features]).rstrip()
    indent = _MARGIN + " " * sum(room + 2 for room in widths)
    return "\n".join(wrapped(line, indent))[len(_MARGIN) :]


def _role_cell(roles: list[Role] | None) -> str:
    if not roles:
        return _MARGIN
    number = running_number(EXPRESSION, roles[0].expression, _NUMBER_WIDTH)
    return number + ("*  " if roles[0].is_slot else "   ")


def _describe(passage: Passage, expression: Instance) -> str:
    text, position = "", expression.start
    for start, end in sorted(expression.slots):
        text += f"{passage.text[position:start]}[{passage.text[start:end]}]"
        position = end
    text = plain(text + passage.text[position : expression.end]).replace("] [", " ")
    gloss = f'"{expression.translation}"' if expression.translation else ""
    cells = (text, expression.pos, expression.lemma, _values(expression.morph), gloss)
    labels = (f"{name}={value}" for name, value in labels_of(expression).items())
    return "  ".join(plain(cell) for cell in (*cells, *labels) if cell)


TABLE = TextWriter(_write_passage, legend=_LEGEND)
