"""`is_stop`, `like_num`, `is_alpha` and `norm_` for our tokens, on top of spaCy's for Hebrew.

A pickled Doc names these functions, so they must stay in this module.
"""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from spacy.attrs import IS_ALPHA, IS_STOP, LIKE_NUM, NORM
from spacy.vocab import Vocab

from ..text.normalize import lookup_key

Getter = Callable[[str], Any]


def _words(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


_AFFIXES = _words(
    "ו ה ב ל מ כ ש כש מש לכש",  # prefixes: ו|ב|בית
    "י ך ו ה נו כם כן ם ן הם הן ני הו מו",  # suffixes: בית|ם
    "יי יך ייך יו יה ינו יכם יכן יהם יהן",  # suffixes of a plural: ספר|יהם
    "אות אית ממ עלי אלי עצמ",  # what a suffix leaves of a function word: אות|ם
)
_STOP_WORDS = _words(
    "בי בך בו בה בנו בכם בכן בהם בהן לך ממני ממך ממנו ממנה מאיתנו מכם מהם מהן",
    "עליי עלייך אליי אליך אלייך אליו אליה אלינו אליכם אליהם אליהן",
    "זו זהו זוהי הזה הזאת הזו האלה האלו ההוא ההיא כול הכול הכל הייתה היו יהיו אנו",
    "אינו אינה אינם אינן אלא האם כדי לפי לגבי ללא עוד כבר אפילו",
    "בכל לכל מכל ככל בזה לזה מזה בזאת בכך לכך מכך באותו באותה לאותו לאותה במה ממה",
)
_CONJUNCTIONS = re.compile("(ו?(?:ש|כש)|ו)(.{2,})").fullmatch
# Words of their own that only look like a conjunction and a stop word: שפה is no ש|פה.
_NOT_CONJOINED = _words(
    "שפה שמן שמי שמה שאל שאף שאלה שאלו שעז שבי שבך שבנו שכול שמול ועד",
)
_NUMBER_WORDS = _words(
    "שתי שני שלושת ארבעת חמשת ששת שבעת שמונת תשעת עשרת",  # construct: שלושת הימים
    "שלש שלשה שלשת חמשה ששה שלשים חמשים ששים",  # defective spelling
    "מאות מאתיים מאתים אלפים אלפיים אלפי עשרות רבבה רבבות",
    "מיליון מיליונים מיליוני מיליארד מיליארדים מיליארדי ביליון טריליונים",
    "חצי מחצית שליש רבע",
    "ראשונה שנייה שניה שלישית רביעית חמישית שישית שביעית שמינית תשיעית עשירית",
)
# Letters, with gershayim inside and a geresh inside or last: מנכ"ל, ג'ינס, סנדוויץ'.
_is_hebrew_word = re.compile("[א-ת]+(?:['\"][א-ת]+)*'?").fullmatch


def is_stop(text: str, fallback: Getter) -> bool:
    key = lookup_key(text)
    if key in _AFFIXES or key in _STOP_WORDS or fallback(key):
        return True
    parts = _CONJUNCTIONS(key)
    if not parts or key in _NOT_CONJOINED or key.removeprefix("ו") in _NOT_CONJOINED:
        return False
    return parts[2] in _STOP_WORDS or fallback(parts[2])


def like_num(text: str, fallback: Getter) -> bool:
    key = lookup_key(text).removeprefix("ו")  # עשרים ושלושה
    return key in _NUMBER_WORDS or fallback(key)


def is_alpha(text: str, fallback: Getter) -> bool:
    return fallback(text) or _is_hebrew_word(lookup_key(text)) is not None


def norm(text: str, fallback: Getter) -> str:
    return fallback(lookup_key(text) or text)


_GETTERS = {IS_STOP: is_stop, LIKE_NUM: like_num, IS_ALPHA: is_alpha, NORM: norm}


def set_lexical_attributes(vocab: Vocab) -> None:
    """Only for this vocabulary. Stop words that users add to spaCy's list still count."""
    getters: dict[int, Getter] = dict(vocab.lex_attr_getters or {})  # type: ignore[attr-defined]
    for attribute, getter in _GETTERS.items():
        if attribute in getters and getattr(getters[attribute], "func", None) is not getter:
            getters[attribute] = partial(getter, fallback=getters[attribute])
    vocab.lex_attr_getters = getters  # type: ignore[attr-defined]
