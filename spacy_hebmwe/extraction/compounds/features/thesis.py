"""The 16 features of the thesis's section 5.2: raw counts, and four collocation measures."""

import numpy as np

from ...corpus.constructions import WORD_TRAITS
from ...corpus.profiles import CorpusCounts
from . import measures
from .measures import Floats

Columns = dict[str, Floats]

THESIS_FEATURES = (
    "singular_singular",  # 1
    "singular_plural",  # 2
    "plural_singular",  # 3
    "plural_plural",  # 4
    "head_plural_outside",  # 5
    "head_singular_outside",  # 6
    "modifier_plural_outside",  # 7
    "modifier_singular_outside",  # 8
    "with_shel",  # 9: N1 של N2
    "with_from",  # 10: N1 מN2
    "conjoined",  # 11: N1 N2 וN3
    "modifier_modified",  # 12: N1 N2 Adj, where Adj agrees with N2 only
    "pmi",  # 13
    "t_score",  # 14
    "log_likelihood",  # 15
    "frequency",  # 16
)
IDIOSYNCRASIES, COLLOCATION_MEASURES = THESIS_FEATURES[:12], THESIS_FEATURES[12:]


def constituent_traits(corpus: CorpusCounts) -> tuple[Columns, Columns]:
    """For each candidate, the WORD_TRAITS of its head and of its modifier in the whole corpus."""
    words = [corpus.counts.words[lexeme] for lexeme in corpus.targets.constituents]
    table = np.array(words, dtype=float).reshape(-1, len(WORD_TRAITS))
    heads, modifiers = (
        dict(zip(WORD_TRAITS, table[rows].T, strict=True))
        for rows in corpus.targets.constituent_rows()
    )
    return heads, modifiers


def thesis_features(corpus: CorpusCounts) -> Columns:
    """Only occurrences whose modifier can be absolute count."""
    events = {name: counts.astype(float) for name, counts in corpus.profiles.events.items()}
    head, modifier = constituent_traits(corpus)
    ss, sp = events["singular_singular"], events["singular_plural"]
    ps, pp = events["plural_singular"], events["plural_plural"]
    frequency = ss + sp + ps + pp
    table = (frequency, head["count"], modifier["count"], corpus.counts.tokens)
    columns = (
        *(ss, sp, ps, pp),
        *(head["plural"] - ps - pp, head["singular"] - ss - sp),
        *(modifier["plural"] - sp - pp, modifier["singular"] - ss - ps),
        *(events[name] for name in ("paraphrased", "loosened", "conjoined", "modifier_modified")),
        *(measures.pmi(*table), measures.t_score(*table), measures.log_likelihood(*table)),
        frequency,
    )
    return dict(zip(THESIS_FEATURES, columns, strict=True))
