"""Writing CoNLL-U, .cupt and .parsemetsv."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ..pipeline.record.instances import Instance
from ..text.conllu import CUPT_COLUMNS
from ..text.normalize import lookup_key
from ..text.parseme import POS_OF_CLASS
from .escapes import escape, json_line, one_line
from .output import EXPRESSION, SENTENCE, TextWriter, running_number
from .passages import Extent, Passage, Sentence, Word, details_of, labels_of, lexical_extents

WordIndex = tuple[int, int]  # of its token in the passage, and of it in the token

_is_plain_word = re.compile("[!-~א-ת]+").fullmatch
_PRONOUNS_THAT_STAND_ALONE = {"אני", "אתה", "את", "הוא", "היא", "אנחנו", "אנו", "אתם", "אתן"}


def usual_base(words: Sequence[Word]) -> int:
    """The last word of a token is its base word, unless it is a suffix: ל|ו, but ש|הוא."""
    last = words[-1]
    is_suffix = (
        len(words) > 1
        and (last.pos, last.lemma) == ("PRON", "הוא")
        and words[-2].pos not in ("CCONJ", "SCONJ", "DET")
        and lookup_key(last.form) not in _PRONOUNS_THAT_STAND_ALONE
    )
    return len(words) - 1 - is_suffix


@lru_cache(maxsize=2**15)
def _word_cell(text: str) -> str:
    return text if _is_plain_word(text) else _cell(text)


def _cell(text: str) -> str:
    """UD allows no control or replacement characters, odd spaces or unnormalized text."""
    return unicodedata.normalize("NFC", one_line(text)).replace("\ufffd", "?") or "_"


def _write_conllu(passage: Passage, with_mwe_column: bool = False) -> str:
    lines: list[str] = []
    for sentence in passage.sentences():
        lines += _comments(passage, sentence, with_mwe_column)
        lines += _rows(passage, sentence, with_mwe_column)
        lines.append("")
    return "\n".join([*lines, ""])


def _comments(passage: Passage, sentence: Sentence, is_cupt: bool) -> Iterator[str]:
    given = passage.comments[sentence.number] if passage.comments else {}
    comments = {}
    if sentence.number == 0:
        if passage.document and "newdoc id" not in given:
            comments["newdoc id"] = passage.document
        if not passage.comments:
            comments["newpar"] = ""
    comments |= given
    number = running_number(SENTENCE, sentence.number)
    comments.setdefault("sent_id", number)
    if is_cupt:
        comments.setdefault("source_sent_id", f". . {comments['sent_id']}")
    comments["text"] = _sentence_text(passage, sentence)
    for name, value in comments.items():
        comment = f"{name} = {value}" if value else name
        yield f"# {comment if name == 'text' else _cell(comment)}"
    for index in sentence.expressions:
        yield _expression_comment(running_number(EXPRESSION, index), passage.expressions[index])


def _expression_comment(number: str, expression: Instance) -> str:
    return f"# mwe {number} = {_described(tuple(details_of(expression).items()))}"


@lru_cache(maxsize=2**13)
def _described(details: tuple[tuple[str, object], ...]) -> str:
    return _cell(json_line(dict(details)))


def _sentence_text(passage: Passage, sentence: Sentence) -> str:
    """As the FORM column spells it."""
    text = passage.text[slice(*passage.extent(sentence.tokens))]
    if _cell(text) == text:
        return text
    spaced = (
        _word_cell(passage.tokens[index].text) + " " * bool(passage.gaps[index + 1])
        for index in sentence.tokens
    )
    return _cell("".join(spaced))


class _Row(NamedTuple):
    """What is the same in a row wherever its token stands."""

    columns: str  # FORM to DEPS
    misc: str


@lru_cache(maxsize=2**15)
def _token_rows(
    text: str, words: tuple[Word, ...], base: int, misc: str
) -> tuple[_Row | None, list[_Row]]:
    """The row of a token's range, if it has several words, and the row of each word."""
    words = words or (Word(text),)
    if len(words) == 1:
        return None, [_word_row(words[0], misc)]
    rows = [_word_row(word, "") for word in words]
    if base != usual_base(words):
        rows[base] = rows[base]._replace(misc=_joined(rows[base].misc, "Base=Yes"))
    return _word_row(Word(text), misc), rows


@lru_cache(maxsize=2**15)
def _word_row(word: Word, token_misc: str) -> _Row:
    form = _word_cell(word.form)
    columns = (
        f"{form}\t{_word_cell(word.lemma)}\t{word.pos or '_'}\t_\t{word.feats or '_'}\t"
        f"{word.head or '_'}\t{word.deprel or '_'}\t_"
    )
    return _Row(columns, _joined(token_misc, word.misc, _original(word.form, form)))


