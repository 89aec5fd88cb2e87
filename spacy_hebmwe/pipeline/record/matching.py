"""The step that finds expressions, and lets them correct the tagger."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, groupby

from ...morphology.analyzer import Morphology
from ...mwe.matching.match_analyses import Choice
from ...mwe.matching.matches import Match
from ...tagging.words import Revisions, Words
from .instances import Constituent, Description, Instance, PackedInstance
from .record import Record
from .steps import revise

Find = Callable[[Words], tuple[list[Match], Revisions]]


def match(records: Sequence[Record], find: Find, morphology: Morphology) -> list[Record]:
    """`find` takes the words of many texts, which must be all tagged or all untagged."""
    runs = groupby(records, lambda record: record.words is None)
    return [new for _, alike in runs for new in _match_alike(list(alike), find, morphology)]


def _match_alike(records: list[Record], find: Find, morphology: Morphology) -> Iterator[Record]:
    parts = [record.words_in_sentences(morphology) for record in records]
    whole = Words.joined(parts)
    matches, revisions = find(whole)
    firsts = list(accumulate((len(words.texts) for words in parts), initial=0))
    instances: list[list[PackedInstance]] = [[] for _ in records]
    for found in matches:
        instances[bisect_right(firsts, found.words[0]) - 1].append(_instance(found, whole))
    own_revisions: list[Revisions] = [{} for _ in records]
    for word, revision in revisions.items():
        text = bisect_right(firsts, word) - 1
        own_revisions[text][word - firsts[text]] = revision
    for record, expressions, revised in zip(records, instances, own_revisions, strict=True):
        yield revise(record, revised)._replace(expressions=expressions)


def _instance(found: Match, words: Words) -> PackedInstance:
    choice = found.choice
    if choice.stored is None:
        choice.stored = _description(choice)
    slots = _offsets(found.slots, words)
    return PackedInstance(choice.stored, _offsets(found.words, words), slots)


def _offsets(places: Sequence[int], words: Words) -> list[int]:
    offsets: list[int] = []
    for place in places:
        offsets += words.starts[place], words.starts[place] + len(words.texts[place])
    return offsets


def _description(choice: Choice) -> Description:
    entry, words = choice.entry, zip(choice.analyses, choice.hprefixes, strict=True)
    placeless = Instance(
        entry=entry.id,
        lemma=entry.citation,
        pos=choice.pos,
        morph=choice.morph,
        constituents=tuple(Constituent(0, 0, *word) for word in words),
        translation=entry.translation,
        category=entry.category,
        unit=entry.unit and (choice.pos != "VERB" or entry.patterns[0].pos == "VERB"),
        outer_prefix=choice.outer_prefix,
        outer_host=choice.outer_host,
        kind=entry.kind,
    )
    return placeless.packed().description
