"""English preprocessing: tokens and lemmas, without the words that Hebrew has no word for."""

import re
from functools import lru_cache

from ...text.normalize import lookup_key
from .extra import LEMMATIZER, require
from .sentences import PUNCTUATION, Sentence, Unit, Word, make_sentence

# The articles and the present copula. 's is a copula or a genitive, and Hebrew may write neither.
DROPPED = {"a", "an", "the", "am", "is", "are", "'m", "'re", "'s"}
CONTRACTIONS = {
    "n't": "not", "'ve": "have", "'ll": "will", "'d": "would",
    "ca": "can", "wo": "will", "sha": "shall",
}  # fmt: skip
# Every case of a pronoun has one lemma, as a Hebrew pronoun and its suffix do.
PRONOUNS = {
    form: forms.split()[0]
    for forms in (
        "i me my mine", "you your yours", "he him his", "she her hers", "it its",
        "we us our ours", "they them their theirs",
    )
    for form in forms.split()
}  # fmt: skip
# With no tagger, closed classes are known by their lemmas, and every other word is X.
CLOSED_CLASSES = {
    "PRON": "i you he she it we they this that these those who whom whose what which there",
    "AUX": "be have do will would can could shall should may might must",
    "CCONJ": "and or but nor",
    "SCONJ": "if when because while whether than where how why",
    "ADP": "of in on at by for with from to into about as",
    "DET": "some any no every each all",
    "PART": "not",
}
_TAGS = {lemma: tag for tag, lemmas in CLOSED_CLASSES.items() for lemma in lemmas.split()}
_OPEN_NOUN_PHRASE = {"a", "an", "the", "this", "that", "these", "those", *PRONOUNS}

# A lemmatizer takes AI for a form of "be", and US for one of "we".
_ACRONYM = re.compile("([A-Z]{2,3})s?")
_TOKEN = re.compile(
    r"(?:[^\W\d_]\.){2,}"  # U.S.
    r"|\d+(?:[.,:]\d+)+"
    r"|\w+?(?=n['’]t\b)|n['’]t\b|(?<=\w)['’](?:s|m|re|ve|ll|d)\b"
    r"|\w+(?:['’](?!(?:s|m|re|ve|ll|d)\b)\w+)*"  # O'Brien
    r"|(?P<joiner>(?<=\w)[-‐‑](?=\w))"
    r"|\S",
    re.IGNORECASE,
)


def english_sentence(text: str) -> Sentence:
    words, starts = _words_and_starts(text)
    units = [
        Unit(word.lemma, index, 0, frozenset((word.lemma, word.text.lower())))
        for index, word in enumerate(words)
        if word.lemma
    ]
    return make_sentence(text, words, starts, units)


def english_words(text: str) -> list[Word]:
    return _words_and_starts(text)[0]


def _words_and_starts(text: str) -> tuple[list[Word], list[int]]:
    found = [match for match in _TOKEN.finditer(text) if not match["joiner"]]
    tokens = [lookup_key(match[0]) for match in found]
    words = [
        _word(token, following if token.lower() in ("to", *CONTRACTIONS) else "")
        for token, following in zip(tokens, [*tokens[1:], ""], strict=False)
    ]
    return words, [match.start() for match in found]


@lru_cache(maxsize=2**16)
def _word(token: str, following: str) -> Word:
    lower = token.lower()
    if not any(map(str.isalnum, token)):
        return Word(token, PUNCTUATION)
    if lower in DROPPED or (lower == "to" and _may_be_verb(following)):
        return Word(token, "PART", stem=token)
    if acronym := _ACRONYM.fullmatch(token):
        return Word(token, "X", acronym[1].lower(), stem=token)
    is_contracted = "'" in lower or following.lower() == "n't"
    lemma = (is_contracted and CONTRACTIONS.get(lower)) or english_lemma(lower)
    tag = "NUM" if token[0].isdigit() else _TAGS.get(lemma, "X")
    return Word(token, tag, lemma, stem=token)


def _may_be_verb(token: str) -> bool:
    return token[:1].islower() and token not in _OPEN_NOUN_PHRASE


def english_lemma(word: str) -> str:
    """The lemma of a word in lower case."""
    return PRONOUNS.get(word) or require(LEMMATIZER).lemmatize(word, "en").lower()
