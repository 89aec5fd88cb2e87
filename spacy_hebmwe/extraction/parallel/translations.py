"""An expression's translations: the words aligned to it, where they are contiguous and few."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from .candidates import Run
from .citation import PREPOSITIONS, written
from .english import CLOSED_CLASSES
from .sentences import PUNCTUATION, Form, Key, lemma_key

MAX_TRANSLATION_WORDS = 4
_SMALL_LETTER_WEIGHT = 3
_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ")  # which function words alone do not translate
_NO_EDGE = ("PRON", "AUX", "CCONJ", "SCONJ", "NUM")


def translations(runs: Sequence[Run], with_preposition: bool, pos: str) -> list[str]:
    """One form of each translation, the most frequent first, then the nearest in length."""
    found: dict[Key, Counter[str]] = defaultdict(Counter)
    for run in runs:
        form, preposition = _aligned_words(run, with_preposition) or ((), "")
        if not form or (pos in _CONTENT and all(word.pos in CLOSED_CLASSES for word in form)):
            continue
        text = written(form, preposition)
        opener = next(word for word in run.pair.target.words if word.pos != PUNCTUATION)
        if form[0] == opener and pos != "PROPN" and text[1:].islower():
            text = text.lower()  # the capital was only the sentence's
        found[(preposition, *lemma_key(form))][text] += 1
    length = len(runs[0].places)
    keys = sorted(found, key=lambda key: (-found[key].total(), abs(len(key[1:]) - length)))
    return list(dict.fromkeys(_usual_spelling(found[key]) for key in keys))


def _usual_spelling(texts: Counter[str]) -> str:
    """A word that is often written small owes its capital to a name or a headline."""
    return max(
        texts, key=lambda text: texts[text] * (_SMALL_LETTER_WEIGHT if text.islower() else 1)
    )


def _aligned_words(run: Run, with_preposition: bool) -> tuple[Form, str] | None:
    """The target's words, and the prefixed preposition of the first if it is aligned too."""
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
    span = range(min(core), max(core) + 1)
    form = tuple(target.words[place] for place in span)
    has_gap = any(
        word.pos == PUNCTUATION or (word.lemma and place not in places)
        for place, word in zip(span, form, strict=True)
    )
    if has_gap or len(form) > MAX_TRANSLATION_WORDS:
        return None
    prefixes = {unit.lemma for unit in linked if unit.word == span[0] and unit.offset}
    return form, "".join(one for one in form[0].prefixes if one in PREPOSITIONS and one in prefixes)
