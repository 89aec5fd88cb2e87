"""The report: one self-contained, right-to-left page of figures, errors and candidates."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

from ....files import replacing
from ..classifier.labels import MARKS
from ..features.candidates import PLURAL, SINGULAR
from .charts import precision_recall_chart
from .sheet import Verdict

MAX_CANDIDATES = 500  # of each verdict
_STYLE = Path(__file__).with_name("report.css")
_PLOTTED = ("Extended", "Greedy", "IMSF")
_NUMBERS = {SINGULAR: "יחיד", PLURAL: "רבים"}

Metrics = dict[str, Any]


class Title(NamedTuple):
    hebrew: str
    english: str

    def html(self) -> str:
        return f'{self.hebrew} <small lang="en" dir="ltr">{self.english}</small>'


_FEATURES, _EXPRESSION = Title("מאפיינים", "Features"), Title("צירוף", "Expression")
_SCORE_COLUMNS = {
    "accuracy": Title("נכונות", "Accuracy"),
    "spread": Title("סטיית תקן", "Spread over folds"),
    "precision": Title("דיוק", "Precision"),
    "recall": Title("כיסוי", "Recall"),
    "f_score": Title("ציון F", "F-score"),
}
_ERROR_COLUMNS = {
    "mpn": Title("ביטויים שהוחמצו", "MPN"),
    "mnp": Title("צירופים שהתקבלו בטעות", "MNP"),
    "per": Title("שיעור ההחמצה", "PER, %"),
    "ner": Title("שיעור הקבלה בטעות", "NER, %"),
}


def write_report(
    path: Path,
    verdicts: Sequence[Verdict],
    agreement: Metrics | None = None,
    evaluation: Metrics | None = None,
    selection: Metrics | None = None,
) -> None:
    sections: list[tuple[Title, str]] = []
    if evaluation:
        sections += _evaluation(evaluation, selection)
    if selection:
        sections.append((Title("החיפוש החמדני", "Greedy search (table 5)"), _search(selection)))
    if agreement:
        sections.append((Title("התיוג", "Labels (tables 2 and 3)"), _agreement(agreement)))
    for title, is_mwe in (
        (Title("מועמדים שהתקבלו", "Accepted candidates"), True),
        (Title("מועמדים שנדחו", "Rejected candidates"), False),
    ):
        sections.append((title, _candidates([one for one in verdicts if one.is_mwe == is_mwe])))
    with replacing(path) as stream:
        stream.write(_page(sections).encode())


def _page(sections: list[tuple[Title, str]]) -> str:
    links = "".join(f'<a href="#s{n}">{title.hebrew}</a>' for n, (title, _) in enumerate(sections))
    body = "\n".join(
        f'<section id="s{number}"><h2>{title.html()}</h2>\n{content}</section>'
        for number, (title, content) in enumerate(sections)
    )
    name = Title("ביטויים בקורפוס", "Expressions in a corpus")
    return (
        '<!DOCTYPE html>\n<html lang="he" dir="rtl"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>{name.hebrew}</title>\n'
        f"<style>\n{_STYLE.read_text(encoding='utf-8')}</style></head>\n"
        f"<body><h1>{name.html()}</h1><nav>{links}</nav>\n{body}</body></html>\n"
    )


def _table(columns: Iterable[Title], rows: Iterable[Iterable[str]], kind: str = "figures") -> str:
    head = "".join(f"<th>{column.html()}</th>" for column in columns)
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    table = f'<table class="{kind}"><thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody></table>'
    return f'<div class="scroll">{table}</div>\n'


def _text(value: object) -> str:
    return f"<bdi>{escape(str(value))}</bdi>"


def _figure(value: float | None, spec: str = ".1f") -> str:
    return "–" if value is None else f'<span dir="ltr">{value:{spec}}</span>'


def _note(hebrew: str, english: str) -> str:
    return f"<p>{Title(hebrew, english).html()}</p>\n"


def _evaluation(evaluation: Metrics, selection: Metrics | None) -> list[tuple[Title, str]]:
    *others, best = evaluation["classifiers"].items()
    results = dict([*others, *(selection["classifiers"].items() if selection else ()), best])
    baseline = evaluation["baseline"]
    curves = {name: results[name]["curve"] for name in (*_PLOTTED, baseline) if name in results}
    nested = _note(
        "תיקוף צולב מקונן: המאפיינים והפרמטרים נבחרו בלי הצירופים הנבדקים.",
        "Nested: features and parameters were chosen without the tested items.",
    )
    tuned = _note(
        "בשיטת התזה: הבחירה נעשתה על הצירופים הנבדקים עצמם, ולכן המספרים אופטימיים.",
        "As in the thesis: chosen on the folds that are reported, and so optimistic.",
    )
    return [
        (Title("בקצרה", "Summary"), _summary(evaluation, best[1]["nested"])),
        (
            Title("המסווגים", "Classifiers (table 4)"),
            nested
            + _scores(results, "nested", _SCORE_COLUMNS)
            + tuned
            + _scores(results, "tuned", _SCORE_COLUMNS),
        ),
        (Title("דיוק וכיסוי", "Precision and recall, nested"), precision_recall_chart(curves)),
        (
            Title("הטעויות", "Errors by class, nested (table 6)"),
            _scores(results, "nested", _ERROR_COLUMNS) + _errors(best[1]["errors"]),
        ),
    ]


def _summary(evaluation: Metrics, scores: dict[str, float]) -> str:
    cut = Title("פחות טעויות מהמדד היחיד הטוב ביותר", f"Fewer errors than {evaluation['baseline']}")
    cards = (
        (f"{scores['accuracy']:.1f}%", Title("נכונות בתיקוף מקונן", "Nested accuracy")),
        (f"{scores['f_score']:.1f}", _SCORE_COLUMNS["f_score"]),
        (f"{evaluation['error_reduction']:.1f}%", Title(cut.hebrew, escape(cut.english))),
        (evaluation["items"], Title("צירופים מתויגים", "Labelled items")),
    )
    shown = "".join(f"<div><b>{_text(value)}</b>{title.html()}</div>" for value, title in cards)
    return f'<div class="cards">{shown}</div>' + _note(
        "התזה (אל־חאג׳, 2009) מדווחת על נכונות של 80.8%, בקורפוס אחר ועם תיוג אחר.",
        "The thesis (Al-Haj, 2009) reports 80.8% accuracy, from another corpus and other labels.",
    )


def _scores(results: Metrics, method: str, columns: dict[str, Title]) -> str:
    rows = (
        [_text(name), *(_figure(result[method][column]) for column in columns)]
        for name, result in results.items()
    )
    return _table([_FEATURES, *columns.values()], rows)


def _errors(errors: list[Metrics]) -> str:
    parts = []
    for label, title in (
        ("+", Title("ביטויים שהוחמצו", "Marked + and rejected, worst first")),
        ("-", Title("צירופים שהתקבלו בטעות", "Marked − and accepted, worst first")),
    ):
        items = [f"<li>{_text(one['expression'])}</li>" for one in errors if one["label"] == label]
        parts.append(f'<h3>{title.html()}</h3><ul class="chips">{"".join(items)}</ul>')
    return "\n".join(parts)


def _search(selection: Metrics) -> str:
    rows = []
    best: float | None = None
    for step in selection["steps"]:
        change = None if best is None else step["f_score"] - best
        best = step["f_score"] if step["kept"] else best
        figures = _figure(step["f_score"]), _figure(change, "+.1f")
        rows.append([_text(step["features"]), *figures, "✓" * step["kept"]])
    columns = (_SCORE_COLUMNS["f_score"], Title("שינוי", "Change"), Title("נשמר", "Kept"))
    return _table([_FEATURES, *columns], rows)


def _agreement(agreement: Metrics) -> str:
    counts = {**agreement["annotators"], "consensus": agreement["consensus"]}
    marks = [Title(_text(mark), "") for mark in MARKS]
    rows = ([_text(name), *(str(own[mark]) for mark in MARKS)] for name, own in counts.items())
    measures = [
        ["הסכמה מלאה, באחוזים", _figure(agreement["agreement"])],
        [_text("Fleiss’s κ"), _figure(agreement["fleiss_kappa"], ".2f")],
        *(
            [_text(f"Cohen’s κ, {names}"), _figure(kappa, ".2f")]
            for names, kappa in agreement["cohen_kappa"].items()
        ),
    ]
    return _table([Title("תיוג", "Marks of"), *marks], rows) + _table(
        [Title("הסכמה", "Agreement"), Title("ערך", "Value")], measures
    )


def _candidates(verdicts: list[Verdict]) -> str:
    total, shown = len(verdicts), min(len(verdicts), MAX_CANDIDATES)
    note = _note(f"מוצגים {shown:,} מתוך {total:,}.", f"{shown:,} of {total:,}, best first.")
    columns = (
        *(_EXPRESSION, Title("ציון", "Score"), Title("מופעים", "Count")),
        *(Title("צורות", "Forms"), Title("דוגמאות", "Examples")),
    )
    return note + (_table(columns, map(_row, verdicts[:shown]), "candidates") if shown else "")


def _row(verdict: Verdict) -> list[str]:
    candidate = verdict.candidate
    limits = [("נסמך", candidate.head_number), ("סומך", candidate.modifier_number)]
    if verdict.construction != "noun-noun":
        limits = [("רק", candidate.head_number)]
    numbers = ", ".join(f"{word} ב{_NUMBERS[n]}" for word, n in limits if n in _NUMBERS)
    examples = (re.sub(r"\[\[(.+?)\]\]", r"<mark>\1</mark>", escape(e)) for e in candidate.examples)
    return [
        f"<b>{escape(candidate.expression)}</b><small>{numbers}</small>",
        _figure(verdict.score, ".2f"),
        _figure(candidate.count, ","),
        "".join(f"<div>{escape(text)} <i>{count}</i></div>" for text, count in candidate.forms),
        "".join(f"<div>{example}</div>" for example in examples),
    ]
