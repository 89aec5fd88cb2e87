"""Verb phrases: the verb inflects, gaps may part its complements, and these vary a little."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ...morphology.analysis import PREPOSITION, Analysis
from ...morphology.verbs import guess_verbs
from ..entry import LEMMA, MAX_SLOTS, SURFACE, Agreement, Base, Prefix, Realization, Word
from ..notation import Item
from .builder import Builder, both, standard
from .nominal import Freedom, Shape, shapes, with_carrier

NEGATIONS = ("לא", "אל")
_FROM_VERB = ("gender", "number", "person", "tense")
# שבור is a form of שבר, but שבור הלב is no longer the verb phrase.
_ACTIVE = "suffix=false&!(binyan=Pa'al&Voice=Pass)"
_AFTER_VERB = ("subject", "dative", "adverb", "prepositional")
_ATTACHED = {"ב": "ב", "ל": "ל", "מן": "מ", "מ": "מ"}  # prepositions that are prefixes on a noun
# Those whose inflected forms are not also nouns, as דרכו and לצדו are.
_PREPOSITIONS = ("את", "ל", "ב", "מן", "על", "אל", "עם", "אצל", "אחרי", "לפני", "נגד", "בין")
_MAX_REALIZATIONS = 16
_ET = Base(SURFACE, "את")


class Variant(NamedTuple):
    """One way to realize a complement."""

    words: list[Word]
    agreements: tuple[Agreement, ...] = ()
    doubtful: bool = False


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
    if item.frozen:
        verb = builder.as_written(item)._replace(inherits=_FROM_VERB)
    else:
        bases = [base for word in item.words for base in _verb_bases(builder, word)]
        inflect = both(_ACTIVE, "status=absolute" if builder.strict else "")
        verb = builder.word(bases, inflect, inherits=_FROM_VERB)
    if not rest:
        return [builder.realization([*before, verb])]
    gap, rest = _first_gap(builder, rest)
    segments = _segments(builder, rest)
    spare_slots = MAX_SLOTS - 1 - sum(bool(one.slot) or one.varies for one in items)
    variants = [
        _variants(builder, segment, verb, segment is segments[-1], spare_slots >= 2 * len(segments))
        for segment in segments
    ]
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
    if not builder.strict and not before and len(segments) == 1:
        realizations += _fronted(builder, segments[0], verb)
    return realizations


def _may_be_parted(first: list[Item], second: list[Item]) -> bool:
    return not (first[-1].slot or second[0].slot) and first[-1].word not in NEGATIONS


def _pronoun_of(builder: Builder, item: Item) -> str:
    """The preposition that a word such as לו or עליו is a form of."""
    if item.slot or item.is_prefix or item.frozen or _is_preposition(builder, item):
        return ""
    rivals = builder.bare(item.word, "NOUN", "ADJ")  # עמד איתן
    if not item.varies and any(one.lemma == item.word for one in rivals):
        return ""
    lemmas = (one.lemma for one in builder.bare(item.word, "ADP") if one.suffix)
    return next((lemma for lemma in lemmas if lemma in _PREPOSITIONS), "")


def _is_preposition(builder: Builder, item: Item) -> bool:
    return not item.slot and any(not one.suffix for one in builder.bare(item.word, "ADP"))


def _is_function_word(builder: Builder, item: Item) -> bool:
    is_pronoun = any("Reflex" not in one.feats for one in builder.bare(item.word, "PRON"))
    return (
        item.is_prefix
        or is_pronoun
        or _is_preposition(builder, item)
        or bool(_pronoun_of(builder, item))
    )


def _opens_with_preposition(builder: Builder, item: Item, in_phrase: bool = False) -> bool:
    """Whether the word's first letter is best read as ב, ל, כ or מ."""
    known = builder.known(item.word)
    if not known:
        return item.word.startswith(("ב", "ל"))
    nominal = [one for one in known if one.pos in ("NOUN", "PROPN", "DET", "PRON", "NUM")]
    bare = [one for one in standard(nominal) if not one.prefixes and (in_phrase or not one.suffix)]
    return not bare and any(PREPOSITION in one.prefix_sequence.functions for one in nominal)


def _first_gap(builder: Builder, rest: list[Item]) -> tuple[list[Word], list[Item]]:
    """The gap after the verb, which takes in a dative or an optional object that is cited there."""
    if rest[0].slot:
        return [], rest
    pronoun, more = _pronoun_of(builder, rest[0]), rest[1:]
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
    if first.word == "את" or _pronoun_of(builder, first) == "את":
        extra = []
    elif takes_object or _is_preposition(builder, first) or _opens_with_preposition(builder, first):
        extra = ["object"]
    else:
        extra = ["determiner"] if builder.bare(first.word, "NOUN") else ["object"]
    return [builder.slot("*", *_AFTER_VERB, *extra)], rest


