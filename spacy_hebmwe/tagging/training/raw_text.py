"""Sentences for self-training: raw text as models tag it, and the shipped everyday sentences."""

import re
from collections.abc import Iterable
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from ...errors import InputError
from ...files import DATA_DIR
from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...text.tokens import split_text
from ...text.written_words import split_words
from ..model import Model
from ..tagger import Tagger
from .gold import GoldWord

EVERYDAY_SENTENCES = DATA_DIR / "everyday.txt"
_HINT = re.compile(r"\[([^=\]]+)=([^\] ]+) ?([A-Z]*)\]")


class _Hint(NamedTuple):
    cut: str
    lemma: str
    pos: str  # empty if any will do


def sample_sentences(lines: Iterable[str], words: int) -> list[list[str]]:
    """About this many words, in sentences from lines spread over the whole text."""
    lines = list(lines)
    step = max(round(sum(len(line.split()) for line in lines) / words), 1)
    return [sentence for line in lines[::step] for sentence in split_words(line).sentences()]


def tagged(
    raw: list[list[str]], models: list[Model], morphology: Morphology
) -> list[list[GoldWord]]:
    """Each word as most of the models tag it, or as the first does if none agree."""
    texts = list(chain.from_iterable(raw))
    bounds = list(accumulate(map(len, raw), initial=0))
    votes = [
        [reading.pieces for reading in Tagger(morphology, model).tag(texts, bounds[:-1]).readings]
        for model in models
    ]
    words = [
        GoldWord(text, max(own, key=own.count)) for text, *own in zip(texts, *votes, strict=True)
    ]
    return [words[start:end] for start, end in pairwise(bounds)]


def everyday_sentences(models: list[Model], morphology: Morphology) -> list[list[GoldWord]]:
    """As the models tag them, but for the words that the file gives a hint for."""
    lines = EVERYDAY_SENTENCES.read_text(encoding="utf-8").splitlines()
    lines = [line for line in lines if not line.startswith("#")]
    raw = [split_text(_HINT.sub(r"\1", line).replace("|", ""))[0] for line in lines]
    sentences = tagged(raw, models, morphology)
    for line, texts, sentence in zip(lines, raw, sentences, strict=True):
        for hint in map(_Hint._make, _HINT.findall(line)):
            index = texts.index(hint.cut.replace("|", ""))
            sentence[index] = _hinted(sentence[index], hint, models[0], morphology)
    return sentences


def _hinted(word: GoldWord, hint: _Hint, model: Model, morphology: Morphology) -> GoldWord:
    """The model's own reading if it fits the hint, or else the plainest one that does."""
    readings = [word.pieces]
    for analysis in sorted(morphology.analyses(word.text), key=_is_marked):
        usual = model.refinements.options(analysis)[0][0]
        readings.append(model.refinements.reading(word.text, analysis, usual).pieces)
    lengths = list(map(len, hint.cut.split("|")))
    for pieces in readings:
        has_word = any(one.lemma == hint.lemma and hint.pos in ("", one.pos) for one in pieces)
        if has_word and [one.length for one in pieces] == lengths:
            return GoldWord(word.text, pieces)
    raise InputError(f"no analysis fits [{hint.cut}={hint.lemma}]", path=EVERYDAY_SENTENCES)


def _is_marked(analysis: Analysis) -> bool:
    feats = analysis.inflection.feats
    return "Definite" in feats or "Mood" in feats or analysis.inflection.script != "formal"
