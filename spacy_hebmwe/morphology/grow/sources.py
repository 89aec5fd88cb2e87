"""Reads evidence from users' files: corpora, dictionaries, treebanks, and word frequencies."""

import re
from collections import Counter
from collections.abc import Iterable
from os import PathLike

from ...errors import InputError
from ...extras import import_extra
from ...text.conllu import parse_conllu
from ...text.decoding import display_name, read_lines
from ...text.normalize import lookup_key
from ...text.tables import read_table
from .evidence import Evidence

# wordfreq lists words down to one in 100 million, so its rarest ones count once.
WORDFREQ_TOKENS = 100_000_000

CATEGORY_OF_TAG = {
    **dict.fromkeys(("noun", "n", "שם עצם"), "noun"),
    **dict.fromkeys(("adjective", "adj", "שם תואר"), "adjective"),
    **dict.fromkeys(("verb", "v", "פועל"), "verb"),
}
_GENDER_OF_FEATURE = {"Gender=Masc": "masculine", "Gender=Fem": "feminine"}

# A geresh belongs to a word only where it makes a foreign sound: ג'ירפה, סנדוויץ'.
_WORD = "(?:[גזצץ]'|[א-ת])+"
_is_word = re.compile(_WORD).fullmatch
# Acronyms are matched whole, so that their halves don't count as words.
_find_words = re.compile(f'{_WORD}(?:"[א-ת]{{1,3}}(?![א-ת]))?').findall


def count_words(lines: Iterable[str]) -> Counter[str]:
    """How often each Hebrew word is written, prefixes and all."""
    written: Counter[str] = Counter()
    for line in lines:
        written.update(line.split())
    counts: Counter[str] = Counter()
    for text, count in written.items():
        for word in _find_words(lookup_key(text)):
            if '"' not in word:
                counts[word] += count
    return counts


def add_dictionary(
    evidence: Evidence, path: str | PathLike[str], encoding: str | None = None
) -> None:
    """A table with a word in each row, and perhaps its part of speech in one of the next two."""
    rows = read_table(path, ("word", "pos", "gloss"), encoding=encoding)
    words = [(lookup_key(row.cells["word"]), row.cells) for row in rows]
    words = [(word, cells) for word, cells in words if _is_word(word)]
    if not words:
        raise InputError("no Hebrew word in the first column", path=display_name(path))
    for word, cells in words:
        tags = (cells[name].casefold().rstrip(".") for name in ("pos", "gloss"))
        category = next((CATEGORY_OF_TAG[tag] for tag in tags if tag in CATEGORY_OF_TAG), None)
        if category:
            evidence.add_lemma(word, category)
        else:
            evidence.add_form(word)


def add_treebank(
    evidence: Evidence, path: str | PathLike[str], encoding: str | None = None
) -> None:
    """The lemmas, genders and forms of the nouns, adjectives and verbs of a CoNLL-U file."""
    for sentence in parse_conllu(read_lines(path, encoding), display_name(path)):
        for word in sentence.words:
            category = CATEGORY_OF_TAG.get(word.upos.casefold())
            lemma, form = lookup_key(word.lemma), lookup_key(word.form)
            feats = word.feats.split("|")
            if category and _is_word(lemma) and "Typo=Yes" not in feats:
                # Only the citation form tells a noun's gender: the lemma of מנהלת is מנהל.
                genders = [_GENDER_OF_FEATURE[one] for one in feats if one in _GENDER_OF_FEATURE]
                tells_gender = category == "noun" and form == lemma and genders
                evidence.add_lemma(lemma, category, genders[0] if tells_gender else None)
                evidence.add_form(form)


def general_counts() -> dict[str, float]:
    """The frequencies of the `wordfreq` package, as counts."""
    wordfreq = import_extra("wordfreq", "grow", "reading word frequencies")
    frequencies = wordfreq.get_frequency_dict("he", "large")
    return {word: share * WORDFREQ_TOKENS for word, share in frequencies.items() if _is_word(word)}
