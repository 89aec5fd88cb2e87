"""Sentences that show the rarer readings of homographs, which real text seldom does.

A noun, verb or adjective gives way to a word that has a reading of just the same form, and also one
with another tag: הוא שמר את הכסף becomes הוא גזר את הכסף. Only the context can then tell the tag.
"""

from collections import Counter, defaultdict
from itertools import accumulate, chain
from random import Random

from ...morphology.analysis import Analysis, Inflection, Prefixes
from ...morphology.analyzer import Morphology
from .gold import GoldWord, best_fits

_CONTENT_TAGS = ("NOUN", "VERB", "ADJ")

_Form = tuple[Prefixes, str, Inflection]


def _form(analysis: Analysis) -> _Form | None:
    """None for a reading that is not worth teaching."""
    prefixes, lexeme, cell = analysis
    is_plain = cell.script == "formal" and not cell.suffix and "Mood" not in cell.feats
    is_listed = lexeme.source == "lexicon" and lexeme.pos in _CONTENT_TAGS
    return (prefixes, lexeme.pos, cell) if is_plain and is_listed else None


def with_homographs(
    sentences: list[list[GoldWord]], morphology: Morphology, rate: float, seed: int
) -> list[list[GoldWord]]:
    """The sentences, in which this share of the words that can give way have done so."""
    counts = Counter(word.text for word in chain.from_iterable(sentences))
    homographs: dict[_Form, list[tuple[str, str]]] = defaultdict(list)
    for text in counts:
        analyses = morphology.analyses(text)
        forms = {form: analysis for analysis in analyses if (form := _form(analysis))}
        if text.isalpha() and len({pos for _, pos, _ in forms}) > 1:
            for form, analysis in forms.items():
                homographs[form].append((text, analysis.lemma))
    weights = {
        form: list(accumulate(counts[text] ** 0.5 for text, _ in own))
        for form, own in homographs.items()
    }
    random = Random(seed)

    def replaced(word: GoldWord) -> GoldWord:
        analyses = morphology.analyses(word.text)
        fits = best_fits(word, analyses)
        form = _form(analyses[fits[0]]) if fits else None
        if form is None or form not in homographs or word.pieces[-1].pos != form[1]:
            return word
        [(text, lemma)] = random.choices(homographs[form], cum_weights=weights[form])
        *before, base = word.pieces
        length = len(text) - sum(piece.length for piece in before)
        return GoldWord(text, (*before, base._replace(length=length, lemma=lemma)))

    return [[replaced(w) if random.random() < rate else w for w in one] for one in sentences]
