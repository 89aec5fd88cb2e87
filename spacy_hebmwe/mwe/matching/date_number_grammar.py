"""Dates and multiword numbers. No lexicon can list them, so a small grammar finds them.

Each word is spelled as one symbol, after `w` if it has the prefix ו and `b` if it has ב or ל.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...morphology.prefixes import split_prefixes
from ...morphology.tokens import is_letter_numeral

DATE, NUMBER = "date", "number"
POS_OF_CLASS = {DATE: "DATE", NUMBER: "NUM"}
MAX_WORDS = 24

_WORDS = {
    "U": "אחד אחת שניים שתיים שתים שני שתי שלוש שלושה שלושת שלש שלשה ארבע ארבעה ארבעת חמש "
    "חמישה חמשה חמשת שש שישה ששה ששת שבע שבעה שבעת שמונה שמונת תשע תשעה תשעת",
    "u": "שנים",  # only in שנים עשר
    "T": "עשר עשרה עשרת",
    "Y": "עשרים שלושים שלשים ארבעים חמישים חמשים שישים ששים שבעים שמונים תשעים",
    "H": "מאה מאתיים מאתים",
    "h": "מאות",
    "K": "אלף",
    "k": "אלפים",
    "2": "אלפיים",
    "M": "מיליון מליון מיליונים",
    "G": "מיליארד מליארד מיליארדים טריליון ביליון",
    "F": "חצי רבע",
    "O": "ראשון שלישי רביעי חמישי שישי שביעי שמיני תשיעי עשירי",
    "g": "ינואר פברואר מרץ מרס מארס אפריל מאי יוני יולי אוגוסט ספטמבר אוקטובר נובמבר דצמבר "
    "ינו' פבר' אפר' יונ' יול' אוג' ספט' ספטמ' אוק' אוקט' נוב' דצמ' ינו פבר אוג ספט אוק נוב דצמ",
    "e": "תשרי חשוון חשון מרחשוון מרחשון כסלו כסליו טבת שבט אדר ניסן אייר סיוון סיון תמוז אב אלול",
    "m": "חודש",
    "s": "שנת",
    "c": 'לפנה"ס לספירה',
    ",": ",",
}
_SYMBOL_OF = {word: symbol for symbol, words in _WORDS.items() for word in words.split()}
NUMERAL_WORDS = frozenset(_SYMBOL_OF)
_is_digits = re.compile(r"\d+(?:[.,]\d+)*").fullmatch

_TENS = "(?:[Uu]T|Y(?:wU)?|U|T)"  # שלושה עשר, עשרים ואחת
_HUNDREDS = f"(?:(?:Uh|H)(?:w?{_TENS})?|{_TENS})"  # שלוש מאות ועשר
_COUNT = f"(?:{_HUNDREDS}(?:wF)?|[dnyF])"  # שניים וחצי, 3.5, חצי
_THOUSANDS = f"(?:{_COUNT}?K|[UT]k|2)"  # עשרים אלף, חמשת אלפים
_BELOW_MILLION = f"(?:{_THOUSANDS}(?:w?{_HUNDREDS})?|{_HUNDREDS})"
_BELOW_BILLION = f"(?:{_COUNT}?M(?:w?{_BELOW_MILLION})?|{_BELOW_MILLION})"
_NUMBER = f"(?:{_COUNT}?G(?:w?{_BELOW_BILLION})?|{_BELOW_BILLION})(?:wF)?"

_YEAR = "(?:b?s)?[yz]c?"  # 1948, שנת תש"ח
_MONTH = "(?:g|ex?)"  # מאי, אדר ב'
_DAY = f"(?:(?:[nxO]|{_TENS})b(?:m)?{_MONTH}|ng|xex?)"  # 5 במאי, ט"ו בשבט, כ"ח אייר
_DATE = f"{_DAY}(?:,?{_YEAR})?|{_MONTH}{_YEAR}"
_GRAMMARS = {DATE: re.compile(_DATE), NUMBER: re.compile(_NUMBER)}


class Symbol(NamedTuple):
    opening: str  # at the start of an expression, where any prefix may precede
    inner: str  # further on; empty if its prefix rules that out
    prefix: str


def symbol_of(key: str) -> Symbol | None:
    for _, base in split_prefixes(key):
        if symbol := _SYMBOL_OF.get(base) or _numeral_symbol(base):
            prefix = key[: -len(base)]
            marker = {"": "", "ו": "w", "ב": "b", "ל": "b"}.get(prefix)
            return Symbol(symbol, "" if marker is None else marker + symbol, prefix)
    return None


def _numeral_symbol(base: str) -> str:
    """n a day of the month, y a year, d other digits; in letters, x a day and z a year."""
    if base[0] < "א":
        if not _is_digits(base):
            return ""
        value = int(base) if len(base) <= 4 and base.isdecimal() else 0
        return "n" if 1 <= value <= 31 else "y" if 1000 <= value < 3000 else "d"
    if ('"' in base or "'" in base) and is_letter_numeral(base):
        letters = base.replace('"', "").replace("'", "")
        if letters.removeprefix("ה").startswith("ת"):
            return "z"
        return "x" if letters == "ל" or letters[0] in "אבגדהוזחטיכ" else ""
    return ""


def longest(kind: str, symbols: Sequence[Symbol]) -> int:
    """How many of these words, from the first on, make one date or number; 0 if fewer than two."""
    spelled = [symbols[0].opening, *(symbol.inner for symbol in symbols[1:])]
    for count in range(len(spelled), 1, -1):
        if _GRAMMARS[kind].fullmatch("".join(spelled[:count])):
            return count
    return 0
