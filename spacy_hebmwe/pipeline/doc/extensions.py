"""The extension attributes. Each is read, when asked for, from the Doc's stored records."""

from spacy.tokens import Token

from ...morphology.analysis import Analysis
from .words import stored_words, word_at


def get_analyses(token: Token) -> list[Analysis]:
    words = stored_words(token.doc)
    index = word_at(words, token.idx)
    if index is None or words.readings is None:
        return []
    analyses, chosen = list(words.analyses[index]), words.readings[index].analysis
    # The tagger may take for a name what the lexicon reads in other ways.
    return analyses if chosen in analyses else [*analyses, chosen]


def get_prefixes(token: Token) -> tuple[str, ...]:
    """Of a word that has been cut, the token that holds its base has them."""
    words = stored_words(token.doc)
    index = word_at(words, token.idx)
    if index is None or words.readings is None:
        return ()
    analysis, pieces, base = words.readings[index]
    base_start = words.starts[index] + sum(piece.length for piece in pieces[:base])
    return analysis.prefixes if token.idx <= base_start < token.idx + len(token) else ()


def set_extensions() -> None:
    Token.set_extension("analyses", getter=get_analyses, force=True)
    Token.set_extension("prefixes", getter=get_prefixes, force=True)
