"""The libraries of the `parallel` extra, imported on first use."""

from types import ModuleType

from ...extras import import_extra

ALIGNER = "thot.alignment"
LEMMATIZER = "simplemma"
_PURPOSES = {ALIGNER: "word alignment", LEMMATIZER: "lemmatizing English"}


def require(module: str) -> ModuleType:
    return import_extra(module, "parallel", _PURPOSES[module])
