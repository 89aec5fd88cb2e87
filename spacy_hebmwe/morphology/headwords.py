"""The word under which a dictionary lists a form, where the treebanks' lemma is another word."""

from collections.abc import Sequence

from .analysis import Analysis, Inflection
from .features import Features

Forms = Sequence[tuple[str, Inflection]]


def headword_of(analysis: Analysis, forms: Forms) -> str:
    """`forms` is the paradigm of the analysis's entry, with the citation form first."""
    feats = analysis.inflection.feats
    if not forms or forms[0][0] != analysis.lemma:
        return analysis.lemma
    if analysis.pos == "NOUN" and feats.get("Gender") == "Fem":
        if forms[0][1].feats.get("Gender") == "Masc":  # נשים is listed under אישה, not איש
            return _first(forms, Features({"Gender": "Fem", "Number": "Sing"})) or analysis.lemma
    elif analysis.pos == "PRON" and not analysis.suffix:
        # אני, היא, זאת. No one form has both genders of את/ה.
        return _first(forms, feats) or _first(forms, feats.updated(Gender=None)) or analysis.lemma
    return analysis.lemma


def _first(forms: Forms, wanted: Features) -> str | None:
    for word, cell in forms:
        is_free = not cell.suffix and cell.feats.get("Definite") != "Cons"
        if is_free and wanted.items() <= cell.feats.items():
            return word
    return None
