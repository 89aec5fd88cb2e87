"""What the analyses chosen in context say about a match: of its words, gaps and neighbours."""

from collections.abc import Sequence

from ...morphology.analysis import Analysis
from ...text.normalize import lookup_key
from ..lexicon.attributes import agreement_values
from ..lexicon.entry import Slot
from .gaps import subject_place, symbols
from .word_tests import Option

# How close the analysis that a word matched with is to the chosen one.
OTHER = 0  # another kind of word, or cut elsewhere
AKIN = 1  # the same kind of word: חברת as a form of חבר or of חברה
EQUIVALENT = 2  # it differs in nothing that the expression depends on
SAME = 3

_TOO_LONG_FOR_CHANCE = 5  # letters
_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ", "NUM", "X")
_FUNCTION_TAGS = ("ADP", "SCONJ", "CCONJ", "PRON", "DET")
_CLOSED_TAGS = ("ADV", "INTJ", "CCONJ", "SCONJ")


def is_construct(analysis: Analysis) -> bool:
    return analysis.inflection.feats.get("Definite") == "Cons"


def are_nominal(*analyses: Analysis) -> bool:
    return all(one.pos in _NOMINAL_TAGS or one.feats.get("VerbForm") == "Part" for one in analyses)


def closeness(option: Option, chosen: Analysis | None) -> int:
    analysis = option.analysis
    if chosen is None or analysis == chosen:
        return SAME
    if chosen.source == "guess":
        # The tagger had little to go by. Only a final prefix needs it to be cut off.
        return OTHER if option.host and not chosen.prefixes else EQUIVALENT
    if analysis is None:
        return EQUIVALENT if chosen.pos in _FUNCTION_TAGS and not chosen.prefixes else OTHER
    if analysis.prefixes != chosen.prefixes or bool(analysis.suffix) != bool(chosen.suffix):
        return OTHER
    is_same_kind = analysis.pos == chosen.pos or are_nominal(analysis, chosen)
    if analysis.lemma == chosen.lemma and is_same_kind:
        same_state = is_construct(analysis) == is_construct(chosen) or option.hprefix
        return EQUIVALENT if same_state or chosen.pos == "PROPN" else AKIN
    return AKIN if is_same_kind else OTHER


def settled_analysis(option: Option, chosen: Analysis | None) -> Analysis | None:
    """The analysis that a word gets in the expression: the chosen one, if that is as good."""
    analysis = option.analysis
    if chosen is None or option.hprefix or analysis == chosen:
        return analysis
    letters = len("".join(chosen.prefixes))
    if option.frozen and chosen.source == "guess" and letters >= option.outer:
        return chosen if analysis is None or analysis.lexeme.standalone else analysis  # a name
    if analysis is None or analysis.prefix_sequence != chosen.prefix_sequence:
        return analysis
    if analysis.source == "guess":
        return chosen if chosen.source == "lexicon" else analysis
    if analysis.pos == "VERB" != chosen.pos and are_nominal(analysis, chosen):
        return chosen  # עבודה יוצאת דופן: a participle may well be an adjective there
    is_other_tag = analysis.lemma == chosen.lemma and analysis.pos != chosen.pos
    is_as_good = chosen.source == "lexicon" and closeness(option, chosen) == EQUIVALENT
    return chosen if is_other_tag and is_as_good else analysis


def is_tolerable(
    citation: str, texts: Sequence[str], picked: Sequence[Option], chosen: Sequence[Analysis | None]
) -> bool:
    """Whether a tagging error explains a disagreement better than an accident does.

    The more content words agree, and the closer a word is to its citation form, the less likely
    an accident.
    """
    cited = citation.split()
    if len(picked) == 1:
        return _is_tolerable_alone(citation, texts[0], picked[0], chosen[0])
    content = 1 + sum(not _is_preposition(option) for option in picked[1:])
    strangers = 0
    for text, option, rival in zip(texts, picked, chosen, strict=True):
        level = closeness(option, rival)
        if rival is None or level >= EQUIVALENT:
            continue
        if option.host or content < 2:  # בחודש שעבר על
            return False
        strangers += level == OTHER
        if text not in cited and _is_far_fetched(text, option.analysis, rival, cited, content):
            return False
    return strangers < 2 or all(text in cited for text in texts)


def _is_tolerable_alone(citation: str, text: str, option: Option, rival: Analysis | None) -> bool:
    """A one-word term yields to a tagger that has a common word there: לב is not in כלב or לבן."""
    if rival is None or (option.analysis and option.analysis.lexeme == rival.lexeme):
        return True
    key = lookup_key(text)
    if not key.endswith(citation):
        return False
    cell = rival.inflection
    is_rare = rival.suffix or cell.script != "formal" or "Mood" in cell.feats
    is_cut_there = len("".join(rival.prefixes)) >= len(key) - len(citation)
    return (
        is_cut_there
        or len(citation) >= _TOO_LONG_FOR_CHANCE
        or (bool(is_rare) and len(citation) > 2)
    )


def _is_preposition(option: Option) -> bool:
    return option.host or (option.analysis is not None and option.analysis.pos == "ADP")


def _is_far_fetched(
    text: str, analysis: Analysis | None, rival: Analysis, cited: Sequence[str], content: int
) -> bool:
    if analysis is not None and analysis.prefixes == rival.prefixes:
        feats = analysis.feats
        if rival.pos == "NOUN" and analysis.pos == "VERB":  # הגשת כתב אישום
            return feats.get("Person") == "2"
        if rival.pos == "NOUN" and rival.lemma != analysis.lemma and rival.lemma.endswith("ות"):
            return "Sing" in rival.feats.get("Number", "")  # ראשות הממשלה
        is_rare = analysis.suffix or "Mood" in feats or analysis.inflection.script != "formal"
        return content < 3 and bool(is_rare)
    if content > 2:
        return False
    # Cut elsewhere: מגן החיות may be "from the zoo", but מספר ילדים is a quantifier and its noun.
    return rival.pos in _FUNCTION_TAGS or not text.endswith(tuple(cited))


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


def fits_between(
    pos: str, last: Analysis | None, before: Analysis | None, after: Analysis | None
) -> bool:
    """Whether an expression that is often literal stands where its part of speech can."""
    if pos not in _CLOSED_TAGS:
        return True
    if before and symbols(before)[-1] in "Cplts":  # בעל פה אחד
        return False
    if after is None or last is None or last.pos != "NOUN":
        return True
    # Its last noun must not go on into a longer phrase: בדרך כלל הציבור, על הרגל השמאלית.
    follows = symbols(after)
    return not (is_construct(last) or follows[0] == "s" or (follows == "J" and _agree(last, after)))
