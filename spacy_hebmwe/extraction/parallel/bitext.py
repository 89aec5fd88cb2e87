"""From pairs as they were read to pairs that are preprocessed, aligned and confirmed."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError
from ..corpus.annotation import Annotator
from ..corpus.workers import Progress, no_progress
from .alignment import MAX_UNITS, AlignedPair, align, confirm
from .columns import Bilingual
from .dictionary import Dictionary
from .english import english_sentence
from .hebrew import hebrew_sentences
from .pairs import EMPTY, OVERLONG, reason_to_skip
from .pharaoh import ReadyLinks, links_of_lemmas, links_of_words
from .sentences import Sentence

_BATCH = 1000


class Bitext(NamedTuple):
    pairs: dict[int, tuple[Sentence, Sentence]]  # by their places among the pairs that were read
    skipped: Counter[str]  # by reason


def preprocess(
    pairs: Sequence[Bilingual],
    annotator: Annotator,
    max_words: int,
    progress: Progress = no_progress,
) -> Bitext:
    reasons = [reason_to_skip(pair, max_words) for pair in pairs]
    places = [place for place, reason in enumerate(reasons) if not reason]
    bitext = Bitext({}, Counter(filter(None, reasons)))
    starts = range(0, len(places), _BATCH)
    for start in progress(starts, "Tagging the pairs", len(starts)):
        batch = places[start : start + _BATCH]
        sentences = hebrew_sentences(annotator, [pairs[place].hebrew for place in batch])
        for place, hebrew in zip(batch, sentences, strict=True):
            english = english_sentence(pairs[place].english)
            lengths = len(hebrew.units), len(english.units)
            if min(lengths) == 0 or max(lengths) > MAX_UNITS:
                bitext.skipped[OVERLONG if min(lengths) else EMPTY] += 1
            else:
                bitext.pairs[place] = hebrew, english
    if not bitext.pairs:
        cause = f"no pair can be used{describe_skipped(bitext.skipped)}"
        raise InputError(cause, path=pairs[0].path if pairs else None)
    return bitext


def describe_skipped(skipped: Counter[str]) -> str:
    reasons = ", ".join(f"{count:,} {reason}" for reason, count in sorted(skipped.items()))
    return f"; skipped {reasons}" if reasons else ""


def align_pairs(
    bitext: Bitext, dictionary: Dictionary, seed: int, progress: Progress = no_progress
) -> list[AlignedPair]:
    pairs = list(bitext.pairs.values())
    return [
        confirm(hebrew, english, links, dictionary)
        for (hebrew, english), links in zip(
            pairs, align(pairs, dictionary, seed, progress), strict=True
        )
    ]


def apply_alignments(
    bitext: Bitext, dictionary: Dictionary, ready: Sequence[ReadyLinks], of_lemmas: bool
) -> list[AlignedPair]:
    aligned = []
    for place, (hebrew, english) in bitext.pairs.items():
        if of_lemmas:
            links = links_of_lemmas(ready[place], hebrew, english)
        else:
            links = links_of_words(ready[place], hebrew, english, dictionary)
        aligned.append(confirm(hebrew, english, links, dictionary))
    return aligned
