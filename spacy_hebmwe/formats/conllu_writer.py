"""Writing CoNLL-U, .cupt and .parsemetsv."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial

from ..text.conllu import CUPT_COLUMNS
from ..text.normalize import lookup_key
from .escapes import escape, json_line, one_line
from .output import EXPRESSION, SENTENCE, TextWriter, running_number
from .passages import Extent, Passage, Sentence, Word, details_of, lexical_extents, overlapping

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
    return _cell(text)


def _cell(text: str) -> str:
    """UD allows no control or replacement characters, odd spaces or unnormalized text."""
    return unicodedata.normalize("NFC", one_line(text)).replace("\ufffd", "?") or "_"


def _write_conllu(passage: Passage, with_mwe_column: bool = False) -> str:
    lines: list[str] = []
    for sentence in passage.sentences():
        lines += _comments(passage, sentence, with_mwe_column)
        lines += _rows(passage, sentence, with_mwe_column)
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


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
    comments["text"] = "".join(
        _word_cell(passage.tokens[index].text) + " " * bool(passage.gaps[index + 1])
        for index in sentence.tokens
    )
    for name, value in comments.items():
        yield f"# {_cell(f'{name} = {value}' if value else name)}"
    for index in sentence.expressions:
        details = json_line(details_of(passage.expressions[index]))
        yield f"# mwe {running_number(EXPRESSION, index)} = {_cell(details)}"


def _rows(passage: Passage, sentence: Sentence, with_mwe_column: bool) -> Iterator[str]:
    extents = _word_extents(passage, sentence) if sentence.expressions else []
    notes = _expression_notes(passage, sentence, extents)
    codes = _parseme_codes(passage, sentence, extents) if with_mwe_column else {}
    count = 0
    for index in sentence.tokens:
        token = passage.tokens[index]
        words, token_notes = token.shown_words, [*_spacing(passage, index), token.misc]
        if len(words) > 1:
            form = _word_cell(token.text)
            misc = _misc([*token_notes, _original(token.text, form)])
            row = f"{count + 1}-{count + len(words)}\t{form}\t_\t_\t_\t_\t_\t_\t_\t{misc}"
            yield row + "\t_" * with_mwe_column
            token_notes = []
        for position, word in enumerate(words):
            form = _word_cell(word.form)
            unusual_base = len(words) > 1 and position == token.base != usual_base(words)
            own_notes = [word.misc, _original(word.form, form), "Base=Yes" * unusual_base]
            misc = _misc([*token_notes, *own_notes, *notes.get(count, ())])
            row = (
                f"{count + 1}\t{form}\t{_word_cell(word.lemma)}\t{word.pos or '_'}\t_\t"
                f"{word.feats or '_'}\t{word.head or '_'}\t{word.deprel or '_'}\t_\t{misc}"
            )
            yield f"{row}\t{codes.get(count, '*')}" if with_mwe_column else row
            count += 1


def _misc(notes: list[str]) -> str:
    return "|".join(filter(None, notes)) or "_"


def _original(text: str, form: str) -> str:
    return "" if form == text else f"Written={escape(text)}"


def _spacing(passage: Passage, index: int) -> list[str]:
    """One space after a token goes without saying, as does none at the end of a paragraph."""
    notes = [f"SpacesBefore={escape(passage.gaps[0])}"] if index == 0 and passage.gaps[0] else []
    after = passage.gaps[index + 1]
    if after != ("" if index == len(passage.tokens) - 1 else " "):
        notes.append(f"SpacesAfter={escape(after)}" if after else "SpaceAfter=No")
    return notes


def _word_extents(passage: Passage, sentence: Sentence) -> list[Extent]:
    return [extent for index in sentence.tokens for extent in passage.tokens[index].word_extents()]


def _expression_notes(
    passage: Passage, sentence: Sentence, extents: list[Extent]
) -> dict[int, list[str]]:
    numbers: dict[int, dict[str, list[str]]] = {}
    for index in sentence.expressions:
        expression = passage.expressions[index]
        lexical = lexical_extents(expression)
        hprefixed = [word[:2] for word in expression.constituents if word.hprefix]
        places = {"Mwe": lexical, "MweSlot": expression.slots, "MweHprefix": hprefixed}
        for name, place in places.items():
            for word in overlapping(extents, place):
                number = running_number(EXPRESSION, index)
                numbers.setdefault(word, {}).setdefault(name, []).append(number)
    return {
        word: [f"{name}={','.join(values)}" for name, values in named.items()]
        for word, named in numbers.items()
    }


def _parseme_codes(passage: Passage, sentence: Sentence, extents: list[Extent]) -> dict[int, str]:
    """PARSEME numbers expressions within a sentence, and names the category on the first word."""
    codes: dict[int, list[str]] = {}
    for number, index in enumerate(sentence.expressions, 1):
        expression = passage.expressions[index]
        category = "".join((expression.category or expression.pos or "X").replace(";", "").split())
        for position, word in enumerate(overlapping(extents, lexical_extents(expression))):
            codes.setdefault(word, []).append(f"{number}" if position else f"{number}:{category}")
    return {word: ";".join(own) for word, own in codes.items()}


def _write_parsemetsv(passage: Passage) -> str:
    lines = []
    for sentence in passage.sentences():
        given = passage.comments[sentence.number] if passage.comments else {}
        lines += [f"# {name} = {value}" if value else f"# {name}" for name, value in given.items()]
        tokens = [passage.tokens[index] for index in sentence.tokens]
        codes = _parseme_codes(passage, sentence, [(token.start, token.end) for token in tokens])
        for position, (index, token) in enumerate(zip(sentence.tokens, tokens, strict=True)):
            touches = index + 1 < len(passage.tokens) and not passage.gaps[index + 1]
            space = "nsp" if touches or "SpaceAfter=No" in token.misc else "_"
            form = one_line(token.text) or "_"
            lines.append(f"{position + 1}\t{form}\t{space}\t{codes.get(position, '_')}")
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


def _cupt_header() -> str:
    return f"# global.columns = {' '.join(CUPT_COLUMNS)}\n"


CONLLU = TextWriter(_write_conllu)
CUPT = TextWriter(partial(_write_conllu, with_mwe_column=True), header=_cupt_header)
PARSEMETSV = TextWriter(_write_parsemetsv)
