"""Hits and frequencies for reading in a terminal of 80 columns."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ..terminal_text import WIDTH, clipped, clipped_before, padded, plain, width
from .hits import Frequency, Hit, own_id

_LABEL_WIDTH = 16
_LEFT_WIDTH = 19


def hit_lines(hits: Iterable[Hit]) -> Iterator[str]:
    count = 0
    for (source, sheet), own in groupby(hits, key=lambda hit: (hit.source, hit.sheet)):
        name = plain(f"{source}, sheet {sheet}" if sheet else source)
        yield f"==> {clipped_before(name, WIDTH - 8)} <=="
        for hit in own:
            count += 1
            yield _hit_line(hit)
        yield ""
    yield (
        f"Matches: {count:,}. [ ] marks the match, after its id or expression."
        if count
        else "No matches."
    )


def _hit_line(hit: Hit) -> str:
    # The Latin word keeps a terminal that reorders Hebrew from swapping the columns beside it.
    line = f"line {hit.line}".ljust(len("line 99999"))
    label = padded(
        clipped(plain(hit.expression if hit.kind else own_id(hit) or hit.expression), _LABEL_WIDTH),
        _LABEL_WIDTH,
    )
    room = WIDTH - width(f"{label}  {line}  ")
    match = f"[{clipped(plain(hit.match), room - 2)}]"
    left_width = min(_LEFT_WIDTH, room - width(match) - 1)
    left = ""
    if left_width > 0:
        left = clipped_before(plain(hit.left), left_width)
        left = " " * (left_width - width(left)) + left + " "
    right = clipped(plain(hit.right), room - width(left + match) - 1)
    space = "" if right.startswith(tuple(".,;:!?)")) else " "
    return f"{label}  {line}  {left}{match}{space}{right}".rstrip()


def frequency_lines(rows: list[Frequency]) -> Iterator[str]:
    if not rows:
        yield "No matches."
        return
    yield _frequency_line("Count", "Expression", "Kind", "Id", "Category")
    for row in rows:
        yield _frequency_line(
            f"{row.frequency:,}", row.expression, row.kind, own_id(row), row.category
        )
    yield ""
    yield "An expression inside a longer one is counted only as the longer one."


def _frequency_line(count: str, expression: str, kind: str, id: str, category: str) -> str:
    cells = ((expression, 28), (kind, 13), (id, 12), (category, 12))
    line = "  ".join(padded(clipped(plain(text), room), room) for text, room in cells)
    return f"{count:>7}  {line}".rstrip()
