"""Words that only expressions know: hapaxes, a user's word items, and lemmas the lexicon lacks."""

from contextlib import suppress
from functools import lru_cache

from ...errors import LexiconError
from ...morphology.analysis import Inflection, Lexeme
from ...morphology.closed import inflect_closed
from ...morphology.features import parse_features
from ...morphology.nominals import inflect_nominal
from ...morphology.verbs import guess_verbs, inflect_verb

Form = tuple[str, Inflection]

_SEPARATOR = "\x1f"
# Nothing tells which plural an unknown noun takes, so it gets each likely one.
_NOUN_ATTRIBUTES: tuple[dict[str, str], ...] = (
    {},
    {"plural": "im"},
    {"plural": "wt"},
    {"feminine": "it"},
)
_MAX_VERB_GUESSES = 3


def guessed_forms(lemma: str, pos: str) -> list[Form]:
    """Every form that a lemma of this shape is likely to have."""
    forms: list[Form] = []
    if pos == "VERB":
        for binyan, root in _verb_shapes(lemma):
            with suppress(LexiconError):
                forms += inflect_verb(lemma, {"binyan": binyan, "root": root})
    elif pos == "NOUN":
        for attributes in _NOUN_ATTRIBUTES[: 3 if lemma.endswith(("ה", "ת")) else None]:
            with suppress(LexiconError):
                forms += inflect_nominal("noun", lemma, attributes)
    elif pos == "ADJ":
        with suppress(LexiconError):
            forms += inflect_nominal("adjective", lemma, {})
    elif pos == "ADP":
        stem = "plural" if lemma.endswith("י") else "singular"
        forms += inflect_closed("preposition", lemma, {"suffixes": stem})
    return list(dict.fromkeys(forms)) or [(lemma, Inflection())]


def _verb_shapes(lemma: str) -> list[tuple[str, str]]:
    shapes = (
        (cell.feats.get("HebBinyan", "").lower(), root)
        for guessed, root, cell in guess_verbs(lemma)
        if guessed == lemma
    )
    return list(dict.fromkeys(shapes))[:_MAX_VERB_GUESSES]


def pack_form(lexeme: Lexeme, cell: Inflection) -> str:
    fields = [*lexeme[:3], lexeme.root, lexeme.source, lexeme.standalone, lexeme.name_type, *cell]
    return _SEPARATOR.join(str(field or "") for field in fields)


@lru_cache(maxsize=1 << 12)
def unpack_form(packed: str) -> tuple[Lexeme, Inflection]:
    id, lemma, pos, root, source, standalone, name_type, *cell = packed.split(_SEPARATOR)
    feats, suffix, suffix_feats, script = cell
    lexeme = Lexeme(id, lemma, pos, root or None, "guess", bool(standalone), name_type or None)
    return (
        lexeme if source == "guess" else lexeme._replace(source="lexicon"),
        Inflection(parse_features(feats), suffix or None, parse_features(suffix_feats), script),
    )
