"""The complements of a verb phrase, and the ways in which each may be realized."""

from collections.abc import Iterator
from typing import NamedTuple

from ...morphology.analysis import PREPOSITION
from ...morphology.prefixes import SPELLINGS, attach
from ..lexicon.entry import LEMMA, SURFACE, Agreement, Base, Prefix, Word
from ..lexicon.notation import Item
from .builder import Builder, standard
from .nominal import Shape, shapes, with_carrier
from .nouns import Freedom
from .verbs import WITH_LE_OR_EL, WITH_OR_WITHOUT_BE

FROM_VERB = ("gender", "number", "person", "tense")
# שבור is a form of שבר, but שבור הלב is no longer the verb phrase.
ACTIVE = "suffix=false&!(binyan=Pa'al&Voice=Pass)"
_ATTACHED = {"ב": "ב", "ל": "ל", "מן": "מ", "מ": "מ"}  # prepositions that are prefixes on a noun
# Those whose inflected forms are not also nouns, as דרכו and לצדו are.
_PREPOSITIONS = ("את", "ל", "ב", "מן", "על", "אל", "עם", "אצל", "אחרי", "לפני", "נגד", "בין")
_BE = SPELLINGS["ב"].sequences[0]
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
        if may_add_slot and _is_free(builder):
            opener = [*opener, builder.slot("*", "determiner", max=1)]
        return [one._replace(words=opener + one.words) for one in _oblique(builder, rest)]
    if opens_with_preposition(builder, first):
        return _oblique(builder, segment) + (_quantified(builder, segment) if may_add_slot else [])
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
    """A complement with a preposition: עמד בתנאים, and if it is free, עמד בתנאי הזכאות."""
    written = Variant(_as_written(builder, items))
    if not _is_free(builder) or not _is_noun_phrase(builder, items):
        return [written]
    found = _free_shapes(builder, items, prefixed=opens_with_preposition(builder, items[0]))
    return [*(Variant(one.words, tuple(one.agreements), True) for one in found), written]


def _is_free(builder: Builder) -> bool:
    """Whether a complement takes articles, suffixes and quantifiers as any noun does."""
    return builder.number or not builder.strict


def _free_shapes(builder: Builder, items: list[Item], prefixed: bool = False) -> list[Shape]:
    """The singular of an idiom stays singular, as in נפל בפח, but a plural is seldom the point."""
    nouns = [one for one in builder.known(items[0].word) if one.pos == "NOUN" and not one.suffix]
    is_plural = bool(nouns) and not any(one.feats.allows("Number", "Sing") for one in nouns)
    varying = ("number",) if builder.number or is_plural else ()
    return shapes(builder, items, Freedom(varying, prefixed=prefixed))[:2]


def _without_preposition(builder: Builder, segment: list[Item]) -> list[Item]:
    """The noun phrase of a free complement that opens with ב, ל or מ; else nothing."""
    first, letter = segment[0], segment[0].word[:1]
    if not (first.is_plain and letter in "בלמ" and opens_with_preposition(builder, first)):
        return []
    words = tuple(word[1:] for word in first.words if word[1:] and word[0] == letter)
    items = [first._replace(words=words), *segment[1:]]
    return items if words and builder.known(words[0]) and _is_noun_phrase(builder, items) else []


def direct_object(builder: Builder, segment: list[Item], verbs: list[str]) -> list[Item]:
    """The noun phrase of a complement that is, or may as well be, a direct object; else nothing."""
    items = segment[1:] if segment[0].word == "את" else segment
    if not items or not items[0].is_plain or pronoun_of(builder, items[0]):
        return []
    if not (is_preposition(builder, items[0]) or opens_with_preposition(builder, items[0])):
        return items
    drops_be = items[0].word.startswith("ב") and set(verbs).intersection(WITH_OR_WITHOUT_BE)
    return _without_preposition(builder, items) if drops_be else []  # נפתחה חקירה


def _quantified(builder: Builder, segment: list[Item]) -> list[Variant]:
    """עמד בכל התנאים: the quantifier takes the preposition."""
    items = _without_preposition(builder, segment) if _is_free(builder) else []
    if not items:
        return []
    quantifier = builder.slot("+", "quantifier", prefix=segment[0].word[0], max=2)
    return [
        Variant([quantifier, *shape.words], tuple(shape.agreements), doubtful=True)
        for shape in _free_shapes(builder, items)[:1]
    ]


def other_government(builder: Builder, segment: list[Item], verbs: list[str]) -> list[Variant]:
    """The complement with the other preposition that its verb takes."""
    first = segment[0]
    if not first.is_plain or first.word == "את" or not (_is_free(builder) or "נקט" in verbs):
        return []
    bare, opener, found = _without_preposition(builder, segment), [], []
    if set(verbs).intersection(WITH_OR_WITHOUT_BE):
        if bare and first.word.startswith("ב"):  # פתח בחקירה, פתח חקירה
            opener, found = [builder.word([ET], optional=True)], _free_shapes(builder, bare)
        elif not bare and not is_preposition(builder, first) and _is_noun_phrase(builder, segment):
            prefixed = first._replace(words=tuple(attach(_BE, word) for word in first.words))
            found = _free_shapes(builder, [prefixed, *segment[1:]], prefixed=True)
    elif bare and first.word.startswith("ל") and set(verbs).intersection(WITH_LE_OR_EL):
        opener, found = [builder.word([Base(SURFACE, "אל")])], _free_shapes(builder, bare)
    return [Variant(opener + one.words, tuple(one.agreements), doubtful=True) for one in found[:1]]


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
        else:
            variants.append(Variant([et, *shape.words], tuple(shape.agreements)))
        if may_add_slot and _is_free(builder):  # קיבל את כל ההחלטות
            opener = [et._replace(optional=False), builder.slot("+", "determiner", max=2)]
            variants.append(Variant(opener + shape.words, tuple(shape.agreements), True))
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
