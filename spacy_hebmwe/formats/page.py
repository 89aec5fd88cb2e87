"""A right-to-left HTML page with no script and no outside file, so a notebook can show it too."""

import re
from functools import cache, lru_cache
from html import escape
from pathlib import Path

from ..morphology.analysis import Analysis
from ..pipeline.record.instances import Instance
from ..text.letters import LETTERS
from .escapes import one_line, printable
from .output import EXPRESSION, TextWriter, running_number
from .passages import Passage, Token, labels_of

_has_hebrew = re.compile(f"[{LETTERS}]").search
_has_letters = re.compile(r"[^\W\d_]").search
# Keeps a Hebrew cell of a left-to-right line from changing places with its neighbours.
_ISOLATED = "\u2068{}\u2069"


class Html(str):
    """Markup that a notebook displays."""

    def _repr_html_(self) -> str:
        return str(self)


def _text(text: str) -> str:
    return escape(printable(text))


def _write_passage(passage: Passage) -> str:
    marked = _marked_expressions(passage)
    parts = [f'<h2 dir="auto">{_text(passage.document)}</h2>\n'] if passage.document else []
    is_foreign = _has_letters(passage.text) and not _has_hebrew(passage.text)
    parts.append('<p dir="ltr">' if is_foreign else "<p>")
    for index in range(len(passage.tokens)):
        parts.append(_text(passage.gaps[index]))
        number = marked.get(index)
        if number is not None and marked.get(index - 1) != number:
            pos = _text(passage.expressions[number].pos)
            parts.append(
                f'<mark data-mweid="{running_number(EXPRESSION, number)}" data-pos="{pos}">'
            )
        parts.append(_token(passage, index, number))
        if number is not None and marked.get(index + 1) != number:
            parts.append("</mark>")
    return "".join([*parts, _text(passage.gaps[-1]), "</p>\n"])


def _marked_expressions(passage: Passage) -> dict[int, int]:
    """By token index. Boxes cannot cross, so of overlapping expressions the longest gets one."""
    marked: dict[int, int] = {}
    for number in passage.longest_first():
        expression = passage.expressions[number]
        tokens = passage.tokens_at(expression.start, expression.end)
        if not any(index in marked for index in tokens):
            marked |= dict.fromkeys(tokens, number)
    return marked


def _token(passage: Passage, index: int, marked: int | None) -> str:
    token, roles = passage.tokens[index], passage.roles.get(index, [])
    if not roles and not any(map(str.isalnum, token.text)):
        return _text(token.text)
    classes = {
        "slot": any(role.is_slot and role.expression == marked for role in roles),
        "overlap": any(not role.is_slot and role.expression != marked for role in roles),
    }
    names = " ".join(name for name, applies in classes.items() if applies)
    lines = [_expression_line(passage.expressions[role.expression], role.is_slot) for role in roles]
    analyses = "&#10;".join(map(_text, lines + _analysis_lines(token)))
    opening = f'<span class="{names}"' if names else "<span"
    return f'{opening} data-analyses="{analyses}">{_text(token.text)}</span>'


def _line(sign: str, hebrew: str, *tags: str) -> str:
    cells = (sign, _ISOLATED.format(one_line(hebrew)), *(tag.replace("|", " ") for tag in tags))
    return "  ".join(filter(None, cells))


def _expression_line(expression: Instance, is_slot: bool) -> str:
    if is_slot:
        return _line("◇ slot of", expression.lemma)
    gloss = f"“{one_line(expression.translation)}”" if expression.translation else ""
    labels = (
        f"{name}={_ISOLATED.format(one_line(value))}"
        for name, value in labels_of(expression).items()
    )
    return "  ".join(
        [_line("◆", expression.lemma, expression.pos, expression.morph, gloss), *labels]
    )


def _analysis_lines(token: Token) -> list[str]:
    words = token.shown_words
    lemmas = " + ".join(word.lemma or word.form for word in words)
    chosen = _line("●", lemmas, "+".join(word.pos for word in words), words[token.base].feats)
    others = (analysis for analysis in token.analyses if analysis != token.analysis)
    return [chosen, *dict.fromkeys(map(_other_analysis, others))]


@lru_cache(maxsize=2**14)
def _other_analysis(analysis: Analysis) -> str:
    parts = filter(None, [*analysis.prefixes, analysis.lemma, analysis.suffix])
    source = "(guess)" if analysis.source == "guess" else ""
    return _line("○", " + ".join(parts), analysis.pos, str(analysis.feats), source)


@cache
def _opening() -> str:
    style = Path(__file__).with_suffix(".css").read_text("utf-8")
    return f'<style>\n{style}</style>\n<div class="hebmwe" lang="he" dir="rtl">\n'


def _page_opening() -> str:
    style, _, body = _opening().partition("</style>\n")
    return (
        '<!DOCTYPE html>\n<html lang="he" dir="rtl">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>ביטויים בטקסט</title>\n{style}</style>\n</head>\n<body>\n{body}"
    )


PAGE = TextWriter(_write_passage, _page_opening, footer="</div>\n</body>\n</html>\n")
# A whole page's `dir` would turn the notebook around it.
FRAGMENT = TextWriter(_write_passage, _opening, footer="</div>\n")
