"""The report's precision-recall curves, as inline SVG."""

from collections.abc import Mapping, Sequence
from html import escape

from .markup import Title

_WIDTH, _HEIGHT, _LEFT, _TOP = 560, 320, 56, 12
# Colour and dashes, so that the lines differ in print too.
_PENS = (("#0b62c4", "none"), ("#c2571a", "8 4"), ("#2c8a5b", "2 3"), ("#6b7280", "10 3 2 3"))


def _x(recall: float) -> float:
    return round(_LEFT + _WIDTH * recall / 100, 1)


def _y(precision: float) -> float:
    return round(_TOP + _HEIGHT * (1 - precision / 100), 1)


def precision_recall_chart(curves: Mapping[Title, Sequence[Sequence[float]]]) -> str:
    parts = []
    for tick in range(0, 101, 20):
        parts += [
            f'<path class="grid" d="M{_x(0)} {_y(tick)}H{_x(100)}M{_x(tick)} {_y(0)}V{_y(100)}"/>',
            f'<text x="{_x(0) - 8}" y="{_y(tick) + 4}" text-anchor="end">{tick}</text>',
            f'<text x="{_x(tick)}" y="{_y(0) + 18}" text-anchor="middle">{tick}</text>',
        ]
    parts += [
        f'<text x="{_x(50)}" y="{_y(0) + 40}" text-anchor="middle">Recall · כיסוי</text>',
        f'<text transform="translate(14 {_y(50)}) rotate(-90)" text-anchor="middle">'
        "Precision · דיוק</text>",
    ]
    for place, (name, (colour, dashes)) in enumerate(zip(curves, _PENS, strict=False)):
        pen = f'fill="none" stroke="{colour}" stroke-width="2.2" stroke-dasharray="{dashes}"'
        points = " ".join(f"{_x(recall)},{_y(precision)}" for recall, precision in curves[name])
        key_y = _y(33) + 22 * place
        parts += [
            f'<polyline {pen} points="{points}"/>',
            f'<path {pen} d="M{_x(4)} {key_y}h40"/>',
            f'<text x="{_x(4) + 48}" y="{key_y + 4}">{escape(name.english)} · {name.hebrew}</text>',
        ]
    box = f"0 0 {_x(100) + 20} {_y(0) + 50}"
    return f'<svg viewBox="{box}" role="img" aria-label="דיוק וכיסוי">{"".join(parts)}</svg>\n'
