"""How well `lexicon grow` finds words again once a tenth of the lexicon is hidden from it.

Usage: python benchmarks/grow.py $DATA
"""

import random
import sys
from collections import Counter
from itertools import chain
from pathlib import Path

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.grow import selection, sources
from spacy_hebmwe.morphology.grow.evidence import Evidence
from spacy_hebmwe.text.decoding import read_lines

HIDDEN_SHARE = 0.1
MIN_COUNT = 2


def main(data: Path) -> None:
    morphology = Morphology.load()
    open_class = [one for one in morphology.all_lexemes() if one.pos in ("NOUN", "ADJ", "VERB")]
    ids = sorted(lexeme.id for lexeme in open_class)
    hidden = set(random.Random(0).sample(ids, int(len(ids) * HIDDEN_SHARE)))

    def is_known(word: str) -> bool:
        return any(analysis.lexeme.id not in hidden for analysis in morphology.lookup(word))

    files = sorted((data / "corpus").iterdir())
    counts = sources.count_words(chain.from_iterable(map(read_lines, files)))
    evidence = Evidence(counts, is_known)
    evidence.add_counts(sources.general_counts())
    bases = selection.unknown_bases(counts, evidence)
    proposals = [
        proposal
        for proposal in selection.gather_proposals(bases, evidence)
        if proposal.id in hidden or selection.is_new(proposal, morphology)
    ]
    accepted = [found.proposal for found in selection.select_proposals(proposals, bases, MIN_COUNT)]

    # An entry can be found only if no other entry explains its forms in the corpus.
    occurrences: Counter[str] = Counter()
    for word, count in counts.items():
        if not is_known(word):
            for id in {analysis.lexeme.id for analysis in morphology.lookup(word)}:
                occurrences[id] += count
    findable = {id for id in hidden if occurrences[id] >= MIN_COUNT}
    for category, pos in (("noun", "NOUN"), ("adjective", "ADJ"), ("verb", "VERB")):
        wanted = findable & {lexeme.id for lexeme in open_class if lexeme.pos == pos}
        proposed = [proposal for proposal in accepted if proposal.category == category]
        found = [proposal for proposal in proposed if proposal.id in hidden]
        same = sum(
            proposal.forms
            >= {form for form, cell in morphology.forms(proposal.id) if cell.script == "formal"}
            for proposal in found
        )
        recall = len(wanted & {proposal.id for proposal in found}) / len(wanted)
        print(
            f"{category}: {recall:.1%} of {len(wanted)} hidden entries found; "
            f"{len(found)} of {len(proposed)} proposals are hidden entries, "
            f"{same} of them with every standard form"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
