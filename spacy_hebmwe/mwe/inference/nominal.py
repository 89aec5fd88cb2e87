"""The realizations of a noun phrase: which of its words inflect, and how they agree."""

from collections.abc import Iterator
from itertools import chain, islice, product
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ..lexicon.entry import ALL_FORMS, LEMMA, SURFACE, Agreement, Base, Realization, Word
from ..lexicon.notation import Item
from .builder import Builder, as_cited, both, own_prefixes
from .noun_phrases import BOUND_WORDS, OF_HEAD, Modifier, Parse, parses_of
from .nouns import (
    Freedom,
    adjective_readings,
    is_participle,
    noun_readings,
)

_MAX_SHAPES = 3
_CONSTRUCT, _ABSOLUTE = "status=construct", "status=absolute"
_OF_CARRIER = ("definiteness", "status")


class Shape(NamedTuple):
    words: list[Word]
    agreements: list[Agreement]
    constructs: int
    adjectives: int
    carriers: list[Analysis]  # the readings of the word that takes the article, as it is given

    @property
    def cited(self) -> Analysis:
        return self.carriers[0]


def nominal_realizations(builder: Builder, items: list[Item], pos: str) -> list[Realization]:
    if len(items) == 2 and items[0].word in BOUND_WORDS[pos]:
        bound = _bound_realizations(builder, items, pos)
        if bound:
            return bound
    varying = () if builder.fixed else OF_HEAD
    freedom = Freedom(varying, "", inherits=True, adjectival=pos == "ADJ")
    realizations = []
    found = shapes(builder, items, freedom)
    for shape in found:
        formula = _carrier_formula(builder, shape, items[shape.constructs], pos)
        shape = with_carrier(shape, formula)
        realizations.append(builder.realization(shape.words, shape.agreements))
        head, *rest = shape.words
        # היושבי ראש; but where the second word may be an adjective, העובד זר is a sentence.
        if all(one.constructs == 1 for one in found) and "definiteness=true" not in formula:
            realizations.append(_with_hprefix(builder, shape))
        elif not shape.constructs and shape.adjectives and varying and not items[0].frozen:
            realizations.append(_parted_by_genitive(builder, head, rest, shape))
        if shape.constructs == 1 and not (builder.strict or builder.number or items[1].frozen):
            realizations += _both_plural(builder, shape)
    return realizations


def _carrier_formula(builder: Builder, shape: Shape, item: Item, pos: str) -> str:
    if item.varies:
        return "suffix=true"
    if builder.strict and shape.cited.prefix_sequence.definite:  # מלח הארץ
        return "definiteness=true"
    return "suffix=false" if builder.fixed or pos == "ADJ" else ""


def with_carrier(shape: Shape, formula: str) -> Shape:
    words, carrier = list(shape.words), shape.words[shape.constructs]
    words[shape.constructs] = carrier._replace(inflect=both(carrier.inflect, formula))
    return shape._replace(words=words)


def _with_hprefix(builder: Builder, shape: Shape) -> Realization:
    head, carrier, *rest = with_carrier(shape, "definiteness=false&suffix=false").words
    words = [head._replace(hprefix=True), carrier._replace(inherits=()), *rest]
    agreements = [
        Agreement((head.atom, atoms[1]), names)
        if names == ("definiteness",)
        else Agreement(atoms, names)
        for atoms, names in shape.agreements
    ]
    return builder.realization(words, agreements)._replace(attributes=(("definiteness", "true"),))


def _both_plural(builder: Builder, shape: Shape) -> Iterator[Realization]:
    """מנהל מחלקה, מנהלי המחלקות"""
    bases = [
        _base(one, both(as_cited(one, "gender"), "number=plural"))
        for one in shape.carriers
        if one.pos == "NOUN" and one.lexeme.id and one.feats.get("Number") == "Sing"
    ]
    if bases:
        head, singular, *rest = shape.words
        plural = singular._replace(atom=builder.word(bases).atom)
        words = [head._replace(inflect=both(head.inflect, "number=plural")), plural, *rest]
        agreements = [
            Agreement(tuple(plural.atom if one == singular.atom else one for one in atoms), names)
            for atoms, names in shape.agreements
        ]
        yield builder.realization(words, agreements)._replace(unambiguous=False)


def _parted_by_genitive(
    builder: Builder, head: Word, rest: list[Word], shape: Shape
) -> Realization:
    """יועץ הוועדה המשפטי"""
    adjective = rest[0]._replace(inflect=both(rest[0].inflect, "definiteness=true"))
    words = [
        head._replace(inflect=_CONSTRUCT, inherits=OF_HEAD),
        builder.slot("+", "genitive", max=3),
        adjective,
        *rest[1:],
    ]
    agreements = [one for one in shape.agreements if one.attributes == OF_HEAD]
    realization = builder.realization(words, agreements, doubtful=True)
    return realization._replace(attributes=(("definiteness", "true"),), unambiguous=False)


