"""The report's sections on how well the classifier does on labelled pairs, and on the labels."""

from collections.abc import Iterable

from ..classifier.labels import ERROR, NO, UNDECIDED, YES
from . import glossary
from .charts import precision_recall_chart
from .glossary import Metrics, Term
from .markup import Section, Title, cards, figure, folded, heading, note, table, text

_PLOTTED = ("Extended", "Greedy", "IMSF")
_JUDGED_BY = Title("המסווג שופט לפי", "The classifier judges by")
_SCORE_COLUMNS = {name: term.name for name, term in glossary.SCORES.items()}
_MARKS = {
    YES: Title("ביטוי", "Expression (+)"),
    NO: Title("צירוף חופשי", "Free pair (-)"),
    UNDECIDED: Title("לא הוכרע", "Undecided (0)"),
    ERROR: Title("אינו צירוף", "Not a pair (err)"),
}


def evaluation_section(evaluation: Metrics, selection: Metrics | None) -> Section:
    *others, best = evaluation["classifiers"].items()
    results = dict([*others, *(selection["classifiers"].items() if selection else ()), best])
    plotted = [name for name in (*_PLOTTED, evaluation["baseline"]) if name in results]
    curves = {glossary.classifier_name(name): results[name]["curve"] for name in plotted}
    parts = [
        note(*glossary.label_source(evaluation)),
        _summary(evaluation, best[1]["nested"]),
        heading(Title("השוואה למסווגים פשוטים יותר", "Against simpler classifiers")),
        note(
            f"הצירופים המתויגים חולקו ל־{evaluation['folds']} קבוצות. כל קבוצה נבדקה במסווג "
            "שאומן וכוונן על השאר בלבד (תיקוף צולב מקונן).",
            f"The labelled pairs were split into {evaluation['folds']} groups. Each was judged by "
            "a classifier trained and tuned on the others alone (nested cross-validation).",
        ),
        _scores(results, "nested", _SCORE_COLUMNS),
        _definitions([*glossary.evidence_terms(results), *glossary.SCORES.values()]),
        folded(
            Title(
                "אותה טבלה, כשהכוונון רואה גם את הצירופים הנבדקים (אופטימי)",
                "The same when tuning also sees the tested pairs, as in Al-Haj (2009): optimistic",
            ),
            _scores(results, "tuned", _SCORE_COLUMNS),
        ),
        heading(Title("דיוק וכיסוי", "Precision and recall")),
        note(
            "ככל שיורדים בדירוג מוצאים יותר ביטויים, ומקבלים יותר טעויות. קו גבוה טוב יותר.",
            "Going down the ranking finds more expressions, and more errors. Higher is better.",
        ),
        precision_recall_chart(curves),
        heading(Title("הטעויות", "The errors")),
        _scores(results, "nested", glossary.ERRORS),
        _errors(best[1]["errors"]),
    ]
    return Section(Title("עד כמה המסווג מדייק", "How accurate the classifier is"), "".join(parts))


def _summary(evaluation: Metrics, scores: dict[str, float]) -> str:
    baseline = glossary.classifier_name(evaluation["baseline"])
    cut = Title(
        f"פחות טעויות מהמדד היחיד הטוב ביותר ({baseline.hebrew})",
        f"Fewer errors than the best single measure ({baseline.english})",
    )
    return cards(
        [
            (f"{evaluation['items']:,}", Title("צירופים מתויגים", "Labelled pairs")),
            (f"{scores['accuracy']:.1f}%", Title("מהם סווגו כמו בתיוג", "Judged as labelled")),
            (f"{evaluation['error_reduction']:.0f}%", cut),
        ]
    )


def _scores(results: Metrics, method: str, columns: dict[str, Title]) -> str:
    rows = (
        [glossary.classifier_name(name).html(), *(figure(one[method][key]) for key in columns)]
        for name, one in results.items()
    )
    return table([_JUDGED_BY, *columns.values()], rows)


