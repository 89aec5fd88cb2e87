"""The figures of the workflow's steps as text for a terminal of 80 columns."""

import textwrap
from collections.abc import Iterable, Sequence

from . import glossary
from .glossary import Metrics, Term

_WIDTH = 79
_SCORES = ("accuracy", "precision", "recall", "f_score")
_MARKS = {"+": "Expression", "-": "Free pair", "0": "Undecided", "err": "Not a pair"}


def describe_agreement(figures: Metrics) -> str:
    counts = dict(figures["annotators"])
    if figures["agreement"] is None:
        verdict = "No pair was labelled twice, so there is no agreement to measure."
    else:
        counts["Consensus"] = figures["consensus"]
        verdict = f"{figures['agreement']:.1f}% of the pairs were decided unanimously."
    if figures["fleiss_kappa"] is not None:
        verdict += (
            f" Fleiss's kappa is {figures['fleiss_kappa']:.2f} (1 is full agreement, 0 is chance)."
        )
    if figures["shipped_labels"]:
        verdict += " These labels come with the package; each row is a pass by a language model."
    # The end of a long file name is what tells two of them apart.
    rows = [[name[-30:], *(str(own[mark]) for mark in _MARKS)] for name, own in counts.items()]
    return _join(_table(["Labels", *_MARKS.values()], rows), _wrap(verdict))


def describe_evaluation(figures: Metrics) -> str:
    baseline = glossary.classifier_name(figures["baseline"]).english
    cut = (
        f"On {figures['items']:,} labelled pairs, all evidence makes "
        f"{figures['error_reduction']:.0f}% fewer errors than the best single measure, {baseline}."
    )
    source = _wrap(glossary.label_source(figures).english)
    return _join(source, *_scores(figures["classifiers"]), _wrap(cut))


def describe_selection(figures: Metrics) -> str:
    method = "Counts are added one at a time, and each is kept unless the F-score falls."
    rows = [
        [
            glossary.added_feature(step).english,
            f"{step['f_score']:.1f}",
            "yes" if step["kept"] else "no",
        ]
        for step in figures["steps"]
    ]
    opening = _wrap(f"{glossary.label_source(figures).english} {method}")
    return _join(
        opening, _table(["Added", "F-score", "Kept"], rows), *_scores(figures["classifiers"])
    )


def _scores(results: Metrics) -> list[str]:
    terms = [glossary.SCORES[name] for name in _SCORES]
    rows = [
        [
            glossary.classifier_name(name).english,
            *(f"{result['nested'][score]:.1f}" for score in _SCORES),
            f"{result['tuned']['accuracy']:.1f}",
        ]
        for name, result in results.items()
    ]
    method = (
        "Each pair was judged by a classifier that was trained and tuned without it. "
        "Optimistic is the accuracy when tuning sees the tested pairs too."
    )
    header = ["Judging by", *(term.name.english for term in terms), "Optimistic"]
    legend = _legend([*glossary.evidence_terms(results), *terms])
    return [_table(header, rows), legend, _wrap(method)]


def _legend(terms: Iterable[Term]) -> str:
    return "\n".join(_wrap(f"{name.english}: {meaning.english}", "  ") for name, meaning in terms)


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    first, *others = (max(map(len, column)) for column in zip(header, *rows, strict=True))
    return "\n".join(
        "  ".join([name.ljust(first), *map(str.rjust, cells, others)])
        for name, *cells in [header, *rows]
    )


def _wrap(text: str, indent: str = "") -> str:
    return textwrap.fill(text, _WIDTH, subsequent_indent=indent)


def _join(*blocks: str) -> str:
    return "\n\n".join(blocks)
