"""What is added to the published method, to keep free phrases and fragments out of the list."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from ...text.letters import PREFIX_LETTERS
from .alignment import AlignedPair
from .candidates import Candidate, Run, all_runs, by_key, strong_runs
from .expression import Expression
from .lemmas import Forms, LemmaCounts, Pair
from .sentences import Key, lemma_key
from .settings import Settings

# Of an expression's occurrences in the pairs, the share that must be left unconfirmed.
MISALIGNED_SHARE = 0.5
# Three words or more must recur, and make up this share of their rarest bigram's occurrences.
COHESION, RECURRENCES = 0.3, 3
# A part of a longer expression is dropped if this share of its occurrences is inside that one.
NESTED_SHARE = 0.75


def misaligned_parts(
    joined: Iterable[Run], pairs: Sequence[AlignedPair], scores: dict[Pair, float]
) -> dict[Key, list[Run]]:
    """The aligner slips on a frequent free phrase now and then, and on an expression as a rule."""
    everywhere = Counter(
        lemma_key(part.form)
        for pair in pairs
        for run in all_runs(pair)
        for strong in strong_runs(run, scores)
        for part in strong.parts()
    )
    groups = by_key(part for run in joined for part in run.parts())
    return {
        key: runs
        for key, runs in groups.items()
        if len(runs) >= MISALIGNED_SHARE * everywhere[key]
        and not all(map(_cuts_a_name, runs))
        # Prepositions are the words that align worst, so a miss or two show nothing: לפי תקנה.
        and (len(runs) >= RECURRENCES or runs[0].form[0].pos != "ADP")
    }


def _cuts_a_name(run: Run) -> bool:
    """קים ג'ונג, where the sentence has קים ג'ונג און."""
    words, first, last = run.pair.source.words, run.places[0], run.places[-1]
    seams = [words[max(first - 1, 0) : first + 1], words[last : last + 2]]
    return all(word.pos == "PROPN" for word in run.form) and any(
        len(seam) == 2 and seam[0].pos == seam[1].pos == "PROPN" and seam[1].text == seam[1].stem
        for seam in seams
    )


def attested_wholes(
    candidates: dict[Key, Candidate], forms: Forms, counts: LemmaCounts, settings: Settings
) -> dict[Key, Candidate]:
    """Score each by the count of the whole, lest חבר בכנסת take the score of חבר הכנסת."""
    kept = {}
    for key, whole in forms.items():
        runs, score = candidates[key]
        share = min(whole.total() / min(counts.bigrams[pair] for pair in runs[0].bigrams), 1)
        score += settings.exponent * math.log2(share)
        holds_together = len(key) == 2 or (share >= COHESION and whole.total() >= RECURRENCES)
        if holds_together and score > settings.threshold:
            kept[key] = Candidate(runs, score)
    return kept


def whole_phrases(expressions: Iterable[Expression]) -> list[Expression]:
    """המשפט העליון hardly occurs outside בית המשפט העליון, and goes; בית המשפט stays."""
    phrases = [one for one in expressions if one.entry]
    texts = {one.text for one in phrases}
    inside: Counter[Key] = Counter()
    for longer in phrases:
        for part in _parts(longer.key):
            inside[part] = max(inside[part], longer.corpus_count)
    return [
        one
        for one in phrases
        if inside[one.key] < NESTED_SHARE * one.corpus_count
        # The prefix of an unknown name may be taken for its first letter: בלאס וגאס.
        and not (one.pos == "PROPN" and one.text[0] in PREFIX_LETTERS and one.text[1:] in texts)
    ]


def _parts(key: Key) -> list[Key]:
    return [
        (key[start].rpartition("+")[2], *key[start + 1 : end])
        for start in range(len(key))
        for end in range(start + 2, len(key) + 1)
        if end - start < len(key)
    ]
