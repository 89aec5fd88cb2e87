"""`expand`: the written forms of a word or a phrase, for search queries."""

from itertools import chain

from ...errors import LexiconError
from ...morphology.analyzer import Morphology
from ...text.normalize import is_pointed
from ..inference import infer_entry
from ..inference.spellings import unpointed
from ..lexicon.entry import Phrase
from ..lexicon.notation import parse_phrase
from ..shipped import load_shipped
from .forms import prefixed
from .phrases import phrase_forms
from .words import word_forms


def expand(text: str, prefixes: bool = False) -> list[str]:
    """The distinct written forms of a word or phrase that is given in any form, likely ones first.

    With `prefixes`, each form also comes with the usual prefixes, such as ב, ל and ו.
    """
    if not isinstance(text, str):
        raise LexiconError(f"expected a word or a phrase, but got {text!r:.80}")
    given, morphology = " ".join(text.split()), Morphology.load()
    items = parse_phrase(given)
    if len(items) == 1 and len(items[0].words) == 1:
        forms = list(word_forms(unpointed(given, items, morphology)[0].word, morphology))
    else:
        entry = infer_entry(Phrase(given), morphology, load_shipped().precedents).entry
        forms = list(phrase_forms(entry, morphology))
    if prefixes:
        forms += chain.from_iterable(map(prefixed, list(forms)))
    forms.sort(key=lambda form: form.rarity)
    texts = [form.text for form in forms]
    is_plain = all(item.is_plain and len(item.words) == 1 for item in items)
    has_marks = not is_plain or any(item.varies or item.frozen for item in items)
    return list(dict.fromkeys(texts if has_marks or is_pointed(given) else [given, *texts]))
