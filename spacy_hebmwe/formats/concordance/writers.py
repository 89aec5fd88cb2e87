"""The formats of `hebmwe find` by name."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain
from typing import BinaryIO, NamedTuple

from spacy.tokens import Doc

from ..passages import Passage
from .hits import Hit, frequencies, hits_of
from .page import write_page
from .sheet import Sheet, frequency_sheet, hit_sheet, write_delimited, write_jsonl, write_xlsx
from .terminal import frequency_lines, hit_lines

_SHEET_WRITERS: dict[str, Callable[[Sheet, BinaryIO], None]] = {
    "csv": partial(write_delimited, delimiter=","),
    "tsv": partial(write_delimited, delimiter="\t"),
    "xlsx": write_xlsx,
    "html": write_page,
    "jsonl": write_jsonl,
}
FORMATS = ("table", *_SHEET_WRITERS)


class HitWriter(NamedTuple):
    format: str
    counts: bool  # whether to write the frequency list, and not the concordance
    needs_doc: bool = False

    def render(self, passage: Passage, doc: Doc | None) -> list[Hit]:
        return hits_of(passage)

    def assemble(self, parts: Iterable[list[Hit]], stream: BinaryIO) -> None:
        hits = chain.from_iterable(parts)
        if self.format == "table":
            lines = frequency_lines(frequencies(hits)) if self.counts else hit_lines(hits)
            stream.writelines(f"{line}\n".encode() for line in lines)
        elif self.counts:
            _SHEET_WRITERS[self.format](frequency_sheet(frequencies(hits)), stream)
        else:
            with hit_sheet(hits) as sheet:
                _SHEET_WRITERS[self.format](sheet, stream)
