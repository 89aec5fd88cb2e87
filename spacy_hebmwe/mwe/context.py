"""What the words around and inside a match say about it, as the tagger read them."""

from collections.abc import Sequence

from ..morphology.analysis import Analysis
from .attributes import agreement_values
from .choice import Choice
from .entry import Slot
from .gaps import subject_place, symbols

_CLOSED_TAGS = ("ADV", "INTJ", "CCONJ", "SCONJ")


def gap_is_supported(
    slot: Slot, fillers: Sequence[Analysis], before: Analysis | None, after: Analysis | None
) -> bool:
    """Whether the chosen analyses spell the slot's phrases, and those belong to the expression."""
    subject = subject_place(slot.fillers, tuple(map(symbols, fillers)))
    if subject is None:
        return False
    if slot.fillers == ("genitive",):
        # In עובדי החברה הזרה the adjective is the genitive's own.
        return after is None or not _agree(fillers[-1], after)
    if subject < 0 or before is None or before.pos not in ("VERB", "AUX"):
        return True
    if before.feats.get("VerbForm") == "Inf" or "Mood" in before.feats:
        return False
    head = next((one for one in fillers[subject:] if one.pos not in ("DET", "NUM")), None)
    if head is None:
        return True
    person = before.feats.get("Person", "3") if before.feats.get("Tense") != "Pres" else None
    return person in (None, head.feats.get("Person", "3")) and _agree(before, head)


def _agree(one: Analysis, other: Analysis) -> bool:
    for attribute in ("gender", "number"):
        first, second = (agreement_values(attribute, word, False) for word in (one, other))
        if first and second and not first & second:
            return False
    return True


def fits_between(choice: Choice, before: Analysis | None, after: Analysis | None) -> bool:
    """Whether an expression that is often literal stands where its part of speech can."""
    last = choice.analyses[-1]
    if choice.pos not in (*_CLOSED_TAGS, "VERB") or choice.outer_host or last is None:
        return True
    if (
        choice.pos != "VERB"
        and before
        and not choice.outer_prefix
        and symbols(before)[-1] in "Cplts"
    ):
        return False  # בעל פה אחד
    if after is None or last.pos != "NOUN":
        return True
    # Its last noun must not go on into a longer phrase: בדרך כלל הציבור, על הרגל השמאלית.
    follows = symbols(after)
    return symbols(last)[-1] != "C" and not (follows == "J" and _agree(last, after))
