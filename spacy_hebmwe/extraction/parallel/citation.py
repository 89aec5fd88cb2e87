"""Restoring the written form of an expression, from all the forms that it was seen in."""

from collections import Counter
from typing import NamedTuple

from .sentences import Form, Word
from .shapes import BOUND_WORDS

PREPOSITIONS = ("ב", "כ", "ל", "מ")
# A prefix or a tense is part of the expression if nearly all of enough occurrences have it.
_NEARLY_ALL, _ENOUGH = 0.75, 5
# The plainest form is cited unless it is this much rarer than the commonest.
_RARE = 0.1


class Citation(NamedTuple):
    text: str
    entry: str  # the same in the notation of phrase lists
    preposition: str  # the prefix of the first word that belongs to the expression


def written(form: Form, preposition: str = "") -> str:
    """The form without the prefixes that the sentence put before it."""
    return " ".join(_word_texts(form, preposition)).replace(" n't", "n't").replace(" '", "'")


def _word_texts(form: Form, preposition: str) -> list[str]:
    first = form[0]
    has_article = first.feats.get("Definite") == "Def" and first.text != first.stem
    article = "ה" if has_article and preposition in ("", "מ") else ""
    return [preposition + article + first.stem, *(word.text for word in form[1:])]


def commonest(forms: Counter[Form], in_pairs: Counter[Form], pos: str) -> Citation:
    text = _most_common(_texts(forms, ""))
    return Citation(text, text, "")


def hebrew_citation(forms: Counter[Form], in_pairs: Counter[Form], pos: str) -> Citation:
    """בבתי הספר gives בית ספר, and שמנו לב gives שם לב; בדרך כלל and ארצות הברית stay."""
    preposition = "" if pos in ("PROPN", "VERB") else _fixed_preposition(forms, in_pairs)
    if preposition:
        forms = Counter({form: n for form, n in forms.items() if _opener(form) == preposition})
    counts = _texts(forms, preposition)
    least = _RARE * max(counts.values())
    inflects = pos in ("NOUN", "ADJ") and not preposition
    chosen = min(
        (form for form in forms if counts[written(form, preposition)] >= least),
        key=lambda form: (
            sum("Suffix" in word.feats for word in form),
            _markedness(form) if inflects else (),
            -counts[written(form, preposition)],
            written(form, preposition),
        ),
    )
    words = _word_texts(chosen, preposition)
    if pos == "VERB" and not _is_frozen_participle(forms):
        words[0] = chosen[0].lemma
    if pos == "ADJ" and chosen[0].stem in BOUND_WORDS and not preposition:
        words[-1] = chosen[-1].lemma  # חד משמעי
    marked = [word + "~" * _suffix_varies(chosen[place], forms) for place, word in enumerate(words)]
    return Citation(" ".join(words), " ".join(marked), preposition)


def _texts(forms: Counter[Form], preposition: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for form, count in forms.items():
        counts[written(form, preposition)] += count
    return counts


def _most_common(counts: Counter[str]) -> str:
    return min(counts, key=lambda text: (-counts[text], text))


def _opener(form: Form) -> str:
    return "".join(prefix for prefix in form[0].prefixes if prefix in PREPOSITIONS)


def _fixed_preposition(forms: Counter[Form], in_pairs: Counter[Form]) -> str:
    """Both corpora must show it: statutes hardly have אתר האינטרנט without ב."""
    openers: Counter[str] = Counter()
    for form, count in forms.items():
        openers[_opener(form)] += count
    opener = _most_common(openers)
    is_usual = openers[opener] >= max(_NEARLY_ALL * forms.total(), _ENOUGH)
    with_it = sum(count for form, count in in_pairs.items() if _opener(form) == opener)
    return opener if is_usual and with_it >= _NEARLY_ALL * in_pairs.total() else ""


def _markedness(form: Form) -> tuple[int, ...]:
    head = form[0].feats
    return (
        head.get("Number", "Sing") != "Sing",
        sum(word.feats.get("Definite") == "Def" for word in form),
        head.get("Gender") == "Fem",
    )


def _is_frozen_participle(forms: Counter[Form]) -> bool:
    present = sum(n for form, n in forms.items() if form[0].feats.get("VerbForm") == "Part")
    return present >= max(_NEARLY_ALL * forms.total(), _ENOUGH)


def _suffix_varies(word: Word, forms: Counter[Form]) -> bool:
    alike = {other.stem for form in forms for other in form if other.lemma == word.lemma}
    return "Suffix" in word.feats and len(alike) > 1