def _segments(builder: Builder, items: list[Item]) -> list[list[Item]]:
    """The complements: each starts at a preposition, a second verb or a slot."""
    segments: list[list[Item]] = []
    for item in items:
        last = segments[-1] if segments else None
        stands_alone = item.slot or item.is_prefix or _pronoun_of(builder, item)
        if last and len(last) == 1 and _is_preposition(builder, last[0]) and not stands_alone:
            last.append(item)
        elif (
            not last
            or stands_alone
            or last[-1].slot
            or _pronoun_of(builder, last[-1])
            or _is_preposition(builder, item)
            or _opens_with_preposition(builder, item, in_phrase=True)
            or _second_verb(builder, item)
        ):
            segments.append([item])
        else:
            last.append(item)
    return segments


def _second_verb(builder: Builder, item: Item) -> list[Base]:
    """נשא ונתן"""
    if item.frozen or not item.word.startswith("ו") or builder.bare(item.word[1:], "NOUN"):
        return []
    and_ = (Prefix("ו", "conjunction"),)
    verbs = [one for one in builder.bare(item.word[1:], "VERB") if one.lemma == item.word[1:]]
    return [Base(LEMMA, one.lemma, "VERB", prefixes=and_) for one in verbs]


def _variants(
    builder: Builder, segment: list[Item], verb: Word, is_last: bool, may_add_slot: bool
) -> list[Variant]:
    first, rest = segment[0], segment[1:]
    written = [builder.as_written(item) for item in segment]
    if first.slot:
        fillers = ("nominal",) if builder.strict and first.slot == "+" and not first.word else ()
        return [Variant([builder.slot(first.slot, *fillers, prefix=first.word)])]
    if first.is_prefix:
        return [Variant(written)]
    if pronoun := _pronoun_of(builder, first):
        return _pronoun_variants(builder, first, pronoun, is_last)
    if bases := _second_verb(builder, first):
        second = builder.word(bases, _ACTIVE)
        return [Variant([second, *written[1:]], (Agreement((verb.atom, second.atom), _FROM_VERB),))]
    if first.word == "את" and rest:
        return _object_variants(builder, rest, first, may_add_slot)
    if _is_preposition(builder, first):
        if not rest:  # סמך על, סמך עליו
            return [
                Variant([builder.as_written(first._replace(varies=is_last and not first.frozen))])
            ]
        opener = written[:1]
        if may_add_slot and not builder.strict:
            opener = [*opener, builder.slot("*", "determiner", max=1)]
        return [one._replace(words=opener + one.words) for one in _oblique(builder, rest)]
    if _opens_with_preposition(builder, first):
        return _oblique(builder, segment)
    if not rest and (predicate := _predicate(builder, first, verb)):
        return predicate
    return _object_variants(builder, segment, None, may_add_slot)


def _pronoun_variants(builder: Builder, item: Item, lemma: str, is_last: bool) -> list[Variant]:
    """עליו stands for על with any pronoun, or with a noun phrase."""
    attached = _ATTACHED.get(lemma)
    suffixed = builder.word([Base(LEMMA, lemma, "ADP")], "suffix=true", optional=item.optional)
    if is_last:  # חזר בו; with a noun phrase it would be cited as חזר ב־
        return [Variant([suffixed])]
    if attached:
        phrase = [
            builder.slot("+", "dative" if attached == "ל" else "prepositional", prefix=attached)
        ]
    else:
        phrase = [
            builder.word([Base(LEMMA, lemma, "ADP")], "suffix=false"),
            builder.slot("+", "nominal"),
        ]
    return [Variant([suffixed]), Variant(phrase)]


def _predicate(builder: Builder, item: Item, verb: Word) -> list[Variant]:
    """An adjective that agrees with the subject, as in יצא נשכר, יצאו נשכרים."""
    adjectives = standard(builder.bare(item.word, "ADJ"))
    if item.frozen or not adjectives or builder.bare(item.word, "NOUN"):
        return []
    bases = [Base(LEMMA, one.lemma, "ADJ") for one in adjectives if one.lemma == item.word]
    if not bases or len(item.words) > 1:
        return []
    word = builder.word(bases, "status=absolute&definiteness=false", optional=item.optional)
    agreement = Agreement((verb.atom, word.atom), ("gender", "number"))
    return [Variant([builder.as_written(item)]), Variant([word], (agreement,))]


def _is_noun_phrase(builder: Builder, items: list[Item]) -> bool:
    known = builder.known(items[0].word)
    is_reflexive = any("Reflex" in one.feats for one in known)
    return (
        not is_reflexive
        and not items[0].frozen
        and (not known or any(one.pos == "NOUN" for one in known))
    )


