"""Sentence boundaries from punctuation and line breaks. Hebrew has no capitals to help."""

import re
from collections.abc import Sequence

from .letters import DOUBLE_QUOTES, INVISIBLES, SINGLE_QUOTES
from .normalize import lookup_key
from .tokens import is_blank

_LINE_BREAK = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
_is_terminal = re.compile("[.?!…׃]+").fullmatch
_may_end_sentence = re.compile(r"[-–.?!…׃\s]").match
_is_dashes = re.compile("[-–]+").fullmatch
_CLOSERS = frozenset([*")]}»", *DOUBLE_QUOTES, *SINGLE_QUOTES, "''", *INVISIBLES])
_CONTINUATIONS = frozenset(",;:)]}")
# A name's initial, or a Latin title: י. פרץ, Dr. Smith.
_is_initial = re.compile(
    "[א-תA-Z]|ו[א-ת]|Dr|Mrs?|Ms|Prof|St|vs|No|Op|(?:[A-Za-z]\\.)+[A-Za-z]"
).fullmatch
# Words after which a single letter is a label, not an initial: ויטמין D, כיתה א.
_is_labelled = re.compile(
    ".{0,3}(?:ויטמין|סוג|כיתה|סעיף|פרק|חלק|שלב|נספח|יום|קבוצה|רמה|דרגה|אות)"
).fullmatch
_is_list_label = re.compile("[0-9]{1,3}(?:\\.[0-9]{1,3})*[א-ת]?|[א-ת]").fullmatch
# What follows a quoted question or cry in the same sentence: "מה קרה?" שאלה.
_is_speech_verb = re.compile(
    "(?:אמר|שאל|צעק|קרא|לחש|תה|ענ|השיב|הוסיף|הוסיפ|זעק|תמה|סיכם|סיכמ)(?:ה|ו|תי|נו|תה)?"
    "|(?:אומר|שואל|צועק|קורא)(?:ת|ים|ות)?"
).fullmatch


def sentence_starts(
    tokens: Sequence[str], spaces: Sequence[int], *, line_breaks: bool = True
) -> list[int]:
    """The indices of the tokens that open a sentence.

    An empty line always ends a sentence; a single line break does if `line_breaks` is set.
    """
    signs = [
        i for i, token in enumerate(tokens) if not token.isalpha() and _may_end_sentence(token)
    ]
    return [0, *_starts_after_signs(tokens, spaces, signs, line_breaks)] if tokens else []


def _starts_after_signs(
    tokens: Sequence[str], spaces: Sequence[int], signs: list[int], line_breaks: bool
) -> list[int]:
    """The starts of all sentences but the first, given the tokens that `_may_end_sentence`."""
    starts = []
    first_word = _skip_blanks(tokens, 0)
    for index in signs:
        if index <= first_word:
            continue
        token = tokens[index]
        if token.isspace():
            if len(_LINE_BREAK.findall(token)) < (1 if line_breaks else 2):
                continue
            start = _skip_blanks(tokens, index)
        elif _is_terminal(token):
            start = _start_after(tokens, spaces, index, first_word)
        else:
            start = _start_after_interruption(tokens, index, first_word)
        if first_word < start < len(tokens):
            starts.append(first_word := start)
    return starts


def _skip_blanks(tokens: Sequence[str], index: int) -> int:
    while index < len(tokens) and is_blank(tokens[index]):
        index += 1
    return index


def _start_after_interruption(tokens: Sequence[str], last: int, first_word: int) -> int:
    """Transcripts end a broken-off sentence with three dashes: אני רק רוצה - - -."""
    first, start = last, _skip_blanks(tokens, last + 1)
    while first > max(first_word, last - 2) and _is_dashes(tokens[first - 1]):
        first -= 1
    dashes = "".join(tokens[first : last + 1])
    ends = len(dashes) >= 3 and _is_dashes(dashes) and not _is_dashes(tokens[first_word])
    return start if ends and start < len(tokens) and tokens[start][0].isalnum() else 0


def _start_after(tokens: Sequence[str], spaces: Sequence[int], stop: int, first_word: int) -> int:
    """Where the next sentence starts if the sign at `stop` ends one, else 0."""
    last = stop
    while last + 1 < len(tokens) and not spaces[last] and tokens[last + 1] in _CLOSERS:
        last += 1
    start = _skip_blanks(tokens, last + 1)
    if start == len(tokens):
        return 0
    sign, before, after = tokens[stop], lookup_key(tokens[stop - 1]), lookup_key(tokens[start])
    if after in _CONTINUATIONS or _is_terminal(after):
        return 0
    touches_next = start == last + 1 and not spaces[last]
    if touches_next and not (len(before) > 1 and len(after) > 1 and (before + after).isalpha()):
        return 0
    if sign == "." and last == stop:
        if stop == first_word + 1 and _is_list_label(before):
            return 0
        is_label = stop > 1 and _is_labelled(tokens[stop - 2])
        if _is_initial(before) and before.isascii() == after.isascii() and not is_label:
            return 0
    elif sign != ".":
        in_brackets = tokens[last] in ")]" and tokens[first_word] not in "(["
        if in_brackets or (last > stop and (_is_speech_verb(after) or after in "-–—")):
            return 0
        if sign[0] in ".…" and (touches_next or before in _CLOSERS):
            return 0
    return start
