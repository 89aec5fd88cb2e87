"""Joining the lemma pairs that are readings of the same written words.

The tagger reads דעת in חוות דעת now as דעת and now as דעה. To a reader that is one pair.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...text.normalize import lookup_key
from . import word_tests
from .shards import Word
from .sites import Sites

Pair = tuple[str, str]  # the lemmas of a head and its modifier


class Reading(NamedTuple):
    written: str  # without prefixes and articles
    pair: Pair
    ends_phrase: bool  # whether the modifier, read so, can be absolute


def count_readings(found: Sites) -> Counter[Reading]:
    words, types = found.stream.shard.words, found.stream.types
    heads, modifiers = types[found.indices], types[found[1].indices]
    stems = {number: _stem(words[number]) for number in np.union1d(heads, modifiers).tolist()}
    absolute = found[1].are(word_tests.may_be_absolute)
    seen = Counter(zip(heads.tolist(), modifiers.tolist(), absolute.tolist(), strict=True))
    readings: Counter[Reading] = Counter()
    for (head, modifier, ends_phrase), count in seen.items():
        pair = words[head].lemma, words[modifier].lemma
        readings[Reading(f"{stems[head]} {stems[modifier]}", pair, ends_phrase)] += count
    return readings


def _stem(word: Word) -> str:
    stem = lookup_key(word.text)[len("".join(word.prefixes)) :]
    return stem[1:] if stem.startswith("וו") else stem  # בוועדת, ועדת


def find_aliases(readings: Counter[Reading]) -> dict[Pair, Pair]:
    """Pairs that share a written form, each with the one that stands for them all.

    That is the reading which is most often a whole phrase, and so makes an entry that matches.
    """
    first_readers: dict[str, Pair] = {}
    groups: dict[Pair, set[Pair]] = {}
    for written, pair, _ in readings:
        other = first_readers.setdefault(written, pair)
        if other != pair:
            joined = groups.get(pair, {pair}) | groups.get(other, {other})
            groups.update(dict.fromkeys(joined, joined))
    whole: Counter[Pair] = Counter()
    total: Counter[Pair] = Counter()
    for (_, pair, ends_phrase), count in readings.items():
        if pair in groups:
            whole[pair] += count * ends_phrase
            total[pair] += count
    leaders = {
        pair: max(group, key=lambda one: (whole[one], total[one], one))
        for pair, group in groups.items()
    }
    return {pair: leader for pair, leader in sorted(leaders.items()) if pair != leader}
