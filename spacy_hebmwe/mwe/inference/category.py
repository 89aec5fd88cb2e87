"""The part of speech of a phrase that states none."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...morphology.analysis import PREPOSITION, Analysis
from ..lexicon.notation import Item
from .builder import Builder, own_prefixes, standard
from .nominal import shapes
from .noun_phrases import BOUND_WORDS, is_noun_and_adjective
from .nouns import Freedom
from .verbal import NEGATIONS, verb_readings

_FUNCTION_TAGS = ("ADP", "SCONJ", "CCONJ")
_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ")


class Precedents(NamedTuple):
    """What the shipped entries tell about a new phrase."""

    verb_shares: Mapping[str, float]  # of the entries that open with a word, how many are verbal
    tag_of: Callable[[str], str]  # the tag of the entry with an id, or nothing
    idiom_flags: Mapping[str, str]  # those of each verbal idiom, by its id


NO_PRECEDENTS = Precedents({}, lambda _: "", {})


def without_prefix(builder: Builder, items: list[Item]) -> list[Item]:
    """The noun phrase in a term that is given with a prefix, as בבתי החולים is; else nothing."""
    first, known = items[0], standard(builder.known(items[0].word))
    if len(items) < 2 or len(first.words) > 1 or first.frozen or not first.is_plain:
        return []
    if not all(map(own_prefixes, known)):
        return []
    if not all(
        builder.bare(item.word, "NOUN", "ADJ") or _has_article(builder, item) for item in items[1:]
    ):
        return []
    for noun in known:
        if noun.pos == "NOUN" and not noun.suffix and "ש" not in noun.prefixes:
            letters = "".join(prefix.surface for prefix in own_prefixes(noun))
            is_hidden = noun.prefix_sequence.hidden_article
            bare = [Item(("ה" * is_hidden + first.word[len(letters) :],)), *items[1:]]
            found = shapes(builder, bare, Freedom())
            if found and found[0].constructs + found[0].adjectives == len(items) - 1:
                return bare
    return []


def _has_article(builder: Builder, item: Item) -> bool:
    return any(one.prefixes == ("ה",) and one.pos != "PRON" for one in builder.known(item.word))


def likely_tags(
    builder: Builder, items: list[Item], precedents: Precedents, precedent: str
) -> list[str]:
    """The likeliest tag, and a second one if the words read both ways, as שבר שתיקה does.

    `precedent` is the tag that a shipped entry gives to this very phrase.
    """
    words = [item for item in items if not item.slot]
    other = _other_tag(builder, words)
    if len(words) == 1:
        return ["VERB"] if _is_only_a_verb(builder, words[0].word) else [other]
    tags = _verbal_or(other, builder, items, precedents.verb_shares)
    if precedent and "VERB" in tags:
        tags.sort(key=lambda tag: (tag == "VERB") != (precedent == "VERB"))
    if tags == ["ADV"] and not precedent and builder.bare(words[0].word, "NOUN"):  # עם סגולה
        tags.append("NOUN")
    return tags


def _is_only_a_verb(builder: Builder, word: str) -> bool:
    """A list gives a verb as a lemma or an infinitive, so דברת is none, and מדד is a noun."""
    rivals = standard(one for one in builder.known(word) if not one.prefixes and not one.suffix)
    return all(one.pos in ("VERB", "AUX") for one in rivals) and any(
        _is_cited(one, word) and one.inflection.script == "formal" for one in rivals
    )


def _is_cited(verb: Analysis, word: str) -> bool:
    return verb.lemma == word or verb.feats.get("VerbForm") == "Inf"


def _verbal_or(
    other: str, builder: Builder, items: list[Item], verb_shares: Mapping[str, float]
) -> list[str]:
    first, second = [item for item in items if not item.slot][:2]
    word = first.word
    if word in NEGATIONS and verb_readings(builder, second.word):
        return ["VERB"]
    follows = _follower(builder, second)
    if follows == "object":
        return [other] if other == "PRON" else ["VERB"]
    verbs = [one for one in verb_readings(builder, word) if one.feats.get("Mood") != "Imp"]
    if follows == "noun":
        verbs = [one for one in verbs if not _is_far_fetched(builder, one, word, second.word)]
    if not verbs:
        return [other]
    share = verb_shares.get(word, verb_shares.get(verbs[0].lemma, 0.5))
    if builder.bare(word, *_FUNCTION_TAGS, "DET", "PRON"):  # עבר על, but עבור זה
        return ["VERB", other] if verb_shares.get(word, 0) > 0.5 else [other]
    rivals = standard(one for one in builder.known(word) if not one.prefixes and not one.suffix)
    if all(one.pos in ("VERB", "AUX") for one in rivals):
        is_participle = all(one.feats.get("VerbForm") == "Part" for one in verbs)
        if is_participle and follows == "noun":  # מקבל החלטות
            return (
                ["VERB", "NOUN"] if verb_shares.get(verbs[0].lemma, 0) > 0.5 else ["NOUN", "VERB"]
            )
        return ["VERB"] if verb_shares.get(word, 1) > 0.2 else [other, "VERB"]
    if follows == "preposition":
        return ["VERB", other] if share > 0.1 or verbs[0].lemma == word else [other, "VERB"]
    if is_noun_and_adjective(builder, items):
        return [other, "VERB"]
    if not any(_is_cited(one, word) for one in verbs):
        return [other] if any(one.lemma == word for one in rivals) else [other, "VERB"]
    return ["VERB", other] if share > 0.5 else [other, "VERB"]


def _is_far_fetched(builder: Builder, verb: Analysis, word: str, next_word: str) -> bool:
    """Whether a noun or a name is the better reading of a word before a noun: קרית גת, תאיר לוי."""
    following = standard(builder.known(next_word))
    is_before_name = not following or any(one.pos == "PROPN" for one in following)
    is_nominal = any(not one.suffix for one in builder.bare(word, *_NOMINAL_TAGS))
    if _is_cited(verb, word):
        return is_nominal and all(one.pos == "PROPN" for one in following)
    is_usual = verb.feats.get("Tense") != "Fut" and verb.feats.get("Person") != "2"
    return is_before_name or verb.inflection.script != "formal" or (is_nominal and not is_usual)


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
    is_bound = any("Prefix" in one.feats for one in builder.bare(first, "ADV"))
    if is_bound and (first in BOUND_WORDS["NOUN"] or not tags.intersection(_FUNCTION_TAGS)):
        return "NOUN"  # תת תזונה, אקו לב
    if "PROPN" in tags and builder.bare(last.word, "PROPN") and len(words) > 1:
        return "PROPN"
    is_function = tags.intersection(_FUNCTION_TAGS) or tags == {"ADV"}
    is_prefixed = not tags - {"VERB"} and any(
        PREPOSITION in one.prefix_sequence.functions
        for one in standard(known)
        if one.inflection.script == "formal"
    )
    if is_prefixed and not all(builder.known(item.word) for item in words):
        return "PROPN"  # בארי סחרוף
    if is_function or is_prefixed:
        return _function_tag(builder, last, tags)
    if "PROPN" in tags and "NOUN" not in tags:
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