def _bound_realizations(builder: Builder, items: list[Item], pos: str) -> list[Realization]:
    first, last = items
    read = adjective_readings if pos == "ADJ" else noun_readings
    readings = [one for word in last.words for one in read(builder, word)]
    if not readings or not last.is_plain or last.frozen:
        return []
    kept = OF_HEAD if builder.fixed else ()
    bases = [_base(one, as_cited(one, *kept)) for one in readings]
    inflected = builder.word(bases, "suffix=false", inherits=(*OF_HEAD, "definiteness"))
    bound = builder.as_written(first, takes_article=True)._replace(inherits=("definiteness",))
    return [builder.realization([bound, inflected])]


def shapes(builder: Builder, items: list[Item], freedom: Freedom) -> list[Shape]:
    """The readings of these words as a noun phrase that leave the shortest frozen tail."""
    parses = list(parses_of(builder, items, freedom))
    longest = max((parse.length for parse in parses), default=0)
    found = (
        shape
        for parse in parses
        if parse.length == longest
        for shape in _shapes(builder, items, parse, freedom)
    )
    return list(islice(found, _MAX_SHAPES))


def _shapes(builder: Builder, items: list[Item], parse: Parse, freedom: Freedom) -> Iterator[Shape]:
    """One for each way to attach the adjectives."""
    count = len(parse.nouns) - 1
    nouns = [
        _noun_word(builder, items[place], readings, place, count, freedom)
        for place, readings in enumerate(parse.nouns)
    ]
    adjectives = [_adjective_words(builder, modifier) for modifier in parse.modifiers]
    tail = [builder.as_written(item, freedom.inherits) for item in items[parse.length :]]
    if (adjectives or tail) and not items[count].frozen:
        nouns[-1] = nouns[-1]._replace(inflect=both(nouns[-1].inflect, _ABSOLUTE))
    words = [*nouns, *chain.from_iterable(adjectives), *tail]
    for hosts in product(*(modifier.hosts for modifier in parse.modifiers)):
        agreements = []
        for host, adjective in zip(hosts, adjectives, strict=True):
            agreements.append(Agreement((nouns[host].atom, adjective[-1].atom), OF_HEAD))
            agreements.append(Agreement((nouns[-1].atom, adjective[0].atom), ("definiteness",)))
        yield Shape(words, agreements, count, parse.length - len(nouns), parse.nouns[-1])


def _adjective_words(builder: Builder, modifier: Modifier) -> list[Word]:
    inflect = both(_ABSOLUTE, "suffix=false")
    adjective = builder.word(map(_base, modifier.readings), inflect, optional=modifier.optional)
    if not modifier.bound:
        return [adjective]
    return [builder.word([Base(SURFACE, modifier.bound, inflect=ALL_FORMS)]), adjective]


def _base(analysis: Analysis, inflect: str = "") -> Base:
    if analysis.pos == "X":
        return Base(SURFACE, analysis.lemma, inflect=ALL_FORMS)
    if is_participle(analysis):  # שומר and שמור have one lemma
        voice = analysis.feats.get("Voice")
        inflect = both("participle=true", f"Voice={voice}" if voice else "", inflect)
    return Base(LEMMA, analysis.lemma, analysis.pos, inflect, own_prefixes(analysis))


def _noun_word(
    builder: Builder, item: Item, readings: list[Analysis], place: int, count: int, freedom: Freedom
) -> Word:
    inherits = (OF_HEAD if place == 0 else ()) + (_OF_CARRIER if place == count else ())
    inherited = inherits if freedom.inherits and inherits else None
    if 0 < place < count or (item.frozen and (place or count)):
        return builder.as_written(item, takes_article=0 < place < count)._replace(
            inherits=inherited
        )
    if place:
        varying: tuple[str, ...] = ("number",) if builder.number and freedom.inherits else ()
    else:
        varying = () if item.frozen else freedom.head
        # חברת is the construct of חברה before it is the feminine of חבר.
        readings = [one for one in readings if not _is_derived_feminine(builder, one)] or readings
    bases = [_base(one, as_cited(one, *_kept(builder, one, varying))) for one in readings]
    inflect = _CONSTRUCT if place < count else freedom.carrier
    return builder.word(bases, inflect, inherits=inherited)


def _kept(builder: Builder, reading: Analysis, varying: tuple[str, ...]) -> list[str]:
    """The attributes that stay as cited: in a strict phrase, also a plural or a feminine."""
    marked = {
        "number": not reading.feats.allows("Number", "Sing") and "gender" in varying,
        "gender": _is_derived_feminine(builder, reading),
    }
    return [name for name in OF_HEAD if name not in varying or (builder.strict and marked[name])]


def _is_derived_feminine(builder: Builder, reading: Analysis) -> bool:
    if reading.feats.get("Gender") != "Fem" or not reading.lexeme.id:
        return False
    citations = builder.morphology.analyses(reading.lemma)
    return any(
        one.lexeme == reading.lexeme and one.feats.get("Gender") == "Masc" for one in citations
    )
