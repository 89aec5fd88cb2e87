"""The features of the shipped classifiers: shares and ratios, which any size of corpus gives.

Raw counts say as much about the corpus as about the pair, and so do not carry over to another.
"""

import numpy as np
from scipy import sparse
from scipy.special import entr

from ...corpus.background import Background
from ...corpus.constructions import CONSTRUCTIONS
from ...corpus.profiles import CorpusCounts
from ...corpus.readings import Pair
from . import measures
from .action_nouns import is_action_noun
from .evidence import Columns, Evidence, own_evidence, pooled_evidence
from .measures import Floats
from .similarity import similarity_features
from .table import POOLED
from .thesis import thesis_features

_NUMBER_COUNTS = ("singular_singular", "singular_plural", "plural_singular", "plural_plural")
_HEAD_TRAITS = (
    *("plural", "construct", "definite", "suffixed", "in_name", "after_preposition"),
    *("after_construct", "counted", "before_shel", "before_adjective", "before_definite"),
)
_MODIFIER_TRAITS = (
    *("plural", "construct", "definite", "suffixed", "after_preposition", "after_construct"),
    *("counted", "before_adjective", "graded"),
)


def compute_features(corpus: CorpusCounts, background: Background) -> Columns:
    """Every column of the feature table: the thesis's 16, then the others."""
    own, pooled = own_evidence(corpus), pooled_evidence(corpus, background)
    return {
        **thesis_features(own),
        **_behaviour(own),
        **_lemmas(corpus.targets.pairs),
        **_spread(corpus, own.events),
        **similarity_features(corpus),
        **{POOLED + name: column for name, column in _behaviour(pooled).items()},
    }


def _behaviour(evidence: Evidence) -> Columns:
    groups = (_usage, _inflection, _words, _association, _freedom)
    return {name: column for group in groups for name, column in group(evidence).items()}


def _share(part: Floats, whole: Floats) -> Floats:
    """On the arcsine scale, where a rare event's share varies as much as a common one's."""
    return np.arcsin(np.sqrt(np.clip(part / (whole + 1), 0, 1)))


def _usage(evidence: Evidence) -> Columns:
    construction, events = CONSTRUCTIONS[evidence.construction], evidence.events
    count = events["count"]
    traits = [name for name in construction.traits if name not in ("count", *_NUMBER_COUNTS)]
    return {
        **{f"usage_{name}": _share(events[name], count) for name in traits},
        **{
            f"variant_{name}": _share(events[name], count + events[name])
            for name in construction.variants
        },
    }


def _inflection(evidence: Evidence) -> Columns:
    """How each word inflects in the pair, against how it does elsewhere."""
    events, head, modifier = evidence.events, evidence.head, evidence.modifier
    count, columns = events["count"], {}
    for name, inside, word, trait in (
        ("head_number", events["head_plural"], head, "plural"),
        ("modifier_number", events["modifier_plural"], modifier, "plural"),
        ("definiteness", events["definite"], modifier, "definite"),
    ):
        outside = _share(word[trait] - inside, np.maximum(word["count"] - count, 0))
        columns[f"inflection_{name}_entropy"] = entr(inside / count) + entr(1 - inside / count)
        columns[f"inflection_{name}_shift"] = np.abs(_share(inside, count) - outside)
    return columns


def _words(evidence: Evidence) -> Columns:
    head, modifier, tokens = evidence.head, evidence.modifier, evidence.tokens
    return {
        **{f"head_{name}": _share(head[name], head["count"]) for name in _HEAD_TRAITS},
        **{f"word2_{name}": _share(modifier[name], modifier["count"]) for name in _MODIFIER_TRAITS},
        "head_frequency": np.log(head["count"] / tokens),
        "word2_frequency": np.log(modifier["count"] / tokens),
    }


def _lemmas(pairs: list[Pair]) -> Columns:
    heads, modifiers = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    return {
        "head_action": np.array(list(map(is_action_noun, heads)), dtype=float),
        "word2_action": np.array(list(map(is_action_noun, modifiers)), dtype=float),
        "head_length": np.array(list(map(len, heads)), dtype=float),
        "word2_length": np.array(list(map(len, modifiers)), dtype=float),
    }


def _association(evidence: Evidence) -> Columns:
    head, modifier = evidence.head, evidence.modifier
    count, tokens = evidence.events["count"], evidence.tokens
    return {
        "association_pmi": measures.pmi(count, head["count"], modifier["count"], tokens),
        "association_of_head": np.log(count / head["count"]),
        "association_of_modifier": np.log(count / modifier["count"]),
        # Tells the classifier how far to trust the shares, which need some dozens of occurrences.
        "association_evidence": 1 / np.sqrt(count),
    }


def _freedom(evidence: Evidence) -> Columns:
    """How freely the head takes other modifiers, and the modifier other heads."""
    count, columns = evidence.events["count"], {}
    for name, sums in zip(("head", "modifier"), evidence.partner_sums, strict=True):
        totals, squares, weighted_logs = sums.T
        columns[f"freedom_{name}_share"] = np.log(count / totals)
        columns[f"freedom_{name}_entropy"] = np.log(totals) - weighted_logs / totals
        # The chance that two draws meet the same partner does not drift with the corpus's size.
        repeats = (squares - totals + 1) / (totals * (totals - 1) + 1)
        columns[f"freedom_{name}_repeats"] = np.log(repeats)
    return columns


def _spread(corpus: CorpusCounts, events: Columns) -> Columns:
    """Whether the pair keeps to a few documents, and to the same neighbours."""
    count, tables = events["count"], corpus.profiles.tables
    return {
        "spread_bursts": np.log(count / events["documents"]),
        "spread_same_before": _repeat_share(tables["before"], count),
        "spread_same_after": _repeat_share(tables["after"], count),
    }


def _repeat_share(neighbours: sparse.csr_array, count: Floats) -> Floats:
    table = neighbours.astype(float)
    return _share((table * table).sum(axis=1) - table.sum(axis=1), count * (count - 1))
