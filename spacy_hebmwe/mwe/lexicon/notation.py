"""Plain phrases, as `matcher.add` and phrase lists give them, and the marks that they may have."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import LexiconError
from ...morphology.prefixes import SPELLINGS
from ...text.both_genders import SECOND_ENDING
from ...text.normalize import lookup_key
from ...text.tokens import split_text
from .attributes import upos
from .entry import Phrase

ORDERS = ("passive", "relative", "fronted")
FLAGS = ("fixed", "literal", "number", "strict", *ORDERS)
MAX_ITEMS = 20
MAX_LENGTH = 400
JOINERS = ("-", '"', "'")
DASH = "–"  # a joiner too, unless it has spaces around it: תל–אביב

_marked = re.compile(r"(?P<open>\(?)(?P<text>.*?)(?P<marks>[~!]*)(?P<close>\)?)(?P<end>[,.;:?]?)")
_ALTERNATIVES = re.compile("(?<=[א-ת'~!])/(?=[א-ת])")
_OTHER_GENDER = re.compile(f"(?<=[א-ת]{{2}}){SECOND_ENDING}")  # מנהל/ת
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\ud800-\udfff\ufffe\uffff]")


class Item(NamedTuple):
    """One word of a phrase, or a slot."""

    words: tuple[str, ...]  # its alternatives; for a slot, the prefix that its first word has
    optional: bool = False  # (את)
    varies: bool = False  # לבו~
    frozen: bool = False  # ידה!
    is_prefix: bool = False  # ש־
    slot: str = ""  # + or *
    spellings: tuple[str, ...] = ()  # other ways to write its word, which inference adds

    @property
    def word(self) -> str:
        return self.words[0]

    @property
    def is_plain(self) -> bool:
        return not (self.slot or self.is_prefix or self.optional)


def checked(phrase: Phrase) -> tuple[str, frozenset[str]]:
    """The phrase's tag, if it has one, and its flags."""
    if _UNPRINTABLE.search("".join(phrase.cells)):
        raise LexiconError("the phrase or another of its cells holds a control character")
    flags = frozenset(phrase.flags.lower().replace(",", " ").split())
    if unknown := sorted(flags.difference(FLAGS)):
        raise LexiconError(f"unknown flag {unknown[0]!r}, expected one of: {', '.join(FLAGS)}")
    return upos(phrase.pos.strip()) if phrase.pos.strip() else "", flags


def parse_phrase(text: str) -> list[Item]:
    if len(text) > MAX_LENGTH:
        raise LexiconError(f"the phrase is longer than {MAX_LENGTH} characters")
    parts = _OTHER_GENDER.sub("", lookup_key(text)).split()
    items: list[Item] = []
    for place, part in enumerate(parts):
        following = parts[place + 1 : place + 2]
        if part.isalpha() and len(part) > 1:
            items.append(Item((part,)))
        elif part in ("+", "*"):
            opener = items.pop().words if items and items[-1].is_prefix else ("",)
            items.append(Item(opener, slot=part))
        elif items and following in ([], ["+"], ["*"]) and _is_bare_prefix(part):
            items.append(Item(tuple(part.replace("-", "").split("/")), is_prefix=True))
        else:
            items += _items(part)
    while items and _is_edge_filler(items[-1]):
        items.pop()
    while items and _is_edge_filler(items[0]):
        items.pop(0)
    if not any(item.is_plain for item in items):
        raise LexiconError("the phrase has no word that must occur")
    if len(items) > MAX_ITEMS:
        raise LexiconError(f"the phrase has more than {MAX_ITEMS} words")
    return items


def _is_bare_prefix(part: str) -> bool:
    """Without a maqaf, only one letter counts: של and מה are words."""
    return all(
        letters.rstrip("-") in SPELLINGS and letters.rstrip("-") and letters[1:][-1:] in ("", "-")
        for letters in part.split("/")
    ) and part not in ("ה", "ו")


def _is_edge_filler(item: Item) -> bool:
    return bool(item.slot) or (item.optional and not item.word[0].isalnum())


def _items(part: str) -> Iterator[Item]:
    found = _marked.fullmatch(part)
    if not found or bool(found["open"]) != bool(found["close"]):
        raise LexiconError(f"in {part!r}, parentheses must enclose one whole word")
    marks = found["marks"] + "".join(re.findall("[~!](?=/)", found["text"]))
    spellings = [word.rstrip("~!") for word in _ALTERNATIVES.split(found["text"])]
    tokens = [_tokens(word) for word in spellings]
    if len(tokens) > 1 and any(len(words) != 1 for words in tokens):
        raise LexiconError(f"in {part!r}, each alternative must be one word")
    words = list(zip(*tokens, strict=True))
    for alternatives in words:
        is_last = alternatives is words[-1]
        optional = bool(found["open"]) or alternatives[0] in ",.;:?!" + DASH
        yield Item(alternatives, optional, is_last and "~" in marks, "!" in marks)
    if found["end"]:
        yield Item((found["end"],), optional=True)


def _tokens(word: str) -> list[str]:
    if word.isalpha():
        return [word]
    dropped = JOINERS if word == DASH else (*JOINERS, DASH)
    return [token for token in split_text(word)[0] if token.strip() and token not in dropped]


def citation_of(items: list[Item]) -> str:
    """The phrase without its marks, in its first alternatives."""
    words = [
        item.word + "־" * bool(item.word) + "+" if item.slot else item.word + "־" * item.is_prefix
        for item in items
        if item.slot != "*"
    ]
    return re.sub(r" ([,.;:?!])(?= |$)", r"\1", " ".join(words))


def id_of(citation: str) -> str:
    return "_".join(citation.split())
