"""The orders in which a verb's object leaves its place: passive, relative and fronted."""

from collections.abc import Iterator
from typing import NamedTuple

from ...morphology.analysis import SUBORDINATOR
from ...morphology.mila import PREFIX_FUNCTIONS
from ..lexicon.entry import LEMMA, STRICT, TOLERANT, Agreement, Base, Prefix, Realization, Word
from ..lexicon.notation import Item
from .builder import Builder
from .complements import ET, FROM_VERB, Variant, object_shapes
from .nominal import with_carrier
from .verbs import passives

_THAT = (Prefix("ש", PREFIX_FUNCTIONS[SUBORDINATOR]),)
_THIRD_PERSON = "suffix=false&status=absolute&person!=1&person!=2"
_AFTER_NOUN = ("adjective", "possessor")  # ההחלטה הקשה שלה
# In ההחלטה שקיבלה את האישור the verb has another object.
_NO_OBJECT = "not next: את"


class Clause(NamedTuple):
    """The parts of a verb phrase that has a direct object."""

    verb: Word
    bases: list[Base]  # the verb's
    object: list[Item]
    is_marked: bool  # whether the object is cited with את
    rest: Variant  # the other complements


def moved_realizations(builder: Builder, clause: Clause) -> Iterator[Realization]:
    for shape in object_shapes(builder, clause.object)[:1]:
        is_definite = shape.cited.prefix_sequence.definite or bool(shape.cited.suffix)
        is_subject = shape.cited.prefix_sequence.definite and not clause.is_marked  # נפל האסימון
        definite = with_carrier(shape, "definiteness=true|suffix=true").words
        noun = Variant(
            definite if is_definite and builder.strict else shape.words, tuple(shape.agreements)
        )
        if "fronted" in builder.orders:
            yield _fronted(builder, clause, noun._replace(words=definite), is_subject)
        if "passive" in builder.orders and not is_subject:
            yield from _passive(builder, clause, noun)
        if "relative" in builder.orders and not is_subject:
            yield from _relative(builder, clause, noun)


def _realization(
    builder: Builder, clause: Clause, words: list[Word], agreements: tuple[Agreement, ...]
) -> Realization:
    """So far from the citation form, the tagger has a say even about a phrase with no flags."""
    return Realization(
        (*words, *clause.rest.words),
        agreements + clause.rest.agreements,
        context=STRICT if builder.strict or builder.literal else TOLERANT,
    )


def _as_subject(noun: Variant, verb: Word) -> tuple[Agreement, ...]:
    return (*noun.agreements, Agreement((noun.words[0].atom, verb.atom), ("gender", "number")))


def _fronted(builder: Builder, clause: Clause, noun: Variant, is_subject: bool) -> Realization:
    if is_subject:  # האסימון סוף סוף ירד
        gap = builder.slot("*", "adverb", "possessor", "auxiliary", max=3)
        words, agreements = [*noun.words, gap, clause.verb], _as_subject(noun, clause.verb)
    else:  # את הלב היא שברה
        gap = builder.slot("*", "subject", "adverb", "auxiliary", *_AFTER_NOUN, max=4)
        words, agreements = [builder.word([ET]), *noun.words, gap, clause.verb], noun.agreements
    context = builder.realization((), doubtful=True).context
    return _realization(builder, clause, words, agreements)._replace(context=context)


def _passive(builder: Builder, clause: Clause, noun: Variant) -> Iterator[Realization]:
    lemmas = [one for base in clause.bases for one in passives(builder.morphology, base.value)]
    if not lemmas:
        return

    def verb(prefixes: tuple[Prefix, ...] = ()) -> Word:
        bases = [Base(LEMMA, lemma, "VERB", prefixes=prefixes) for lemma in lemmas]
        return builder.word(bases, _THIRD_PERSON, inherits=FROM_VERB)

    plain, relative = verb(), verb(_THAT)
    # התקבלה אתמול החלטה
    gap = builder.slot("*", "adverb", "dative", "prepositional", "determiner", max=4)
    yield _realization(builder, clause, [plain, gap, *noun.words], _as_subject(noun, plain))
    # ההחלטה על הסגירה לא התקבלה
    gap = builder.slot("*", *_AFTER_NOUN, "prepositional", "adverb", "auxiliary", max=5)
    yield _realization(builder, clause, [*noun.words, gap, plain], _as_subject(noun, plain))
    # בהחלטה שהתקבלה; בהחלטה אשר התקבלה
    for gap, word in (
        (builder.slot("*", *_AFTER_NOUN, max=3), relative),
        (builder.slot("+", "relative", max=3), plain),
    ):
        realization = _realization(
            builder, clause, [*noun.words, gap, word], _as_subject(noun, word)
        )
        yield realization._replace(prefixes="NOUN")


def _relative(builder: Builder, clause: Clause, noun: Variant) -> Iterator[Realization]:
    bases = [base._replace(prefixes=_THAT) for base in clause.bases]
    verb = builder.word(bases, clause.verb.inflect, inherits=FROM_VERB)
    for words in (
        [builder.slot("*", *_AFTER_NOUN, max=3), verb],  # ההחלטה שקיבלה הממשלה
        [builder.slot("+", "relative", max=5), clause.verb],  # ההחלטה שהממשלה קיבלה
    ):
        realization = _realization(builder, clause, [*noun.words, *words], noun.agreements)
        yield realization._replace(prefixes="NOUN", condition=_NO_OBJECT)
