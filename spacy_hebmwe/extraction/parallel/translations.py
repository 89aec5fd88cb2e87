"""An expression's translations: the aligned phrases that the sentence pairs give evidence for.

An aligner must link every word to something, so one link shows little. A translation also occurs
where the expression does, and seldom elsewhere.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .aligned_phrases import AlignedPhrase, aligned_phrase
from .candidates import Run
from .english import CLOSED_CLASSES
from .sentences import Form, Key, Sentence, lemma_key

# The strength that a phrase needs when only one sentence, or only two, speak for it.
_ALONE, _TWICE = 1 / 3, 1 / 4
# A further translation needs this share of the best one's strength.
_RIVAL = 0.25
_SMALL_LETTER_WEIGHT = 3
_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ")  # which function words alone do not translate


class Concordance:
    """The target's sentences, by their lemmas. One that is repeated counts once."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        self._by_lemma: dict[str, list[Form]] = defaultdict(list)
        for words in _distinct(sentences):
            for lemma in {word.lemma for word in words}:
                self._by_lemma[lemma].append(words)

    def count(self, phrase: Form) -> int:
        rarest = min((self._by_lemma[word.lemma] for word in phrase if word.lemma), key=len)
        return _count(lemma_key(phrase), rarest)


def _distinct(sentences: Iterable[Sentence]) -> list[Form]:
    forms = (tuple(word for word in sentence.words if word.lemma) for sentence in sentences)
    return list({lemma_key(form): form for form in forms if form}.values())


def _count(key: Key, sentences: Iterable[Form]) -> int:
    return sum(_has(words, key) for words in sentences)


def _has(words: Form, key: Key) -> bool:
    starts = (start for start, word in enumerate(words) if word.lemma == key[0])
    return any(lemma_key(words[start : start + len(key)]) == key for start in starts)


class _Proposal(NamedTuple):
    """The numbers count sentences."""

    phrases: list[AlignedPhrase]  # one from each that the expression is aligned to it in
    together: int  # that have both, aligned or not
    anywhere: int  # that have the phrase
    strength: float  # Dice's coefficient: 1 if neither occurs without the other

    @property
    def words(self) -> Form:
        return tuple(word for word in self.phrases[0].form if word.lemma)

    def overlaps(self, other: "_Proposal") -> bool:
        """As tsunami does "up tsunami"."""
        return _has(self.words, lemma_key(other.words)) or _has(other.words, lemma_key(self.words))


def translations(
    runs: Sequence[Run], with_preposition: bool, pos: str, concordance: Concordance
) -> list[str]:
    """One form of each translation, the best attested first."""
    proposals = _proposals(runs, with_preposition, pos, concordance)
    proposals.sort(key=lambda one: (-one.strength, -len(one.phrases)))
    attested = [one for one in proposals if _recurs(one)]
    attested = attested or [one for one in proposals if _stands_alone(one, runs[0], pos)][:1]
    kept: list[_Proposal] = []
    for one in attested:
        is_rival = not kept or one.strength >= _RIVAL * kept[0].strength
        if is_rival and not any(map(one.overlaps, kept)):
            kept.append(one)
    return list(dict.fromkeys(_usual_spelling(one.phrases) for one in kept))


def _proposals(
    runs: Sequence[Run], with_preposition: bool, pos: str, concordance: Concordance
) -> list[_Proposal]:
    found: dict[Key, dict[Key, AlignedPhrase]] = defaultdict(dict)
    for run in runs:
        phrase = aligned_phrase(run, with_preposition, pos == "PROPN")
        if phrase and not (pos in _CONTENT and all(w.pos in CLOSED_CLASSES for w in phrase.form)):
            sentence = tuple(run.pair.target.lemmas)
            found[(phrase.preposition, *lemma_key(phrase.form))][sentence] = phrase
    own, proposals = _distinct(run.pair.target for run in runs), []
    for by_sentence in found.values():
        phrases = list(by_sentence.values())
        form = phrases[0].form
        together, anywhere = _count(lemma_key(form), own), concordance.count(form)
        proposals.append(
            _Proposal(phrases, together, anywhere, 2 * together / (len(own) + anywhere))
        )
    return proposals


def _recurs(one: _Proposal) -> bool:
    """It was aligned again and again, or it hardly occurs but with the expression."""
    is_exclusive = one.together > 1 and 2 * one.together > one.anywhere
    is_repeated = len(one.phrases) > 1 or is_exclusive
    return len(one.phrases) > 2 or (is_repeated and one.strength >= _TWICE)


def _stands_alone(one: _Proposal, run: Run, pos: str) -> bool:
    """What one sentence can show: a rare word for the whole ("swastika"), or a name.

    A longer phrase has, as often as not, taken in a neighbour: "plywood beams".
    """
    phrase = one.phrases[0]
    is_word = len(one.words) == 1 and (phrase.text == phrase.text.lower() or pos == "PROPN")
    is_name = 1 < len(one.words) <= len(run.places) and all(w.text[0].isupper() for w in one.words)
    return phrase.is_whole and one.strength >= _ALONE and (is_word or is_name)


def _usual_spelling(phrases: list[AlignedPhrase]) -> str:
    """A word that is often written small owes its capital to a name or a headline."""
    texts = Counter(phrase.text for phrase in phrases)
    return max(
        texts, key=lambda text: texts[text] * (_SMALL_LETTER_WEIGHT if text.islower() else 1)
    )
