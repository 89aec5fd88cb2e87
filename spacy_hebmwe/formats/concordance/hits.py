"""The matches of a passage in their context, and how often each expression is matched."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ...mwe.lexicon.notation import id_of
from ...pipeline.record.instances import Instance
from ..passages import Passage

CONTEXT_LENGTH = 60  # characters on each side, cut back to whole words
_FORMS_SHOWN = 5


class Hit(NamedTuple):
    """A row of the concordance. `left` is the text before the match."""

    source: str
    line: int
    start: int
    end: int
    id: str
    category: str
    kind: str
    expression: str
    left: str
    match: str
    right: str
    translation: str
    sheet: str
    fields: Mapping[str, Any]  # the rest of the user's record
    is_nested: bool  # whether all its words belong to a longer match


class Frequency(NamedTuple):
    """A row of the frequency list."""

    expression: str
    frequency: int
    id: str
    category: str
    kind: str
    translation: str
    forms: str


def own_id(row: Hit | Frequency) -> str:
    """Empty for an id that was only made of the term's words, and so tells a reader nothing."""
    return "" if row.id in (id_of(row.expression), row.kind) else row.id


def hits_of(passage: Passage) -> list[Hit]:
    """In text order. Synonyms that match the same words make one hit."""
    distinct: dict[tuple[str, frozenset[int]], Instance] = {}
    for found in sorted(passage.expressions, key=lambda found: (found.start, -found.end)):
        words = frozenset(word.start for word in found.constituents)
        distinct.setdefault((found.entry, words), found)
    matches_at = defaultdict(list)
    for _, words in distinct:
        for word in words:
            matches_at[word].append(words)
    return [
        _hit(passage, found, any(words < other for other in matches_at[found.start]))
        for (_, words), found in distinct.items()
    ]


def _hit(passage: Passage, found: Instance, is_nested: bool) -> Hit:
    text, place, start, end = passage.text, passage.place, found.start, found.end
    left = text[max(0, start - CONTEXT_LENGTH - 1) : start]
    right = text[end : end + CONTEXT_LENGTH + 1]
    if len(left) > CONTEXT_LENGTH:
        left = _without_first_word(left)
    if len(right) > CONTEXT_LENGTH:
        right = _without_first_word(right[::-1])[::-1]
    return Hit(
        source=place.source,
        line=place.line,
        start=place.start + start,
        end=place.start + end,
        id=found.entry,
        category=found.category,
        kind=found.kind,
        expression=found.lemma,
        left=" ".join(left.split()),
        match=text[start:end],
        right=" ".join(right.split()),
        translation=found.translation,
        sheet=place.sheet,
        fields=passage.fields,
        is_nested=is_nested,
    )


def _without_first_word(text: str) -> str:
    """The word at the far end of a context may have been cut."""
    return re.sub(r"\A\S*\s", "", text)


def frequencies(hits: Iterable[Hit]) -> list[Frequency]:
    """The commonest first. Words inside a longer match count for that one alone."""
    forms: dict[Frequency, Counter[str]] = defaultdict(Counter)
    for hit in hits:
        if not hit.is_nested:
            row = Frequency(hit.expression, 0, hit.id, hit.category, hit.kind, hit.translation, "")
            forms[row][" ".join(hit.match.split())] += 1
    rows = [
        row._replace(
            frequency=counts.total(),
            forms=", ".join(form for form, _ in counts.most_common(_FORMS_SHOWN)),
        )
        for row, counts in forms.items()
    ]
    return sorted(rows, key=lambda row: (-row.frequency, row.expression, row.id))
