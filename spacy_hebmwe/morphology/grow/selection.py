"""From the unknown words of a corpus to the entries that explain them best."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..analyzer import Morphology
from ..mila import UPOS_OF_CATEGORY
from ..prefixes import split_prefixes
from .evidence import Evidence
from .nominals import propose_nominals
from .proposal import Proposal
from .verbs import propose_verbs

# A proposal is dropped when better ones already have more than this share of its attested forms.
MAX_SHARED = 0.5
# A name has one form, and whatever else looks like its paradigm is stray words and typos.
MAX_SHARE_OF_ONE_FORM = 0.85
_LONGEST_WORD = 25


class Accepted(NamedTuple):
    proposal: Proposal
    occurrences: int  # of the unknown words in the corpus that it explains


def unknown_bases(corpus: Mapping[str, int], evidence: Evidence) -> Counter[str]:
    """What may be left of each unknown word without its prefixes, with its count."""
    bases: Counter[str] = Counter()
    for word, count in corpus.items():
        if len(word) <= _LONGEST_WORD and not evidence.is_known(word):
            for _, base in split_prefixes(word):
                if len(base) > 1:
                    bases[base] += count
    return bases


def gather_proposals(bases: Iterable[str], evidence: Evidence) -> list[Proposal]:
    found: dict[str, Proposal] = {}
    for base in bases:
        for propose in (propose_nominals, propose_verbs):
            for proposal in propose(base, evidence):
                found.setdefault(proposal.id, proposal)
    return [proposal for proposal in found.values() if _inflects(proposal, evidence)]


def _inflects(proposal: Proposal, evidence: Evidence) -> bool:
    if proposal.category in evidence.categories(proposal.lemma):
        return True
    counts = [evidence.count(form) for form in proposal.attested if not evidence.is_known(form)]
    return bool(counts) and max(counts) <= sum(counts) * MAX_SHARE_OF_ONE_FORM


def is_new(proposal: Proposal, morphology: Morphology) -> bool:
    """Whether the lexicon lacks the entry, under this spelling and under a more standard one."""
    known = morphology.lexemes(proposal.lemma, UPOS_OF_CATEGORY[proposal.category])
    if proposal.category == "verb":  # one lemma may be a verb of two binyanim
        return all(lexeme.lemma == proposal.lemma and lexeme.id != proposal.id for lexeme in known)
    return not known


def select_proposals(
    proposals: Iterable[Proposal], bases: Mapping[str, int], min_count: int = 1
) -> list[Accepted]:
    """The best attested of the proposals that compete for the same forms, commonest first."""
    accepted = []
    explained: set[str] = set()
    for proposal in sorted(proposals, key=_rank):
        occurrences = sum(bases.get(form, 0) for form in proposal.forms - explained)
        shared = sum(form in explained for form in proposal.attested) / len(proposal.attested)
        if occurrences >= min_count and shared <= MAX_SHARED:
            accepted.append(Accepted(proposal, occurrences))
            explained |= proposal.forms | set(proposal.attested)
    return sorted(accepted, key=lambda found: (-found.occurrences, _rank(found.proposal)))


def _rank(proposal: Proposal) -> tuple[float, int, str, str]:
    return -proposal.score, len(proposal.lemma), proposal.lemma, proposal.category