def _rows(passage: Passage, sentence: Sentence, with_mwe_column: bool) -> list[str]:
    notes = _expression_notes(passage, sentence)
    codes = _parseme_codes(passage, sentence, _words_at) if with_mwe_column else {}
    spacings = _spacing_notes(passage, sentence)
    lines, number = [], 0
    for index in sentence.tokens:
        token, spacing = passage.tokens[index], spacings.get(index, "")
        whole, words = _token_rows(token.text, token.words, token.base, token.misc)
        if whole:
            misc = _joined(spacing, whole.misc) if whole.misc else spacing
            line = f"{number + 1}-{number + len(words)}\t{whole.columns}\t{misc or '_'}"
            lines.append(f"{line}\t*" if with_mwe_column else line)
            spacing = ""
        for position, (columns, misc) in enumerate(words):
            number += 1
            word = (index, position)
            if word in notes:
                misc = _joined(misc, notes[word])
            if spacing:
                misc = f"{spacing}|{misc}" if misc else spacing
            line = f"{number}\t{columns}\t{misc or '_'}"
            lines.append(f"{line}\t{codes.get(word, '*')}" if with_mwe_column else line)
    return lines


def _joined(*notes: str) -> str:
    return "|".join(filter(None, notes))


def _original(text: str, form: str) -> str:
    return "" if form == text else f"Written={escape(text)}"


def _spacing_notes(passage: Passage, sentence: Sentence) -> dict[int, str]:
    """One space after a token goes without saying, as does none at the end of a paragraph."""
    gaps, last = passage.gaps, len(passage.tokens) - 1
    notes = {
        index: f"SpacesAfter={escape(after)}" if after else "SpaceAfter=No"
        for index in sentence.tokens
        if (after := gaps[index + 1]) != ("" if index == last else " ")
    }
    if gaps[0] and sentence.number == 0:
        notes[0] = _joined(f"SpacesBefore={escape(gaps[0])}", notes.get(0, ""))
    return notes


def _words_at(passage: Passage, extents: Iterable[Extent]) -> list[WordIndex]:
    """The words that overlap these characters, in order."""
    found = {
        (index, position)
        for start, end in extents
        for index in passage.tokens_at(start, end)
        for position, (first, last) in enumerate(passage.tokens[index].word_extents())
        if first < end and start < last
    }
    return sorted(found)


def _tokens_at(passage: Passage, extents: Iterable[Extent]) -> list[WordIndex]:
    """Each as its first word."""
    return sorted({(index, 0) for extent in extents for index in passage.tokens_at(*extent)})


def _expression_notes(passage: Passage, sentence: Sentence) -> dict[WordIndex, str]:
    numbers: dict[WordIndex, dict[str, list[str]]] = {}
    for index in sentence.expressions:
        expression, number = passage.expressions[index], running_number(EXPRESSION, index)
        lexical = lexical_extents(expression)
        hprefixed = [(word.start, word.end) for word in expression.constituents if word.hprefix]
        places = {"Mwe": lexical, "MweSlot": expression.slots, "MweHprefix": hprefixed}
        for name, extents in places.items():
            for word in _words_at(passage, extents) if extents else ():
                numbers.setdefault(word, {}).setdefault(name, []).append(number)
    return {
        word: "|".join([f"{name}={','.join(values)}" for name, values in named.items()])
        for word, named in numbers.items()
    }


def parseme_class(expression: Instance) -> str:
    """For PARSEME's column, where a category of the user's own does not belong."""
    is_class = expression.category.partition(".")[0] in POS_OF_CLASS
    return "".join(
        (expression.category if is_class else expression.pos or "X").replace(";", "").split()
    )


def _parseme_codes(
    passage: Passage,
    sentence: Sentence,
    rows_at: Callable[[Passage, Iterable[Extent]], list[WordIndex]],
) -> dict[WordIndex, str]:
    """PARSEME numbers expressions within a sentence, and names the class on the first word."""
    codes: dict[WordIndex, list[str]] = {}
    for number, index in enumerate(sentence.expressions, 1):
        expression = passage.expressions[index]
        first = f"{number}:{parseme_class(expression)}"
        for position, word in enumerate(rows_at(passage, lexical_extents(expression))):
            codes.setdefault(word, []).append(f"{number}" if position else first)
    return {word: ";".join(own) for word, own in codes.items()}


def _write_parsemetsv(passage: Passage) -> str:
    lines = []
    for sentence in passage.sentences():
        given = passage.comments[sentence.number] if passage.comments else {}
        lines += [f"# {name} = {value}" if value else f"# {name}" for name, value in given.items()]
        for number, index in enumerate(sentence.expressions, 1):
            if _has_own_labels(passage.expressions[index]):
                lines.append(_expression_comment(str(number), passage.expressions[index]))
        codes = _parseme_codes(passage, sentence, _tokens_at)
        for number, index in enumerate(sentence.tokens, 1):
            token = passage.tokens[index]
            touches = index + 1 < len(passage.tokens) and not passage.gaps[index + 1]
            space = "nsp" if touches or "SpaceAfter=No" in token.misc else "_"
            form = one_line(token.text) or "_"
            lines.append(f"{number}\t{form}\t{space}\t{codes.get((index, 0), '_')}")
        lines.append("")
    return "\n".join([*lines, ""])


def _has_own_labels(expression: Instance) -> bool:
    """Whether a user's list gave it a category or an id. Shipped entries all have a kind."""
    has_id = "id" in labels_of(expression) and not expression.kind
    return has_id or expression.category not in ("", parseme_class(expression))


def _cupt_header() -> str:
    return f"# global.columns = {' '.join(CUPT_COLUMNS)}\n"


CONLLU = TextWriter(_write_conllu)
CUPT = TextWriter(partial(_write_conllu, with_mwe_column=True), header=_cupt_header)
PARSEMETSV = TextWriter(_write_parsemetsv)
