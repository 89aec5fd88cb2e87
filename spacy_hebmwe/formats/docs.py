"""From a record or a Doc to a passage, and back."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, pairwise

from spacy.lang.he import HebrewDefaults
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab, create_vocab

from ..morphology import analysis as parts
from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from ..morphology.features import parse_features
from ..pipeline.doc.expressions import read_instances
from ..pipeline.doc.reading import read_record
from ..pipeline.doc.writing import write_records
from ..pipeline.record.record import Record
from ..pipeline.record.steps import with_words
from ..pipeline.record.tagged_words import TaggedWords
from ..tagging.words import Piece, Reading, Words
from ..text.normalize import lookup_key
from ..text.tokens import is_blank
from ..text.written_words import CONTINUES, OPENS, Tokens, word_sentence_starts
from .passages import Extent, Passage, Token, Word, overlapping

_NOT_SPACE = re.compile(r"\S+")
_is_feature = re.compile(r"[^=\s]+=[^=\s]+").fullmatch
_PREFIX_FUNCTIONS = {
    "CCONJ": parts.CONJUNCTION,
    "SCONJ": parts.SUBORDINATOR,
    "ADP": parts.PREPOSITION,
    "DET": parts.ARTICLE,
}


def to_passage(doc: Doc) -> Passage:
    """Tokens are the Doc's written words, whether it was segmented or merged since."""
    record = read_record(doc)
    stored, own = _written_tokens(record.words, doc.text), _own_tokens(doc)
    passage = _in_sentences(doc.text, _with_edits(stored, own) if stored else own, record)
    passage.expressions = list(read_instances(doc).values())
    return passage


def record_passage(record: Record) -> Passage:
    """Of a record that the morphologizer's step has tagged."""
    text = record.tokens.text
    passage = _in_sentences(text, _written_tokens(record.words, text), record)
    passage.expressions = [packed.unpacked() for packed in record.expressions or ()]
    return passage


def _in_sentences(text: str, tokens: list[Token], record: Record) -> Passage:
    starts = word_sentence_starts(record.tokens, [token.start for token in tokens])
    return Passage(text, tokens, sorted({_with_opening_marks(tokens, start) for start in starts}))


def _written_tokens(words: TaggedWords | None, text: str) -> list[Token]:
    if words is None:
        return _marks(text, 0, len(text)) if is_blank(text) else []
    tokens: list[Token] = []
    end = 0
    for word, start, analyses, reading in zip(
        words.texts, words.starts, words.analyses, words.readings, strict=True
    ):
        if start != end and text[end:start] != " ":
            tokens += _marks(text, end, start)
        own = reading_words(word, reading.pieces)
        tokens.append(Token(word, start, own, reading.base, reading.analysis, analyses))
        end = start + len(word)
    return tokens + _marks(text, end, len(text))


def _marks(text: str, start: int, end: int) -> list[Token]:
    runs = _NOT_SPACE.finditer(text, start, end)
    return [Token(run[0], run.start(), (Word(run[0], run[0], "X"),)) for run in runs]


@lru_cache(maxsize=2**15)
def reading_words(text: str, pieces: tuple[Piece, ...]) -> tuple[Word, ...]:
    edges = pairwise(accumulate([piece.length for piece in pieces], initial=0))
    return tuple(
        Word(text[start:end], piece.lemma, piece.pos, _in_ud_order(piece.feats))
        for (start, end), piece in zip(edges, pieces, strict=True)
    )


@lru_cache(maxsize=2**12)
def _in_ud_order(feats: str) -> str:
    return str(parse_features(feats))


def _own_tokens(doc: Doc) -> list[Token]:
    tokens = []
    for token in doc:
        if text := token.text.strip():
            word = Word(text, token.lemma_, token.pos_, str(parse_features(str(token.morph))))
            start = token.idx + token.text.index(text)
            tokens.append(Token(text, start, (word,) if any(word[1:]) else ()))
    return tokens


def _with_edits(tokens: list[Token], own: list[Token]) -> list[Token]:
    """A Doc's token that is a UD word, or a written word, has the last say on its tags."""
    tags = {(token.start, token.end): token.words[0][1:4] for token in own if token.words}
    edited = []
    for token in tokens:
        extents = token.word_extents()
        if (token.start, token.end) in tags:
            extents[token.base] = token.start, token.end
        words = tuple(
            Word(word.form, *tags.get(extent, word[1:4]))
            for word, extent in zip(token.words, extents, strict=True)
        )
        edited.append(token._replace(words=words))
    return edited


def _with_opening_marks(tokens: list[Token], start: int) -> int:
    """A direction mark that touches a sentence's first word belongs to that sentence."""
    touches = start and tokens[start - 1].end == tokens[start].start
    return start - 1 if touches and is_blank(tokens[start - 1].text) else start


def bare_record(passage: Passage) -> Record:
    """For the pipeline to annotate: the passage's sentences, cut into the words that it gives."""
    extents = (extent for token in passage.tokens for extent in token.word_extents())
    return _record_of(passage, dict.fromkeys(extents))


