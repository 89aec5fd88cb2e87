"""The table for reading in a terminal: each sentence, its words, then its expressions."""

import unicodedata
from collections.abc import Iterator, Sequence

from ..pipeline.record.instances import Instance
from ..text.tokens import is_blank
from .escapes import one_line
from .output import EXPRESSION, SENTENCE, TextWriter, running_number
from .passages import Passage, Role, Sentence, Token

# No two Hebrew columns touch: a terminal that reorders right-to-left text would swap them.
_HEADINGS = ("Word", "POS", "Lemma", "Features")
_NUMBER_WIDTH = 6
_WIDEST_COLUMN = 28


def _write_passage(passage: Passage) -> str:
    lines = [f"==> {one_line(passage.document)} <==", ""] * bool(passage.document)
    for sentence in passage.sentences():
        lines += _sentence_lines(passage, sentence)
    return "".join(f"{line}\n" for line in lines)


def _sentence_lines(passage: Passage, sentence: Sentence) -> Iterator[str]:
    text = one_line(passage.text[slice(*passage.extent(sentence.tokens))])
    yield f"Sentence {running_number(SENTENCE, sentence.number)}: {text}"
    shown = [index for index in sentence.tokens if not is_blank(passage.tokens[index].text)]
    heading, *rows = _aligned([_HEADINGS, *(_cells(passage.tokens[index]) for index in shown)])
    yield f"{'MWE':>{_NUMBER_WIDTH}}   {heading}"
    for index, row in zip(shown, rows, strict=True):
        yield f"{_role_cell(passage.roles.get(index))}  {row}"
    for index in sentence.expressions:
        number = running_number(EXPRESSION, index)
        yield f"  MWE {number}: {_describe(passage, passage.expressions[index])}"
    yield ""


def _cells(token: Token) -> tuple[str, ...]:
    words = token.shown_words
    pos = "+".join([word.pos for word in words])
    lemma = "+".join([one_line(word.lemma) for word in words])
    return one_line(token.text), pos, lemma, words[token.base].feats


def _role_cell(roles: list[Role] | None) -> str:
    if not roles:
        return " " * (_NUMBER_WIDTH + 1)
    number = running_number(EXPRESSION, roles[0].expression, _NUMBER_WIDTH)
    return number + ("*" if roles[0].is_slot else " ")


def _describe(passage: Passage, expression: Instance) -> str:
    text, position = "", expression.start
    for start, end in sorted(expression.slots):
        text += f"{passage.text[position:start]}[{passage.text[start:end]}]"
        position = end
    text = one_line(text + passage.text[position : expression.end]).replace("] [", " ")
    gloss = f'"{expression.translation}"' if expression.translation else ""
    cells = (text, expression.pos, expression.lemma, expression.morph, gloss)
    return "  ".join(one_line(cell) for cell in cells if cell)


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    columns = []
    for column in list(zip(*rows, strict=True))[:-1]:
        widths = list(map(_width, column))
        widest = min(max(widths), _WIDEST_COLUMN)
        columns.append(
            [cell + " " * (widest - width) for cell, width in zip(column, widths, strict=True)]
        )
    return [
        "  ".join(cells).rstrip() for cells in zip(*columns, [row[-1] for row in rows], strict=True)
    ]


def _width(text: str) -> int:
    """Points and direction marks take no room."""
    if text.isascii() or text.isalpha():
        return len(text)
    return sum(unicodedata.category(character) not in ("Mn", "Me", "Cf") for character in text)


TABLE = TextWriter(_write_passage)
