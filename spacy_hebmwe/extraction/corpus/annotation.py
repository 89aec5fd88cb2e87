"""Tagging raw text into a shard. No expression lexicon takes part, so none can sway the counts."""

import hashlib
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...batches import collecting_rarely
from ...compiled import fingerprint
from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...morphology.features import Features
from ...morphology.store import COMPILED_LEXICON
from ...tagging.model import Model, shipped_model
from ...tagging.tagger import Tagger
from ...tagging.words import Reading
from ...text.written_words import split_words
from .shards import FORMAT_VERSION, Shard, Word


@dataclass(frozen=True)
class Annotator:
    """Holds the content of its files, so that it can be sent to a worker anywhere."""

    lexicons: tuple[tuple[bytes, str], ...] = ()  # of words: each file's content and name
    model: bytes | None = None

    @property
    def morphology(self) -> Morphology:
        return _tagger(self).morphology

    def signature(self) -> bytes:
        """Changes with anything that would tag the same text differently."""
        parts = f"{FORMAT_VERSION} {_tagger(self).signature}".encode()
        return hashlib.sha256(parts + fingerprint(COMPILED_LEXICON.sources())).digest()

    @collecting_rarely()
    def annotate(self, documents: list[str]) -> Shard:
        texts: list[str] = []
        spaces: list[bool] = []
        starts: list[int] = []
        lengths = []
        for document in documents:
            words, word_spaces, word_starts = _split(document)
            starts += [len(texts) + start for start in word_starts]
            texts += words
            spaces += word_spaces
            lengths.append(len(words))
        choices = _tagger(self).tag(texts, starts)
        # A packed reading is a string, which hashes much faster than the reading itself.
        keys = list(zip(texts, choices.packed_readings, strict=True))
        places = dict(zip(keys, range(len(keys)), strict=True))
        numbers = dict(zip(places, range(len(places)), strict=True))
        opens_sentence = np.zeros(len(texts), dtype=bool)
        opens_sentence[starts] = True
        return Shard(
            [_word(texts[i], choices.readings[i], choices.analyses[i]) for i in places.values()],
            np.fromiter(map(numbers.__getitem__, keys), np.intp, len(keys)),
            np.array(spaces, dtype=bool),
            opens_sentence,
            np.repeat(np.arange(len(lengths)), lengths),
        )


@lru_cache(maxsize=1)
def _tagger(annotator: Annotator) -> Tagger:
    morphology = Morphology(annotator.lexicons) if annotator.lexicons else Morphology.load()
    model = shipped_model() if annotator.model is None else Model.from_bytes(annotator.model)
    return Tagger(morphology, model)


def _split(document: str) -> tuple[list[str], list[bool], list[int]]:
    """The words, whether space follows each, and which open a sentence."""
    words = split_words(document)
    ends = [start + len(text) for start, text in zip(words.starts, words.texts, strict=True)]
    gaps = map(slice, ends, [*words.starts[1:], None])
    return (
        words.texts,
        [any(map(str.isspace, document[gap])) for gap in gaps],
        words.sentence_starts,
    )


def _word(text: str, reading: Reading, analyses: tuple[Analysis, ...]) -> Word:
    chosen = reading.analysis
    prefixes, states, is_name = chosen.prefixes, "", False
    if chosen.pos != "NOUN" and _state(chosen) == "Cons":
        # A participle or adjective that heads a construct acts as a noun: רואי חשבון, חולי נפש.
        nouns = (other for other in analyses if other.pos == "NOUN" and other.prefixes == prefixes)
        chosen = next((noun for noun in nouns if _state(noun) == "Cons"), chosen)
    lexeme = chosen.lexeme
    if lexeme.pos in ("NOUN", "ADJ"):
        alike = [one for one in analyses if one.lexeme == lexeme and one.prefixes == prefixes]
        states = ",".join(sorted(set(map(_state, [chosen, *alike])) - {""}))
        is_name = reading.pieces[reading.base].pos == "PROPN"
    feats = _marked(chosen.feats, states, is_name, lexeme.source == "guess", bool(chosen.suffix))
    return Word(text, lexeme.lemma, lexeme.pos, feats, prefixes)


@lru_cache(maxsize=8192)
def _marked(feats: Features, states: str, name: bool, guess: bool, suffix: bool) -> Features:
    """Adds to UD's features the `States` that the form can be in, `Name`, `Guess` and `Suffix`."""
    marks = {"Name": name, "Guess": guess, "Suffix": suffix}
    return feats.updated(States=states or None, **{mark: "Yes" for mark in marks if marks[mark]})


def _state(analysis: Analysis) -> str:
    feats, suffix, _, _ = analysis.inflection
    return "" if suffix else "Cons" if feats.get("Definite") == "Cons" else "Abs"
