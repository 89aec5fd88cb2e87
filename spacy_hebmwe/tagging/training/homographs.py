"""Sentences that show the rarer readings of homographs, which real text seldom does.

A homograph takes the place of a word that has the same form as its rarer reading, and a like
meaning: הוא חתך את הנייר becomes הוא גזר את הנייר. Only the context can then tell the reading.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...caches import integers
from ...morphology.analysis import Analysis, Inflection, Prefixes
from ...morphology.analyzer import Morphology
from ..statistics import Statistics, lexeme_name
from .gold import GoldWord, best_fits

_CONTENT_TAGS = ("NOUN", "VERB", "ADJ")
_LEAST_COUNT = 3  # of a homograph
_LEAST_SHARE = 0.003  # of a reading, by the counts of its lexeme and affixes
_LIKE_WORDS = 12  # whose places a reading may take

_Form = tuple[Prefixes, str, Inflection]


class _RareReading(NamedTuple):
    text: str
    analysis: Analysis
    weight: float  # for its part of the places


def _form(analysis: Analysis) -> _Form | None:
    """None for a reading that is not worth teaching."""
    prefixes, lexeme, cell = analysis
    is_listed = lexeme.source == "lexicon" and lexeme.pos in _CONTENT_TAGS
    return (prefixes, lexeme.pos, cell._replace(script="formal")) if is_listed else None


def with_homographs(
    sentences: list[list[GoldWord]],
    morphology: Morphology,
    statistics: Statistics,
    rate: float,
    seed: int,
) -> list[list[GoldWord]]:
    """The sentences, in which about this share of the content words have given way."""
    words = list(chain.from_iterable(sentences))
    places: dict[GoldWord, list[int]] = defaultdict(list)
    for place, word in enumerate(words):
        places[word].append(place)
    chosen = {
        word: one
        for word in places
        if len(places[word]) > 1 and (one := _analysis_of(word, morphology))
    }
    hosts: dict[_Form, list[GoldWord]] = defaultdict(list)
    for word, analysis in chosen.items():
        if (form := _form(analysis)) and word.pieces[len(analysis.prefixes)].pos == analysis.pos:
            hosts[form].append(word)
    vectors = {form: _vectors([chosen[w] for w in own], statistics) for form, own in hosts.items()}

    counts = Counter({word: len(places[word]) for word in chosen})
    rare = [
        r
        for r in _rare_readings(counts, chosen, morphology, statistics)
        if _form(r.analysis) in hosts
    ]
    total = rate * sum(counts[word] for word in chain.from_iterable(hosts.values()))
    scale = total / (sum(reading.weight for reading in rare) or 1)
    random = np.random.default_rng(seed)
    for text, analysis, weight in rare:
        form = _form(analysis)
        assert form is not None
        likeness = vectors[form] @ _vectors([analysis], statistics)[0]
        like = [hosts[form][index] for index in np.argsort(-likeness)[:_LIKE_WORDS]]
        like = [word for word in like if word.text != text]
        # No word gives up more than half of its places.
        free = [(word, place) for word in like for place in _some(places[word], random)]
        for index in random.permutation(len(free))[: random.poisson(weight * scale)]:
            host, place = free[index]
            words[place] = _in_place_of(host, text, analysis)
    return [words[start:end] for start, end in pairwise(accumulate(map(len, sentences), initial=0))]


def _some(places: list[int], random: np.random.Generator) -> list[int]:
    step = max(len(places) // 30, 2)
    return places[random.integers(step) :: step]


def _analysis_of(word: GoldWord, morphology: Morphology) -> Analysis | None:
    analyses = morphology.analyses(word.text)
    fits = best_fits(word, analyses) if word.text.isalpha() else []
    return analyses[fits[0]] if fits else None


def _keys(analyses: list[Analysis], statistics: Statistics) -> NDArray[np.intp]:
    return integers(statistics.keys.get(lexeme_name(one.lexeme), -1) for one in analyses)


def _vectors(analyses: list[Analysis], statistics: Statistics) -> NDArray[np.float32]:
    return statistics.vector(_keys(analyses, statistics))


def _rare_readings(
    counts: Counter[GoldWord],
    chosen: dict[GoldWord, Analysis],
    morphology: Morphology,
    statistics: Statistics,
) -> Iterator[_RareReading]:
    """Those of other cuts, lemmas, tags or tenses than the usual reading of each frequent word."""

    def kind(one: Analysis) -> tuple[object, ...]:
        return one.prefixes, one.suffix, one.lemma, one.pos, one.inflection.feats.get("Tense")

    seen: dict[str, Counter[tuple[object, ...]]] = defaultdict(Counter)
    for word, count in counts.items():
        seen[word.text][kind(chosen[word])] += count
    for text, kinds in seen.items():
        analyses = list(morphology.analyses(text))
        if kinds.total() < _LEAST_COUNT or len(analyses) == 1:
            continue
        expected = np.exp(
            statistics.log_count(_keys(analyses, statistics))
            + [
                statistics.form_weight(one.prefix_sequence, one.pos, one.inflection)
                for one in analyses
            ]
        )
        shares = expected / expected.sum()
        for analysis, share in zip(analyses, shares.tolist(), strict=True):
            if share >= _LEAST_SHARE and kind(analysis) != kinds.most_common(1)[0][0]:
                yield _RareReading(text, analysis, kinds.total() ** 0.6 * min(share, 0.25) ** 0.5)


def _in_place_of(host: GoldWord, text: str, analysis: Analysis) -> GoldWord:
    pieces, base = list(host.pieces), len(analysis.prefixes)
    length = pieces[base].length + len(text) - len(host.text)
    pieces[base] = pieces[base]._replace(length=length, lemma=analysis.lemma)
    return GoldWord(text, tuple(pieces))
