"""The libraries of the `parallel` extra, imported on first use."""

import importlib
from types import ModuleType

from ...errors import HebmweError

ALIGNER = "thot.alignment"
LEMMATIZER = "simplemma"
_PURPOSES = {ALIGNER: "word alignment needs sil-thot", LEMMATIZER: "English lemmas need simplemma"}


def require(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        remedy = "install the `parallel` extra: pip install 'spacy-hebmwe[parallel]'"
        raise HebmweError(f"{_PURPOSES[module]}; {remedy}") from None