def _definitions(terms: Iterable[Term]) -> str:
    rows = ([name.html(), meaning.html()] for name, meaning in terms)
    return table([Title("מונח", "Term"), Title("פירושו", "Meaning")], rows, "terms")


def _errors(errors: list[Metrics]) -> str:
    parts = []
    for label, title in (
        (YES, Title("ביטויים שהמסווג המלא החמיץ", "Expressions missed with all evidence")),
        (NO, Title("צירופים חופשיים שהמסווג המלא קיבל", "Free pairs accepted with all evidence")),
    ):
        items = [f"<li>{text(one['expression'])}</li>" for one in errors if one["label"] == label]
        parts.append(f'{heading(title)}<ul class="chips">{"".join(items)}</ul>\n')
    return "".join(parts)


def selection_section(selection: Metrics) -> Section:
    rows = []
    best: float | None = None
    for step in selection["steps"]:
        change = None if best is None else step["f_score"] - best
        best = step["f_score"] if step["kept"] else best
        figures = figure(step["f_score"]), figure(change, "+.1f")
        rows.append([glossary.added_feature(step).html(), *figures, "✓" * step["kept"]])
    columns = (
        *(Title("מה נוסף", "Added"), _SCORE_COLUMNS["f_score"]),
        *(Title("שינוי", "Change"), Title("נשמר", "Kept")),
    )
    method = note(
        "הספירות נוספו למסווג אחת־אחת, על אותם צירופים מתויגים. ספירה נשמרה אם ציון F לא ירד.",
        "The counts were added one at a time, on the same labelled pairs. A count was kept "
        "unless the F-score fell.",
    )
    title = Title("אילו ספירות דקדוק מועילות", "Which grammar counts help")
    return Section(title, method + table(columns, rows))


def labels_section(agreement: Metrics) -> Section:
    marks = {text(name): counts for name, counts in agreement["annotators"].items()}
    # Release 1.0 stored an agreement of 100% for a single column.
    if is_shared := len(marks) > 1 and agreement["agreement"] is not None:
        marks[Title("בהסכמה", "Consensus").html()] = agreement["consensus"]
    rows = ([name, *(str(counts[mark]) for mark in _MARKS)] for name, counts in marks.items())
    content = table([Title("סדרת תיוג", "Set of labels"), *_MARKS.values()], rows)
    if agreement.get("shipped_labels"):
        origin = note(
            "התיוג מגיע עם החבילה. כל שורה היא מעבר נפרד של מודל שפה על אותם צירופים.",
            "These labels come with the package. Each row is a separate pass by a language "
            "model over the same pairs.",
        )
        content = origin + content
    alone = note(
        "אף צירוף לא תויג פעמיים, ולכן אין מדד הסכמה.",
        "No pair was labelled twice, so there is no agreement to measure.",
    )
    content += _agreement(agreement) if is_shared else alone
    return Section(Title("התיוג", "The labels"), content)


def _agreement(agreement: Metrics) -> str:
    unanimous = Title("אחוז הצירופים שהוכרעו פה אחד", "% of the pairs decided unanimously")
    measures = [
        [unanimous.html(), figure(agreement["agreement"])],
        [
            Title("קאפא, כל הסדרות", "Fleiss's kappa").html(),
            figure(agreement["fleiss_kappa"], ".2f"),
        ],
        *(
            [Title("קאפא, שתי סדרות", f"Cohen's kappa, {names}").html(), figure(kappa, ".2f")]
            for names, kappa in agreement["cohen_kappa"].items()
        ),
    ]
    return table([Title("הסכמה", "Agreement"), Title("ערך", "Value")], measures) + note(
        "קאפא הוא 1 בהסכמה מלאה, ו־0 בהסכמה שאינה עולה על המקרה.",
        "Kappa is 1 for full agreement, and 0 for no more than chance would give.",
    )
