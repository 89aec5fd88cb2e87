"""The 16 features of the thesis's section 5.2: raw counts, and four collocation measures."""

import numpy as np

from . import measures
from .evidence import Columns, Evidence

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


def thesis_features(evidence: Evidence) -> Columns:
    """Features 1 to 4 and 13 to 16 count only the occurrences whose modifier can be absolute."""
    events, head, modifier = evidence.events, evidence.head, evidence.modifier
    ss, sp = events["singular_singular"], events["singular_plural"]
    ps, pp = events["plural_singular"], events["plural_plural"]
    frequency = ss + sp + ps + pp
    table = (frequency, head["count"], modifier["count"], evidence.tokens)
    outside = (
        *(head["plural"] - ps - pp, head["singular"] - ss - sp),
        *(modifier["plural"] - sp - pp, modifier["singular"] - ss - ps),
    )
    columns = (
        *(ss, sp, ps, pp),
        *(np.maximum(count, 0) for count in outside),
        *(events[name] for name in ("paraphrased", "loosened", "conjoined", "modifier_modified")),
        *(measures.pmi(*table), measures.t_score(*table), measures.log_likelihood(*table)),
        frequency,
    )
    return dict(zip(THESIS_FEATURES, columns, strict=True))
