"""Verb phrases: the verb inflects, gaps may part its complements, and these vary a little."""

from itertools import islice, product

from ...morphology.analysis import Analysis
from ...morphology.verbs import guess_verbs
from ..lexicon.entry import LEMMA, MAX_SLOTS, Base, Realization, Word
from ..lexicon.notation import Item
from .builder import Builder, both, standard
from .complements import (
    ACTIVE,
    FROM_VERB,
    Variant,
    complement_variants,
    direct_object,
    is_preposition,
    opens_with_preposition,
    other_government,
    pronoun_of,
    second_verb,
)
from .moved_objects import Clause, moved_realizations
from .verbs import passives

NEGATIONS = ("לא", "אל")
_AFTER_VERB = ("subject", "dative", "adverb", "prepositional")
_MAX_REALIZATIONS = 16


def verb_readings(builder: Builder, word: str) -> list[Analysis]:
    """The word's readings as a verb: in the citation form, if it can be that."""
    verbs = [one for one in builder.bare(word, "VERB", "AUX") if not one.suffix]
    cited = [one for one in verbs if one.lemma == word]
    return cited or standard(verbs)


def _verb_bases(builder: Builder, word: str) -> list[Base]:
    readings = verb_readings(builder, word)
    if readings:
        return [Base(LEMMA, one.lemma, one.pos) for one in readings]
    lemmas = [lemma for lemma, _, _ in guess_verbs(word)]
    return [
        Base(LEMMA, lemma, "VERB") for lemma in ([word] if word in lemmas else lemmas[:3] or [word])
    ]


def find_verb(builder: Builder, items: list[Item]) -> int:
    """Where the verb of a verb phrase is: first, unless that word is surely something else."""
    for place, item in enumerate(items):
        if item.is_plain and item.word not in NEGATIONS and not item.varies:
            readings = verb_readings(builder, item.word)
            if readings or not any(
                one.pos != "NOUN" or one.prefixes or one.suffix for one in builder.known(item.word)
            ):
                return place
    return next(place for place, item in enumerate(items) if item.is_plain)


def verbal_realizations(builder: Builder, items: list[Item]) -> list[Realization]:
    place = find_verb(builder, items)
    item, rest = items[place], items[place + 1 :]
    before = [builder.as_written(one) for one in items[:place]]
    bases = [base for word in item.words for base in _verb_bases(builder, word)]
    if item.frozen:
        verb = builder.as_written(item)._replace(inherits=FROM_VERB)
    else:
        inflect = both(ACTIVE, "status=absolute" if builder.strict else "")
        verb = builder.word(
            _with_passives(builder, bases, rest) if rest else bases, inflect, inherits=FROM_VERB
        )
    if not rest:
        return [builder.realization([*before, verb])]
    gap, rest = _first_gap(builder, rest)
    segments = _segments(builder, rest)
    spare_slots = MAX_SLOTS - 1 - sum(bool(one.slot) or one.varies for one in items)
    variants = [
        complement_variants(
            builder, segment, verb, segment is segments[-1], spare_slots >= 2 * len(segments)
        )
        for segment in segments
    ]
    lemmas = [base.value for base in bases]
    variants[0] += other_government(builder, segments[0], lemmas)
    between = builder.slot(
        "*", "adverb", "possessor", *([] if builder.strict else ["adjective", "dative"]), max=2
    )
    realizations = []
    for choice in islice(product(*variants), _MAX_REALIZATIONS):
        words = [*before, verb, *gap]
        for number, variant in enumerate(choice):
            parted = 0 < number <= spare_slots and _may_be_parted(
                segments[number - 1], segments[number]
            )
            words += [between, *variant.words] if parted else variant.words
        agreements = [one for variant in choice for one in variant.agreements]
        realizations.append(builder.realization(words, agreements, any(v.doubtful for v in choice)))
    noun = direct_object(builder, segments[0], lemmas)
    if noun and builder.orders and spare_slots > 2 and not (before or item.frozen):
        is_marked = segments[0][0].word == "את"
        others = [options[0] for options in variants[1:]]
        rest_of_it = Variant(
            [word for one in others for word in one.words],
            tuple(agreement for one in others for agreement in one.agreements),
        )
        realizations += moved_realizations(
            builder, Clause(verb, bases, noun, is_marked, rest_of_it)
        )
    return realizations


def _may_be_parted(first: list[Item], second: list[Item]) -> bool:
    return not (first[-1].slot or second[0].slot) and first[-1].word not in NEGATIONS


def _is_function_word(builder: Builder, item: Item) -> bool:
    is_pronoun = any("Reflex" not in one.feats for one in builder.bare(item.word, "PRON"))
    return (
        item.is_prefix
        or is_pronoun
        or is_preposition(builder, item)
        or bool(pronoun_of(builder, item))
    )


def _first_gap(builder: Builder, rest: list[Item]) -> tuple[list[Word], list[Item]]:
    """The gap after the verb, which takes in a dative or an optional object that is cited there."""
    if rest[0].slot:
        return [], rest
    pronoun, more = pronoun_of(builder, rest[0]), rest[1:]
    if all(_is_function_word(builder, item) for item in rest):  # סמך על, עמד על כך
        return [builder.slot("*", "subject", "adverb", max=3)], rest
    if (
        pronoun == "ל"
        and more
        and not rest[0].optional
        and (builder.strict or len(more[0].word) < 2)
    ):
        return [builder.slot("+", *_AFTER_VERB, prefix="ל")], more
    takes_object = pronoun == "את" and rest[0].optional
    if more and not more[0].slot and (pronoun == "ל" or takes_object):
        rest = more
    first = rest[0]
    if first.word == "את" or pronoun_of(builder, first) == "את":
        extra = []
    elif takes_object or is_preposition(builder, first) or opens_with_preposition(builder, first):
        extra = ["object"]
    else:
        extra = ["determiner"] if builder.bare(first.word, "NOUN") else ["object"]
    return [builder.slot("*", *_AFTER_VERB, *extra)], rest


def _segments(builder: Builder, items: list[Item]) -> list[list[Item]]:
    """The complements: each starts at a preposition, a second verb or a slot."""
    segments: list[list[Item]] = []
    for item in items:
        last = segments[-1] if segments else None
        stands_alone = item.slot or item.is_prefix or pronoun_of(builder, item)
        if last and len(last) == 1 and is_preposition(builder, last[0]) and not stands_alone:
            last.append(item)
        elif (
            not last
            or stands_alone
            or last[-1].slot
            or pronoun_of(builder, last[-1])
            or is_preposition(builder, item)
            or opens_with_preposition(builder, item, in_phrase=True)
            or second_verb(builder, item)
        ):
            segments.append([item])
        else:
            last.append(item)
    return segments


def _with_passives(builder: Builder, bases: list[Base], rest: list[Item]) -> list[Base]:
    """Where the object is left open, it may as well be the subject: הובא בחשבון."""
    first = rest[0]
    if first.optional and pronoun_of(builder, first) == "את":  # הביא (אותו~) בחשבון
        binyanim: tuple[str, ...] = ()
    elif not builder.strict and first.is_plain and opens_with_preposition(builder, first):
        binyanim = ("HIFIL",)  # the others are too often intransitive: עמד בתור, נעמד בתור
    else:
        return bases
    lemmas = [one for base in bases for one in passives(builder.morphology, base.value, binyanim)]
    return [*bases, *(Base(LEMMA, lemma, "VERB") for lemma in lemmas)]
