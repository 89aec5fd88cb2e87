"""A user's exceptions to the tokenizer's rules: strings, and the tokens that each must give."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence

from .written_words import Tokens

# ו, then ש or כש, then a preposition or the article: וכשהקלט/פלט.
_PREFIX = "ו?(?:ש|כש)?(?:[בכל]|מ?ה|מ)?"


class SpecialCases:
    """A string applies where it starts and ends at the edges of tokens.

    One that holds a word together, as קלט/פלט does, also applies after a prefix.
    """

    def __init__(self, cases: Mapping[str, Sequence[str]]) -> None:
        self._cases = cases
        longest_first = sorted(cases, key=len, reverse=True)
        self._any = re.compile("|".join(map(re.escape, longest_first)))
        self._strings = longest_first

    def apply(self, text: str, tokens: Tokens) -> tuple[Tokens, dict[int, str]]:
        """The new tokens, and for the first token of each case, that case's string."""
        texts: list[str] = []
        spaces: list[int] = []
        prefixes: dict[int, int] = {}
        applied: dict[int, str] = {}
        done = 0
        for own, prefix, string in self._places(text, tokens):
            texts += tokens.texts[done : own.start]
            spaces += tokens.spaces[done : own.start]
            applied[len(texts)] = string
            for piece in self._cases[string]:
                prefixes[len(texts)] = len(prefix)
                texts.append(prefix + piece)
                spaces.append(False)
            spaces[-1], done = tokens.spaces[own.stop - 1], own.stop
        if not applied:
            return tokens, {}
        new = Tokens.of(texts + tokens.texts[done:], spaces + list(tokens.spaces[done:]))
        special = {new.starts[index]: length for index, length in prefixes.items()}
        return new._replace(special=special), applied

    def _places(self, text: str, tokens: Tokens) -> Iterator[tuple[range, str, str]]:
        """The tokens that a case replaces, the prefix that they open with, and its string."""
        position = free = 0
        while self._cases and (found := self._any.search(text, position)):
            start, position = found.start(), found.start() + 1
            first = bisect_left(tokens.starts, start + 1) - 1
            prefix = text[tokens.starts[first] : start]
            for string in self._strings if first >= free else ():
                own = tokens.between(start, start + len(string))
                end = tokens.starts[own.stop - 1] + len(tokens.texts[own.stop - 1])
                may_have_prefix = len(own) > 1 and len(self._cases[string]) == 1
                if text[start:end] == string and (
                    not prefix or (may_have_prefix and re.fullmatch(_PREFIX, prefix))
                ):
                    yield own, prefix, string
                    position, free = end, own.stop
                    break
