"""Sentences to learn from, as a group of models tags them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise

import numpy as np
from scipy.sparse import csr_matrix

from ...caches import Indices, integers
from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ...text.normalize import lookup_key
from ..candidates import with_names
from ..lattice import Floats, Lattice
from ..model import Model
from ..pieces import cut
from ..refinements import UNUSED
from ..words import Reading
from .beliefs import Beliefs, beliefs_of
from .gold import GoldWord, bare
from .hints import Hint
from .labels import Hinted

# Beside a hint, a word that the models are less sure of is context only, and teaches nothing.
_SURE = 0.85


def tagged(
    raw: Sequence[list[str]], models: Sequence[Model], morphology: Morphology
) -> list[list[GoldWord]]:
    beliefs = beliefs_of(models, morphology, raw)
    known = [GoldWord(text, reading.pieces) for text, reading in beliefs.readings]
    words = [known[reading] for reading in _likeliest(beliefs)[0].tolist()]
    return [words[start:end] for start, end in pairwise(accumulate(map(len, raw), initial=0))]


def _likeliest(beliefs: Beliefs) -> tuple[Indices, Floats]:
    """Each word's best reading with its likeliest cut, lemma and tag, and the share of those."""
    kinds: dict[Hint, int] = {}
    kind_of = integers(kinds.setdefault(Hint.of(*one), len(kinds)) for one in beliefs.readings)
    shares = beliefs.shares
    lattice = Lattice(np.diff(shares.indptr).astype(np.intp))
    cells = lattice.owners, kind_of[shares.indices]
    kind_shares = np.asarray(csr_matrix((shares.data, cells))[cells]).ravel()
    best = lattice.best(kind_shares * 1000 + shares.data)
    return shares.indices[best], kind_shares[best]


def completed(
    sentences: Sequence[Hinted],
    models: Sequence[Model],
    morphology: Morphology,
    report: Callable[[str], None],
) -> list[list[GoldWord]]:
    """The sentences as the models tag them, within what the hints allow."""
    beliefs = beliefs_of(models, morphology, [sentence.texts for sentence in sentences])
    readings = [reading for _, reading in beliefs.readings]
    best, sureness = _likeliest(beliefs)
    found, unfit, first = [], [], 0
    for texts, hints in sentences:
        words = [
            GoldWord(text, readings[best[place]].pieces if sureness[place] >= _SURE else ())
            for place, text in enumerate(texts, first)
        ]
        for index, hint in hints.items():
            cells = slice(*beliefs.shares.indptr[first + index : first + index + 2])
            ranked = beliefs.shares.indices[cells][np.argsort(-beliefs.shares.data[cells])]
            reading = next(filter(hint.fits, (readings[one] for one in ranked)), None)
            reading = reading or next(
                filter(hint.fits, _offered(hint, models[0], morphology)), None
            )
            words[index] = GoldWord(texts[index], reading.pieces if reading else ())
            unfit += [] if reading else [hint]
        found.append(words)
        first += len(texts)
    if unfit:
        report(f"{len(unfit)} hints are left out, since no analysis fits them; one is {unfit[0]}")
    return found


def _offered(hint: Hint, model: Model, morphology: Morphology) -> Iterator[Reading]:
    """Readings that the models did not think of: the plainest first, and last the hint's own."""
    text, refinements = hint.text, model.refinements
    analyses = sorted(with_names(lookup_key(text), morphology.analyses(text)), key=_is_marked)
    for rank in range(len(refinements.options(analyses[0])[0])):
        for analysis in analyses:
            options, priors = refinements.options(analysis)
            if priors[rank] > UNUSED:
                yield refinements.reading(text, analysis, options[rank])
    for analysis in analyses:
        pos, feats, suffix_feats = refinements.tags(analysis, 0)
        if hint.tags and (analysis.lemma == hint.lemma or hint.tags == ("PROPN",)):
            yield cut(text, analysis, hint.lemma, hint.tags[0], "", suffix_feats)
        elif pos in hint.tags and (
            analysis.source == "guess" or bare(analysis.lemma) == bare(hint.lemma)
        ):
            yield cut(text, analysis, hint.lemma, pos, feats, suffix_feats)


def _is_marked(analysis: Analysis) -> bool:
    feats = analysis.inflection.feats
    return "Definite" in feats or "Mood" in feats or analysis.inflection.script != "formal"
