"""Spellings that the lexicon does not list: a ו or a י more or fewer, or no gershayim."""

from collections.abc import Iterator

from ..text.letters import medial

_SHORTEST = 3
_LONGEST = 12
_LONGEST_ACRONYM = 8
_ACRONYM_ENDINGS = ("ים", "ית", "ות")  # מנכ"לים


def respellings(base: str) -> Iterator[tuple[str, str]]:
    """The standard spellings that a base may stand for, each with the script that it then has."""
    if 1 < len(base) <= _LONGEST_ACRONYM:
        for acronym in _marked_spellings(base):
            yield acronym, "variant"
    if not _SHORTEST <= len(base) <= _LONGEST:
        return
    if base.startswith("וו"):  # וועדה
        yield base[1:], "plene"
    for place in range(1, len(base) - 1):
        head, letter, tail = base[:place], base[place], base[place + 1 :]
        if letter in "וי":
            if letter == tail[0]:  # בעייה
                yield head + tail, "plene"
            elif letter != head[-1]:
                yield head + letter + letter + tail, "defective"  # אויר, ענין
                if len(base) > 4 and place == 1 and tail[0] not in "וי":  # שידרוג, אומנות
                    yield head + tail, "plene"
        elif place <= 2 and head[-1] not in "וי" and len(base) > _SHORTEST:
            yield head + "ו" + letter + tail, "defective"  # תכנית, מסכן
            if place == 1:
                yield head + "י" + letter + tail, "defective"  # נסיון


def _marked_spellings(base: str) -> Iterator[str]:
    """The acronyms that a base may be: ארהב for ארה"ב, מנכלים for מנכ"לים, צה'ל for צה"ל."""
    if "'" in base:
        yield base.replace("'", '"')
        return
    yield f'{base[:-1]}"{base[-1]}'
    if base[-1] in "ךםןףץ":
        yield f'{base[:-1]}"{medial(base[-1])}'
    if base.endswith(_ACRONYM_ENDINGS):
        yield f'{base[:-3]}"{base[-3:]}'
