"""PARSEME's two formats: .parsemetsv (edition 1.0) and .cupt (CoNLL-U Plus, from 1.1 on)."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import InputError
from .conllu import ConlluSentence, parse_conllu
from .decoding import FilePath, display_name, read_lines

_MWE_CODE = re.compile(r"([0-9]{1,9})(?::(.+))?")

_VERBAL_CLASSES = {"VID", "ID", "LVC", "VPC", "IVPC", "IRV", "IReflV", "IAV", "MVC", "LS", "OTH"}
POS_OF_CLASS = {
    **dict.fromkeys(_VERBAL_CLASSES, "VERB"),
    "NID": "NOUN",
    "NV": "NOUN",
    "PronID": "PRON",
    "AdjID": "ADJ",
    "AdvID": "ADV",
    "AdpID": "ADP",
    "ConjID": "SCONJ",
    "DetID": "DET",
    "IntjID": "INTJ",
}


class Word(NamedTuple):
    """Lemma, UPOS and features are empty where the file has none."""

    form: str
    lemma: str = ""
    pos: str = ""
    feats: str = ""


class Token(NamedTuple):
    """A written word: one row, or a range row over several words."""

    form: str
    words: range  # indices into the sentence's words
    space_after: bool


class MarkedExpression(NamedTuple):
    category: str  # VID, LVC.full...; empty if the file names none
    words: tuple[int, ...]  # indices into the sentence's words, from 0


class Sentence(NamedTuple):
    tokens: list[Token]
    words: list[Word]
    expressions: list[MarkedExpression]
    comments: dict[str, str]
    line: int
    has_mwe_column: bool

    @property
    def text(self) -> str:
        return "".join(token.form + " " * token.space_after for token in self.tokens).rstrip(" ")


def read_parseme(path: FilePath, encoding: str | None = None) -> Iterator[Sentence]:
    """The sentences of a .cupt, .parsemetsv or CoNLL-U file; its columns tell which it is."""
    name = display_name(path)
    for sentence in parse_conllu(read_lines(path, encoding), name):
        tokens = [
            Token(token.form, range(token.words[0].id - 1, token.words[-1].id), token.space_after)
            for token in sentence.tokens
        ]
        rows = sentence.words
        words = [
            Word(row.form, *("" if tag == "_" else tag for tag in (row.lemma, row.upos, row.feats)))
            for row in rows
        ]
        expressions = marked_expressions(sentence, name)
        has_mwe_column = rows[0].mwe is not None
        yield Sentence(tokens, words, expressions, sentence.comments, sentence.line, has_mwe_column)


def marked_expressions(sentence: ConlluSentence, name: str) -> list[MarkedExpression]:
    """What PARSEME's column marks, in the order of its numbers. `name` is for error messages."""
    marked: dict[int, MarkedExpression] = {}
    for index, word in enumerate(sentence.words):
        for code in word.mwe.split(";") if word.mwe and word.mwe not in ("_", "*") else ():
            match = _MWE_CODE.fullmatch(code.strip())
            if not match:
                cause = f"{code[:20]!r} is not an expression code such as 1:VID or 1"
                raise InputError(cause, path=name, line=word.line)
            category, words = marked.get(int(match[1]), ("", ()))
            if index not in words:
                words = (*words, index)
            marked[int(match[1])] = MarkedExpression(category or match[2] or "", words)
    return [marked[number] for number in sorted(marked)]
