"""A sheet as a right-to-left HTML page, with no script and no outside file."""

from html import escape
from pathlib import Path
from typing import Any, BinaryIO

from .sheet import Sheet, cell_value

# The columns that the page shows, in its order. The user's own follow them.
_HEADINGS = {
    "expression": "ביטוי",
    "count": "מופעים",
    "left": "לפני",
    "match": "מופע",
    "right": "אחרי",
    "forms": "צורות",
    "id": "מזהה",
    "category": "קטגוריה",
    "kind": "סוג",
    "translation": "תרגום",
    "source": "קובץ",
    "line": "שורה",
}
_CONTEXT = ("left", "match", "right")


def write_page(sheet: Sheet, stream: BinaryIO) -> None:
    title = "שכיחות הביטויים" if "match" not in sheet.columns else "הביטויים בהקשרם"
    own = [name for name in _HEADINGS if name in sheet.columns[: sheet.own_columns]]
    shown = [name for name in own if name in sheet.filled or name in _CONTEXT]
    headings = [f'<th class="{name}">{_HEADINGS[name]}</th>' for name in shown]
    others = sheet.columns[sheet.own_columns :]
    headings += [f"<th><bdi>{_text(name)}</bdi></th>" for name in others]
    style = Path(__file__).with_suffix(".css").read_text("utf-8")
    opening = (
        '<!DOCTYPE html>\n<html lang="he" dir="rtl">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body class="hebmwe">\n'
        f"<h1>{title}</h1>\n<main><table>\n<thead><tr>{''.join(headings)}</tr></thead>\n<tbody>\n"
    )
    stream.write(opening.encode())
    count = 0
    for row in sheet.rows:
        values = dict(zip(sheet.columns, row, strict=True))
        cells = [_cell(name, values[name]) for name in shown]
        cells += [_cell("field", values[name]) for name in others]
        stream.write(f"<tr>{''.join(cells)}</tr>\n".encode())
        count += 1
    total = f"מספר השורות: {count:,}" if count else "לא נמצאו מופעים."
    stream.write(f"</tbody>\n</table></main>\n<p>{total}</p>\n</body>\n</html>\n".encode())


def _text(value: Any) -> str:
    value = cell_value(value)
    return "" if value is None else escape(str(value))


def _cell(name: str, value: Any) -> str:
    """Context runs from right to left whatever it starts with. Other values go their own way."""
    tag = {"match": "mark", "left": "span", "right": "span", "expression": "span"}.get(name, "bdi")
    return f'<td class="{name}"><{tag}>{_text(value)}</{tag}></td>'
