"""The steps that mark sentences, tag words and cut them. `matching.py` finds the expressions."""

from collections.abc import Sequence
from itertools import accumulate, chain, pairwise, repeat

from ...batches import consecutive
from ...tagging.tagger import Tagger
from ...tagging.words import Piece, Revisions
from ...text.sentences import sentence_starts
from ...text.written_words import (
    CONTINUES,
    OPENS,
    UNKNOWN,
    Tokens,
    cuts_in_words,
    offsets_of,
    written_words,
)
from .record import Record
from .special_words import with_special_cases
from .tagged_words import TaggedWords
from .token_pieces import INEXACT, pieces_by_token, pieces_inside


def mark_sentences(record: Record, line_breaks: bool) -> Record:
    """Boundaries that are already set stay as they are."""
    tokens = record.tokens
    if UNKNOWN not in tokens.sentence_marks:
        return record
    marks = [mark or CONTINUES for mark in tokens.sentence_marks]
    for start in _openers(record, line_breaks):
        marks[start] = tokens.sentence_marks[start] or OPENS
    return record._replace(tokens=tokens._replace(sentence_marks=marks))


def _openers(record: Record, line_breaks: bool) -> list[int]:
    """The tokens that open a sentence. The rules know written words, so cut ones are joined."""
    tokens, words = record.tokens, record.words
    if tokens.are_words or words is None:
        return sentence_starts(tokens.texts, tokens.spaces, line_breaks=line_breaks)
    word_starts = set(words.starts)
    firsts = [
        index
        for index, start in enumerate(tokens.starts)
        if index == 0 or start in word_starts or words.at(start) is None
    ]
    runs = list(pairwise([*firsts, len(tokens.texts)]))
    texts = ["".join(tokens.texts[first:end]) for first, end in runs]
    spaces = [tokens.spaces[end - 1] for _, end in runs]
    return [firsts[start] for start in sentence_starts(texts, spaces, line_breaks=line_breaks)]


def tag(records: Sequence[Record], tagger: Tagger) -> list[Record]:
    """Words that this tagger has tagged stay: choosing again would undo the matcher's work."""
    is_done = [bool(one.words and one.words.tagger == tagger.signature) for one in records]
    fresh = [record.tokens for record, done in zip(records, is_done, strict=True) if not done]
    chosen = iter(_choose_readings(fresh, tagger))
    tagged = [
        with_words(record, record.words if done and record.words else next(chosen))
        for record, done in zip(records, is_done, strict=True)
    ]
    return [revise(record, {}) if record.tokens.special else record for record in tagged]


def _choose_readings(texts: list[Tokens], tagger: Tagger) -> list[TaggedWords]:
    written = list(map(written_words, texts))
    parts = list(consecutive(len(words.texts) for words in written))
    all_words: list[str] = []
    openers: list[int] = []
    cuts: dict[int, set[int]] = {}
    for tokens, words, own in zip(texts, written, parts, strict=True):
        all_words += words.texts
        openers += [own.start + start for start in words.sentence_starts]
        for word, places in cuts_in_words(tokens, words.texts, words.starts).items():
            cuts[own.start + word] = places
    choices = tagger.tag(all_words, openers, cuts)
    return [
        TaggedWords(
            tagger.signature,
            words.starts,
            choices.packed_words[own].tolist(),
            choices.packed_readings[own].tolist(),
        ).knowing(words.texts, choices.analyses[own].tolist(), choices.readings[own].tolist())
        for words, own in zip(written, parts, strict=True)
    ]


def with_words(record: Record, words: TaggedWords) -> Record:
    """Each token gets the tags of its base word. One that others have merged keeps its own."""
    if not record.tokens.texts:
        return record
    held = pieces_by_token(record.tokens, words)
    tags: list[Piece | None] = [one.pieces[one.base] for one in held]
    if any(record.had_tags):
        for index, one in enumerate(held):
            if one.base == INEXACT and record.had_tags[index]:
                tags[index] = None
    return record._replace(words=words, tags=tags)


def revise(record: Record, revisions: Revisions) -> Record:
    """Choose other analyses for some words, and tag the tokens inside those words again."""
    old, tokens, tags = record.words, record.tokens, record.tags
    if old is not None and tokens.special:
        revisions = with_special_cases(revisions, old, tokens.special)
    if old is None or not revisions:
        return record
    words = old.revised(revisions)
    if reread := [word for word in revisions if words.readings[word] is not old.readings[word]]:
        tags = list(tags or [None] * len(tokens.texts))
        for word in reread:
            start, reading = words.starts[word], words.readings[word]
            for index in tokens.between(start, start + len(words.texts[word])):
                part = pieces_inside(tokens.texts[index], tokens.starts[index], [start], [reading])
                if part.base != INEXACT:
                    tags[index] = part.pieces[part.base]
    return record._replace(words=words, tags=tags)


def cut(record: Record) -> Record:
    """Make a token of each UD word."""
    old = record.tokens
    held = pieces_by_token(old, record.words) if record.words else ()
    own_pieces = [one.pieces for one in held]
    pieces = list(chain.from_iterable(own_pieces))
    if len(pieces) <= len(old.texts):
        return record
    firsts = list(accumulate(map(len, own_pieces), initial=0))
    spelled = "".join(old.texts)
    edges = accumulate([piece.length for piece in pieces], initial=0)
    texts = [spelled[start:end] for start, end in pairwise(edges)]
    spaces = [0] * len(pieces)
    # Where no one has set sentences, only the first token is marked, and the rest stay unknown.
    marks = [CONTINUES if old.sentence_marks[-1] else UNKNOWN] * len(pieces)
    for (first, end), mark, space in zip(
        pairwise(firsts), old.sentence_marks, old.spaces, strict=True
    ):
        marks[first], spaces[end - 1] = mark, space
    tags: list[Piece | None] = list(pieces)
    if record.had_tags:  # someone may have edited the Doc's tags, so its base words keep them
        for first, one, own in zip(firsts, held, record.tags or repeat(None), strict=False):
            tags[first + one.base % len(one.pieces)] = own
    tokens = Tokens(
        texts, spaces, offsets_of(texts, spaces), marks, are_words=False, special=old.special
    )
    return record._replace(tokens=tokens, tags=tags, had_tags=())
