"""Carrying what others have put on a Doc over to the new Doc of its UD words."""

from typing import Any

import numpy as np
from spacy import attrs
from spacy.tokens import Doc

from ...caches import Indices, bounds_of, integers
from ...text.written_words import Tokens
from ..record.record import Record
from ..record.token_pieces import pieces_by_token
from .spans import realign_groups
from .user_data import EXTENSION_MARK, LAYER_NAMES

# Every attribute that a token can be given, but for the sentence start, which the record has.
_CARRIED = [
    attrs.LEMMA,
    attrs.POS,
    attrs.MORPH,
    attrs.ENT_IOB,
    attrs.ENT_TYPE,
    attrs.ENT_KB_ID,
    attrs.ENT_ID,
    attrs.TAG,
    attrs.NORM,
    attrs.DEP,
    attrs.HEAD,
]
_ENT_INSIDE, _ENT_BEGIN = 1, 3


def carry_over(old: Doc, old_tokens: Tokens, new: Doc, record: Record) -> None:
    """`record` is that of the new Doc. What belonged to a written word goes to its base word."""
    assert record.words is not None
    held = pieces_by_token(old_tokens, record.words)
    counts = integers(len(one.pieces) for one in held)
    bases = bounds_of(counts)[:-1] + integers(one.base for one in held) % counts
    _carry_attributes(old, new, counts, bases)
    base_starts = [record.tokens.starts[base] for base in bases.tolist()]
    moves = dict(zip(old_tokens.starts, base_starts, strict=True))
    new.user_data = {_moved(key, moves): value for key, value in old.user_data.items()}
    realign_groups(old, new, record)
    new.cats, new.sentiment, new._context = old.cats, old.sentiment, old._context
    new.user_hooks, new.user_token_hooks = old.user_hooks, old.user_token_hooks
    new.user_span_hooks, new.has_unknown_spaces = old.user_span_hooks, old.has_unknown_spaces
    if len(old.tensor) == len(old):
        new.tensor = old.tensor.repeat(counts, axis=0)


def _carry_attributes(old: Doc, new: Doc, counts: Indices, bases: Indices) -> None:
    given = old.to_array(_CARRIED)
    array = given.repeat(counts, axis=0)
    column = dict(zip(_CARRIED, array.T, strict=True))
    is_later, is_affix = np.ones((2, len(array)), dtype=bool)
    is_later[bounds_of(counts)[:-1]] = is_affix[bases] = False
    column[attrs.TAG][is_affix] = 0
    column[attrs.NORM][(counts > 1).repeat(counts)] = 0
    column[attrs.ENT_IOB][is_later & (column[attrs.ENT_IOB] == _ENT_BEGIN)] = _ENT_INSIDE
    if column[attrs.DEP].any():
        # An affix depends on its base word, which takes the written word's place in the tree.
        heads = bases.repeat(counts)
        heads[bases] = bases[np.arange(len(old)) + old.to_array(attrs.HEAD).view(np.int64)]
        column[attrs.HEAD][:] = (heads - np.arange(len(array))).astype(np.int64).view(np.uint64)
        column[attrs.DEP][is_affix & (column[attrs.DEP] != 0)] = old.vocab.strings.add("dep")
    # spaCy is slow to set a column, so empty ones are left out. A tree needs both of its own.
    used = [name for name in _CARRIED if column[attrs.DEP if name == attrs.HEAD else name].any()]
    if used:
        new.from_array(used, np.column_stack([column[name] for name in used]))  # type: ignore[arg-type]


def _moved(key: Any, moves: dict[int, int]) -> Any:
    """The key of a token's extension value has its offset. Those of spans stay true."""
    match key:
        case (mark, name, int(start), None) if mark == EXTENSION_MARK and name not in LAYER_NAMES:
            return mark, name, moves.get(start, start), None
    return key
