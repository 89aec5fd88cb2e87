"""The complements of a verb phrase, and the ways in which each may be realized."""

from collections.abc import Iterator
from typing import NamedTuple

from ...morphology.analysis import PREPOSITION
from ..lexicon.entry import LEMMA, SURFACE, Agreement, Base, Prefix, Word
from ..lexicon.notation import Item
from .builder import Builder, standard
from .nominal import Freedom, Shape, shapes, with_carrier

FROM_VERB = ("gender", "number", "person", "tense")
# שבור is a form of שבר, but שבור הלב is no longer the verb phrase.
ACTIVE = "suffix=false&!(binyan=Pa'al&Voice=Pass)"
_ATTACHED = {"ב": "ב", "ל": "ל", "מן": "מ", "מ": "מ"}  # prepositions that are prefixes on a noun
# Those whose inflected forms are not also nouns, as דרכו and לצדו are.
_PREPOSITIONS = ("את", "ל", "ב", "מן", "על", "אל", "עם", "אצל", "אחרי", "לפני", "נגד", "בין")
ET = Base(SURFACE, "את")


class Variant(NamedTuple):
    """One way to realize a complement."""

    words: list[Word]
    agreements: tuple[Agreement, ...] = ()
    doubtful: bool = False


def pronoun_of(builder: Builder, item: Item) -> str:
    """The preposition that a word such as לו or עליו is a form of."""
    if item.slot or item.is_prefix or item.frozen or is_preposition(builder, item):
        return ""
    rivals = builder.bare(item.word, "NOUN", "ADJ")  # עמד איתן
    if not item.varies and any(one.lemma == item.word for one in rivals):
        return ""
    lemmas = (one.lemma for one in builder.bare(item.word, "ADP") if one.suffix)
    return next((lemma for lemma in lemmas if lemma in _PREPOSITIONS), "")


def is_preposition(builder: Builder, item: Item) -> bool:
    return not item.slot and any(not one.suffix for one in builder.bare(item.word, "ADP"))


def opens_with_preposition(builder: Builder, item: Item, in_phrase: bool = False) -> bool:
    """Whether the word's first letter is best read as ב, ל, כ or מ."""
    known = builder.known(item.word)
    if not known:
        return item.word.startswith(("ב", "ל"))
    nominal = [one for one in known if one.pos in ("NOUN", "PROPN", "DET", "PRON", "NUM")]
    bare = [one for one in standard(nominal) if not one.prefixes and (in_phrase or not one.suffix)]
    return not bare and any(PREPOSITION in one.prefix_sequence.functions for one in nominal)


def second_verb(builder: Builder, item: Item) -> list[Base]:
    """נשא ונתן"""
    if item.frozen or not item.word.startswith("ו") or builder.bare(item.word[1:], "NOUN"):
        return []
    and_ = (Prefix("ו", "conjunction"),)
    verbs = [one for one in builder.bare(item.word[1:], "VERB") if one.lemma == item.word[1:]]
    return [Base(LEMMA, one.lemma, "VERB", prefixes=and_) for one in verbs]


def complement_variants(
    builder: Builder, segment: list[Item], verb: Word, is_last: bool, may_add_slot: bool
) -> list[Variant]:
    first, rest = segment[0], segment[1:]
    written = [builder.as_written(item) for item in segment]
    if first.slot:
        fillers = ("nominal",) if builder.strict and first.slot == "+" and not first.word else ()
        return [Variant([builder.slot(first.slot, *fillers, prefix=first.word)])]
    if first.is_prefix:
        return [Variant(written)]
    if pronoun := pronoun_of(builder, first):
        return _pronoun_variants(builder, first, pronoun, is_last)
    if bases := second_verb(builder, first):
        second = builder.word(bases, ACTIVE)
        return [Variant([second, *written[1:]], (Agreement((verb.atom, second.atom), FROM_VERB),))]
    if first.word == "את" and rest:
        return _object_variants(builder, rest, first, may_add_slot)
    if is_preposition(builder, first):
        if not rest:  # סמך על, סמך עליו
            return [
                Variant([builder.as_written(first._replace(varies=is_last and not first.frozen))])
            ]
        opener = written[:1]
        if may_add_slot and not builder.strict:
            opener = [*opener, builder.slot("*", "determiner", max=1)]
        return [one._replace(words=opener + one.words) for one in _oblique(builder, rest)]
    if opens_with_preposition(builder, first):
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
    found = shapes(builder, items, Freedom(prefixed=opens_with_preposition(builder, items[0])))
    return [*(Variant(one.words, tuple(one.agreements)) for one in found[:2]), written]


def object_shapes(builder: Builder, items: list[Item]) -> list[Shape]:
    if not _is_noun_phrase(builder, items):
        return []
    varying = ("number",) if builder.number or not builder.strict else ()
    return shapes(builder, items, Freedom(varying))[:2]


def _object_variants(
    builder: Builder, items: list[Item], marker: Item | None, may_add_slot: bool
) -> list[Variant]:
    """A direct object, or a subject that follows its verb."""
    et = builder.word([ET], optional=not (marker and marker.frozen))
    variants: list[Variant] = []
    for shape in object_shapes(builder, items):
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
