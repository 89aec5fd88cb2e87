"""The sequences of word classes that an expression can have.

A misaligned, frequent bigram is often the seam between two phrases (יש לנו, מדברים על), or half
of a longer one (בסופו של). Each word is written as one letter, and a form must fit a shape.
"""

import re
from collections.abc import Sequence

from .sentences import Form, Word

# N noun, C noun that can only be construct, P name, A adjective, V verb, R adverb, D quantifier,
# M numeral, p preposition, s preposition with a pronoun, o של, t כך or כן or זאת, c conjunction,
# B a bound word. Inside a form, b marks a prefixed preposition, and & the prefix ו.
HEBREW_SHAPES = (
    ("PROPN", "P+A?"),  # תל אביב, הים התיכון
    ("NOUN", "[NCP]+[NP]A*|[NP]A+"),  # בית ספר, בית המשפט העליון, בינה מלאכותית
    ("NOUN", "[NP]&[NP]|[NCP]*N(b|p|o)[NCP]*[NP]"),  # משא ומתן, הוצאה לפועל, עבודה מן הבית
    ("NOUN", "B[NP]"),  # אי אמון
    ("ADJ", "Ab?[NP]|BA|A&?A"),  # שנוי במחלוקת, קצר רואי, חד משמעי, בריא ושלם
    ("VERB", "V[pbs]?C*[NP]A?|VNb[NC]"),  # שם לב, בא לידי ביטוי, מצא חן בעיני
    ("VERB", "Vs?[pb]?R|V&V"),  # הסתכל קדימה, הלך וגדל
    ("ADP", "pC|Rp|pp"),  # על ידי, יחד עם, תוך כדי
    ("SCONJ", "cct?|[pR]c"),  # אלא אם כן, על אף
    ("ADV", "pC*NA?|p[RM]|[pR]t"),  # בין השאר, עד היום, אחר כך
    ("ADV", "[cRN]p[CN]t|BV"),  # אף על פי כן, אי אפשר
    ("ADV", "R[&b]?[RA]|[NC][RD]|D[NRMt]|[NC]M|Rpt"),  # לאט לאט, דרך אגב, כל כך, אף אחד, יחד עם זאת
)
# X is any word of an open class.
ENGLISH_SHAPES = (
    ("", "X+([p&]X+)?"),  # prime minister, point of view, back and forth
    ("", "pXp?|XXp"),  # of course, in front of, take care of
)

_LETTERS = {
    "NOUN": "N", "PROPN": "P", "ADJ": "A", "VERB": "V", "ADV": "R", "DET": "D", "NUM": "M",
    "ADP": "p", "CCONJ": "c", "SCONJ": "c",
}  # fmt: skip
_ENGLISH_LETTERS = {"X": "X", "ADP": "p", "CCONJ": "&"}
# Words that go with anything: negation, degree, focus and questions, and the verbs of having.
FREE_WORDS = {
    "לא", "אל", "יותר", "ביותר", "מאוד", "מדי", "הכי", "רק", "גם", "כבר", "עדיין", "האם",
    "למה", "איך", "איפה", "מתי", "כאן", "פה", "יש", "אין", "היה", "איזה",
}  # fmt: skip
BOUND_WORDS = {"אי", "בלתי", "חד", "דו", "תלת", "תת", "רב", "אנטי", "פוסט", "טרום", "קדם"}
_FROZEN_PRONOUNS = {"כך", "כן", "מכן", "זאת"}
_is_hebrew_word = re.compile("[א-ת][א-ת'\"]+|[א-ת]'").fullmatch
_is_english_word = re.compile(r"[^\W\d_](?:[^\W\d_]|[.'])+").fullmatch


def hebrew_shape(form: Form) -> str | None:
    """The part of speech of the whole, or None if the words are no phrase."""
    if form[0].lemma == "על" and form[-1].stem in ("כך", "זאת") and len(form) == 2:
        return None  # the object of a verb: שמע על כך
    words = [word for word in form if word.lemma]
    letters = _hebrew_letter(words[0]) + "".join(
        "".join(map(_prefix_letter, word.prefixes)) + _hebrew_letter(word) for word in words[1:]
    )
    pos = _fit(letters, HEBREW_SHAPES)
    awaits_modifier = form[-1].feats.get("Definite") == "Cons" and letters[-1] in "NPD"
    return None if awaits_modifier else pos  # החלטת בית


def english_shape(form: Form) -> str | None:
    letters = (
        _ENGLISH_LETTERS.get(word.pos, "?") if _is_english_word(word.text) else "?"
        for word in form
        if word.lemma
    )
    return _fit("".join(letters), ENGLISH_SHAPES)


def _fit(letters: str, shapes: Sequence[tuple[str, str]]) -> str | None:
    return next((pos for pos, shape in shapes if re.fullmatch(shape, letters)), None)


def _prefix_letter(prefix: str) -> str:
    return "&" if prefix == "ו" else "b" if prefix in ("ב", "כ", "ל", "מ") else "?"


def _hebrew_letter(word: Word) -> str:
    is_free = word.lemma in FREE_WORDS and word.pos not in ("NOUN", "PROPN", "ADP")
    if is_free or not _is_hebrew_word(word.text) or word.stem == "ה":
        return "?"
    if word.stem in BOUND_WORDS and word.pos != "NOUN":
        return "B"
    if word.stem in _FROZEN_PRONOUNS:
        return "t"
    if word.pos == "ADP" and "Suffix" in word.feats:
        return "s"
    if word.lemma == "של":
        return "o"
    if word.pos in ("NOUN", "PROPN") and word.feats.get("States") == "Cons":
        return "C"
    return _LETTERS.get(word.pos, "?")