def _record_of(passage: Passage, extents: Iterable[Extent]) -> Record:
    text, length = passage.text, len(passage.text)
    openings = {passage.tokens[index].start for index in passage.sentence_starts[1:]}
    words: list[str] = []
    spaces: list[bool] = []
    marks: list[int] = []
    position = 0
    for start, end in [*extents, (length, length)]:
        if words and position < start and text[position] == " ":
            spaces[-1], position = True, position + 1
        for first, last in ((position, start), (start, end)):
            if first < last:
                marks.append(OPENS if not words or first in openings else CONTINUES)
                words.append(text[first:last])
                spaces.append(False)
        position = end
    return Record(Tokens.of(words, spaces, are_words=False)._replace(sentence_marks=marks))


def with_given_tokens(annotated: Passage, given: Passage) -> Passage:
    """The annotations of `annotated` on the tokens, words and sentences of `given`."""
    tokens = [_fitted(token, annotated) for token in given.tokens]
    openings = [tokens[index].start for index in given.sentence_starts]
    expressions = [
        found
        for found in annotated.expressions
        if bisect_left(openings, found.start + 1) == bisect_left(openings, found.end)
    ]
    return replace(given, tokens=tokens, expressions=expressions)


def _fitted(given: Token, annotated: Passage) -> Token:
    found = [annotated.tokens[index] for index in annotated.tokens_at(given.start, given.end)]
    if not found or not given.is_spelled:
        return given
    words = [word for token in found for word in token.shown_words]
    extents = [extent for token in found for extent in token.word_extents()]
    # In בית-ספר the first word speaks for the token, and in ב-2019 the last.
    head = next((token for token in found if _is_content(token)), found[-1])
    base_extent = head.word_extents()[head.base]
    if given.words or any(character.isspace() for character in given.text):
        wanted = given.word_extents()
    else:
        wanted = [(max(start, given.start), min(end, given.end)) for start, end in extents]
    fitted = []
    for index, extent in enumerate(wanted):
        covered = overlapping(extents, [extent]) or [0]
        best = max(covered, key=lambda word: (extents[word] == base_extent, len(words[word].form)))
        form = annotated.text[slice(*extent)]
        kept = given.words[index][4:] if given.words else ()
        fitted.append(Word(form, *words[best][1:4], *kept))
    token = given._replace(words=tuple(fitted), analysis=None, analyses=())
    token = token._replace(base=(overlapping(wanted, [base_extent]) or [0])[0])
    if [part[:2] for part in found] == [given[:2]]:
        return token._replace(analysis=head.analysis, analyses=head.analyses)
    return token


def _is_content(token: Token) -> bool:
    return token.shown_words[token.base].pos not in (*_PREFIX_FUNCTIONS, "PUNCT", "X")


def to_doc(passage: Passage, vocab: Vocab) -> Doc:
    """A Doc of written words, with the annotations that the passage has."""
    record = _record_of(passage, [(token.start, token.end) for token in passage.tokens])
    tokens = [token for token in passage.tokens if not is_blank(token.text)]
    if any(word.pos or word.lemma for token in tokens for word in token.words):
        readings = list(map(_reading, tokens))
        analyses = [
            token.analyses or (reading.analysis,)
            for token, reading in zip(tokens, readings, strict=True)
        ]
        texts, starts = [token.text for token in tokens], [token.start for token in tokens]
        record = with_words(record, TaggedWords.of(Words(texts, starts, [], analyses, readings)))
    record = record._replace(expressions=[instance.packed() for instance in passage.expressions])
    return next(write_records([record], vocab))


def _storable(word: Word) -> Word:
    """A Doc takes only UD's tags, well-formed features, and a lemma on one line."""
    pairs = "|".join(filter(_is_feature, word.feats.split("|")))
    return word._replace(
        lemma=" ".join(word.lemma.split()),
        pos=word.pos if word.pos in POS_IDS else "X",
        feats=str(parse_features(pairs)),
    )


def _reading(token: Token) -> Reading:
    words = list(map(_storable, token.shown_words))
    analysis = token.analysis or analysis_from_words(words, token.base)
    if not token.is_spelled:
        return Reading(analysis, (Piece(len(token.text), *words[token.base][1:4]),), 0)
    pieces = tuple(Piece(len(word.form), word.lemma, word.pos, word.feats) for word in words)
    return Reading(analysis, pieces, token.base)


def analysis_from_words(words: list[Word] | tuple[Word, ...], base: int) -> Analysis:
    """As much of an analysis as UD words tell."""
    before, word, after = words[:base], words[base], words[base + 1 :]
    prefixes = Prefixes(
        tuple(lookup_key(prefix.form) for prefix in before),
        tuple(_PREFIX_FUNCTIONS.get(prefix.pos, parts.ADVERB) for prefix in before),
        any(prefix.pos == "ADP" and "PronType=Art" in prefix.feats for prefix in before),
    )
    inflection = Inflection(parse_features(word.feats))
    if after and after[-1].pos == "PRON":
        suffix, feats = lookup_key(after[-1].form), parse_features(after[-1].feats)
        inflection = inflection._replace(suffix=suffix, suffix_feats=feats)
    return Analysis(prefixes, Lexeme("", word.lemma, word.pos or "X", source="guess"), inflection)


def hebrew_vocab() -> Vocab:
    """With the language's lexical attributes, such as `is_punct`."""
    return create_vocab("he", HebrewDefaults)
