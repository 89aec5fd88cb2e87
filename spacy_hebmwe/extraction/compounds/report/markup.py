"""The pieces of HTML that the report is made of. Its prose is in Hebrew, and again in English."""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple


class Title(NamedTuple):
    hebrew: str
    english: str

    def html(self) -> str:
        english = f'<small lang="en" dir="ltr">{escape(self.english)}</small>'
        return f"{escape(self.hebrew)} {english}"


class Section(NamedTuple):
    title: Title
    content: str


def table(columns: Iterable[Title], rows: Iterable[Iterable[str]], kind: str = "figures") -> str:
    head = "".join(f"<th>{column.html()}</th>" for column in columns)
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    content = f"<thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody>"
    return f'<div class="scroll"><table class="{kind}">{content}</table></div>\n'


def text(value: object) -> str:
    return f"<bdi>{escape(str(value))}</bdi>"


def figure(value: float | None, spec: str = ".1f") -> str:
    return "–" if value is None else f'<span dir="ltr">{value:{spec}}</span>'


def heading(title: Title) -> str:
    return f"<h3>{title.html()}</h3>\n"


def note(hebrew: str, english: str) -> str:
    return f"<p>{Title(hebrew, english).html()}</p>\n"


def cards(figures: Iterable[tuple[str, Title]]) -> str:
    shown = "".join(f"<div><b>{text(value)}</b>{title.html()}</div>" for value, title in figures)
    return f'<div class="cards">{shown}</div>\n'


def folded(summary: Title, content: str) -> str:
    return f"<details><summary>{summary.html()}</summary>\n{content}</details>\n"
