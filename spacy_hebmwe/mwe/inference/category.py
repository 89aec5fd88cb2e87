"""The part of speech of a phrase that states none."""

from collections.abc import Mapping

from ...morphology.analysis import PREPOSITION
from ..lexicon.notation import Item
from .builder import Builder, own_prefixes, standard
from .nominal import BOUND_WORDS, Freedom, shapes
from .verbal import NEGATIONS, verb_readings

_FUNCTION_TAGS = ("ADP", "SCONJ", "CCONJ")


def likely_tags(builder: Builder, items: list[Item], verb_shares: Mapping[str, float]) -> list[str]:
    """The likeliest tag, and a second one if the words read both ways, as שבר שתיקה does.

    `verb_shares` tells what share of known expressions that open with a word are verbal.
    """
    words = [item for item in items if not item.slot]
    if words[0].word in NEGATIONS and words[1:] and verb_readings(builder, words[1].word):
        return ["VERB"]
    first = words[0].word
    other = _other_tag(builder, words)
    verbs = [one for one in verb_readings(builder, first) if one.feats.get("Mood") != "Imp"]
    follows = _follower(builder, words[1]) if words[1:] else ""
    if follows == "object":
        return [other] if other == "PRON" else ["VERB"]
    if not verbs:
        return [other]
    share = verb_shares.get(first, verb_shares.get(verbs[0].lemma, 0.5))
    if builder.bare(first, *_FUNCTION_TAGS, "DET", "PRON"):  # עבר על, but עבור זה
        return ["VERB", other] if verb_shares.get(first, 0) > 0.5 else [other]
    rivals = standard(one for one in builder.known(first) if not one.prefixes and not one.suffix)
    if all(one.pos in ("VERB", "AUX") for one in rivals):
        is_participle = all(one.feats.get("VerbForm") == "Part" for one in verbs)
        if is_participle and follows == "noun":  # מקבל החלטות
            return ["VERB", "NOUN"]
        return ["VERB"] if verb_shares.get(first, 1) > 0.2 else [other, "VERB"]
    if follows == "preposition":
        return ["VERB", other] if share > 0.1 or verbs[0].lemma == first else [other, "VERB"]
    if any(
        shape.adjectives and not shape.constructs for shape in shapes(builder, items, Freedom())
    ):
        return [other, "VERB"]
    if not any(one.lemma == first or one.feats.get("VerbForm") == "Inf" for one in verbs):
        return [other] if any(one.lemma == first for one in rivals) else [other, "VERB"]
    return ["VERB", other] if share > 0.5 else [other, "VERB"]


def _follower(builder: Builder, item: Item) -> str:
    known = builder.known(item.word)
    if item.word == "את" or any(one.lemma == "את" for one in builder.bare(item.word, "ADP")):
        return "object"
    if item.is_prefix or (item.word != "של" and builder.bare(item.word, "ADP")):
        return "preposition"
    if any(not own_prefixes(one) and not one.suffix and one.pos != "VERB" for one in known):
        return "noun"
    prefixed = any(PREPOSITION in one.prefix_sequence.functions for one in known)
    return "preposition" if prefixed else "noun"


def _other_tag(builder: Builder, words: list[Item]) -> str:
    """The tag that the phrase has if it is not verbal."""
    first, last = words[0].word, words[-1]
    if last.is_prefix:
        return "SCONJ" if last.word.endswith("ש") else "ADP"
    known = builder.known(first)
    tags = {one.pos for one in known if not own_prefixes(one) and not one.suffix}
    if len(words) == 2 and first in BOUND_WORDS["ADJ"] and builder.bare(last.word, "ADJ"):
        return "NOUN" if first in BOUND_WORDS["NOUN"] and builder.bare(last.word, "NOUN") else "ADJ"
    if tags & {"DET", "PRON"} and "NOUN" not in tags:
        return "PRON"
    is_function = tags.intersection(_FUNCTION_TAGS) or tags == {"ADV"}
    is_prefixed = not tags - {"VERB"} and any(own_prefixes(one) for one in known)
    if is_function or is_prefixed:
        return _function_tag(builder, last, tags)
    if "PROPN" in tags and ("NOUN" not in tags or builder.bare(last.word, "PROPN")):
        return "PROPN"
    if not any(builder.known(item.word) for item in words):
        return "PROPN"
    return "ADJ" if "ADJ" in tags and not tags & {"NOUN", "VERB"} else "NOUN"


def _function_tag(builder: Builder, last: Item, first_tags: set[str]) -> str:
    if builder.bare(last.word, "SCONJ") or (
        first_tags & {"SCONJ", "CCONJ"} and "ADP" not in first_tags
    ):
        return "SCONJ"
    nouns = standard(one for one in builder.bare(last.word, "NOUN") if not one.suffix)
    needs_complement = bool(nouns) and all(one.feats.get("Definite") == "Cons" for one in nouns)
    if needs_complement or any(not one.suffix for one in builder.bare(last.word, "ADP")):
        return "ADP"  # על ידי, יחד עם
    return "ADV"
