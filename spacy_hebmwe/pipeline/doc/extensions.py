"""The extension attributes. Each is read, when asked for, from what the Doc stores."""

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

from spacy.tokens import Span, Token

from ...morphology.analysis import Analysis
from ..record.tagged_words import TaggedWords
from .expressions import places_of, span_instance
from .reading import decode_words
from .user_data import view


def _word_of(token: Token) -> tuple[TaggedWords, int] | None:
    words = view(token.doc, decode_words)
    index = words.at(token.idx) if words else None
    return None if words is None or index is None else (words, index)


def get_analyses(token: Token) -> list[Analysis]:
    if not (found := _word_of(token)):
        return []
    words, index = found
    analyses, chosen = list(words.analyses[index]), words.readings[index].analysis
    # The tagger may take for a name what the lexicon reads in other ways.
    return analyses if chosen in analyses else [*analyses, chosen]


def _base_analysis(token: Token) -> Analysis | None:
    """The chosen analysis, if the token holds its word's base, and is no affix cut off it."""
    if not (found := _word_of(token)):
        return None
    words, index = found
    analysis, pieces, base = words.readings[index]
    base_start = words.starts[index] + sum(piece.length for piece in pieces[:base])
    return analysis if token.idx <= base_start < token.idx + len(token) else None


def get_prefixes(token: Token) -> tuple[str, ...]:
    analysis = _base_analysis(token)
    return analysis.prefixes if analysis else ()


def get_headword(token: Token) -> str:
    analysis = _base_analysis(token)
    return analysis.headword if analysis and analysis.headword != analysis.lemma else token.lemma_


def get_mweids(token: Token) -> tuple[int, ...]:
    return tuple(role.mweid for role in places_of(token.doc).by_token.get(token.i, ()))


def get_mweid(token: Token) -> int | None:
    return next(iter(get_mweids(token)), None)


def get_islot(token: Token) -> bool:
    roles = places_of(token.doc).by_token.get(token.i)
    return roles[0].is_slot if roles else False


def get_hprefix(token: Token) -> bool:
    return token.i in places_of(token.doc).hprefixes


def get_tokens(field: str, span: Span) -> list[Token]:
    extents = getattr(span_instance(span), field, ())
    return [span.doc[index] for index in places_of(span.doc).indices(extents)]


def get_detail(field: str, span: Span) -> str | None:
    return getattr(span_instance(span), field, None)


def get_optional_detail(field: str, span: Span) -> str | None:
    return get_detail(field, span) or None


_GETTERS: dict[Any, dict[str, Callable[[Any], Any]]] = {
    Token: {
        "analyses": get_analyses,
        "prefixes": get_prefixes,
        "headword": get_headword,
        "mweid": get_mweid,
        "mweids": get_mweids,
        "islot": get_islot,
        "hprefix": get_hprefix,
    },
    Span: {
        "constituents": partial(get_tokens, "constituents"),
        "slots": partial(get_tokens, "slots"),
        "mwe_lemma": partial(get_detail, "lemma"),
        "mwe_morph": partial(get_detail, "morph"),
        "mwe_translation": partial(get_optional_detail, "translation"),
        "mwe_category": partial(get_optional_detail, "category"),
        "mwe_kind": partial(get_optional_detail, "kind"),
    },
}


def set_extensions() -> None:
    """Where someone else has taken a name, theirs stays, and ours gets `hebmwe_` before it."""
    for owner, getters in _GETTERS.items():
        for name, getter in getters.items():
            other_name = f"hebmwe_{name}"
            if not owner.has_extension(name):
                owner.set_extension(name, getter=getter)
            elif not (_is_ours(owner.get_extension(name)) or owner.has_extension(other_name)):
                owner.set_extension(other_name, getter=getter)
                prefix = f"{owner.__name__}._."
                message = f"{prefix}{name} is taken, so spacy_hebmwe's is {prefix}{other_name}"
                warnings.warn(message, stacklevel=2)


def _is_ours(extension: tuple[Any, ...]) -> bool:
    """By its module, since a worker process gets copies of the getters."""
    _, _, getter, _ = extension
    return getattr(getattr(getter, "func", getter), "__module__", None) == __name__
