"""Instances with the same lemmas make one entry, whose realizations are tried on the same text.

One stays only if enough of its matches are marked there. A sentence shape that the text lacks for
this entry is judged by how it does for the others.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...morphology.analyzer import Morphology
from ...tagging.words import Words
from ..inventory import Lexicon
from ..lexicon.compiler import Compiler
from ..lexicon.entry import Entry, Located, Realization
from ..lexicon.index import Index
from ..matching.engine import Engine
from ..matching.search import Entries, Search
from ..sources import numbered
from .candidates import Candidate, candidate_of
from .instances import Constituent, Example, Instance, instance_of

DEFAULT_MIN_PRECISION = 0.5
_MAX_SLOT = 6
_BATCH_SENTENCES = 2000

Found = list[tuple[str, tuple[int, ...]]]  # in a sentence, the entry and the words of each match
# Each match of a realization, by its sentence and words, and whether it is marked.
Outcomes = dict[tuple[int, tuple[int, ...]], bool]


class Learned(NamedTuple):
    entries: list[Entry]
    instances: int
    dropped: int  # entries that were mostly literal


def learn(examples: Sequence[Example], min_precision: float = DEFAULT_MIN_PRECISION) -> Learned:
    groups: dict[tuple[Constituent, ...], list[Instance]] = {}
    for example in examples:
        for marked in example.expressions:
            if instance := instance_of(example.words, marked):
                groups.setdefault(instance.key, []).append(instance)
    candidates = sorted(map(candidate_of, groups.values()), key=lambda one: one.entry.id)
    outcomes = _try(candidates, examples)
    pooled: dict[Hashable, list[bool]] = {}
    for candidate, own in zip(candidates, outcomes, strict=True):
        for realization in candidate.inferred:
            # An entry's only instance is matched by design, and so proves nothing.
            verdicts = [
                one for one in own[realization].values() if not one or candidate.instances > 1
            ]
            pooled.setdefault(_shape(candidate.entry, realization), []).extend(verdicts)
    good_shapes = {shape for shape, one in pooled.items() if _is_precise(one, min_precision)}
    entries, counts = [], Counter[str]()
    for candidate, own in zip(candidates, outcomes, strict=True):
        if kept := _kept(candidate, own, good_shapes, min_precision):
            entry = candidate.entry.narrowed(kept)
            counts[entry.id] += 1
            entries.append(entry._replace(id=numbered(entry.id, counts[entry.id])))
    return Learned(entries, sum(map(len, groups.values())), len(candidates) - len(entries))


def _is_precise(verdicts: Collection[bool], min_precision: float) -> bool:
    return sum(verdicts) >= min_precision * len(verdicts)


def _kept(
    candidate: Candidate,
    outcomes: dict[Realization, Outcomes],
    good_shapes: set[Hashable],
    min_precision: float,
) -> list[Realization]:
    overall = {place: marked for own in outcomes.values() for place, marked in own.items()}
    is_reliable = _is_precise(overall.values(), min_precision)

    def stays(realization: Realization) -> bool:
        if outcomes[realization]:
            return _is_precise(outcomes[realization].values(), min_precision)
        return is_reliable and (
            realization in candidate.seen or _shape(candidate.entry, realization) in good_shapes
        )

    kept = list(filter(stays, outcomes))
    return kept if any(any(outcomes[one].values()) for one in kept) else []


def _shape(entry: Entry, realization: Realization) -> Hashable:
    """What the same sentence shape of two entries has in common: its slots, and where they are."""
    slots = {atom.id: atom.slot for atom in entry.atoms}
    return tuple(slots[word.atom] or bool(word.inherits) for word in realization.words)


def _try(
    candidates: list[Candidate], examples: Sequence[Example]
) -> list[dict[Realization, Outcomes]]:
    outcomes: list[dict[Realization, Outcomes]] = [
        {realization: {} for realization in (*one.seen, *one.inferred)} for one in candidates
    ]
    trials = [
        (candidate.entry.narrowed([realization]), own)
        for candidate, realizations in zip(candidates, outcomes, strict=True)
        for realization, own in realizations.items()
    ]
    morphology = Morphology.load()
    compiler = Compiler(morphology)
    compiled = [
        compiler.compile(Located(entry._replace(id=str(number))))
        for number, (entry, _) in enumerate(trials)
    ]
    entries = Entries(Index.of(compiled), len(compiled), lambda number: compiled[number].compiled)
    engine = Engine(Search(morphology, entries, _MAX_SLOT, open_classes=False), classes=())
    for number, found in enumerate(_found(engine, examples)):
        marked = {one.words for one in examples[number].expressions}
        for id, words in found:
            trials[int(id)][1][number, words] = words in marked
    return outcomes


def matches_in(lexicon: Lexicon, examples: Sequence[Example]) -> Iterator[Found]:
    return _found(lexicon.engine(Morphology.load(), _MAX_SLOT), examples)


def _found(engine: Engine, examples: Sequence[Example]) -> Iterator[Found]:
    for start in range(0, len(examples), _BATCH_SENTENCES):
        batch = [example.words for example in examples[start : start + _BATCH_SENTENCES]]
        firsts = list(accumulate((len(words.texts) for words in batch), initial=0))
        found: list[Found] = [[] for _ in batch]
        for match in engine.find(Words.joined(batch))[0]:
            number = bisect_right(firsts, match.words[0]) - 1
            words = tuple(word - firsts[number] for word in match.words)
            found[number].append((match.choice.entry.id, words))
        yield from found
