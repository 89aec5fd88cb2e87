"""A text's written words, each with its analyses and the reading chosen for it."""

from bisect import bisect_right
from functools import cached_property, lru_cache
from typing import Any

from ...morphology.analysis import Analysis
from ...tagging.packing import ITEM, pack_reading, pack_word, unpack_reading, unpack_word
from ...tagging.pieces import plain_reading
from ...tagging.words import Reading, Revisions, Words

_pack_revised = lru_cache(maxsize=2**13)(pack_word)


class TaggedWords:
    """Parallel lists. Docs store and processes send the packed ones, which give all the rest."""

    def __init__(
        self, tagger: str, starts: list[int], packed_words: list[str], packed_readings: list[str]
    ) -> None:
        self.tagger = tagger  # the signature of the tagger that chose the readings
        self.starts, self.packed_words, self.packed_readings = starts, packed_words, packed_readings

    @classmethod
    def of(cls, words: Words) -> "TaggedWords":
        """For readings that no tagger chose, such as those of a file."""
        readings = words.readings or []
        packed_words = list(map(pack_word, words.texts, words.analyses))
        tagged = cls("", words.starts, packed_words, list(map(pack_reading, readings)))
        return tagged.knowing(words.texts, words.analyses, readings)

    def knowing(
        self, texts: list[str], analyses: list[tuple[Analysis, ...]], readings: list[Reading]
    ) -> "TaggedWords":
        """Spare the unpacking of what the caller has at hand."""
        self.texts, self.analyses, self.readings = texts, analyses, readings
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return TaggedWords, (self.tagger, self.starts, self.packed_words, self.packed_readings)

    @cached_property
    def texts(self) -> list[str]:
        return [packed.partition(ITEM)[0] for packed in self.packed_words]

    @cached_property
    def analyses(self) -> list[tuple[Analysis, ...]]:
        return [analyses for _, analyses in map(unpack_word, self.packed_words)]

    @cached_property
    def readings(self) -> list[Reading]:
        return list(map(unpack_reading, self.packed_readings))

    def at(self, offset: int) -> int | None:
        """The index of the word that holds this character."""
        index = bisect_right(self.starts, offset) - 1
        return (
            index if index >= 0 and offset < self.starts[index] + len(self.texts[index]) else None
        )

    def revised(self, revisions: Revisions) -> "TaggedWords":
        """With other analyses chosen for some words. An exclusive one replaces the rest."""
        new = TaggedWords(self.tagger, self.starts, self.packed_words[:], self.packed_readings[:])
        new.knowing(self.texts, self.analyses[:], self.readings[:])
        for index, (analysis, exclusive) in revisions.items():
            text, known = self.texts[index], self.analyses[index]
            analyses = (
                (analysis,) if exclusive else known if analysis in known else (*known, analysis)
            )
            if analyses != known:
                new.analyses[index] = analyses
                new.packed_words[index] = _pack_revised(text, analyses)
            if analysis != self.readings[index].analysis:
                new.readings[index] = plain_reading(text, analysis)
                new.packed_readings[index] = pack_reading(new.readings[index])
        return new
