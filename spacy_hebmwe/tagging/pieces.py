"""Cutting a written word into UD words by one of its analyses, as the IAHLT treebanks do."""

from functools import lru_cache

from ..morphology import analysis as parts
from ..morphology.analysis import Analysis, Prefixes
from ..morphology.features import Features
from ..text.normalize import lookup_key, text_offset
from .words import Piece, Reading

_ARTICLE_FEATS = "Definite=Def|PronType=Art"
_PREFIX_TAGS = {
    parts.CONJUNCTION: ("CCONJ", ""),  # ו|בית
    parts.SUBORDINATOR: ("SCONJ", ""),  # כש|הלך
    parts.RELATIVIZER: ("SCONJ", ""),  # ה|הולך
    parts.PREPOSITION: ("ADP", ""),  # ב|בית
    parts.ADVERB: ("ADV", ""),  # כ|מאה
    parts.ARTICLE: ("DET", _ARTICLE_FEATS),  # ה|בית
}
_PREFIX_LEMMAS = {"ת'": "את"}  # ת'|ספר
_PRONOUN_LEMMA = "הוא"


@lru_cache(maxsize=4096)
def prefix_pieces(prefixes: Prefixes) -> tuple[Piece, ...]:
    pieces = [
        Piece(
            len(particle),
            _PREFIX_LEMMAS.get(particle, particle),
            *_PREFIX_TAGS.get(function, ("ADV", "")),
        )
        for particle, function in zip(prefixes.particles, prefixes.functions, strict=True)
    ]
    if prefixes.hidden_article and pieces:
        pieces[-1] = pieces[-1]._replace(feats=_ARTICLE_FEATS)
    return tuple(pieces)


def suffix_pieces(suffix: str | None, feats: str) -> tuple[Piece, ...]:
    return (Piece(len(suffix), _PRONOUN_LEMMA, "PRON", feats),) if suffix else ()


@lru_cache(maxsize=4096)
def plain_suffix_feats(analysis_pos: str, suffix_feats: Features) -> Features:
    if analysis_pos in ("NOUN", "PROPN") and suffix_feats.get("Case") == "Gen":
        return suffix_feats.updated(Definite="Def", Poss="Yes", PronType="Prs")
    case = "Acc" if analysis_pos == "VERB" else None
    return suffix_feats.updated(Case=case, PronType="Prs")


def cut(
    text: str, analysis: Analysis, lemma: str, pos: str, feats: str, suffix_feats: str
) -> Reading:
    """The reading of `text` whose base word and suffix have these tags."""
    key = lookup_key(text)
    before = prefix_pieces(analysis.prefix_sequence)
    after = suffix_pieces(analysis.inflection.suffix, suffix_feats)
    length = len(key) - sum([piece.length for piece in before + after])
    if length < 1:
        return Reading(analysis, (Piece(len(text), lemma, pos, feats),), 0)
    pieces = (*before, Piece(length, lemma, pos, feats), *after)
    return Reading(analysis, pieces if key == text else _in_characters(text, pieces), len(before))


def plain_reading(text: str, analysis: Analysis) -> Reading:
    """The reading that the analysis gives by itself, with no model to refine its tags."""
    feats, _, suffix_feats, _ = analysis.inflection
    suffix_feats = plain_suffix_feats(analysis.pos, suffix_feats)
    return cut(text, analysis, analysis.lemma, analysis.pos, str(feats), str(suffix_feats))


def _in_characters(text: str, pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """Turn lengths in the look-up key into lengths in the text, which may have points."""
    measured, start, key_end = [], 0, 0
    for piece in pieces[:-1]:
        key_end += piece.length
        end = min(max(text_offset(text, key_end), start), len(text))
        measured.append(piece._replace(length=end - start))
        start = end
    return (*measured, pieces[-1]._replace(length=len(text) - start))
