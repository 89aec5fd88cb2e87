"""Cutting raw text into written words, punctuation and whitespace, with nothing lost."""

import re
from functools import lru_cache

from .both_genders import SECOND_ENDING
from .letters import (
    DOUBLE_QUOTES,
    INVISIBLES,
    LETTERS,
    LIGATURES,
    POINTS,
    SINGLE_QUOTES,
)
from .normalize import lookup_key

# A longer run with no space in it is no word, and is cut into tokens of at most this length.
MAX_TOKEN_LENGTH = 2000

_LETTER = f"[{LETTERS}{LIGATURES}]"
_MARK = f"[{POINTS}\u0300-\u036f\u0610-\u061a\u064b-\u065f\u0670]"
_GERESH = f"[{SINGLE_QUOTES}]"
_GERSHAYIM = f"(?:[{DOUBLE_QUOTES}]|{_GERESH}{{2}})"
_FOREIGN_LETTER = f"[^\\W\\d_{LETTERS}{LIGATURES}]"
_FOREIGN_CHARACTER = f"(?:[^\\W{LETTERS}{LIGATURES}]|{_MARK})"
_HEBREW_RUN = f"{_LETTER}(?:{_LETTER}|{_MARK}|[{INVISIBLES}]+(?={_LETTER}|{_MARK}))*"
_URL_TAIL = f'[^\\s<>"“”״{INVISIBLES}]*[\\w/=#]'

# Kinds of token, tried in this order at each place.
_KINDS = {
    # https://example.org/דף, www.example.org
    "url": f"(?:(?i:https?|ftp)://|www\\.){_URL_TAIL}(?:(?<=\\w)(?P<closer>\\)))?",
    # dana@example.org
    "email": r"[A-Za-z0-9][A-Za-z0-9._%+-]{0,63}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+",
    # ת.ז., ש.י.
    "initials": f"(?!.[ךםן]{SECOND_ENDING})[ובלמה]?(?:{_LETTER}\\.)+{_LETTER}"
    f"(?!{_LETTER}|{_MARK}|{_GERSHAYIM}\\w)\\.?",
    # ספר, צה"ל, ג'ונס, וכו', מנהל/ת, and ב"מעריב, which is cut again
    "hebrew": f"{_HEBREW_RUN}(?:(?:{_GERSHAYIM}|{_GERESH}{_MARK}*){_HEBREW_RUN})*"
    f"(?:{_GERESH}(?!{_GERESH})|(?<=[\\w{DOUBLE_QUOTES}]\\w){SECOND_ENDING})?",
    # 3.5, 1,200, 12:30, 1/2/2020, and the section 38ה
    "number": f"\\d+(?:[.,:/]\\d+)*(?:{_LETTER}(?!{_LETTER}|{_MARK}|{_GERSHAYIM}\\w))?"
    f"(?!{_FOREIGN_CHARACTER})",
    # Python, MP3, 5G, O'Brien, AT&T, COVID-19, mg/dl, example.co.il, C++, C#, .NET, PDFים
    "foreign": f"(?:\\d+(?:\\.\\d+)?|(?<!\\.)\\.(?=(?:NET|Net)\\b))?"
    f"{_FOREIGN_LETTER}{_FOREIGN_CHARACTER}*"
    f"(?:[-'’.&/]{_FOREIGN_CHARACTER}+)*"
    "(?:\\+\\+|(?<![A-Za-z]{2})#(?!\\w)|[-'׳]?(?:ים|ות)(?!\\w))?",
    "digits": r"\d+",
    "marks": f"[{INVISIBLES}]+",
    # ..., --, ?!, ''
    "run": f"\\.{{2,}}|-{{2,}}|_+|\\*+|=+|[?!]+|{_GERESH}{{2}}",
    # A flag, or any other sign with its accents, skin tone and joined emoji
    "sign": "[\U0001f1e6-\U0001f1ff]{2}"
    f"|.(?:{_MARK}|[\ufe0e\ufe0f\u20e3\U0001f3fb-\U0001f3ff]|\u200d[\u2600-\U0001faff])*",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{rule})" for kind, rule in _KINDS.items()), re.DOTALL)
_chunks_of = re.compile(f"\\S{{1,{MAX_TOKEN_LENGTH}}} ?|\\s+").findall
_INNER_QUOTE = re.compile(f"(?:{_GERSHAYIM}|{_GERESH})(?={_LETTER})")
_OPENS_SINGLE_QUOTE = re.compile(f"(?<![\\w{POINTS}]){_GERESH}\\w|\\b[ובלמהשכ]+{_GERESH}\\w")

_is_prefix_sequence = re.compile("(?=.)ו?(?:ש|כש|מש|לכש)?(?:[בכל]|מ?ה|מ|[בלמ]כ)?").fullmatch
# What may follow the gershayim of an acronym: its last letter, and an ending as in ח"כים.
_ACRONYM_END = "[א-ת]'?(?:ים|ות|ית|יות|יים|י|ניק(?:ים|ית|יות)?)"
_ends_acronym = re.compile(f"{_ACRONYM_END}|[א-ת]{{1,3}}'?").fullmatch
# Acronyms that begin like a prefix sequence, and inflect: מ"כים is not מ + "כים".
_inflects_like_acronym = re.compile(
    f'.*(?=מ"[כפמצ]|ש"[גח]|מש"ק|כ"ס|שב"[כס]).*"{_ACRONYM_END}'
).fullmatch
# A final geresh that stays on its word even inside single quotes: א', פרופ', קולג', וכו'.
_needs_geresh = re.compile("(?:.|.*[כמנפצגזץ]|וכו|וגו|מס|גב|רח|דר)'").fullmatch


