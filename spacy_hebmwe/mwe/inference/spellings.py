"""The other ways in which the words of a term are spelled."""

import re

from ...morphology.analyzer import Morphology
from ...morphology.prefixes import attach
from ...text.letters import POINTS, medial
from ...text.normalize import is_pointed, lookup_key
from ..lexicon.notation import Item, parse_phrase

_POINTED_WORD = re.compile(f"[א-ת\ufb1d-\ufb4f{POINTS}]+")
# A holam or qubuts that no vowel letter follows: קֻפָּה, but not רֹאשׁ.
_BARE_O_OR_U = re.compile(f"(?<!ו)(?<!ו\u05bc)[\u05b9\u05bb](?![{POINTS}]*[ואה])")
is_hebrew = re.compile("[א-ת][א-ת']+").fullmatch
_SHORTEST_DEFECTIVE = 4  # below that, a י makes another word: שר, שיר
_LONGEST_ACRONYM = 5


def unpointed(text: str, items: list[Item], morphology: Morphology) -> list[Item]:
    """The items of a pointed phrase in the spelling that they have without points."""
    if not is_pointed(text):
        return items
    full = parse_phrase(_POINTED_WORD.sub(lambda word: full_spelling(word[0], morphology), text))
    if len(full) != len(items):
        return items
    return [
        new._replace(spellings=old.words) if new.words != old.words else old
        for old, new in zip(items, full, strict=True)
    ]


def full_spelling(word: str, morphology: Morphology) -> str:
    """קֻפַּת gives קופת."""
    if not is_pointed(word):
        return word
    for prefixes, lexeme, cell in morphology.analyses(word):
        for form, other in morphology.forms(lexeme.id) if lexeme.id else ():
            if other == cell._replace(script="formal"):
                return attach(prefixes, form)
    return lookup_key(_BARE_O_OR_U.sub("ו", word))


def with_spellings(items: list[Item], morphology: Morphology) -> list[Item]:
    """A word with no neighbour to vouch for it gets no spelling that is another word."""
    respelled = []
    for item in items:
        others = [] if item.slot or item.is_prefix else _spellings(item.word, morphology)
        if len(items) == 1:
            others = [one for one in others if not _is_other_word(one, item.word, morphology)]
        respelled.append(item._replace(spellings=(*item.spellings, *others)) if others else item)
    return respelled


def _is_other_word(spelling: str, word: str, morphology: Morphology) -> bool:
    """מגב is not מג"ב, but ביה"ס is בי"ס."""
    if '"' in spelling and '"' in word:
        return False
    return any(not one.prefixes for one in morphology.lookup(spelling))


def _spellings(word: str, morphology: Morphology) -> list[str]:
    before, mark, after = word.partition('"')
    if mark:  # בימ"ש: בימש, and with the article inside it, ביהמ"ש
        cuts = range(2, min(len(before), 3) + 1)
        return [before + after, *(f"{word[:cut]}ה{word[cut:]}" for cut in cuts)]
    if not is_hebrew(word):
        return []
    candidates = []
    if 3 <= len(word) <= _LONGEST_ACRONYM:  # דוח, דו"ח
        candidates.append(f'{word[:-1]}"{word[-1]}')
    if word[1] == "י" and len(word) > _SHORTEST_DEFECTIVE:  # איגרת, אגרת
        candidates.append(word[0] + word[2:])
    elif word[1] not in "וי" and len(word) >= _SHORTEST_DEFECTIVE:
        candidates.append(f"{word[0]}י{word[1:]}")
    return [
        candidate
        for candidate in candidates
        if any(
            one.pos in ("NOUN", "PROPN") and not (one.prefixes or one.suffix)
            for one in morphology.lookup(candidate)
        )
    ]


def loan_plurals(word: str) -> tuple[str, ...]:
    """A borrowed phrase is one word to Hebrew, and takes its plural at the end: צ'ק ליסטים."""
    if not is_hebrew(word):
        return ()
    return (word[:-1] + "ות",) if word.endswith("ה") else (medial(word) + "ים",)
