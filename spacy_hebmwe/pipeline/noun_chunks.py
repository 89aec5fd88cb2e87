"""`doc.noun_chunks` from tags alone: מנהלת בית הספר החדשה is one chunk.

A pickled Doc names `noun_chunks`, so it must stay in this module.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Doc, Span
from spacy.vocab import Vocab

from ..morphology.features import Features, parse_features
from .doc.reading import read_record
from .record.token_pieces import pieces_by_token

# Each UD word gets a letter, and a chunk is a match of this pattern on a sentence's letters.
#   C construct noun   N other noun   P name       A adjective   K construct adjective
#   d article          s possessive   T this       Q quantifier  # number   - hyphen
_CHUNK = re.compile(
    r"""
    (?: Q | \#+ )*                               # כל, שלושת
    (?: d? C -? Q? \#* )*                        # מנהלת בית
    (?: d? (?: P (?: -? d? P )* | N s? | C ) )   # הספר, ביתו, תל אביב
    (?P<modifiers>
        (?: d? A (?: - A )? | d? K -? d? N | d? T )*   # החדשה, רב-קומות, הזאת
    )
    """,
    re.VERBOSE,
)
_HYPHENS = ("-", "־")


class _Word(NamedTuple):
    token: int
    lemma: str
    pos: str
    feats: Features


def noun_chunks(doclike: Doc | Span) -> Iterator[tuple[int, int, int]]:
    doc = doclike.doc
    if len(doc) and not doc.has_annotation("POS"):
        raise ValueError("noun chunks need parts of speech: run hebmwe_morphologizer first")
    label, words, end = doc.vocab.strings.add("NP"), _ud_words(doc), 0
    for chunk in _CHUNK.finditer("".join(map(_letter, words))):
        first, last = words[chunk.start()].token, words[_agreeing_end(chunk, words) - 1].token
        if first >= end:  # a merged token may hold two
            end = last + 1
            if isinstance(doclike, Doc) or (doclike.start <= first and end <= doclike.end):
                yield first, end, label


def _ud_words(doc: Doc) -> list[_Word]:
    """With a word of no tag before each sentence. A token has the last say on its base's tags."""
    record = read_record(doc)
    held = pieces_by_token(record.tokens, record.words) if record.words else None
    words = []
    for token in doc:
        if token.is_sent_start:
            words.append(_Word(token.i, "", "", parse_features("")))
        own = _Word(token.i, token.lemma_, token.pos_, parse_features(str(token.morph)))
        if held is None or len(held[token.i].pieces) == 1:
            words.append(own)
            continue
        for index, (_, lemma, pos, feats) in enumerate(held[token.i].pieces):
            is_base = index == held[token.i].base
            words.append(own if is_base else _Word(token.i, lemma, pos, parse_features(feats)))
    return words


def _letter(word: _Word) -> str:
    is_construct = word.feats.get("Definite") == "Cons"
    match word.pos:
        case "NOUN":
            return "C" if is_construct else "N"
        case "PROPN":
            return "C" if is_construct else "P"
        case "ADJ":
            return "K" if is_construct else "A"
        case "DET":
            return "d" if word.feats.get("PronType") == "Art" else "Q"
        case "NUM":
            return "#"
        case "PRON" if word.feats.get("Poss") == "Yes":
            return "s"
        case "PRON" if word.feats.get("PronType") == "Dem":
            return "T"
        case "PUNCT" if word.lemma in _HYPHENS:
            return "-"
    return " "


def _agreeing_end(chunk: re.Match[str], words: list[_Word]) -> int:
    """Where the chunk ends: before the first modifier that agrees with none of its nouns."""
    letters, start, first_modifier = chunk.string, chunk.start(), chunk.start("modifiers")
    nouns = [words[place] for place in range(start, first_modifier) if letters[place] in "CNP"]
    # The article may be hidden in a preposition: בבית הגדול.
    has_hidden_article = words[start - 1].feats.get("PronType") == "Art"
    is_definite = has_hidden_article or not set("dsP").isdisjoint(letters[start:first_modifier])
    for modifier in re.finditer("d?[AT](?:-A)?|d?K-?d?N", chunk["modifiers"]):
        place, has_article = first_modifier + modifier.start(), "d" in modifier[0]
        word = words[place + modifier[0].startswith("d")]
        # In הבית גדול the adjective is a predicate, but ספרו זה is one phrase.
        is_predicate = is_definite and not has_article and modifier[0] != "T"
        if is_predicate or not any(_agree(noun, word) for noun in nouns):
            return place
    return chunk.end()


def _agree(noun: _Word, modifier: _Word) -> bool:
    """In number. The tags' genders are too often guessed to be relied on."""
    numbers = {noun.feats.get("Number"), modifier.feats.get("Number")}
    return numbers != {"Sing", "Plur"}


def set_noun_chunks(vocab: Vocab) -> None:
    if vocab.get_noun_chunks is None:
        vocab.get_noun_chunks = noun_chunks  # type: ignore[assignment]
