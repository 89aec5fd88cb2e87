"""From aligned pairs and a monolingual corpus to ranked expressions."""

from collections import Counter
from collections.abc import Sequence

from . import filters
from .alignment import AlignedPair
from .candidates import Candidate, by_key, strong_runs, unconfirmed_runs
from .expression import Expression, Language, describe
from .lemmas import pmi_scores
from .monolingual import Corpus
from .settings import Settings
from .translations import Concordance


def rank_expressions(
    pairs: Sequence[AlignedPair], corpus: Corpus, language: Language, settings: Settings
) -> list[Expression]:
    """The expressions of the pairs' source side, best first. Each scores as its weakest bigram."""
    runs = [run for pair in pairs for run in unconfirmed_runs(pair)]
    counts = corpus.count({bigram for run in runs for bigram in run.bigrams})
    scores = pmi_scores(counts, settings.exponent)
    scores = {bigram: score for bigram, score in scores.items() if score > settings.threshold}
    joined = [strong for run in runs for strong in strong_runs(run, scores)]
    groups = (
        filters.misaligned_parts(joined, pairs, scores) if settings.filtered else by_key(joined)
    )
    forms = corpus.forms(groups)
    candidates = {
        key: Candidate(group, min(scores[bigram] for bigram in group[0].bigrams))
        for key, group in groups.items()
    }
    if settings.filtered:
        candidates = filters.attested_wholes(candidates, forms, counts, settings)
    concordance = Concordance(pair.target for pair in pairs)
    expressions = [
        describe(key, candidate, forms.get(key, Counter()), language, concordance)
        for key, candidate in candidates.items()
    ]
    if settings.filtered:
        expressions = filters.whole_phrases(expressions)
    return _one_of_each(sorted(expressions, key=lambda one: (-one.score, one.text, one.key)))


def _one_of_each(ranked: list[Expression]) -> list[Expression]:
    """The tagger may give one written form two sets of lemmas."""
    best: dict[str, Expression] = {}
    for one in ranked:
        best[one.text] = best[one.text].merged(one) if one.text in best else one
    return list(best.values())
