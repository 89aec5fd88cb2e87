"""An analysis of a written word: a prefix sequence, a lexeme, and the inflection of its form.

The three parts are shared between analyses and hash fast, so later stages cache work per part.
"""

from functools import lru_cache
from typing import Literal, NamedTuple

from .features import NO_FEATURES, Features

# What a prefix particle does. "relativizer" is ה before a participle, "adverb" is כ "about".
CONJUNCTION = "conjunction"
SUBORDINATOR = "subordinator"
RELATIVIZER = "relativizer"
PREPOSITION = "preposition"
ADVERB = "adverb"
ARTICLE = "article"


class Prefixes(NamedTuple):
    """The particles before the base word, as look-up keys: ("ו", "כש", "ה")."""

    particles: tuple[str, ...] = ()
    functions: tuple[str, ...] = ()
    hidden_article: bool = False  # the last particle is ב, כ or ל, and swallows a ה

    @property
    def definite(self) -> bool:
        return self.hidden_article or ARTICLE in self.functions


NO_PREFIXES = Prefixes()


class Lexeme(NamedTuple):
    """What all the forms of one lexicon entry share."""

    id: str  # the `lexiconPointer` of expressions; empty for a guess
    lemma: str
    pos: str  # UPOS
    root: str | None = None
    source: Literal["lexicon", "guess"] = "lexicon"
    standalone: bool = True  # False for a word that exists only inside an expression
    name_type: str | None = None  # person, location, organization...


class Inflection(NamedTuple):
    """One cell of a paradigm. It never holds the article, which is a prefix."""

    feats: Features = NO_FEATURES
    suffix: str | None = None  # the pronoun's letters as the treebanks cut them: עמדת|ו, עיני|נו
    suffix_feats: Features = NO_FEATURES  # Gender, Number, Person, and Case=Gen or Case=Acc
    script: str = "formal"  # or a register, or a non-standard spelling such as "defective"


class Analysis(NamedTuple):
    """One reading of a written word. Tags and features are those of its base word."""

    prefix_sequence: Prefixes
    lexeme: Lexeme
    inflection: Inflection

    @property
    def prefixes(self) -> tuple[str, ...]:
        return self.prefix_sequence.particles

    @property
    def lemma(self) -> str:
        return self.lexeme.lemma

    @property
    def headword(self) -> str:
        """Where a dictionary lists the word: אישה for נשים, whose lemma is איש.

        It is looked up in the shipped lexicon; `Morphology.headword` also knows a user's words.
        """
        from .analyzer import Morphology

        return Morphology.load().headword(self)

    @property
    def pos(self) -> str:
        return self.lexeme.pos

    @property
    def feats(self) -> Features:
        """With `Definite=Def` after an article, whether written or hidden in ב, כ or ל."""
        feats = self.inflection.feats
        return _definite(feats) if self.prefix_sequence.definite else feats

    @property
    def suffix(self) -> str | None:
        return self.inflection.suffix

    @property
    def suffix_feats(self) -> Features:
        return self.inflection.suffix_feats

    @property
    def root(self) -> str | None:
        return self.lexeme.root

    @property
    def source(self) -> str:
        return self.lexeme.source

    def __repr__(self) -> str:
        return (
            f"Analysis(prefixes={self.prefixes!r}, lemma={self.lemma!r}, pos={self.pos!r}, "
            f"feats={str(self.feats)!r}, suffix={self.suffix!r}, root={self.root!r}, "
            f"source={self.source!r})"
        )


@lru_cache(maxsize=4096)
def _definite(feats: Features) -> Features:
    return feats.updated(Definite="Def")
