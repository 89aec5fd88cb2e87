"""Words that only expressions know: hapaxes, a user's word items, and lemmas the lexicon lacks."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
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
_STEM_START = 3  # letters


@dataclass
class OwnWords:
    """A guessed noun has a hundred forms, so they are made only when a text has its stem."""

    forms: dict[str, Sequence[str]] = field(default_factory=dict)  # packed, by their spelling
    guesses: dict[str, Sequence[str]] = field(default_factory=dict)  # by the start of their stem

    def add(self, forms: Iterable[tuple[str, str]], guesses: Iterable[tuple[str, str]]) -> None:
        """Spellings with their packed forms, and lemmas with their tags."""
        for form, packed in forms:
            _add_new(self.forms, form, packed)
        for lemma, pos in guesses:
            _add_new(self.guesses, lemma[:_STEM_START], _SEPARATOR.join([_stem(lemma), lemma, pos]))

    @classmethod
    def joined(cls, parts: Iterable["OwnWords"]) -> "OwnWords":
        whole = cls()
        for part in parts:
            for table, added in ((whole.forms, part.forms), (whole.guesses, part.guesses)):
                shared = {key: (*table[key], *added[key]) for key in table.keys() & added.keys()}
                table |= added
                table |= {key: tuple(dict.fromkeys(values)) for key, values in shared.items()}
        return whole

    def may_know(self, base: str) -> bool:
        return base in self.forms or base[:_STEM_START] in self.guesses

    def readings(self, base: str) -> list[tuple[Lexeme, Inflection]]:
        found = list(map(unpack_form, self.forms[base])) if base in self.forms else []
        for guess in self.guesses.get(base[:_STEM_START], ()):
            if base.startswith(guess[: guess.index(_SEPARATOR)]):
                _, lemma, pos = guess.split(_SEPARATOR)
                cells = (cell for form, cell in guessed_forms(lemma, pos) if form == base)
                found += [(guessed_lexeme(lemma, pos), cell) for cell in cells]
        return found


def _add_new(table: dict[str, Sequence[str]], key: str, value: str) -> None:
    if value not in (values := table.get(key, ())):
        table[key] = (*values, value)


def has_stem(lemma: str, pos: str) -> bool:
    """Whether all its forms start alike, so that `OwnWords` can take it as a guess."""
    return pos in ("NOUN", "ADJ") and len(_stem(lemma)) >= _STEM_START


def _stem(lemma: str) -> str:
    return lemma[:-2] if lemma.endswith(("ים", "ות", "יה")) else lemma[:-1]


def guessed_lexeme(lemma: str, pos: str) -> Lexeme:
    return Lexeme("", lemma, pos, source="guess")


@lru_cache(maxsize=1 << 10)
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
    return _SEPARATOR.join(str(one or "") for one in fields)


@lru_cache(maxsize=1 << 12)
def unpack_form(packed: str) -> tuple[Lexeme, Inflection]:
    id, lemma, pos, root, source, standalone, name_type, *cell = packed.split(_SEPARATOR)
    feats, suffix, suffix_feats, script = cell
    lexeme = Lexeme(id, lemma, pos, root or None, "guess", bool(standalone), name_type or None)
    return (
        lexeme if source == "guess" else lexeme._replace(source="lexicon"),
        Inflection(parse_features(feats), suffix or None, parse_features(suffix_feats), script),
    )
