"""The words that one occurrence of an expression is aligned to, if they are contiguous and few."""

from typing import NamedTuple

from .candidates import Run
from .citation import PREPOSITIONS, written
from .sentences import PUNCTUATION, Form

MAX_TRANSLATION_WORDS = 4
_NO_EDGE = ("PRON", "AUX", "CCONJ", "SCONJ", "NUM")


class AlignedPhrase(NamedTuple):
    form: Form
    preposition: str  # the prefix of its first word, if that is aligned too
    text: str
    is_whole: bool  # each word of the expression is linked to it


def aligned_phrase(run: Run, with_preposition: bool, is_name: bool) -> AlignedPhrase | None:
    source, target, links, _ = run.pair
    first, last = run.places[0], run.places[-1]
    start = (first, -1 if with_preposition else 0)
    own = {
        i
        for i, unit in enumerate(source.units)
        if unit.offset is not None and start <= (unit.word, unit.offset) <= (last, 0)
    }
    linked = [target.units[j] for i, j in links if i in own]
    places = {unit.word for unit in linked if unit.offset == 0}
    # The union of two directions often adds a neighbour, which has a source word of its own.
    shared = {
        target.units[j].word for i, j in links if i not in own and source.units[i].offset == 0
    }
    core = {place for place in places - shared if target.words[place].pos not in _NO_EDGE}
    core = core or places - shared or places
    if not core:
        return None
    for place, word in enumerate(target.words):
        if place and word.text.lower() == "n't" and not core.isdisjoint((place - 1, place)):
            core = core | {place - 1, place}  # "ca" and "n't" are one word
    places |= core
    span = range(min(core), max(core) + 1)
    form = tuple(target.words[place] for place in span)
    has_gap = any(
        word.pos == PUNCTUATION or (word.lemma and place not in places)
        for place, word in zip(span, form, strict=True)
    )
    if has_gap or len(form) > MAX_TRANSLATION_WORDS:
        return None
    prefixes = {unit.lemma for unit in linked if unit.word == span[0] and unit.offset}
    preposition = "".join(
        one for one in form[0].prefixes if one in PREPOSITIONS and one in prefixes
    )
    text = written(form, preposition)
    opener = next(word for word in target.words if word.pos != PUNCTUATION)
    if form[0] == opener and not is_name and text[1:].islower():
        text = text.lower()  # the capital was only the sentence's
    covered = {source.units[i].word for i, j in links if target.units[j].word in span}
    return AlignedPhrase(form, preposition, text, covered.issuperset(run.places))