def _as_written(builder: Builder, items: list[Item]) -> list[Word]:
    """In a verb phrase a pronoun suffix follows the subject, marked or not: יצא מדעתו."""

    def has_suffix(item: Item) -> bool:
        nouns = [
            one for one in builder.known(item.word) if one.pos in ("NOUN", "PRON", "ADJ", "ADV")
        ]
        if any(one.lemma == "של" and one.suffix for one in builder.bare(item.word, "ADP")):
            return True  # עמד על שלו
        return bool(nouns) and all(one.suffix or "Reflex" in one.feats for one in nouns)

    return [
        builder.as_written(
            item._replace(varies=item.varies or (not item.frozen and has_suffix(item)))
        )
        for item in items
    ]


def _oblique(builder: Builder, items: list[Item]) -> list[Variant]:
    """A complement with a preposition keeps its number; unless strict, its article varies."""
    written = Variant(_as_written(builder, items))
    if builder.strict or not _is_noun_phrase(builder, items):
        return [written]
    found = shapes(builder, items, Freedom(prefixed=_opens_with_preposition(builder, items[0])))
    return [*(Variant(one.words, tuple(one.agreements)) for one in found[:2]), written]


def _object_shapes(builder: Builder, items: list[Item]) -> list[Shape]:
    if not _is_noun_phrase(builder, items):
        return []
    varying = ("number",) if builder.number or not builder.strict else ()
    return shapes(builder, items, Freedom(varying))[:2]


def _object_variants(
    builder: Builder, items: list[Item], marker: Item | None, may_add_slot: bool
) -> list[Variant]:
    """A direct object, or a subject that follows its verb."""
    et = builder.word([_ET], optional=not (marker and marker.frozen))
    variants: list[Variant] = []
    for shape in _object_shapes(builder, items):
        if builder.strict:
            variants += _strict_object(
                shape, et, marker is not None, items[shape.constructs].frozen
            )
            continue
        variants.append(Variant([et, *shape.words], tuple(shape.agreements)))
        if may_add_slot:
            opener = [et._replace(optional=False), builder.slot("+", "determiner", max=2)]
            variants.append(Variant(opener + shape.words, tuple(shape.agreements)))
    if not variants or len(items) > 1:  # whatever was made of them, the words as cited
        opener = [et._replace(optional=marker.optional or not builder.strict)] if marker else []
        variants.append(Variant(opener + _as_written(builder, items)))
    return variants


def _strict_object(shape: Shape, et: Word, marked: bool, frozen: bool) -> Iterator[Variant]:
    def variant(opener: list[Word], formula: str, doubtful: bool = False) -> Variant:
        words = shape.words if frozen else with_carrier(shape, formula).words
        return Variant(opener + words, tuple(shape.agreements), doubtful)

    required = et._replace(optional=False)
    if shape.cited.suffix:  # טמן (את) ראשו
        yield variant([et], "suffix=true")
    elif marked:  # שבר את הלב, שבר את לבה, שבר לבה
        yield variant([required], "definiteness=true|suffix=true")
        if et.optional:
            yield variant([], "definiteness=true|suffix=true", doubtful=True)
    elif shape.cited.prefix_sequence.definite:  # נפל האסימון
        yield variant([], "definiteness=true")
    else:  # קיבל החלטה, קיבל את ההחלטה
        yield variant([], "definiteness=false&suffix=false")
        if not frozen:
            yield variant([required], "definiteness=true|suffix=true", doubtful=True)


def _fronted(builder: Builder, segment: list[Item], verb: Word) -> Iterator[Realization]:
    """את הלב היא שברה; האסימון סוף סוף ירד"""
    marked = segment[0].word == "את"
    items = segment[marked:]
    if not items or not items[0].is_plain or _opens_with_preposition(builder, items[0]):
        return
    if _is_preposition(builder, items[0]) or _pronoun_of(builder, items[0]):
        return
    for shape in _object_shapes(builder, items)[:1]:
        words = with_carrier(shape, "definiteness=true|suffix=true").words
        if marked or not shape.cited.prefix_sequence.definite:
            gap = builder.slot("*", "subject", "adverb", "possessor", max=3)
            realization = builder.realization(
                [builder.word([_ET]), *words, gap, verb], shape.agreements
            )
        else:
            gap = builder.slot("*", "adverb", "possessor", max=3)
            agreement = Agreement((words[0].atom, verb.atom), ("gender", "number"))
            realization = builder.realization([*words, gap, verb], [*shape.agreements, agreement])
        yield realization._replace(unambiguous=False)
