"""Word alignment: eflomal in both directions, and the links that it leaves in doubt."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..corpus.workers import Progress
from .dictionary import Dictionary
from .extra import ALIGNER, require
from .sentences import Sentence

Link = tuple[int, int]  # a Hebrew unit and an English one

# The longest sentence that the aligner takes, in lemmas.
MAX_UNITS = 1024
# A pair of words is learned if its score and its count are above these.
WORD_PAIR_SCORE, WORD_PAIR_COUNT = 0.5, 5
_SAMPLERS = 2


class AlignedPair(NamedTuple):
    """One direction of a pair: expressions are sought in the source."""

    source: Sentence
    target: Sentence
    links: list[Link]
    confirmed: list[Link]  # the 1:1 links that the dictionary has: the paper's "*"

    def reversed(self) -> "AlignedPair":
        links, confirmed = ([(j, i) for i, j in some] for some in (self.links, self.confirmed))
        return AlignedPair(self.target, self.source, links, confirmed)


class WordPair(NamedTuple):
    hebrew: str
    english: str
    links: int
    score: float  # the share of the Hebrew word's occurrences that have this 1:1 link


def align(
    pairs: Sequence[tuple[Sentence, Sentence]],
    dictionary: Dictionary,
    seed: int,
    progress: Progress,
) -> list[list[Link]]:
    """The union of the two directions, for each pair."""
    lemmas = [(hebrew.lemmas, english.lemmas) for hebrew, english in pairs]
    # As pairs of one word, the entries teach the aligner what a small corpus cannot.
    lemmas += [([hebrew], [english]) for hebrew, english in _entries_in_use(pairs, dictionary)]
    inverse = [(english, hebrew) for hebrew, english in lemmas]
    forward = _align_one_way(lemmas, seed, progress, "Aligning Hebrew to English")
    backward = _align_one_way(inverse, seed, progress, "Aligning English to Hebrew")
    return [
        sorted({*forward[index], *((i, j) for j, i in backward[index])})
        for index in range(len(pairs))
    ]


def _entries_in_use(
    pairs: Sequence[tuple[Sentence, Sentence]], dictionary: Dictionary
) -> list[tuple[str, str]]:
    entries = {
        (unit.lemma, other.lemma)
        for hebrew, english in pairs
        for unit in hebrew.units
        for other in english.units
        if dictionary.confirms(unit, other)
    }
    return sorted(entries)


def _align_one_way(
    pairs: Sequence[tuple[list[str], list[str]]], seed: int, progress: Progress, description: str
) -> list[list[Link]]:
    model = require(ALIGNER).EflomalAlignmentModel()
    model.seed = seed
    model.num_samplers = _SAMPLERS
    model.deterministic = True  # else the result depends on how threads are scheduled
    model.emit_training_alignments = True
    for source, target in pairs:
        model.add_sentence_pair(source, target)
    model.start_training()
    rounds = model.scheduled_iterations
    for _ in progress(range(rounds), description, rounds):
        model.train()
    model.end_training()
    # For each target word the aligner names its source word from 1, or 0 for none.
    choices = (model.get_training_alignment(index)[1].to_list() for index in range(len(pairs)))
    return [[(i - 1, j) for j, i in enumerate(chosen) if i] for chosen in choices]


def one_to_one(links: Sequence[Link]) -> list[Link]:
    sources, targets = Counter(i for i, _ in links), Counter(j for _, j in links)
    return [(i, j) for i, j in links if sources[i] == targets[j] == 1]


def confirm(
    hebrew: Sentence, english: Sentence, links: list[Link], dictionary: Dictionary
) -> AlignedPair:
    confirmed = [
        (i, j)
        for i, j in one_to_one(links)
        if dictionary.confirms(hebrew.units[i], english.units[j])
    ]
    return AlignedPair(hebrew, english, links, confirmed)


def learn_word_pairs(pairs: Sequence[AlignedPair]) -> list[WordPair]:
    """The strong, frequent 1:1 links that the dictionary lacks. They stay in their sentences."""
    occurrences = Counter(unit.lemma for pair in pairs for unit in pair.source.units)
    linked = Counter(
        (pair.source.units[i].lemma, pair.target.units[j].lemma)
        for pair in pairs
        for i, j in one_to_one(pair.links)
        if (i, j) not in pair.confirmed
    )
    found = [
        WordPair(hebrew, english, count, count / occurrences[hebrew])
        for (hebrew, english), count in linked.items()
    ]
    strong = [one for one in found if one.links > WORD_PAIR_COUNT and one.score > WORD_PAIR_SCORE]
    return sorted(strong, key=lambda one: (-one.links, one.hebrew))
