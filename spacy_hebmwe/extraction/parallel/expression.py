"""A candidate as it is reported: its written form, part of speech and translations."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from .candidates import Candidate
from .citation import Citation, commonest, hebrew_citation, written
from .sentences import Form, Key
from .shapes import english_shape, hebrew_shape
from .translations import Concordance, translations

# Of an expression's occurrences, the share that must have the shape of a phrase.
PHRASE_SHARE = 0.5


class Language(NamedTuple):
    shape: Callable[[Form], str | None]
    cite: Callable[[Counter[Form], Counter[Form], str], Citation]


HEBREW = Language(hebrew_shape, hebrew_citation)
ENGLISH = Language(english_shape, commonest)


class Expression(NamedTuple):
    key: Key
    text: str
    entry: str  # in the notation of phrase lists; empty if the words are no phrase
    pos: str
    score: float
    translations: list[str]
    pair_count: int  # occurrences that the dictionary left unconfirmed
    corpus_count: int
    forms: list[str]  # as the pairs have it

    def merged(self, other: "Expression") -> "Expression":
        return self._replace(
            translations=list(dict.fromkeys(self.translations + other.translations)),
            forms=list(dict.fromkeys(self.forms + other.forms)),
            pair_count=self.pair_count + other.pair_count,
            corpus_count=self.corpus_count + other.corpus_count,
        )


def describe(
    key: Key,
    candidate: Candidate,
    in_corpus: Counter[Form],
    language: Language,
    concordance: Concordance,
) -> Expression:
    in_pairs = Counter(run.form for run in candidate.runs)
    forms = in_corpus + in_pairs
    shapes = {form: language.shape(form) for form in forms}
    tags = Counter(shapes[form] for form in forms.elements() if shapes[form] is not None)
    is_phrase = tags.total() >= PHRASE_SHARE * forms.total()
    pos = (tags.most_common(1)[0][0] or "") if is_phrase else ""
    if is_phrase:
        forms = Counter({form: count for form, count in forms.items() if shapes[form] == pos})
    text, entry, preposition = language.cite(forms, in_pairs, pos)
    pos = "ADV" if preposition and pos in ("NOUN", "ADJ") else pos
    return Expression(
        key=key,
        text=text,
        entry=entry if is_phrase else "",
        pos=pos,
        score=candidate.score,
        translations=translations(candidate.runs, bool(preposition), pos, concordance),
        pair_count=len(candidate.runs),
        corpus_count=in_corpus.total(),
        forms=list(dict.fromkeys(written(form, preposition) for form, _ in in_pairs.most_common())),
    )
