"""A Doc's tokens as plain lists, and the written words that they spell."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import accumulate, compress
from operator import add
from typing import Any, NamedTuple

from spacy.attrs import IDX, ORTH, SENT_START, SPACY
from spacy.tokens import Doc

from ...text.letters import INVISIBLES, LETTERS, POINTS
from ...text.sentences import sentence_starts
from ...text.tokens import is_blank, split_text
from .user_data import prime_view, view

_COLUMNS = [IDX, SPACY, SENT_START]
_may_have_blanks = re.compile(f"[\\s{INVISIBLES}]").search
_ends_in_letter = re.compile(f"[{LETTERS}{POINTS}]").match
# Tokens that may hold several words: other tokenizers leave בית־ספר or ב"מעריב whole.
_may_hold_words = re.compile(
    f"\\s|[{LETTERS}][{POINTS}]*[^\\w{POINTS}].|[^\\w{POINTS}][{LETTERS}]"
).search


class Layout(NamedTuple):
    texts: list[str]
    starts: list[int]
    spaces: list[int]
    sentence_marks: list[int]  # spaCy's SENT_START: 1, 0 for unknown, or -1 as an unsigned number
    is_ours: bool  # whether our tokenizer made the tokens, each of which is then a word or a blank

    @property
    def length(self) -> int:
        return self.starts[-1] + len(self.texts[-1]) + self.spaces[-1] if self.texts else 0


@dataclass(slots=True)
class _Memo:
    """Reading the tokens' strings is slow, so they are kept while the tokens keep their places."""

    layout: Layout
    state: bytes = b""


def _new_memo(doc: Doc) -> _Memo:
    return _Memo(Layout([], [], [], [], False))


def note_own_tokens(doc: Doc, texts: list[str], spaces: list[Any]) -> None:
    """What `token_layout` would find in a Doc that our tokenizer has just made."""
    starts = list(accumulate(map(add, map(len, texts), spaces), initial=0))[:-1]
    prime_view(doc, _new_memo, "", _Memo(Layout(texts, starts, spaces, [], True)))


def token_layout(doc: Doc) -> Layout:
    array = doc.to_array(_COLUMNS)
    memo, state = view(doc, _new_memo, ""), array.tobytes()
    if state != memo.state:
        starts, spaces, marks = array.T.tolist()
        texts, is_ours = memo.layout.texts, memo.layout.is_ours
        if starts != memo.layout.starts:
            orths = doc.to_array([ORTH]).tolist()
            texts, is_ours = list(map(doc.vocab.strings.__getitem__, orths)), False
        memo.layout, memo.state = Layout(texts, starts, spaces, marks, is_ours), state
    return memo.layout


def spell_words(layout: Layout) -> tuple[list[str], list[int]]:
    """The written words and their offsets, whoever tokenized the Doc."""
    if layout.is_ours:
        if not _may_have_blanks("".join(layout.texts)):
            return layout.texts, layout.starts
        is_word = [text.isalpha() or not is_blank(text) for text in layout.texts]
        return list(compress(layout.texts, is_word)), list(compress(layout.starts, is_word))
    texts: list[str] = []
    starts: list[int] = []
    joins = False  # whether the last token ends in a Hebrew letter and has no space after it
    for text, start, space in zip(layout.texts, layout.starts, layout.spaces, strict=True):
        if joins and text[0] in LETTERS and starts[-1] + len(texts[-1]) == start:
            # A word that was cut already, as in ה|ילדים.
            text, start = texts.pop() + text, starts.pop()
        if text.isalpha() or text in ",.":
            texts.append(text)
            starts.append(start)
        elif _may_hold_words(text):
            for word, word_space in zip(*split_text(text), strict=True):
                if not is_blank(word):
                    texts.append(word)
                    starts.append(start)
                start += len(word) + word_space
        elif not is_blank(text):
            texts.append(text)
            starts.append(start)
        joins = not space and _ends_in_letter(text[-1]) is not None and len(text) < 30
    return texts, starts


def word_sentence_starts(layout: Layout, word_starts: list[int]) -> list[int]:
    """Which words open a sentence: by the Doc's own boundaries, or else by punctuation."""
    marks = layout.sentence_marks
    if marks.count(0) >= len(marks) - 1:
        tokens = sentence_starts(layout.texts, layout.spaces)
    elif marks.count(1) == 1:
        return [0] if word_starts else []
    else:
        tokens = [index for index, mark in enumerate(marks) if mark == 1]
    found = {0, *(bisect_left(word_starts, layout.starts[token]) for token in tokens)}
    return sorted(found - {len(word_starts)})


def cuts_in_words(layout: Layout, texts: list[str], starts: list[int]) -> dict[int, set[int]]:
    """For each written word that is several tokens, the places in it where they meet."""
    cuts: dict[int, set[int]] = {}
    if texts != layout.texts:
        for offset in set(layout.starts).difference(starts):
            word = bisect_right(starts, offset) - 1
            if word >= 0 and offset < starts[word] + len(texts[word]):
                cuts.setdefault(word, set()).add(offset - starts[word])
    return cuts


def tokens_between(layout: Layout, start: int, end: int) -> range:
    """The tokens that overlap these characters."""
    return range(bisect_right(layout.starts, start) - 1, bisect_left(layout.starts, end))