def split_text(text: str) -> tuple[list[str], list[bool]]:
    """The tokens, and whether one space follows each. Other whitespace makes tokens of its own."""
    tokens: list[str] = []
    spaces: list[bool] = []
    for chunk_tokens, chunk_spaces in map(_spaced_chunk, _chunks_of(text)):
        tokens += chunk_tokens
        spaces += chunk_spaces
    return _close_single_quotes(tokens, spaces) if _has_single_quotes(text) else (tokens, spaces)


def _has_single_quotes(text: str) -> bool:
    """If it has none, its tokens are just those of its chunks."""
    return bool(_has_geresh(text) and _OPENS_SINGLE_QUOTE.search(text))


_has_geresh = re.compile(_GERESH).search
_is_plain_word = re.compile("([א-ת]+)([,.]?)( ?)").fullmatch


def _split_chunk(chunk: str) -> tuple[tuple[str, ...], bool]:
    """Its tokens, and whether a space follows the last."""
    if plain := _is_plain_word(chunk):
        word, sign, space = plain.groups()
        return (word, sign) if sign else (word,), bool(space)
    if chunk.isspace():
        return (chunk,), False
    return tuple(_split_run(chunk.removesuffix(" "))), chunk.endswith(" ")


@lru_cache(maxsize=2**14)
def _spaced_chunk(chunk: str) -> tuple[tuple[str, ...], tuple[bool, ...]]:
    tokens, space = _split_chunk(chunk)
    return tokens, (False,) * (len(tokens) - 1) + (space,)


def _split_run(run: str) -> list[str]:
    tokens: list[str] = []
    after_prefix = False
    for match in _TOKEN.finditer(run):
        token, kind = match[0], match.lastgroup
        if kind == "hebrew":
            tokens += _split_at_quotes(token)
        elif after_prefix and kind in ("number", "foreign"):
            tokens[-1] += token  # ב2019, בPython
        elif match["closer"] and "(" not in token:
            tokens += (token[:-1], ")")
        else:
            tokens.append(token)
        after_prefix = kind == "hebrew" and bool(_is_prefix_sequence(lookup_key(tokens[-1])))
    return tokens


def _split_at_quotes(word: str) -> list[str]:
    """Part a quote from its neighbours, as in ב"מעריב, but keep the gershayim of בצה"ל."""
    tokens: list[str] = []
    start = 0
    for quote in _INNER_QUOTE.finditer(word):
        before, after = word[start : quote.start()], _first_form(word[quote.end() :])
        if before and _is_quote(lookup_key(before), lookup_key(quote[0]), lookup_key(after)):
            tokens += (before, quote[0])
            start = quote.end()
    return [*tokens, word[start:]]


def _first_form(word: str) -> str:
    """Without a second gender's ending: מנכ"ל/ית is an acronym as מנכ"ל is."""
    return re.split(r"[/\\.(]", word)[0]


def _is_quote(before: str, sign: str, after: str) -> bool:
    if sign == "'":
        # No prefix letter takes a geresh, but for the thousands in ה'תשפ"ג.
        return bool(_is_prefix_sequence(before)) and '"' not in after and len(after) > 1
    if _is_prefix_sequence(before):
        return len(after.rstrip("'")) > 1 and not _inflects_like_acronym(f'{before}"{after}')
    return not _ends_acronym(after)


def _close_single_quotes(tokens: list[str], spaces: list[bool]) -> tuple[list[str], list[bool]]:
    """Inside single quotes, a word's final geresh is the closing quote: 'שלום'."""
    new_tokens: list[str] = []
    new_spaces: list[bool] = []
    inside = False
    for index, (token, space) in enumerate(zip(tokens, spaces, strict=True)):
        if len(token) == 1 and token in SINGLE_QUOTES:
            following = "" if space else "".join(tokens[index + 1 : index + 2])
            inside = following[:1].isalnum()
        elif inside and token[-1] in SINGLE_QUOTES and token[0] not in SINGLE_QUOTES:
            inside = bool(_needs_geresh(lookup_key(token))) and _closes_later(tokens, index)
            if not inside:
                new_tokens.append(token[:-1])
                new_spaces.append(False)
                token = token[-1]
        elif "\n" in token:
            inside = False
        new_tokens.append(token)
        new_spaces.append(space)
    return new_tokens, new_spaces


def _closes_later(tokens: list[str], index: int, reach: int = 30) -> bool:
    return any(token[-1] in SINGLE_QUOTES for token in tokens[index + 1 : index + reach])


def is_blank(token: str) -> bool:
    """Whether a token is only whitespace and direction marks, and so no word."""
    return not _has_ink(token)


_has_ink = re.compile(f"[^\\s{INVISIBLES}]").search
