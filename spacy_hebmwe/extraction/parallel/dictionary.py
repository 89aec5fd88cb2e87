"""The bilingual dictionary that confirms links between single words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...errors import InputError
from ...morphology.analyzer import Morphology
from ...text.decoding import FilePath, display_name, read_lines, text_files
from ...text.normalize import is_pointed, lookup_key
from .columns import bilingual_rows, split_rows
from .english import DROPPED, english_lemma
from .sentences import Unit

# Dictionaries seldom list prefixes and suffixes, which preprocessing makes into words.
FUNCTION_WORDS = {
    "ו": "and",  # והלך
    "ש": "that which who",  # שהלך
    "כש": "when while as",  # כשהלך
    "ב": "in at on with by",  # בבית
    "ל": "to for",  # לבית
    "מ": "from of than",  # מבית
    "כ": "as like about",  # כבית
    "אני": "i",  # ביתי
    "אתה": "you",  # ביתך
    "הוא": "he it",  # ביתו
    "היא": "she it",  # ביתה
    "אנחנו": "we",  # ביתנו
    "אתם": "you",  # ביתכם
    "הם": "they",  # ביתם
}

_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_BETWEEN_SENSES = re.compile(r"[,;:/|]|\.(?:\s|$)")
_STRAY_MARKS = " !?*#-"


class Dictionary:
    """Hebrew words with their English translations, in the order that they were added."""

    def __init__(self) -> None:
        self.translations: dict[str, list[str]] = defaultdict(list)
        self._lemmas: dict[str, set[str]] = defaultdict(set)
        self._known: dict[frozenset[str], frozenset[str]] = {}
        for hebrew, english in FUNCTION_WORDS.items():
            for translation in english.split():
                self.add(hebrew, translation)

    def add(self, hebrew: str, english: str) -> None:
        if english not in self.translations[hebrew]:
            self.translations[hebrew].append(english)
            self._known.clear()
            if " " not in english:
                self._lemmas[hebrew].update((english, english_lemma(english)))

    def confirms(self, hebrew: Unit, english: Unit) -> bool:
        """A number or a Latin name translates itself."""
        if hebrew.spellings not in self._known:
            found = (self._lemmas.get(spelling, ()) for spelling in hebrew.spellings)
            self._known[hebrew.spellings] = hebrew.spellings.union(*found)
        return not english.spellings.isdisjoint(self._known[hebrew.spellings])


def read_dictionary(paths: Iterable[FilePath], encoding: str | None = None) -> Dictionary:
    dictionary, morphology = Dictionary(), Morphology.load()
    for path in text_files(paths):
        rows = split_rows(path, list(read_lines(path, encoding)), encoding)
        if not rows:
            cause = "no entries; expected a Hebrew word, a tab and its translations on each line"
            raise InputError(cause, path=display_name(path))
        for entry in bilingual_rows(rows, path):
            senses = list(_senses(entry.english))
            for spelling in _spellings(entry.hebrew, morphology):
                for sense in senses:
                    dictionary.add(spelling, sense)
    return dictionary


def _spellings(headword: str, morphology: Morphology) -> Iterator[str]:
    """A pointed word lacks the vowel letters of running text: סִוֵּג is written סיווג."""
    for word in _BETWEEN_SENSES.split(_REMARK.sub("", headword)):
        word = word.strip(_STRAY_MARKS + "־")
        key = lookup_key(word).strip()
        if not key or " " in key or "-" in key:
            continue
        yield key
        if is_pointed(word):
            analyses = morphology.analyses(word)
            yield from (one.lemma for one in analyses if not one.prefixes and not one.suffix)


def _senses(gloss: str) -> Iterator[str]:
    """`(archaic) To destroy, to tear down.` has the senses "destroy" and "tear down"."""
    for sense in _BETWEEN_SENSES.split(_REMARK.sub("", lookup_key(gloss).lower())):
        words = sense.strip(_STRAY_MARKS).split()
        while len(words) > 1 and (words[0] in DROPPED or words[0] in ("to", "be")):
            words.pop(0)
        if words:
            yield " ".join(words)
