"""Lets entries written for the Haifa lexicon (the thesis's figures 2 to 4) be read as they are."""

from ..text.normalize import lookup_key
from ..text.xml import Element
from .mila import UNSPECIFIED
from .verbs import guess_verbs

# They describe the word or point into Haifa's own tables, and change none of its forms here.
_DESCRIPTIVE = {
    "noun": ("acronym", "definiteness", "deverbal", "direction", "pattern", "foreign"),
    "adjective": ("acronym", "inflectionPattern", "ipSource", "pattern", "foreign"),
    "verb": ("feminine", "inflectionPattern", "ipSource", "valence", "foreign"),
}


def adapt(body: Element, lemma: str) -> None:
    """Rewrite the attributes of a category element in this lexicon's own terms."""
    descriptive = _DESCRIPTIVE.get(str(body.tag))
    if descriptive is None:
        return
    for name, value in body.items():
        if name in descriptive or value.strip() in UNSPECIFIED:
            del body.attrib[name]
        elif value != value.strip():
            body.set(name, value.strip())
    if body.tag == "verb":
        binyan = body.get("binyan", "").replace("'", "").lower()
        if binyan := binyan or _binyan_of(lemma, lookup_key(body.get("root", ""))):
            body.set("binyan", binyan)


def _binyan_of(lemma: str, root: str) -> str:
    """The binyan that the shape of a citation form shows; empty if it shows none."""
    if lemma == root and len(root) == 3:
        return "paal"
    binyanim = {
        cell.feats["HebBinyan"].lower()
        for guessed, guessed_root, cell in guess_verbs(lemma)
        if (guessed, guessed_root) == (lemma, root)
    }
    return binyanim.pop() if len(binyanim) == 1 else ""
