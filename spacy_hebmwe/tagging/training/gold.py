"""A treebank's words as the tokenizer would cut them, and the analyses that fit their tags."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from os import PathLike
from typing import NamedTuple

from ...errors import InputError
from ...morphology.analysis import Analysis
from ...morphology.features import parse_features
from ...morphology.tagset import UPOS
from ...text.conllu import ConlluSentence, ConlluToken
from ...text.normalize import lookup_key
from ...text.tokens import is_blank, split_text
from ..pieces import plain_reading, plain_suffix_feats
from ..refinements import Refinement, base_form, changes
from ..words import Piece


class GoldWord(NamedTuple):
    text: str
    pieces: tuple[Piece, ...]  # empty where the treebank's words do not spell the token


def gold_sentences(
    sentences: Iterable[ConlluSentence], path: str | PathLike[str] | None = None
) -> list[list[GoldWord]]:
    found = []
    for sentence in sentences:
        for word in sentence.words:
            if word.upos != "_" and word.upos not in UPOS:
                cause = f"{word.upos!r}, the tag of word {word.id}, is not a UPOS tag"
                raise InputError(cause, path=path, line=sentence.line)
        if words := [word for token in sentence.tokens for word in _words(token)]:
            found.append(words)
    return found


def _words(token: ConlluToken) -> Iterable[GoldWord]:
    pieces = [
        Piece(len(word.form), word.lemma, word.upos, str(parse_features(word.feats)))
        for word in token.words
    ]
    spelled = "".join(word.form for word in token.words) == token.form
    edges = list(accumulate((piece.length for piece in pieces), initial=0)) if spelled else []
    start = 0
    for text, space in zip(*split_text(token.form), strict=True):
        end = start + len(text)
        if start in edges and end in edges:
            own = tuple(pieces[edges.index(start) : edges.index(end)])
            yield GoldWord(text, own if all(piece.pos != "_" for piece in own) else ())
        elif not is_blank(text):
            yield GoldWord(text, ())
        start = end + space


def best_fits(word: GoldWord, candidates: Sequence[Analysis]) -> list[int]:
    """The candidates that are cut as the gold word is, and come closest to its tags."""
    if not word.pieces:
        return []
    fits = [_fit(word, candidate) for candidate in candidates]
    best = max(fits)
    return [index for index, fit in enumerate(fits) if fit == best > 0]


def _fit(word: GoldWord, analysis: Analysis) -> float:
    if len(word.pieces) not in (1, len(analysis.prefixes) + 1 + bool(analysis.suffix)):
        return 0
    _, pieces, base = plain_reading(word.text, analysis)
    if [piece.length for piece in pieces] != [piece.length for piece in word.pieces]:
        return 0
    fit = 100.0
    for index, (piece, gold) in enumerate(zip(pieces, word.pieces, strict=True)):
        feats, gold_feats = parse_features(piece.feats), parse_features(gold.feats)
        fit += 6 * (piece.pos == gold.pos)
        if index < base:
            fit += 2 * (feats == gold_feats)
            continue
        if index == base:
            # A guess spells its lemma as the text does, which is no sign that it is right.
            fit += 7 * (piece.lemma == gold.lemma) + 3 * (bare(piece.lemma) == bare(gold.lemma))
            fit += 4 * (analysis.source == "lexicon")
            fit += 3 * (gold.pos == "PROPN" and piece.pos in ("NOUN", "ADJ"))
            fit -= 2 * (feats.get("Definite") != gold_feats.get("Definite"))
        for name in feats.keys() & gold_feats.keys():
            agrees = set(feats[name].split(",")) & set(gold_feats[name].split(","))
            fit += 0.5 if agrees else -1.5
    return fit


def bare(lemma: str) -> str:
    """Without the letters that spellings differ in."""
    return lemma.replace("ו", "").replace("י", "")


def refinement_of(word: GoldWord, analysis: Analysis) -> Refinement:
    """What turns an analysis that is cut like the gold word into the gold tags."""
    base = word.pieces[len(analysis.prefixes)]
    suffix_changes = ""
    if analysis.suffix:
        plain = plain_suffix_feats(analysis.pos, analysis.suffix_feats)
        suffix_changes = changes(plain, parse_features(word.pieces[-1].feats))
    is_form = analysis.lemma != base.lemma == base_form(lookup_key(word.text), analysis)
    return Refinement(
        "" if base.pos == analysis.pos else base.pos,
        changes(analysis.inflection.feats, parse_features(base.feats)),
        suffix_changes,
        is_form and (base.pos != analysis.pos or bare(base.lemma) != bare(analysis.lemma)),
    )
