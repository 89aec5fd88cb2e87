"""Reading CoNLL-U, .cupt and .parsemetsv into passages."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from ..errors import InputError
from ..pipeline.record.instances import Constituent, Instance
from ..text.conllu import MWE_COLUMN, PARSEMETSV_COLUMNS, ConlluSentence, ConlluToken, parse_conllu
from ..text.decoding import FilePath, display_name, read_lines
from ..text.paragraphs import MAX_PARAGRAPH_LENGTH
from ..text.parseme import POS_OF_CLASS, marked_expressions
from .conllu_writer import parseme_class, usual_base
from .escapes import unescape, unescape_whitespace
from .passages import NO_DETAILS, Extent, Passage, Token, Word, with_details

_OWN_NOTES = {
    *("SpaceAfter", "SpacesAfter", "SpacesBefore", "Written", "Base"),
    *("Mwe", "MweSlot", "MweHprefix"),
}
_is_expression_comment = re.compile("mwe [0-9]+").fullmatch
# What a tag cannot hold: it would break the line or the stored record that it is written to.
_CONTROLS = re.compile("[\x00-\x1f\x85\u2028\u2029]")


def read_conllu(path: FilePath, encoding: str | None) -> Iterator[Passage]:
    """One passage for each `# newpar`; in a file that marks none, for each sentence."""
    name = display_name(path)
    paragraph: list[ConlluSentence] = []
    marks_paragraphs, length = False, 0
    for sentence in parse_conllu(read_lines(path, encoding), name):
        is_full = not marks_paragraphs or length > MAX_PARAGRAPH_LENGTH
        if paragraph and (is_full or opens(sentence, "newpar") or opens(sentence, "newdoc")):
            yield sentences_passage(paragraph, name)
            paragraph, length = [], 0
        marks_paragraphs = marks_paragraphs or opens(sentence, "newpar")
        paragraph.append(sentence)
        length += len(sentence.text)
    if paragraph:
        yield sentences_passage(paragraph, name)


def opens(sentence: ConlluSentence, unit: str) -> bool:
    return unit in sentence.comments or f"{unit} id" in sentence.comments


def sentences_passage(sentences: list[ConlluSentence], name: str) -> Passage:
    first = sentences[0]
    passage = Passage("", opens_document=opens(first, "newdoc"))
    passage.document = first.comments.get("newdoc id", "")
    parts = [unescape_whitespace(_notes(first.tokens[0].misc).get("SpacesBefore", ""))]
    position = len(parts[0])
    for sentence in sentences:
        start = len(passage.tokens)
        # A plain list of tokens leaves their words open. PARSEME's numbers pin them.
        fixed = any(word.upos != "_" for word in sentence.words) or _is_cupt(sentence)
        for row in sentence.tokens:
            token, notes = _token(row, position, fixed), _notes(row.misc)
            is_last = sentence is sentences[-1] and row is sentence.tokens[-1]
            space = " " * (row.space_after and not is_last)
            if is_last and not row.space_after:
                token = token._replace(misc="|".join(filter(None, ["SpaceAfter=No", token.misc])))
            parts += token.text, unescape_whitespace(notes.get("SpacesAfter", "")) or space
            position = token.end + len(parts[-1])
            passage.tokens.append(token)
        passage.sentence_starts.append(start)
        passage.expressions += _expressions(sentence, passage.tokens[start:], name)
        comments = sentence.comments.items()
        passage.comments.append(
            {key: text for key, text in comments if not _is_expression_comment(key)}
        )
    passage.text = "".join(parts)
    return passage


def _is_cupt(sentence: ConlluSentence) -> bool:
    return MWE_COLUMN in sentence.columns and sentence.columns != PARSEMETSV_COLUMNS


def _notes(misc: str) -> dict[str, str]:
    return dict(note.partition("=")[::2] for note in misc.split("|")) if misc != "_" else {}


def _other_notes(misc: str) -> str:
    notes = misc.split("|") if misc != "_" else []
    return "|".join(note for note in notes if note.partition("=")[0] not in _OWN_NOTES)


def _written(form: str, misc: str) -> str:
    return unescape(_notes(misc).get("Written", "")) or form


def _value(cell: str) -> str:
    return "" if cell == "_" else _CONTROLS.sub("\ufffd", cell)


def _token(row: ConlluToken, start: int, has_fixed_words: bool) -> Token:
    words = tuple(
        Word(
            _written(word.form, word.misc),
            "_" if word.form == word.lemma == "_" != word.upos else _value(word.lemma),
            _value(word.upos),
            _value(word.feats),
            _value(word.head),
            _value(word.deprel),
            _other_notes(word.misc),
        )
        for word in row.words
    )
    text = _written(row.form, row.misc)
    if len(words) == 1:
        is_open = not has_fixed_words and not any(words[0][1:])
        return Token(text, start, () if is_open else (words[0]._replace(form=text),))
    marked = (index for index, word in enumerate(row.words) if "Base=Yes" in word.misc)
    return Token(text, start, words, next(marked, usual_base(words)), misc=_other_notes(row.misc))


def _expressions(sentence: ConlluSentence, tokens: list[Token], name: str) -> list[Instance]:
    """Where the file has PARSEME's column, that decides; MISC and the comments add the details."""
    rows = sentence.words
    places = [
        ((token.start, token.end), extent) for token in tokens for extent in token.word_extents()
    ]
    noted: dict[str, dict[str, list[int]]] = {}
    for index, row in enumerate(rows):
        for key, numbers in _notes(row.misc).items() if "Mwe" in row.misc else ():
            for number in numbers.split(",") if key in _OWN_NOTES and key[:3] == "Mwe" else ():
                noted.setdefault(number, {}).setdefault(key, []).append(index)
    order = {key: index for index, key in enumerate(sentence.comments)}
    described = [
        (tuple(roles["Mwe"]), _instance(places, roles, _details(sentence, number, name)))
        for number, roles in sorted(noted.items(), key=lambda item: order.get(f"mwe {item[0]}", 0))
        if "Mwe" in roles
    ]
    if rows[0].mwe is None:
        return [instance for _, instance in described]
    found = []
    for position, (category, words) in enumerate(marked_expressions(sentence, name), 1):
        same = next((pair for pair in described if pair[0] == words), None)
        if same:
            described.remove(same)
        instance = same[1] if same else _bare_instance(places, tokens, words, category)
        if sentence.columns == PARSEMETSV_COLUMNS:
            instance = with_details(instance, _details(sentence, str(position), name))
        is_known = category in (instance.pos, parseme_class(instance))
        found.append(instance if is_known else instance._replace(category=category))
    return found


