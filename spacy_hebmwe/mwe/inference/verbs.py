"""Facts about verbs that their entries do not hold: their passives and their prepositions."""

from functools import lru_cache

from ...morphology.analysis import Lexeme
from ...morphology.analyzer import Morphology

_PASSIVE_BINYAN = {
    "PAAL": "NIFAL",  # שבר שיא, השיא נשבר
    "PIEL": "PUAL",  # שילם מחיר, המחיר שולם
    "HIFIL": "HUFAL",  # הגיש תלונה, התלונה הוגשה
}
_OTHER_PASSIVES = {
    "קיבל": ("התקבל",),  # ההחלטה התקבלה; החלטה מקובלת is something else
    "שם": ("הושם",),  # הדגש הושם
    "ביצע": ("בוצע", "התבצע"),
    "ביקש": ("התבקש",),
    "ביטל": ("בוטל", "התבטל"),
    "בזבז": ("בוזבז", "התבזבז"),
    "גיבש": ("גובש", "התגבש"),
    "גילה": ("התגלה",),
    "חולל": ("התחולל",),
    "מימש": ("מומש", "התממש"),
    "ניהל": ("נוהל", "התנהל"),
    "עורר": ("התעורר",),
    "פרסם": ("פורסם", "התפרסם"),
    "קיים": ("קוים", "התקיים"),
}
# These take their object with ב or without: נקט צעדים, נקט בצעדים.
WITH_OR_WITHOUT_BE = ("נקט", "אחז", "החזיק", "נשא", "פתח", "החל", "התחיל", "המשיך", "היכה", "הכה")
# These take ל or אל: הגיע להסכם, הגיע אל ההסכם.
WITH_LE_OR_EL = ("הגיע", "פנה", "חזר", "שב", "נכנס", "יצא", "בא", "הביא", "הוביל", "הצטרף", "ניגש")


def passives(morphology: Morphology, lemma: str, binyanim: tuple[str, ...] = ()) -> list[str]:
    """The lemmas of a verb's passives; with `binyanim`, only if the verb is in one of them."""
    if lemma in _OTHER_PASSIVES:
        return [one for one in _OTHER_PASSIVES[lemma] if morphology.lexemes(one, "VERB")]
    return [
        relative.lemma
        for verb in morphology.lexemes(lemma, "VERB")
        if (binyan := _binyan(morphology, verb)) in (binyanim or _PASSIVE_BINYAN)
        for relative in _verbs_by_root(morphology).get(verb.root, ())
        if _binyan(morphology, relative) == _PASSIVE_BINYAN[binyan]
    ]


def active_of(morphology: Morphology, lemma: str) -> str:
    """The verb that this one is the passive of; else itself."""
    actives = (
        relative.lemma
        for verb in morphology.lexemes(lemma, "VERB")
        for relative in _verbs_by_root(morphology).get(verb.root, ())
        if lemma in passives(morphology, relative.lemma)
    )
    return next(actives, lemma)


@lru_cache(maxsize=1 << 13)
def _binyan(morphology: Morphology, verb: Lexeme) -> str:
    return morphology.forms(verb.id)[0][1].feats.get("HebBinyan", "")


@lru_cache(maxsize=2)
def _verbs_by_root(morphology: Morphology) -> dict[str | None, list[Lexeme]]:
    verbs: dict[str | None, list[Lexeme]] = {}
    for lexeme in morphology.all_lexemes():
        if lexeme.pos == "VERB" and lexeme.root:
            verbs.setdefault(lexeme.root, []).append(lexeme)
    return verbs
