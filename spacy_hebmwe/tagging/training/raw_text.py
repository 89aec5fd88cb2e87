"""Sentences for self-training: raw text as a model tags it, and the shipped everyday sentences."""

import re
from collections.abc import Iterable
from itertools import accumulate, chain, pairwise

from ...errors import InputError
from ...files import DATA_DIR
from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...text.sentences import sentence_starts
from ...text.tokens import is_blank, split_text
from ..model import Model
from ..tagger import Tagger
from .gold import GoldWord

EVERYDAY_SENTENCES = DATA_DIR / "everyday.txt"
_HINT = re.compile(r"\[([^=\]]+)=([^\]]+)\]")


def sample_sentences(lines: Iterable[str], words: int) -> list[list[str]]:
    """About this many words, in sentences from lines spread over the whole text."""
    lines = list(lines)
    step = max(round(sum(len(line.split()) for line in lines) / words), 1)
    sentences = []
    for tokens, spaces in map(split_text, lines[::step]):
        for start, end in pairwise([*sentence_starts(tokens, spaces), len(tokens)]):
            sentences.append([token for token in tokens[start:end] if not is_blank(token)])
    return [sentence for sentence in sentences if sentence]


def tagged(raw: list[list[str]], model: Model, morphology: Morphology) -> list[list[GoldWord]]:
    texts = list(chain.from_iterable(raw))
    bounds = list(accumulate(map(len, raw), initial=0))
    readings = Tagger(morphology, model).tag(texts, bounds[:-1]).readings
    words = [GoldWord(text, one.pieces) for text, one in zip(texts, readings, strict=True)]
    return [words[start:end] for start, end in pairwise(bounds)]


def everyday_sentences(model: Model, morphology: Morphology) -> list[list[GoldWord]]:
    """As the model tags them, but for the words whose cuts and lemma the file gives."""
    lines = EVERYDAY_SENTENCES.read_text(encoding="utf-8").splitlines()
    lines = [line for line in lines if not line.startswith("#")]
    raw = [split_text(_HINT.sub(r"\1", line).replace("|", ""))[0] for line in lines]
    sentences = tagged(raw, model, morphology)
    for line, texts, sentence in zip(lines, raw, sentences, strict=True):
        for cut, lemma in _HINT.findall(line):
            index = texts.index(cut.replace("|", ""))
            sentence[index] = _hinted(sentence[index], cut, lemma, model, morphology)
    return sentences


def _hinted(word: GoldWord, cut: str, lemma: str, model: Model, morphology: Morphology) -> GoldWord:
    """The model's own reading if it fits the hint, or else the plainest one that does."""
    readings = [word.pieces]
    for analysis in sorted(morphology.analyses(word.text), key=_is_marked):
        usual = model.refinements.options(analysis)[0][0]
        readings.append(model.refinements.reading(word.text, analysis, usual).pieces)
    lengths = list(map(len, cut.split("|")))
    for pieces in readings:
        if [one.length for one in pieces] == lengths and any(one.lemma == lemma for one in pieces):
            return GoldWord(word.text, pieces)
    raise InputError(f"no analysis fits [{cut}={lemma}]", path=EVERYDAY_SENTENCES)


def _is_marked(analysis: Analysis) -> bool:
    feats = analysis.inflection.feats
    return "Definite" in feats or "Mood" in feats or analysis.inflection.script != "formal"
