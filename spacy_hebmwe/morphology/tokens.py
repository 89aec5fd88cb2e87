"""Tokens that no lexicon lists: numbers, letter numerals, foreign words, punctuation, symbols."""

import re
import unicodedata

from ..text.letters import medial
from .analysis import NO_PREFIXES, Analysis, Inflection, Lexeme
from .features import parse_features
from .prefixes import SPELLINGS, Spelling, takes

_LONGEST_FOREIGN = 40
_PLAIN = Inflection()
_ORDINAL = Inflection(parse_features("NumType=Ord"))
_FOREIGN = Inflection(parse_features("Foreign=Yes"))
_NOUN = Inflection(parse_features("Gender=Masc|Number=Sing"))
_PLURALS = {
    "ים": Inflection(parse_features("Gender=Masc|Number=Plur")),  # PDFים
    "ות": Inflection(parse_features("Gender=Fem|Number=Plur")),  # Pizzaות
}
_TAKES = {pos: int(takes(pos, {})) for pos in ("NUM", "ADJ", "PROPN", "NOUN", "X", "SYM", "PUNCT")}

_is_number = re.compile(r"[-+±−]?[.,]?\d[\d.,:/\-–']*%?|[¼-¾⅐-⅞]").fullmatch
_is_roman_numeral = re.compile(r"(?=.)X{0,3}(IX|IV|V?I{0,3})").fullmatch
_is_address = re.compile(r"(?i)[a-z][a-z0-9+.-]*://|www\.|[\w.+-]+@[\w-]+\.").match
_prefix_and_rest = re.compile(r"([משהוכלב]+)-?([^א-ת'\"-][^א-ת]*)").fullmatch
_foreign_plural = re.compile(r"([משהוכלב]*)-?([^א-ת]*[A-Za-z][^א-ת]*?)[-']?(ים|ות)").fullmatch
_SYMBOLS = "%‰#&@§¶"  # punctuation to Unicode, symbols to UD

# Thousands, hundreds, tens and units, each at most once; 15 and 16 are written 9+6 and 9+7.
_is_letter_number = re.compile(
    r"(?:ה(?=ת))?ת{0,2}[קרש]?(?:ט[וז]|(?!י[הו])[יכלמנסעפצ]?[א-ט]?)"
).fullmatch
# One letter, with or without a geresh, or gershayim before the last letter.
_is_marked = re.compile(r"[אבגדהוזחטיכלמנסעפצקרשת]'?|(?:ה')?[א-ת]+\"[א-ת]").fullmatch


def is_letter_numeral(base: str) -> bool:
    """Whether this is a number in Hebrew letters, such as א', כ"ח or התשפ"ג."""
    letters = medial(base).replace('"', "").replace("'", "")
    return bool(_is_marked(base) and _is_letter_number(letters))


def letter_numerals(cuts: list[tuple[Spelling, str]]) -> list[Analysis]:
    return [
        Analysis(prefixes, Lexeme("", base, "NUM"), _PLAIN)
        for spelling, base in cuts
        if is_letter_numeral(base)
        for prefixes in spelling[_TAKES["NUM"]]
    ]


def analyze_other(key: str) -> tuple[Analysis, ...] | None:
    """The analyses of a token whose base has no Hebrew letter; None for any other token."""
    spelling, base = SPELLINGS[""], key
    if key.endswith(tuple(_PLURALS)) and (plurals := _foreign_plurals(key)):
        return plurals
    if found := _prefix_and_rest(key):
        if found[1] not in SPELLINGS:
            return None
        spelling, base = SPELLINGS[found[1]], found[2]
    elif re.search("[א-ת]", key) and not _is_address(key):
        return None
    analyses = tuple(
        Analysis(prefixes, lexeme, inflection)
        for lexeme, inflection in _readings(base)
        for prefixes in spelling[_TAKES[lexeme.pos]]
    )
    return analyses or (Analysis(NO_PREFIXES, Lexeme("", key, "X", source="guess"), _PLAIN),)


def _foreign_plurals(key: str) -> tuple[Analysis, ...]:
    found = None if len(key) > _LONGEST_FOREIGN or _is_address(key) else _foreign_plural(key)
    if not found or found[1] not in SPELLINGS:
        return ()
    lexeme, cell = Lexeme("", found[2], "NOUN", source="guess"), _PLURALS[found[3]]
    return tuple(Analysis(one, lexeme, cell) for one in SPELLINGS[found[1]][_TAKES["NOUN"]])


def _readings(base: str) -> list[tuple[Lexeme, Inflection]]:
    if _is_number(base):
        number = [(Lexeme("", base, "NUM"), _PLAIN)]
        if len(base) <= 3 and base.isdecimal():  # המאה ה-19
            number.append((Lexeme("", base, "ADJ"), _ORDINAL))
        return number
    if _is_address(base):
        return [(Lexeme("", base, "SYM"), _PLAIN)]
    if any(map(str.isalnum, base)):
        cells = [("PROPN", _PLAIN), ("X", _FOREIGN), ("NOUN", _NOUN)]
        if _is_roman_numeral(base) or any(map(str.isdigit, base)) or len(base) == 1:
            cells.append(("NUM", _PLAIN))
        return [(Lexeme("", base, pos, source="guess"), cell) for pos, cell in cells]
    if not base.strip():
        return [(Lexeme("", base, "X"), _PLAIN)]
    marks = all(unicodedata.category(mark)[0] == "P" and mark not in _SYMBOLS for mark in base)
    tags = ["PUNCT" if marks else "SYM"]
    if base in ("-", "–", "/", ":", "*"):  # between numbers these are read aloud
        tags.append("SYM")
    return [(Lexeme("", base, pos), _PLAIN) for pos in tags]
