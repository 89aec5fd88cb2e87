"""The scores of the CoNLL 2018 shared task that need no trees, as UD's own scorer gives them."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import HebmweError
from ..formats.passages import Extent, Passage, Word
from .scores import Score

# Language-specific features, such as HebBinyan, do not count.
UNIVERSAL_FEATURES = {
    "Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender",
    "Mood", "NumType", "Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex",
    "Tense", "VerbForm", "Voice",
}  # fmt: skip


class _PlacedWord(NamedTuple):
    start: int  # of its token, in the text without whitespace
    end: int
    in_multiword: bool
    word: Word


@dataclass
class _Side:
    characters: list[str] = field(default_factory=list)
    tokens: set[Extent] = field(default_factory=set)
    sentences: set[Extent] = field(default_factory=set)
    words: list[_PlacedWord] = field(default_factory=list)


def _lay_out(passages: Iterable[Passage]) -> _Side:
    side, end = _Side(), 0
    for passage in passages:
        for sentence in passage.sentences():
            sentence_start = end
            for index in sentence.tokens:
                token = passage.tokens[index]
                side.characters.append("".join(token.text.split()))
                start, end = end, end + len(side.characters[-1])
                words = token.shown_words
                side.tokens.add((start, end))
                side.words += [_PlacedWord(start, end, len(words) > 1, word) for word in words]
            side.sentences.add((sentence_start, end))
    return side


def _universal(word: Word) -> list[str]:
    pairs = word.feats.split("|")
    return sorted(pair for pair in pairs if pair.partition("=")[0] in UNIVERSAL_FEATURES)


def _same_lemma(gold: Word, predicted: Word) -> bool:
    return gold.lemma in ("", "_", unicodedata.normalize("NFC", predicted.lemma))


_AGREEMENTS: dict[str, Callable[[Word, Word], bool]] = {
    "Words": lambda gold, predicted: True,
    "UPOS": lambda gold, predicted: gold.pos == predicted.pos,
    "UFeats": lambda gold, predicted: _universal(gold) == _universal(predicted),
    "Lemmas": _same_lemma,
}


def score_words(gold_passages: Iterable[Passage], passages: Iterable[Passage]) -> dict[str, Score]:
    """Both sides must have the same characters, whitespace aside."""
    gold, predicted = _lay_out(gold_passages), _lay_out(passages)
    if "".join(gold.characters) != "".join(predicted.characters):
        raise HebmweError("the pipeline changed the text, so its words cannot be aligned")
    scores = {
        "Tokens": _score_extents(gold.tokens, predicted.tokens),
        "Sentences": _score_extents(gold.sentences, predicted.sentences),
    }
    pairs = list(_aligned(gold.words, predicted.words))
    for name, agree in _AGREEMENTS.items():
        correct = sum(agree(*pair) for pair in pairs)
        scores[name] = Score(correct, len(gold.words), len(predicted.words))
    return scores


def _score_extents(gold: set[Extent], predicted: set[Extent]) -> Score:
    return Score(len(gold & predicted), len(gold), len(predicted))


class _Cursor:
    def __init__(self, words: list[_PlacedWord]) -> None:
        self._words, self._index = words, 0

    def __bool__(self) -> bool:
        return self._index < len(self._words)

    @property
    def next(self) -> _PlacedWord:
        return self._words[self._index]

    def take(self) -> _PlacedWord:
        self._index += 1
        return self._words[self._index - 1]

    def is_before(self, end: int) -> bool:
        """A multiword token counts if it starts before `end`, any other if it ends by it."""
        return bool(self) and (
            self.next.start < end if self.next.in_multiword else self.next.end <= end
        )


def _aligned(
    gold_words: list[_PlacedWord], predicted_words: list[_PlacedWord]
) -> Iterator[tuple[Word, Word]]:
    """Plain words align by their characters; around a multiword token, words align by form."""
    gold, predicted = _Cursor(gold_words), _Cursor(predicted_words)
    while gold and predicted:
        if gold.next.in_multiword or predicted.next.in_multiword:
            yield from _common_subsequence(*_multiword_stretch(gold, predicted))
        elif gold.next[:2] == predicted.next[:2]:
            yield gold.take().word, predicted.take().word
        else:
            _earlier(gold, predicted).take()


def _earlier(gold: _Cursor, predicted: _Cursor) -> _Cursor:
    return (
        gold if gold and (not predicted or gold.next.start <= predicted.next.start) else predicted
    )


def _multiword_stretch(gold: _Cursor, predicted: _Cursor) -> tuple[list[Word], list[Word]]:
    """Take the shortest run of words that no multiword token of either side sticks out of."""
    leader, other = (gold, predicted) if gold.next.in_multiword else (predicted, gold)
    end = leader.next.end
    if not other.next.in_multiword and other.next.start < leader.next.start:
        other.take()
    taken: dict[_Cursor, list[Word]] = {gold: [], predicted: []}
    while gold.is_before(end) or predicted.is_before(end):
        cursor = _earlier(gold, predicted)
        placed = cursor.take()
        taken[cursor].append(placed.word)
        end = max(end, placed.end) if placed.in_multiword else end
    return taken[gold], taken[predicted]


def _common_subsequence(gold: list[Word], predicted: list[Word]) -> Iterator[tuple[Word, Word]]:
    same = [[one.form.lower() == other.form.lower() for other in predicted] for one in gold]
    # longest[row][column] is the length of the best alignment of what lies from there on.
    longest = [[0] * (len(predicted) + 1) for _ in range(len(gold) + 1)]
    for row in reversed(range(len(gold))):
        for column in reversed(range(len(predicted))):
            paired = longest[row + 1][column + 1] + same[row][column]
            longest[row][column] = max(paired, longest[row + 1][column], longest[row][column + 1])
    row = column = 0
    while row < len(gold) and column < len(predicted):
        if same[row][column]:
            yield gold[row], predicted[column]
            row, column = row + 1, column + 1
        elif longest[row][column] == longest[row + 1][column]:
            row += 1
        else:
            column += 1
