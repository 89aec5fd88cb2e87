"""Entries from text in which expressions are marked.

Instances with the same lemmas make one entry. Each order and gap that was seen, and a few that
were not, is then tried on the same text, and stays only if enough of its matches are marked there.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..morphology.analysis import Analysis
from ..morphology.analyzer import Morphology
from ..tagging.words import Words
from ..text.normalize import lookup_key
from .inference.builder import own_prefixes
from .inference.complements import FROM_VERB
from .inventory import EMPTY, Lexicon
from .lexicon.entry import (
    IGNORE,
    LEMMA,
    MAX_SLOT_WORDS,
    MAX_SLOTS,
    MAX_WORDS,
    SURFACE,
    Atom,
    Base,
    Entry,
    Located,
    Permutation,
    Prefix,
    Realization,
    Slot,
    Word,
)
from .lexicon.notation import JOINERS, id_of

DEFAULT_MIN_PRECISION = 0.5
_MAX_SLOT = 6
_MAX_REALIZATIONS = 64
_GAP = Slot("+", fillers=("subject", "dative", "adverb", "object", "prepositional"), max=4)


class Marked(NamedTuple):
    category: str
    words: tuple[int, ...]


class Example(NamedTuple):
    """A tagged sentence, and its expressions by the indices of their written words."""

    words: Words
    expressions: list[Marked]


class Learned(NamedTuple):
    entries: list[Entry]
    instances: int
    dropped: int  # entries that were mostly literal


class _Constituent(NamedTuple):
    lemma: str
    pos: str
    prefixes: tuple[Prefix, ...]


class _Instance(NamedTuple):
    constituents: tuple[_Constituent, ...]
    analyses: tuple[Analysis, ...]
    forms: tuple[str, ...]  # without the prefixes of the whole
    gaps: tuple[Slot | None, ...]  # before each constituent but the first
    category: str


def learn(examples: Sequence[Example], min_precision: float = DEFAULT_MIN_PRECISION) -> Learned:
    groups: dict[tuple[_Constituent, ...], list[_Instance]] = {}
    for example in examples:
        for marked in example.expressions:
            if instance := _instance(example.words, marked):
                groups.setdefault(tuple(sorted(instance.constituents)), []).append(instance)
    candidates = _with_distinct_ids(list(map(_entry, groups.values())))
    right, found = _try_realizations(candidates, examples)
    entries = []
    for number, entry in enumerate(candidates):
        kept = [
            realization
            for place, realization in enumerate(entry.permutations[0].realizations)
            if right[number, place] >= min_precision * found[number, place]
        ]
        # One that was not seen only widens an entry that stands by itself.
        places = map(entry.permutations[0].realizations.index, kept)
        if any(right[number, place] for place in places):
            entries.append(_narrowed(entry, kept))
    return Learned(entries, sum(map(len, groups.values())), len(candidates) - len(entries))


def _instance(words: Words, marked: Marked) -> _Instance | None:
    places = [
        place for place in marked.words if lookup_key(words.texts[place]) not in (*JOINERS, "")
    ]
    if not places or len(places) > MAX_WORDS - MAX_SLOTS or not words.readings:
        return None
    analyses = [words.readings[place].analysis for place in places]
    if not any(one.pos in ("VERB", "AUX") for one in analyses):
        # PARSEME marks verbal expressions, so a first word that can be a verb is one.
        verbs = (one for one in words.analyses[places[0]] if one.pos == "VERB" and one.lexeme.id)
        analyses[0] = next((one for one in verbs if not one.suffix), analyses[0])
    forms = [lookup_key(words.texts[place]) for place in places]
    prefixes = [own_prefixes(analysis) for analysis in analyses]
    is_verb_first = analyses[0].pos in ("VERB", "AUX")
    inner = () if is_verb_first else tuple(p for p in prefixes[0] if p.function == "preposition")
    outer = prefixes[0][: len(prefixes[0]) - len(inner)]
    forms[0], prefixes[0] = forms[0][len("".join(p.surface for p in outer)) :] or forms[0], inner
    gaps = tuple(_gap(words, start + 1, end) for start, end in pairwise(places))
    if sum(map(bool, gaps)) > MAX_SLOTS or any(gap and gap.max > MAX_SLOT_WORDS for gap in gaps):
        return None
    constituents = tuple(
        _Constituent(one.lemma, one.pos, own) for one, own in zip(analyses, prefixes, strict=True)
    )
    return _Instance(constituents, tuple(analyses), tuple(forms), gaps, marked.category)


def _gap(words: Words, start: int, end: int) -> Slot | None:
    fillers = [
        place for place in range(start, end) if lookup_key(words.texts[place]) not in JOINERS
    ]
    has_punctuation = any(words.analyses[place][0].pos == "PUNCT" for place in fillers)
    return Slot("+", max=len(fillers), punctuation=has_punctuation) if fillers else None


def _entry(instances: list[_Instance]) -> Entry:
    """With every realization that is worth a trial."""
    usual = Counter(instance.constituents for instance in instances).most_common(1)[0][0]
    verb = next((n for n, one in enumerate(usual) if one.pos in ("VERB", "AUX")), None)
    orders = [_atom_numbers(instance.constituents, usual) for instance in instances]
    atoms: dict[tuple[Base, ...] | Slot, str] = {}

    def word(content: tuple[Base, ...] | Slot, inherits: bool = False) -> Word:
        id = atoms.setdefault(content, str(len(atoms) + 1))
        return Word(id, inherits=FROM_VERB if inherits else None)

    inflected, written = [], []
    for number, constituent in enumerate(usual):
        seen = [(one, order.index(number)) for one, order in zip(instances, orders, strict=True)]
        forms = tuple(dict.fromkeys(Base(SURFACE, one.forms[place]) for one, place in seen))
        base = _inflected_base(constituent, [one.analyses[place] for one, place in seen])
        inflected.append(word(_bases(base, forms), number == verb))
        written.append(word(forms, number == verb))
    realizations = []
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
                sequence += [word(gap), words[number]] if gap else [words[number]]
            realizations.append(Realization(tuple(sequence), context=IGNORE))
    model = next(instance for instance in instances if instance.constituents == usual)
    cited = [
        usual[n].lemma if n == verb and not usual[n].prefixes else form
        for n, form in enumerate(model.forms)
    ]
    return Entry(
        id=id_of(" ".join(cited)),
        citation=" ".join(cited),
        pos="VERB",
        atoms=tuple(
            Atom(id, slot=one) if isinstance(one, Slot) else Atom(id, one)
            for one, id in atoms.items()
        ),
        permutations=(Permutation(tuple(dict.fromkeys(realizations))[:_MAX_REALIZATIONS]),),
        category=Counter(instance.category for instance in instances).most_common(1)[0][0],
    )


def _bases(base: Base, forms: tuple[Base, ...]) -> tuple[Base, ...]:
    """The forms that were seen stay too, in case the tagger took them for the wrong word."""
    is_one_word = base.value.replace("-", " ").split() == [base.value]
    return (base, *forms) if is_one_word and base.pos not in ("PUNCT", "SYM", "X") else forms


def _atom_numbers(constituents: Sequence[_Constituent], usual: Sequence[_Constituent]) -> list[int]:
    numbers: list[int] = []
    for constituent in constituents:
        numbers.append(
            next(n for n, one in enumerate(usual) if one == constituent and n not in numbers)
        )
    return numbers


def _inflected_base(constituent: _Constituent, seen: list[Analysis]) -> Base:
    """A word takes every form, but one that always had a pronoun suffix must have some suffix."""
    needs_suffix = constituent.pos != "ADP" and all(analysis.suffix for analysis in seen)
    inflect = "suffix=true" if needs_suffix else ""
    return Base(LEMMA, constituent.lemma, constituent.pos, inflect, constituent.prefixes)


def _with_distinct_ids(entries: list[Entry]) -> list[Entry]:
    counts: Counter[str] = Counter()
    distinct = []
    for entry in sorted(entries, key=lambda entry: entry.id):
        counts[entry.id] += 1
        number = f":{counts[entry.id]}" if counts[entry.id] > 1 else ""
        distinct.append(entry._replace(id=entry.id + number))
    return distinct


def _try_realizations(
    entries: list[Entry], examples: Sequence[Example]
) -> tuple[Counter[tuple[int, int]], Counter[tuple[int, int]]]:
    """For each realization of each entry, how many matches are marked, and how many there are."""
    trials = {
        f"{number} {place}": (number, place, _narrowed(entry, [realization]))
        for number, entry in enumerate(entries)
        for place, realization in enumerate(entry.permutations[0].realizations)
    }
    lexicon, _ = EMPTY.with_entries(
        Located(one._replace(id=id)) for id, (*_, one) in trials.items()
    )
    right, found = Counter[tuple[int, int]](), Counter[tuple[int, int]]()
    for example, matches in zip(examples, matches_in(lexicon, examples), strict=True):
        marked = {one.words for one in example.expressions}
        for id, words in matches:
            found[trials[id][:2]] += 1
            right[trials[id][:2]] += words in marked
    return right, found


def matches_in(
    lexicon: Lexicon, examples: Sequence[Example]
) -> list[list[tuple[str, tuple[int, ...]]]]:
    """For each sentence, the entry and the words of each match."""
    firsts = list(accumulate((len(example.words.texts) for example in examples), initial=0))
    matches, _ = lexicon.engine(Morphology.load(), _MAX_SLOT).find(
        Words.joined([example.words for example in examples])
    )
    found: list[list[tuple[str, tuple[int, ...]]]] = [[] for _ in examples]
    for match in matches:
        number = bisect_right(firsts, match.words[0]) - 1
        words = tuple(word - firsts[number] for word in match.words)
        found[number].append((match.choice.entry.id, words))
    return found


def _narrowed(entry: Entry, realizations: list[Realization]) -> Entry:
    used = {word.atom for realization in realizations for word in realization.words}
    atoms = tuple(atom for atom in entry.atoms if atom.id in used)
    return entry._replace(atoms=atoms, permutations=(Permutation(tuple(realizations)),))
