"""The analyses that the tagger chooses among."""

from ..morphology.analysis import Analysis, Inflection, Lexeme
from ..morphology.prefixes import splits

_NAME = Inflection()
_SHORTEST_NAME = 3
_new = tuple.__new__


def with_names(key: str, analyses: tuple[Analysis, ...]) -> tuple[Analysis, ...]:
    """Add unknown names to a word that the lexicon reads only with a prefix: לוין is no ל + וין."""
    first = analyses[0]
    if not first.prefix_sequence.particles or first.lexeme.source == "guess" or not key.isalpha():
        return analyses
    shortest = len("".join(first.prefix_sequence.particles))
    names = []
    for spelling, base in splits(key)[:shortest]:
        if len(base) >= _SHORTEST_NAME:
            lexeme = _new(Lexeme, ("", base, "PROPN", None, "guess", True, None))
            names.append(_new(Analysis, (spelling.sequences[0], lexeme, _NAME)))
    return (*analyses, *names)
