"""What a reader needs to judge a candidate: its written forms and a few sentences."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...caches import Indices
from ...text.normalize import lookup_key
from . import word_tests
from .shards import Flags, Word
from .sites import Sites

MAX_EXAMPLES = 3
_IDEAL_LENGTH = 14  # tokens
_REACH = 12  # tokens shown to each side
_OTHER_SENTENCES = 1000  # the penalty that puts an example behind every preferred one


class Example(NamedTuple):
    penalty: int
    text: str  # with the expression in [[ ]]


def count_forms(found: Sites, rows: Indices, is_whole: Flags) -> Counter[tuple[int, str, str]]:
    """Each row's spellings without the head's prefixes, and their shapes.

    A shape is the two numbers and the definiteness, as in `PS+` for עורכי הדין. It is empty
    where the two words are no phrase by themselves, as in בית ספרו or תחילת שנת.
    """
    stream = found.stream
    types = (stream.types[found[place].indices].tolist() for place in (0, 1))
    seen = Counter(zip(rows.tolist(), *types, is_whole.tolist(), strict=True))
    forms: Counter[tuple[int, str, str]] = Counter()
    for (row, head_type, modifier_type, whole), count in seen.items():
        head, modifier = stream.shard.words[head_type], stream.shard.words[modifier_type]
        shape = _number(head) + _number(modifier) + "-+"[word_tests.definite(modifier)]
        text = f"{_spelling(head, modifier)} {lookup_key(modifier.text)}"
        forms[row, text, shape if whole else ""] += count
    return forms


def _number(word: Word) -> str:
    return "P" if word_tests.plural(word) else "S"


def _spelling(head: Word, modifier: Word) -> str:
    base = lookup_key(head.text)[len("".join(head.prefixes)) :]
    if head.prefixes and base.startswith("וו") and not head.lemma.startswith("וו"):
        base = base[1:]  # a ו is doubled only inside a word: בוועדת, ועדת
    has_article = modifier.pos == "ADJ" and modifier.prefixes and not word_tests.suffixed(head)
    if has_article:
        return "הו" + base if base.startswith("ו") and base[1:2] != "ו" else "ה" + base
    return base


def best_examples(found: Sites, rows: Indices, preferred: Flags) -> dict[int, list[Example]]:
    """A few sentences for each row, of a length that is easy to read."""
    shard, places = found.stream.shard, found.stream.places
    firsts, lasts = places[found.indices], places[found[1].indices]
    edges = np.append(np.flatnonzero(shard.opens_sentence), len(shard.tokens))
    sentences = np.searchsorted(edges, firsts, side="right")
    starts, ends = edges[sentences - 1], edges[sentences]
    penalties = np.abs(ends - starts - _IDEAL_LENGTH) + _OTHER_SENTENCES * ~preferred
    # Corpora repeat sentences. The sum of its word numbers all but identifies one.
    sums = np.add.reduceat(shard.tokens, edges[:-1])[sentences - 1]
    order = np.lexsort((sums, penalties, rows))
    is_new = np.diff(sums[order], prepend=-1) | np.diff(rows[order], prepend=-1)
    order = order[is_new != 0]
    ranks = np.arange(len(order)) - np.searchsorted(rows[order], rows[order])
    chosen = np.column_stack([rows, penalties, starts, firsts, lasts + 1, ends])
    pieces = shard.pieces()
    examples: dict[int, list[Example]] = {}
    for row, penalty, start, first, after, end in chosen[order[ranks < MAX_EXAMPLES]].tolist():
        before = "… " * (first - _REACH > start) + "".join(
            pieces[max(start, first - _REACH) : first]
        )
        rest = "".join(pieces[after : min(end, after + _REACH)]).rstrip()
        own = "".join(pieces[first:after])
        text = f"{before}[[{own.rstrip()}]]{own[len(own.rstrip()) :]}{rest}".rstrip()
        examples.setdefault(row, []).append(Example(penalty, text + " …" * (after + _REACH < end)))
    return {row: sorted(set(found)) for row, found in examples.items()}


def merge_examples(kept: dict[int, list[Example]], more: dict[int, list[Example]]) -> None:
    for row, examples in more.items():
        kept[row] = sorted({*kept.get(row, ()), *examples})[:MAX_EXAMPLES]
