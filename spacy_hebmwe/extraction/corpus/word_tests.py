"""What the constructions ask about a single word."""

from .shards import Word
from .sites import CONTENT_TAGS, Test

_ARTICLE = ("ה",)
_PREPOSITIONS = {"ב", "כ", "ל", "מ"}
_DEGREE_WORDS = {"מאוד", "יותר", "ביותר", "פחות", "הכי", "די", "מדי", "למדי", "יחסית", "כה", "לא"}
_COPULAS = {"הוא", "היה", "אינו", "אין", "הינו"}


def _tagged(*tags: str) -> Test:
    return lambda word: word.pos in tags


def _having(feature: str, *values: str) -> Test:
    wanted = set(values)
    return lambda word: not wanted.isdisjoint(word.feats.get(feature, "").split(","))


def _prefixed(*particles: str) -> Test:
    """With just these particles, and perhaps the article after them."""
    return lambda word: word.prefixes in (particles, particles + _ARTICLE)


noun, adjective, verb = _tagged("NOUN"), _tagged("ADJ"), _tagged("VERB")
nominal, content = _tagged("NOUN", "PROPN"), _tagged(*CONTENT_TAGS)
proper_name, numeral, quantifier = _tagged("PROPN"), _tagged("NUM"), _tagged("NUM", "DET")
singular, plural = _having("Number", "Sing"), _having("Number", "Plur", "Dual")
masculine, feminine = _having("Gender", "Masc"), _having("Gender", "Fem")
construct, definite = _having("Definite", "Cons"), _having("Definite", "Def")
# As in the thesis, the tagger is trusted for the part of speech, and any state of the form counts.
may_be_construct, may_be_absolute = _having("States", "Cons"), _having("States", "Abs")
suffixed, in_name, guessed = (_having(mark, "Yes") for mark in ("Suffix", "Name", "Guess"))
demonstrative = _having("PronType", "Dem")
bare, with_and, with_from = _prefixed(), _prefixed("ו"), _prefixed("מ")


def only_singular(word: Word) -> bool:
    return not plural(word)


def indefinite(word: Word) -> bool:
    return not definite(word) and not suffixed(word)


def absolute(word: Word) -> bool:
    return not construct(word) and not suffixed(word)


def with_preposition(word: Word) -> bool:
    return not _PREPOSITIONS.isdisjoint(word.prefixes)


def shel(word: Word) -> bool:
    return word.lemma == "של" and not word.prefixes and not suffixed(word)


def et(word: Word) -> bool:
    return word.lemma == "את" and word.pos == "ADP" and not suffixed(word)


def preposition(word: Word) -> bool:
    """One that stands alone before its noun, other than של and את."""
    return word.pos == "ADP" and not suffixed(word) and word.lemma not in ("של", "את")


def disjunction(word: Word) -> bool:
    return word.lemma == "או"


def degree_word(word: Word) -> bool:
    return word.lemma in _DEGREE_WORDS and bare(word)


def copula(word: Word) -> bool:
    return word.lemma in _COPULAS and not word.prefixes
