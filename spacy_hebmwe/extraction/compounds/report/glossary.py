"""Plain names for what the stored figures call by the thesis's terms, for page and terminal."""

from typing import Any, NamedTuple

from ..features.thesis import THESIS_FEATURES
from .markup import Title

Metrics = dict[str, Any]


class Term(NamedTuple):
    name: Title
    meaning: Title


SCORES = {
    "accuracy": Term(
        Title("נכונות", "Accuracy"),
        Title("אחוז הצירופים שסווגו כמו בתיוג.", "% of the pairs that were judged as labelled"),
    ),
    "precision": Term(
        Title("דיוק", "Precision"),
        Title(
            "אחוז הביטויים מבין הצירופים שהתקבלו.", "% of the accepted pairs that are expressions"
        ),
    ),
    "recall": Term(
        Title("כיסוי", "Recall"),
        Title("אחוז הביטויים שהתקבלו.", "% of the expressions that were accepted"),
    ),
    "f_score": Term(
        Title("ציון F", "F-score"),
        Title("הממוצע ההרמוני של הדיוק והכיסוי.", "the harmonic mean of precision and recall"),
    ),
    "spread": Term(
        Title("פיזור", "Spread"),
        Title(
            "סטיית התקן של הנכונות בין קבוצות הבדיקה.",
            "the standard deviation of accuracy among the tested groups",
        ),
    ),
}
ERRORS = {
    "mpn": Title("ביטויים שהוחמצו", "Expressions missed"),
    "per": Title("באחוזים מהביטויים", "% of the expressions"),
    "mnp": Title("צירופים חופשיים שהתקבלו", "Free pairs accepted"),
    "ner": Title("באחוזים מהצירופים החופשיים", "% of the free pairs"),
}

# What a classifier is given to judge by.
EVIDENCE = {
    "Frequency": Term(
        Title("שכיחות", "Frequency"), Title("מספר המופעים של הצירוף.", "how often the pair occurs")
    ),
    "PMI": Term(
        Title("מידע הדדי", "PMI"),
        Title(
            "פי כמה הצירוף שכיח יותר משהיה צפוי במקרה.",
            "pointwise mutual information: how much more often the words meet than by chance",
        ),
    ),
    "T-score": Term(
        Title("ציון t", "T-score"),
        Title(
            "מבחן סטטיסטי לכך שהמילים אינן נפגשות במקרה.",
            "a statistical test that the words do not meet by chance",
        ),
    ),
    "Log-likelihood": Term(
        Title("יחס נראות", "Log-likelihood"),
        Title("מבחן נוסף לכך, המתאים גם לצירופים נדירים.", "another, which also suits rare pairs"),
    ),
    "IMSF": Term(
        Title("דקדוק", "Grammar"),
        Title(
            "12 ספירות של הנטיות והניסוחים שהצירוף מופיע בהם.",
            "12 counts of how the pair is inflected and rephrased",
        ),
    ),
    "Greedy": Term(
        Title("דקדוק נבחר", "Selected grammar"),
        Title(
            "מדד אחד, ואותן ספירות דקדוק ששיפרו אותו.",
            "one measure, and those of the grammar counts that improved on it",
        ),
    ),
    "Extended": Term(
        Title("כל הראיות", "All evidence"),
        Title(
            "הדקדוק, ההקשרים והמילים עצמן. זה המסווג שמדרג את המועמדים.",
            "grammar, contexts and the words themselves; this one ranks the candidates",
        ),
    ),
}
_FEATURES = {
    "singular_singular": Title("שתי המילים ביחיד", "Both words singular"),
    "singular_plural": Title("הראשונה ביחיד והשנייה ברבים", "First word singular, second plural"),
    "plural_singular": Title("הראשונה ברבים והשנייה ביחיד", "First word plural, second singular"),
    "plural_plural": Title("שתי המילים ברבים", "Both words plural"),
    "head_plural_outside": Title("הראשונה לבדה, ברבים", "First word elsewhere, plural"),
    "head_singular_outside": Title("הראשונה לבדה, ביחיד", "First word elsewhere, singular"),
    "modifier_plural_outside": Title("השנייה לבדה, ברבים", "Second word elsewhere, plural"),
    "modifier_singular_outside": Title("השנייה לבדה, ביחיד", "Second word elsewhere, singular"),
    "with_shel": Title("ניסוח עם ״של״", "Rephrased with 'shel' (of)"),
    "with_from": Title("ניסוח עם ״מ־״", "Rephrased with 'mi-' (from)"),
    "conjoined": Title("לשנייה מחוברת מילה ב־ו׳", "Second word joined to another by 'and'"),
    "modifier_modified": Title("לשנייה יש תואר משלה", "Second word has its own adjective"),
    "pmi": EVIDENCE["PMI"].name,
    "t_score": EVIDENCE["T-score"].name,
    "log_likelihood": EVIDENCE["Log-likelihood"].name,
    "frequency": EVIDENCE["Frequency"].name,
}


def _parts(classifier: str) -> list[str]:
    return [part[0].upper() + part[1:] for part in classifier.split(" + ")]


def classifier_name(stored: str) -> Title:
    """`IMSF + PMI` is Grammar + PMI."""
    names = [EVIDENCE[part].name for part in _parts(stored)]
    return Title(*(" + ".join(language) for language in zip(*names, strict=True)))


def evidence_terms(classifiers: Metrics) -> list[Term]:
    """Those that the names of these classifiers use."""
    used = {part for name in classifiers for part in _parts(name)}
    if "Greedy" in used:
        used.add("IMSF")
    return [term for name, term in EVIDENCE.items() if name in used]


def added_feature(step: Metrics) -> Title:
    """A step of the search is stored as all its features, some by number: `pmi, 1, 2`."""
    last = step["features"].rpartition(", ")[2]
    return _FEATURES[THESIS_FEATURES[int(last) - 1] if last.isdecimal() else last]


def label_source(figures: Metrics) -> Title:
    """Whose labels an evaluation used, and in which corpus their pairs were counted."""
    if "source" not in figures:  # release 1.0 did not record it
        return Title(
            "המספרים מתארים את הצירופים המתויגים שהמסווג למד מהם, ולא את המועמדים שלמעלה.",
            "These figures are about the labelled pairs that the classifier learned from, "
            "not about the candidates.",
        )
    source = figures["source"]
    labels = Title("התיוג שלכם", "your labels")
    if source["shipped_labels"]:
        labels = Title(
            "התיוג שמגיע עם החבילה, שנעשה בידי מודל שפה",
            "the model-labelled pairs that come with the package",
        )
    counts = Title("הספירות הן מטבלת המאפיינים שלכם.", f"The counts are from {source['table']}.")
    if source["shipped_table"]:
        counts = Title(
            "הספירות הן מקורפוס של חוקים ודיוני כנסת, ולכן המספרים אינם מודדים את הקורפוס שלכם.",
            "They were counted in statutes and Knesset protocols, so the figures do not measure "
            "your corpus.",
        )
    return Title(
        f"הבדיקה נעשתה על {labels.hebrew}. {counts.hebrew}",
        f"The test used {labels.english}. {counts.english}",
    )
