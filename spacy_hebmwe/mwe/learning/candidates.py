"""The entry for a group of instances, with every realization that is worth a trial."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...errors import LexiconError
from ...morphology.analysis import Analysis
from ...morphology.analyzer import Morphology
from ..inference import infer_entry
from ..inference.complements import ET, FROM_VERB
from ..lexicon.entry import (
    IGNORE,
    LEMMA,
    MAX_SLOTS,
    SURFACE,
    TOLERANT,
    Agreement,
    Atom,
    Base,
    Entry,
    Phrase,
    Realization,
    Slot,
    Word,
)
from ..lexicon.notation import id_of
from .instances import Constituent, Instance

_MAX_REALIZATIONS = 64  # of each sort
_MAX_INFERRED_WORDS = 4  # a longer expression seldom changes its shape
_GAP = Slot("+", fillers=("subject", "dative", "adverb", "object", "prepositional"), max=4)

Content = tuple[Base, ...] | Slot  # of an atom


class Candidate(NamedTuple):
    entry: Entry
    instances: int
    seen: list[Realization]  # the orders and gaps of its instances
    inferred: list[Realization]  # the sentence shapes that any such phrase has


def candidate_of(instances: list[Instance]) -> Candidate:
    usual = Counter(instance.constituents for instance in instances).most_common(1)[0][0]
    verb = next((n for n, one in enumerate(usual) if one.pos in ("VERB", "AUX")), None)
    atoms: dict[Content, str] = {}

    def atom_of(content: Content) -> str:
        return atoms.setdefault(content, str(len(atoms) + 1))

    model = next(instance for instance in instances if instance.constituents == usual)
    cited = [
        usual[n].lemma if n == verb and not usual[n].prefixes else form
        for n, form in enumerate(model.forms)
    ]
    seen = list(dict.fromkeys(_seen(instances, usual, verb, atom_of)))[:_MAX_REALIZATIONS]
    inferred = []
    if verb is not None and 1 < len(usual) <= _MAX_INFERRED_WORDS:
        others = [_without_article(model, n) for n in range(len(usual)) if n != verb]
        with suppress(LexiconError):  # its words may look like the marks of a list
            inferred = list(_inferred(" ".join([usual[verb].lemma, *others]), atom_of))
    entry = Entry(
        id=id_of(" ".join(cited)),
        citation=" ".join(cited),
        pos="VERB",
        atoms=tuple(
            Atom(id, slot=one) if isinstance(one, Slot) else Atom(id, one)
            for one, id in atoms.items()
        ),
        permutations=(),
        category=Counter(instance.category for instance in instances).most_common(1)[0][0],
    )
    return Candidate(entry, len(instances), seen, inferred[:_MAX_REALIZATIONS])


def _seen(
    instances: list[Instance],
    usual: tuple[Constituent, ...],
    verb: int | None,
    atom_of: Callable[[Content], str],
) -> Iterator[Realization]:
    orders = [_atom_numbers(instance.constituents, usual) for instance in instances]
    inflected, written = [], []
    for number, constituent in enumerate(usual):
        seen = [(one, order.index(number)) for one, order in zip(instances, orders, strict=True)]
        forms = tuple(dict.fromkeys(Base(SURFACE, one.forms[place]) for one, place in seen))
        bases = _inflected_bases(constituent, [one.analyses[place] for one, place in seen])
        inherits = FROM_VERB if number == verb else None
        # The forms that were seen stay too, in case the tagger took them for the wrong word.
        inflected.append(Word(atom_of((*bases, *forms)), inherits=inherits))
        written.append(Word(atom_of(forms), inherits=inherits))
    for instance, order in zip(instances, orders, strict=True):
        after_verb = [_GAP if number == verb else None for number in order[:-1]]
        trials: list[tuple[list[Word], Sequence[Slot | None]]] = [
            (inflected, [None] * len(instance.gaps)),
            (inflected, after_verb),
            (inflected, instance.gaps),
            (written, instance.gaps),
        ]
        for words, gaps in trials:
            sequence = [words[order[0]]]
            for gap, number in zip(gaps, order[1:], strict=True):
                sequence += [Word(atom_of(gap)), words[number]] if gap else [words[number]]
            yield Realization(tuple(sequence), context=TOLERANT if words is inflected else IGNORE)


def _without_article(instance: Instance, place: int) -> str:
    """ההחלטה התקבלה is cited as קיבל החלטה, or its noun would be taken for the subject."""
    form = instance.forms[place]
    is_object = len(instance.forms) == 2 and instance.analyses[place].prefixes[-1:] == ("ה",)
    return form.removeprefix("ה") if is_object else form


def _inferred(phrase: str, atom_of: Callable[[Content], str]) -> Iterator[Realization]:
    """Where the instances leave את unmarked, so do these."""
    entry = infer_entry(Phrase(phrase, "VERB"), Morphology.load()).entry
    contents: dict[str, Content] = {atom.id: atom.slot or atom.bases for atom in entry.atoms}
    if "את" not in phrase.split():
        marker = Slot("+", fillers=("marker",), max=1)
        contents = {id: marker if one == (ET,) else one for id, one in contents.items()}
    ids = {id: atom_of(content) for id, content in contents.items()}
    for realization in entry.permutations[0].realizations:
        if sum(isinstance(contents[word.atom], Slot) for word in realization.words) > MAX_SLOTS:
            continue
        yield realization._replace(
            words=tuple(word._replace(atom=ids[word.atom]) for word in realization.words),
            agreements=tuple(
                Agreement(tuple(map(ids.__getitem__, atoms)), attributes)
                for atoms, attributes in realization.agreements
            ),
            unambiguous=False,
        )


def _atom_numbers(constituents: Sequence[Constituent], usual: Sequence[Constituent]) -> list[int]:
    numbers: list[int] = []
    for constituent in constituents:
        numbers.append(
            next(n for n, one in enumerate(usual) if one == constituent and n not in numbers)
        )
    return numbers


def _inflected_bases(constituent: Constituent, seen: list[Analysis]) -> list[Base]:
    """A word takes every form, but one that always had a pronoun suffix must have some suffix."""
    if constituent.pos in ("PUNCT", "SYM", "X"):
        return []
    needs_suffix = constituent.pos != "ADP" and all(analysis.suffix for analysis in seen)
    inflect = "suffix=true" if needs_suffix else ""
    return [
        Base(LEMMA, lemma, constituent.pos, inflect, constituent.prefixes)
        for lemma in dict.fromkeys(analysis.lemma for analysis in seen)
        if lemma.replace("-", " ").split() == [lemma]
    ]
