"""A text's tokens, whoever cut them, and the written words and sentences that they spell."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate, compress
from operator import add
from typing import NamedTuple

from .letters import INVISIBLES, LETTERS, POINTS
from .sentences import sentence_starts
from .tokens import is_blank, split_text

# Whether a token opens a sentence, as spaCy has it.
OPENS, UNKNOWN, CONTINUES = 1, 0, -1

_may_have_blanks = re.compile(f"[\\s{INVISIBLES}]").search
_ends_in_letter = re.compile(f"[{LETTERS}{POINTS}]").match
# Tokens that may hold several words: other tokenizers leave בית־ספר or ב"מעריב whole.
_may_hold_words = re.compile(
    f"\\s|[{LETTERS}][{POINTS}]*[^\\w{POINTS}].|[^\\w{POINTS}][{LETTERS}]"
).search
_LONGEST_PREFIXED = 30


class Tokens(NamedTuple):
    """Parallel lists, with an item for each token. Together the tokens spell the whole text."""

    texts: list[str]
    spaces: Sequence[int]  # whether one space follows
    starts: list[int]  # character offsets
    sentence_marks: list[int]
    are_words: bool  # whether our tokenizer cut them, so that each is a written word or a blank
    # For the offset of each token that a special case made, how many of its letters are a prefix.
    special: Mapping[int, int] = {}

    @classmethod
    def of(cls, texts: list[str], spaces: Sequence[int], are_words: bool = True) -> "Tokens":
        marks = [OPENS] + [UNKNOWN] * (len(texts) - 1) if texts else []
        return cls(texts, spaces, offsets_of(texts, spaces), marks, are_words)

    @property
    def text(self) -> str:
        spaced = zip(self.texts, self.spaces, strict=True)
        return "".join([token + " " * space for token, space in spaced])

    def between(self, start: int, end: int) -> range:
        """The tokens that overlap these characters."""
        return range(bisect_right(self.starts, start) - 1, bisect_left(self.starts, end))


def offsets_of(texts: list[str], spaces: Sequence[int]) -> list[int]:
    return list(accumulate(map(add, map(len, texts), spaces), initial=0))[:-1]


class WrittenWords(NamedTuple):
    """Words and punctuation. Whitespace and direction marks are left out."""

    texts: list[str]
    starts: list[int]  # character offsets
    sentence_starts: list[int]  # indices of the words that open a sentence

    def sentences(self) -> list[list[str]]:
        ends = [*self.sentence_starts[1:], len(self.texts)]
        return [
            self.texts[start:end] for start, end in zip(self.sentence_starts, ends, strict=False)
        ]


def split_words(text: str) -> WrittenWords:
    """The words and sentences of raw text, as the pipeline finds them."""
    return written_words(Tokens.of(*split_text(text)))


def written_words(tokens: Tokens) -> WrittenWords:
    texts, starts = _own_words(tokens) if tokens.are_words else _respelled(tokens)
    return WrittenWords(texts, starts, word_sentence_starts(tokens, starts))


def _own_words(tokens: Tokens) -> tuple[list[str], list[int]]:
    if not _may_have_blanks("".join(tokens.texts)):
        return tokens.texts, tokens.starts
    is_word = [text.isalpha() or not is_blank(text) for text in tokens.texts]
    return list(compress(tokens.texts, is_word)), list(compress(tokens.starts, is_word))


def _respelled(tokens: Tokens) -> tuple[list[str], list[int]]:
    texts: list[str] = []
    starts: list[int] = []
    joins = False  # whether the last token ends in a Hebrew letter and has no space after it
    for text, start, space in zip(tokens.texts, tokens.starts, tokens.spaces, strict=True):
        is_whole = start in tokens.special
        if joins and not is_whole and text[0] in LETTERS and starts[-1] + len(texts[-1]) == start:
            # A word that was cut already, as in ה|ילדים.
            text, start = texts.pop() + text, starts.pop()
        if is_whole or text.isalpha() or text in ",.":
            texts.append(text)
            starts.append(start)
        elif _may_hold_words(text):
            inner = split_words(text)
            texts += inner.texts
            starts += [start + offset for offset in inner.starts]
        elif not is_blank(text):
            texts.append(text)
            starts.append(start)
        may_go_on = not (space or is_whole) and len(text) < _LONGEST_PREFIXED
        joins = may_go_on and bool(_ends_in_letter(text[-1]))
    return texts, starts


def word_sentence_starts(tokens: Tokens, word_starts: list[int]) -> list[int]:
    """Which words open a sentence: by the tokens' own marks, or else by punctuation."""
    marks = tokens.sentence_marks
    if marks.count(UNKNOWN) >= len(marks) - 1:
        openers = sentence_starts(tokens.texts, tokens.spaces)
    elif marks.count(OPENS) == 1:
        openers = []
    else:
        openers = [index for index, mark in enumerate(marks) if mark == OPENS]
    found = {0, *(bisect_left(word_starts, tokens.starts[token]) for token in openers)}
    return sorted(found - {len(word_starts)})


def cuts_in_words(tokens: Tokens, texts: list[str], starts: list[int]) -> dict[int, set[int]]:
    """For each written word that is several tokens, the places in it where they meet."""
    cuts: dict[int, set[int]] = {}
    if not tokens.are_words and texts != tokens.texts:
        for offset in set(tokens.starts).difference(starts):
            word = bisect_right(starts, offset) - 1
            if word >= 0 and offset < starts[word] + len(texts[word]):
                cuts.setdefault(word, set()).add(offset - starts[word])
    return cuts