def _details(sentence: ConlluSentence, number: str, name: str) -> dict[str, Any]:
    try:
        details = json.loads(sentence.comments.get(f"mwe {number}", "{}"))
        json.dumps(details, ensure_ascii=False).encode()
        return dict(details)
    except (ValueError, TypeError, RecursionError):
        cause = f"the comment 'mwe {number}' is not a JSON object"
        raise InputError(cause, path=name, line=sentence.line) from None


# For each word, the extent of its token and its own.
Places = list[tuple[Extent, Extent]]


def _token_extents(places: Places, words: Iterable[int]) -> list[Extent]:
    return list(dict.fromkeys(places[word][0] for word in words))


def _instance(places: Places, roles: dict[str, list[int]], details: dict[str, Any]) -> Instance:
    hprefixed = _token_extents(places, roles.get("MweHprefix", ()))
    (first_token, first), (last_token, last) = places[roles["Mwe"][0]], places[roles["Mwe"][-1]]
    instance = NO_DETAILS._replace(
        constituents=tuple(
            Constituent(*extent, hprefix=extent in hprefixed)
            for extent in _token_extents(places, roles["Mwe"])
        ),
        slots=tuple(_token_extents(places, roles.get("MweSlot", ()))),
        outer_prefix=first[0] - first_token[0],
        outer_host=last_token[1] - last[1],
    )
    return with_details(instance, details)


def _bare_instance(
    places: Places, tokens: list[Token], words: tuple[int, ...], category: str
) -> Instance:
    """PARSEME marks only the constituents: the words between them are taken as the slot."""
    own = _token_extents(places, words)
    texts = {(token.start, token.end): token.text for token in tokens}
    between = [
        word
        for word in range(words[0], words[-1])
        if places[word][0] not in own and any(map(str.isalnum, texts[places[word][0]]))
    ]
    details = {"lemma": " ".join(texts[extent] for extent in own), "pos": category_pos(category)}
    return _instance(places, {"Mwe": list(words), "MweSlot": between}, details)


def category_pos(category: str) -> str:
    """The UPOS of an expression of a PARSEME category. A tag stands for itself."""
    return POS_OF_CLASS.get(category.partition(".")[0], category or "X")
