"""Hebrew preprocessing: base forms, with prefixes and suffixes as words of their own."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ...morphology.analyzer import Morphology
from ...morphology.features import Features
from ...text.normalize import lookup_key
from ..corpus import shards
from ..corpus.annotation import Annotator
from .lemmas import Text
from .sentences import PUNCTUATION, Sentence, Unit, Word, make_sentence

ACCUSATIVE, ARTICLE, PRONOUN = "את", "ה", "הוא"
# The treebanks give every personal pronoun one lemma, which would hide "I" and "you" from the
# aligner. By person and number, and in the third singular by gender.
PRONOUNS = {
    ("1", "Sing"): "אני",  # אני, ספרי, לי
    ("1", "Plur"): "אנחנו",
    ("2", "Sing"): "אתה",
    ("2", "Plur"): "אתם",
    ("3", "Sing"): "הוא",
    ("3", "Plur"): "הם",
}
FEMININE_PRONOUN = "היא"
# How far before a verb its subject pronoun is looked for: אני לא אמרתי.
_SUBJECT_REACH = 2
_BREAK = Word("", PUNCTUATION)


def hebrew_sentences(annotator: Annotator, texts: list[str]) -> list[Sentence]:
    """Tagged as the monolingual corpus is, so that their lemmas agree."""
    shard, morphology = annotator.annotate(texts), annotator.morphology
    parts: list[tuple[list[Word], list[int]]] = [([], []) for _ in texts]
    ends = [0] * len(texts)
    for token, is_joined in zip(*shards.adjacent_words(shard), strict=True):
        document, tagged = shard.documents[token], shard.words[shard.tokens[token]]
        ends[document] = texts[document].index(tagged.text, ends[document]) + len(tagged.text)
        words, offsets = parts[document]
        for word in [_word(tagged)] if is_joined else [_BREAK, _word(tagged)]:
            words.append(word)
            offsets.append(ends[document] - 1)
    return [
        make_sentence(text, words, offsets, list(_units(words, morphology)))
        for text, (words, offsets) in zip(texts, parts, strict=True)
    ]


def shard_text(shard: shards.Shard) -> Text:
    """One mark stands wherever punctuation or the end of a sentence parts two words."""
    places, follows = shards.adjacent_words(shard)
    tokens = np.insert(shard.tokens[places], np.flatnonzero(~follows), len(shard.words))
    return Text([*map(_word, shard.words), _BREAK], tokens)


@lru_cache(maxsize=2**17)
def _word(tagged: shards.Word) -> Word:
    text, lemma, pos, feats, prefixes = tagged
    key = lookup_key(text)
    if not any(map(str.isalnum, key)):
        return Word(key, PUNCTUATION)
    stem = key[len("".join(prefixes)) :]
    if (lemma, pos) == (ACCUSATIVE, "ADP"):
        lemma = ""
    pos = "PROPN" if "Name" in feats else pos
    return Word(key, pos, lemma, feats, tuple(one for one in prefixes if one != ARTICLE), stem)


def _units(words: Sequence[Word], morphology: Morphology) -> Iterator[Unit]:
    for place, word in enumerate(words):
        if word.pos == PUNCTUATION:
            continue
        spellings, suffix = _spellings_and_suffix(word, morphology)
        subject = _implied_subject(word, words[max(place - _SUBJECT_REACH, 0) : place])
        for offset, prefix in enumerate(word.prefixes, -len(word.prefixes)):
            yield Unit(prefix, place, offset, frozenset([prefix]))
        if subject:
            yield Unit(subject, place, None, frozenset([subject]))
        if word.lemma:
            lemma = _personal_pronoun(word) or "_".join(word.lemma.lower().split())
            yield Unit(lemma, place, 0, spellings | {lemma})
        if suffix:
            yield Unit(suffix, place, 1, frozenset([suffix]))


@lru_cache(maxsize=2**16)
def _spellings_and_suffix(word: Word, morphology: Morphology) -> tuple[frozenset[str], str | None]:
    """The aligned English word may confirm a lemma that the tagger passed over."""
    analyses = morphology.analyses(word.text)
    spellings = frozenset([word.stem, *(analysis.lemma for analysis in analyses)])
    if "Suffix" not in word.feats:
        return spellings, None
    alike = (one for one in analyses if one.suffix and one.lemma == (word.lemma or ACCUSATIVE))
    return spellings, next((_pronoun(one.suffix_feats) for one in alike), None)


def _personal_pronoun(word: Word) -> str | None:
    return _pronoun(word.feats) if (word.lemma, word.pos) == (PRONOUN, "PRON") else None


def _pronoun(feats: Features) -> str | None:
    pronoun = PRONOUNS.get((feats.get("Person", ""), feats.get("Number", "")))
    return FEMININE_PRONOUN if pronoun == PRONOUN and feats.get("Gender") == "Fem" else pronoun


def _implied_subject(word: Word, before: Sequence[Word]) -> str | None:
    """אמרתי is "I said". A verb in the third person usually has a subject of its own."""
    if word.feats.get("Tense") not in ("Past", "Fut") or word.feats.get("Person") == "3":
        return None
    pronoun = _pronoun(word.feats)
    return None if pronoun in map(_personal_pronoun, before) else pronoun
