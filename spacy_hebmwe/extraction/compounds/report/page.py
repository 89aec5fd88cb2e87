"""The report: one self-contained, right-to-left page that opens with the user's candidates."""

import re
from collections.abc import Sequence
from html import escape
from pathlib import Path

from ....files import replacing
from ...corpus.folder import CorpusSummary
from ..features.candidates import PLURAL, SINGULAR
from .evaluation import evaluation_section, labels_section, selection_section
from .glossary import Metrics
from .known import in_shipped_lexicon
from .markup import Section, Title, cards, figure, folded, note, table, text
from .sheet import Verdict

MAX_CANDIDATES = 500  # in each list
_UNFOLDED = 50
_STYLE = Path(__file__).with_name("report.css")
_NUMBERS = {SINGULAR: "יחיד", PLURAL: "רבים"}
_NEW = Title("ביטויים חדשים", "New expressions")
_KNOWN = Title("כבר בלקסיקון", "Already in the lexicon")
_REJECTED = Title("מועמדים שנדחו", "Rejected candidates")
_COLUMNS = (
    *(Title("צירוף", "Pair"), Title("ציון", "Score"), Title("מופעים", "Count")),
    *(Title("צורות", "Forms"), Title("דוגמאות", "Examples")),
)


def write_report(
    path: Path,
    verdicts: Sequence[Verdict],
    corpus: CorpusSummary | None = None,
    agreement: Metrics | None = None,
    evaluation: Metrics | None = None,
    selection: Metrics | None = None,
) -> None:
    opening, sections = _findings(verdicts, corpus)
    if evaluation:
        sections.append(evaluation_section(evaluation, selection))
    if selection:
        sections.append(selection_section(selection))
    if agreement:
        sections.append(labels_section(agreement))
    with replacing(path) as stream:
        stream.write(_page(corpus.name if corpus else "", opening, sections).encode())


def _findings(
    verdicts: Sequence[Verdict], corpus: CorpusSummary | None
) -> tuple[str, list[Section]]:
    in_lexicon = in_shipped_lexicon(one.candidate for one in verdicts)
    known = [one for one in verdicts if one.candidate in in_lexicon]
    new = [one for one in verdicts if one.is_mwe and one.candidate not in in_lexicon]
    rejected = [one for one in verdicts if not one.is_mwe and one.candidate not in in_lexicon]
    figures = [
        (len(verdicts), Title("מועמדים", "Candidates")),
        (len(new), _NEW),
        (len(known), _KNOWN),
    ]
    if corpus:
        sizes = (corpus.words, Title("מילים", "Words")), (corpus.files, Title("קבצים", "Files"))
        figures = [*sizes, *figures]
    opening = cards((f"{count:,}", title) for count, title in figures) + note(
        "מועמד הוא צירוף של שתי מילים שחוזר בקורפוס. הציון, בין 0 ל־1, הוא הערכת המסווג שזהו ביטוי "
        "קבוע ולא צירוף חופשי; מעל 0.5 המועמד מתקבל. כדאי לקרוא את הרשימה לפני שמשתמשים בה.",
        "A candidate is a pair of words that recurs in the corpus. Its score, from 0 to 1, is the "
        "classifier's estimate that it is a fixed expression and not a free pair; above 0.5 it is "
        "accepted. Read the list before you use it.",
    )
    about_new = note(
        "התקבלו, ואינם בלקסיקון שמגיע עם החבילה.", "Accepted, and not in the package's lexicon."
    )
    about_known = note(
        "החבילה כבר מזהה אותם, יהיה ציונם אשר יהיה.",
        "The package finds these already, whatever their score.",
    )
    return opening, [
        Section(_NEW, about_new + _candidates(new, _UNFOLDED)),
        Section(_KNOWN, about_known + _candidates(known, _UNFOLDED // 5)),
        Section(_REJECTED, _candidates(rejected, _UNFOLDED // 5)),
    ]


def _page(corpus_name: str, opening: str, sections: list[Section]) -> str:
    links = "".join(f'<a href="#s{n}">{one.title.hebrew}</a>' for n, one in enumerate(sections))
    body = "\n".join(
        f'<section id="s{number}"><h2>{title.html()}</h2>\n{content}</section>'
        for number, (title, content) in enumerate(sections)
    )
    english = '<small lang="en" dir="ltr">Expressions in the corpus</small>'
    return (
        '<!DOCTYPE html>\n<html lang="he" dir="rtl"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>ביטויים בקורפוס {escape(corpus_name)}</title>\n'
        f"<style>\n{_STYLE.read_text(encoding='utf-8')}</style></head>\n"
        f'<body class="hebmwe"><h1>ביטויים בקורפוס {text(corpus_name)} {english}</h1>\n'
        f"{opening}<nav>{links}</nav>\n{body}</body></html>\n"
    )


def _candidates(verdicts: list[Verdict], unfolded: int) -> str:
    if not verdicts:
        return note("אין.", "None.")
    content = table(_COLUMNS, map(_row, verdicts[:unfolded]), "candidates")
    if rest := verdicts[unfolded:MAX_CANDIDATES]:
        more = Title(f"עוד {len(rest):,}", f"{len(rest):,} more")
        content += folded(more, table(_COLUMNS, map(_row, rest), "candidates"))
    if len(verdicts) > MAX_CANDIDATES:
        content += note(
            f"מוצגים {MAX_CANDIDATES:,} מתוך {len(verdicts):,}. כולם בטבלת המועמדים.",
            f"{MAX_CANDIDATES:,} of {len(verdicts):,} are shown. The table of candidates has all.",
        )
    return content


def _row(verdict: Verdict) -> list[str]:
    candidate = verdict.candidate
    limits = [("נסמך", candidate.head_number), ("סומך", candidate.modifier_number)]
    if verdict.construction != "noun-noun":
        limits = [("רק", candidate.head_number)]
    numbers = ", ".join(f"{word} ב{_NUMBERS[n]}" for word, n in limits if n in _NUMBERS)
    examples = (re.sub(r"\[\[(.+?)\]\]", r"<mark>\1</mark>", escape(e)) for e in candidate.examples)
    return [
        f"<b>{escape(candidate.expression)}</b><small>{numbers}</small>",
        figure(verdict.score, ".2f"),
        figure(candidate.count, ","),
        "".join(f"<div>{escape(form)} <i>{count}</i></div>" for form, count in candidate.forms),
        "".join(f"<div>{example}</div>" for example in examples),
    ]
