"""The refinements open to each candidate, and the readings they give, made when first chosen."""

from typing import Any, NamedTuple

import numpy as np

from ..caches import Indices, Table, objects
from ..morphology.analysis import Analysis
from .packing import FIELD, ITEM, pack_piece, pack_reading
from .parts import Parts
from .pieces import prefix_pieces, suffix_pieces
from .refinements import MAX_OPTIONS, UNUSED, Options, Refinements
from .words import Piece, Reading

_new = tuple.__new__


class _Frame(NamedTuple):
    """What readings share that differ only in the length and the lemma of their base word."""

    before: tuple[Piece, ...]
    after: tuple[Piece, ...]
    affixes: int  # their length
    pos: str
    feats: str
    packed_before: str
    packed_after: str


class Readings:
    def __init__(self, refinements: Refinements, parts: Parts, candidates: Table[Any]) -> None:
        self._refinements, self._parts, self._candidates = refinements, parts, candidates
        self._lexeme_cells: Table[int] = Table()
        self._frames: Table[int] = Table()
        self.options: Table[Options] = Table()
        self.made: Table[Any] = Table()
        # For each candidate that was chosen, its row in `options`, and each option's in `made`.
        self._chosen: Table[Any] = Table()

    def options_of(self, chosen: Indices) -> Indices:
        """For each candidate, its row in `options`."""
        slots = self._candidates["options"]
        new = np.unique(chosen[slots[chosen] < 0])
        if len(new):
            slots[new] = self._chosen.filled + np.arange(len(new))
            unmade = np.full((len(new), MAX_OPTIONS), -1, dtype=np.int32)
            self._chosen.extend(options=self._look_up_options(new), readings=unmade)
        return self._chosen["options"][slots[chosen]]

    def _look_up_options(self, candidates: Indices) -> Indices:
        table = self._candidates
        codes = table["cell"][candidates] << 32 | table["lexeme"][candidates]
        numbers, places = self._lexeme_cells.number_codes(codes)
        if len(places):
            analyses = table["analysis"][candidates[places]]
            rows, new = self.options.number(map(self._refinements.options, analyses))
            self._lexeme_cells.extend(options=rows)
            if new:
                refinements, priors = zip(*new, strict=True)
                weights = np.array(priors, dtype=np.float32)
                counts = (weights > UNUSED).sum(axis=1)
                self.options.extend(refinements=np.array(refinements), priors=weights, count=counts)
        return self._lexeme_cells["options"][numbers]

    def number(self, chosen: Indices, taken: Indices) -> Indices:
        """The rows in `made` for these candidates, each with one of the options that it has."""
        numbers = self._chosen["readings"].reshape(-1)
        slots = self._candidates["options"][chosen]
        codes = slots * MAX_OPTIONS + taken
        missing = (numbers[codes] < 0).nonzero()[0]
        if len(missing):
            new = missing[np.unique(codes[missing], return_index=True)[1]]
            numbers[codes[new]] = self.made.filled + np.arange(len(new))
            options = self._chosen["options"][slots[new]]
            self._make(chosen[new], self.options["refinements"][options, taken[new]])
        return numbers[codes]

    def _make(self, chosen: Indices, refinements: Indices) -> None:
        table, parts, lemma_of = self._candidates, self._parts, self._refinements.lemmas.get
        analyses = table["analysis"][chosen]
        frames = self._frames_of(table["form"][chosen], analyses, refinements)
        readings, packed = [], []
        for text, key, analysis, index, frame, prefixes, lexeme, cell in zip(
            table["text"][chosen],
            table["key"][chosen],
            analyses,
            refinements.tolist(),
            frames,
            parts.prefixes["packed"][table["prefixes"][chosen]],
            parts.lexemes["packed"][table["lexeme"][chosen]],
            parts.cells["packed"][table["cell"][chosen]],
            strict=True,
        ):
            # Most words need no more than their frame, and come out as by the long way below.
            if frame and key == text and len(key) > frame.affixes:
                before, after, affixes, pos, feats, packed_before, packed_after = frame
                length, lemma = len(key) - affixes, analysis[1].lemma
                lemma = lemma_of(f"{lemma} {pos}", lemma) or text
                pieces = (*before, _new(Piece, (length, lemma, pos, feats)), *after)
                readings.append(_new(Reading, (analysis, pieces, len(before))))
                packed.append(
                    f"{prefixes}{lexeme}{cell}{packed_before}{length}{FIELD}{lemma}{packed_after}"
                )
            else:
                readings.append(self._refinements.reading(text, analysis, index))
                packed.append(pack_reading(readings[-1]))
        self.made.extend(reading=objects(readings), packed=objects(packed))

    def _frames_of(self, forms: Indices, analyses: Any, refinements: Indices) -> Any:
        codes = forms * len(self._refinements.all) + refinements
        numbers, places = self._frames.number_codes(codes)
        frames = map(self._frame, analyses[places], refinements[places].tolist())
        self._frames.extend(frame=objects(frames))
        return self._frames["frame"][numbers]

    def _frame(self, analysis: Analysis, index: int) -> _Frame | None:
        if self._refinements.all[index].lemma_is_form:
            return None
        pos, feats, suffix_feats = self._refinements.tags(analysis, index)
        before = prefix_pieces(analysis.prefix_sequence)
        after = suffix_pieces(analysis.suffix, suffix_feats)
        return _Frame(
            before,
            after,
            sum([piece.length for piece in before + after]),
            pos,
            feats,
            f"{ITEM}{len(before)}{''.join(map(pack_piece, before))}{ITEM}",
            f"{FIELD}{pos}{FIELD}{feats}{''.join(map(pack_piece, after))}",
        )
