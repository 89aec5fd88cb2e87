"""Noun phrases: construct nouns, the noun that takes the article, adjectives, and a frozen tail.

In בית דין רבני the head בית is construct, דין carries the article, and רבני agrees with the head.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice, product
from typing import NamedTuple

from ...morphology.analysis import NO_PREFIXES, Analysis, Inflection, Lexeme, Prefixes
from ...morphology.nominals import guess_nominals
from ...morphology.prefixes import SPELLINGS
from ..lexicon.attributes import agreement_values
from ..lexicon.entry import ALL_FORMS, LEMMA, SURFACE, Agreement, Base, Realization, Word
from ..lexicon.notation import Item
from ..matching.evidence import is_construct
from .builder import Builder, as_cited, both, own_prefixes, standard
from .spellings import is_hebrew

# Words that are bound to the next one, which then inflects for the whole.
_BOUND = "אי תת דו תלת קדם טרום אנטי פוסט"
BOUND_WORDS = {
    "NOUN": tuple(_BOUND.split()),  # אי שוויון, תת אלופים
    "ADJ": tuple(f"{_BOUND} בלתי לא חד רב בין על פרו בתר כלל חוץ פנים".split()),  # בלתי חוקיים
}
_ARTICLE = SPELLINGS["ה"].sequences[0]
_ADJECTIVE_ENDINGS = ("י", "ית", "יים", "יות")
_FUNCTION_TAGS = ("ADP", "CCONJ", "SCONJ", "PRON", "DET")
_MAX_CONSTRUCTS = 3
_MAX_ADJECTIVES = 3
_MAX_SHAPES = 3
_CONSTRUCT, _ABSOLUTE = "status=construct", "status=absolute"
_OF_HEAD, _OF_CARRIER = ("gender", "number"), ("definiteness", "status")


class Freedom(NamedTuple):
    """What may vary in a noun phrase."""

    head: tuple[str, ...] = ()  # the attributes of its head that do
    carrier: str = ""  # a formula for the word that takes the article or a suffix
    prefixed: bool = False  # whether its head comes after a preposition prefix
    inherits: bool = False  # whether it gives the expression its features
    adjectival: bool = False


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
    varying = () if builder.fixed else _OF_HEAD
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
        head._replace(inflect=_CONSTRUCT, inherits=_OF_HEAD),
        builder.slot("+", "genitive", max=3),
        adjective,
        *rest[1:],
    ]
    agreements = [one for one in shape.agreements if one.attributes == _OF_HEAD]
    realization = builder.realization(words, agreements, doubtful=True)
    return realization._replace(attributes=(("definiteness", "true"),), unambiguous=False)


def _bound_realizations(builder: Builder, items: list[Item], pos: str) -> list[Realization]:
    first, last = items
    read = _adjectives if pos == "ADJ" else _nouns
    readings = [one for word in last.words for one in read(builder, word)]
    if not readings or not last.is_plain or last.frozen:
        return []
    kept = _OF_HEAD if builder.fixed else ()
    bases = [_base(one, as_cited(one, *kept)) for one in readings]
    inflected = builder.word(bases, "suffix=false", inherits=(*_OF_HEAD, "definiteness"))
    bound = builder.as_written(first, takes_article=True)._replace(inherits=("definiteness",))
    return [builder.realization([bound, inflected])]


class _Modifier(NamedTuple):
    """An adjective, perhaps after a bound word that takes its article: הדו-סטרי."""

    bound: str
    readings: list[Analysis]
    optional: bool
    hosts: list[int]  # the nouns that it can agree with


class _Parse(NamedTuple):
    nouns: list[list[Analysis]]  # the readings of each; all but the last are construct
    modifiers: list[_Modifier]

    @property
    def length(self) -> int:
        return len(self.nouns) + sum(1 + bool(one.bound) for one in self.modifiers)


def shapes(builder: Builder, items: list[Item], freedom: Freedom) -> list[Shape]:
    """The readings of these words as a noun phrase that leave the shortest frozen tail."""
    parses = list(_parses(builder, items, freedom))
    longest = max((parse.length for parse in parses), default=0)
    found = (
        shape
        for parse in parses
        if parse.length == longest
        for shape in _shapes(builder, items, parse, freedom)
    )
    return list(islice(found, _MAX_SHAPES))


def is_noun_and_adjective(builder: Builder, items: list[Item]) -> bool:
    parses = list(_parses(builder, items, Freedom()))
    longest = max(parses, key=lambda parse: parse.length, default=None)
    return bool(longest and longest.modifiers and len(longest.nouns) == 1)


def _parses(builder: Builder, items: list[Item], freedom: Freedom) -> Iterator[_Parse]:
    constructs: list[list[Analysis]] = []
    for place, item in enumerate(items[: _MAX_CONSTRUCTS + 1]):
        if not item.is_plain:
            return
        head, rest = None if place else freedom, items[place + 1 :]
        last = _readings(builder, item, False, head)
        if len(items) == 1 and freedom.inherits and not (builder.strict or item.varies):
            last = [one for one in last if _is_evident(builder, item.word, one)]
        if last:
            nouns = [*constructs, last]
            yield _Parse(nouns, list(islice(_modifiers(builder, rest, nouns), _MAX_ADJECTIVES)))
        if not rest or item.varies or not (construct := _readings(builder, item, True, head)):
            return
        constructs.append(construct)


def _modifiers(
    builder: Builder, items: list[Item], nouns: list[list[Analysis]]
) -> Iterator[_Modifier]:
    """The adjectives that these items open with. `nouns` are the readings of the words before."""
    while items:
        bound = items[0].word.removeprefix("ה")
        is_bound = bound in BOUND_WORDS["ADJ"] and items[0].is_plain and len(items) > 1
        item, items = items[is_bound], items[is_bound + 1 :]
        if item.slot or item.is_prefix or item.frozen or item.varies:
            return
        found = [one for word in item.words for one in _adjectives(builder, word)]
        hosts = [
            place
            for place in dict.fromkeys((0, len(nouns) - 1))
            if _agree(nouns[place], found if is_bound else nouns[-1], found)
        ]
        if not hosts:
            return
        yield _Modifier(bound if is_bound else "", found, item.optional, hosts)


def _shapes(
    builder: Builder, items: list[Item], parse: _Parse, freedom: Freedom
) -> Iterator[Shape]:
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
            agreements.append(Agreement((nouns[host].atom, adjective[-1].atom), _OF_HEAD))
            agreements.append(Agreement((nouns[-1].atom, adjective[0].atom), ("definiteness",)))
        yield Shape(words, agreements, count, parse.length - len(nouns), parse.nouns[-1])


def _adjective_words(builder: Builder, modifier: _Modifier) -> list[Word]:
    inflect = both(_ABSOLUTE, "suffix=false")
    adjective = builder.word(map(_base, modifier.readings), inflect, optional=modifier.optional)
    if not modifier.bound:
        return [adjective]
    return [builder.word([Base(SURFACE, modifier.bound, inflect=ALL_FORMS)]), adjective]


def _readings(
    builder: Builder, item: Item, construct: bool, head: Freedom | None
) -> list[Analysis]:
    """Those of all its alternatives, or none if one of them is no such noun."""
    found: list[Analysis] = []
    for word in item.words:
        fitting = [one for one in _nouns(builder, word, head) if is_construct(one) == construct]
        suffixed = [one for one in fitting if one.suffix]
        plain = [one for one in fitting if not one.suffix]
        if not fitting and not (construct and found):
            return []
        if item.varies or plain:
            found += (suffixed or plain) if item.varies else plain
        elif not head and (builder.strict or builder.bare(word, "ADJ", "PROPN")):
            found += [] if construct else [_unanalysed(word)]  # יום שישי has no pronoun
        else:
            found += suffixed
    for word in item.spellings if found else ():
        nouns = builder.bare(word, "NOUN")
        found += [one for one in nouns if is_construct(one) == construct and not one.suffix]
    return found


def _is_evident(builder: Builder, word: str, reading: Analysis) -> bool:
    """Whether a term of one word should inflect as this noun: עמינו is not עם, nor חיבר חבר."""
    if reading.source == "guess":
        return reading.lemma == word or not (reading.suffix or builder.known(reading.lemma))
    if reading.suffix or builder.morphology.usual_key(word) != word:
        return False
    return reading in standard(one for one in builder.known(word) if not own_prefixes(one))


def _nouns(builder: Builder, word: str, head: Freedom | None = None) -> list[Analysis]:
    """The word's readings as a noun: the lexicon's best kind, or else guesses."""
    known, prefixed = builder.known(word), bool(head and head.prefixed)
    fitting = [one for one in known if bool(own_prefixes(one)) == prefixed]
    nouns = standard(one for one in fitting if one.pos == "NOUN" and not one.suffix)
    suffixed = standard(one for one in fitting if one.pos == "NOUN" and one.suffix)
    formal = [one for one in fitting if one.inflection.script == "formal"]
    others = [one for one in formal if one.pos == "ADJ"] or list(filter(_is_participle, formal))
    if head and head.adjectival and others:
        return others
    if nouns:
        return nouns + suffixed
    if prefixed:
        guesses = [] if known else list(builder.morphology.guess(word))
        return others + suffixed + [one for one in guesses if one.pos == "NOUN" and one.prefixes]
    # The lexicon may lack the noun, unless this is a function word, or a prefix and a noun.
    is_other_word = any(one.pos in _FUNCTION_TAGS for one in fitting) or (
        not head and any(one.pos in ("NOUN", "ADJ") and own_prefixes(one) for one in known)
    )
    if is_other_word or (suffixed and not head):
        return others + suffixed
    guesses = _guesses(word, "NOUN")
    return others + suffixed + (list(filter(is_construct, guesses)) if suffixed else guesses)


def _adjectives(builder: Builder, word: str) -> list[Analysis]:
    known = [one for one in builder.known(word) if not own_prefixes(one)]
    fitting = [one for one in known if one.feats.get("Definite") != "Cons" and not one.suffix]
    found = [one for one in fitting if one.pos == "ADJ"] or list(filter(_is_participle, fitting))
    if not found and (word.endswith(_ADJECTIVE_ENDINGS) or not builder.known(word)):
        return [] if any(one.pos == "NOUN" for one in fitting) else _guesses(word, "ADJ")
    return standard(found)


@lru_cache(maxsize=1 << 12)
def _guesses(word: str, pos: str) -> list[Analysis]:
    cuts: list[tuple[Prefixes, str]] = [(NO_PREFIXES, word)]
    if word.startswith("ה") and len(word) > 3:
        cuts.append((_ARTICLE, word[1:]))
    found = [
        Analysis(prefixes, Lexeme("", lemma, tag, source="guess"), cell)
        for prefixes, base in cuts
        for lemma, tag, cell in (guess_nominals(base) if is_hebrew(base) else ())
        if tag == pos and not (prefixes.particles and (cell.suffix or "Definite" in cell.feats))
    ]
    return found if found or pos != "NOUN" else [_unanalysed(word)]


def _unanalysed(word: str) -> Analysis:
    return Analysis(NO_PREFIXES, Lexeme("", word, "X", source="guess"), Inflection())


def _is_participle(analysis: Analysis) -> bool:
    return analysis.pos == "VERB" and analysis.feats.get("VerbForm") == "Part"


def _is_definite(analysis: Analysis) -> bool:
    return analysis.prefix_sequence.definite or "ה" in analysis.prefixes or bool(analysis.suffix)


def _agree(hosts: list[Analysis], carriers: list[Analysis], adjectives: list[Analysis]) -> bool:
    def share(attribute: str, host: Analysis, adjective: Analysis) -> bool:
        one, other = (agreement_values(attribute, word, False) for word in (host, adjective))
        return one is None or other is None or bool(one & other)

    return any(
        all(share(attribute, host, adjective) for attribute in _OF_HEAD)
        and any(_is_definite(carrier) == _is_definite(adjective) for carrier in carriers)
        for host, adjective in product(hosts, adjectives)
    )


def _base(analysis: Analysis, inflect: str = "") -> Base:
    if analysis.pos == "X":
        return Base(SURFACE, analysis.lemma, inflect=ALL_FORMS)
    if _is_participle(analysis):  # שומר and שמור have one lemma
        voice = analysis.feats.get("Voice")
        inflect = both("participle=true", f"Voice={voice}" if voice else "", inflect)
    return Base(LEMMA, analysis.lemma, analysis.pos, inflect, own_prefixes(analysis))


def _noun_word(
    builder: Builder, item: Item, readings: list[Analysis], place: int, count: int, freedom: Freedom
) -> Word:
    inherits = (_OF_HEAD if place == 0 else ()) + (_OF_CARRIER if place == count else ())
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
    return [name for name in _OF_HEAD if name not in varying or (builder.strict and marked[name])]


def _is_derived_feminine(builder: Builder, reading: Analysis) -> bool:
    if reading.feats.get("Gender") != "Fem" or not reading.lexeme.id:
        return False
    citations = builder.morphology.analyses(reading.lemma)
    return any(
        one.lexeme == reading.lexeme and one.feats.get("Gender") == "Masc" for one in citations
    )
