"""One word written for both genders: מנהל/ת, חברים.ות, תלמיד(ה)."""

import re

from .letters import POINTS

# The second ending, and how the word before it must end. The rest are two words: בן/בת, ו/או.
_ENDINGS = {
    "ה": "[^ה]",  # דרוש/ה, את/ה, שלו/ה
    "ת|ית|י": ".",  # מנהל/ת, מלצר/ית, לחץ/י
    "ות|יות": "[םי]",  # חברים/ות, סטודנטים/יות, מנהלי/ות
    "ים|יים": "ת",  # חברות/ים
    "ן": "ם",  # אתם/ן
    "ם": "ן",  # אתן/ם
    "ו": "[הי]",  # שלה/ו, מישהי/ו
}
_ENDING = "|".join(f"(?<={last}.)(?:{endings})" for endings, last in _ENDINGS.items())
_WORD_GOES_ON = f"[\\w{POINTS}]|['׳]|[\"״]\\w"

# What follows the first form. The ה of סעיף(ה) is a label, and that of סוף.ה-19 an article.
SECOND_ENDING = (
    f"(?:[/\\\\](?:{_ENDING})(?!{_WORD_GOES_ON})"
    f"|\\.(?:{_ENDING})(?!{_WORD_GOES_ON}|[-־])"
    f"|(?<!סעיף)\\((?:{_ENDING})\\))"
)
_first_and_ending = re.compile(f"([א-ת][א-ת'\"]+)({SECOND_ENDING})").fullmatch


def split_genders(key: str) -> tuple[str, str] | None:
    """The first form and the second ending, if the key is written for both genders."""
    found = _first_and_ending(key)
    return (found[1], found[2].strip("/\\.()")) if found else None
