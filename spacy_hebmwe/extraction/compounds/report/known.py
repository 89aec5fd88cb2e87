"""Which candidates the shipped lexicon has. Only the report asks: no score depends on it."""

from collections.abc import Iterable

from ....mwe.inventory import Lexicon
from ....pipeline.loading import load
from ..features.candidates import Candidate


def in_shipped_lexicon(candidates: Iterable[Candidate]) -> set[Candidate]:
    """Those that an entry cites, or that the matcher finds in their citation or commonest form."""
    spellings = {one: {one.expression, *(form for form, _ in one.forms[:1])} for one in candidates}
    texts = sorted(set().union(*spellings.values()))
    lexicon = Lexicon()
    known = {
        text
        for text, doc in zip(texts, load().pipe(texts), strict=True)
        if lexicon.find_ids(text) or any(len(span) == len(doc) for span in doc.spans["mwe"])
    }
    return {one for one, own in spellings.items() if own & known}
