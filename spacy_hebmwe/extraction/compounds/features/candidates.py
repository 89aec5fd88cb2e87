"""A candidate as people and lexicons see it: its citation form, its forms, its restrictions."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from ...corpus.profiles import CorpusCounts
from ...corpus.readings import Pair

SINGULAR, PLURAL, ANY_NUMBER = "singular", "plural", "any"
MAX_FORMS = 6
# A form this rare is taken for a slip of the writer or the tagger.
_STRAY_SHARE = 0.03
# A head that was seen in one number fewer times than this may well have the other.
_ENOUGH_TO_RESTRICT = 20


@dataclass(frozen=True)
class Candidate:
    expression: str
    head: str
    modifier: str
    count: int
    head_number: str = ANY_NUMBER
    modifier_number: str = ANY_NUMBER
    forms: tuple[tuple[str, int], ...] = ()
    examples: tuple[str, ...] = ()

    @property
    def pair(self) -> Pair:
        return self.head, self.modifier


def describe_candidates(corpus: CorpusCounts) -> dict[int, Candidate]:
    """By row. A pair that is never a whole phrase, as הצעת ועדת is not, is no candidate."""
    forms: dict[int, Counter[tuple[str, str]]] = defaultdict(Counter)
    for (row, text, shape), count in corpus.profiles.forms.items():
        forms[row][text, shape] = count
    events, candidates = corpus.profiles.events, {}
    for row, (head, modifier) in enumerate(corpus.targets.pairs):
        whole = Counter({form: count for form, count in forms[row].items() if form[1]})
        if not whole:
            continue
        spellings: Counter[str] = Counter()
        for (text, _), count in forms[row].items():
            spellings[text] += count
        head_number = _number(whole, 0, _ENOUGH_TO_RESTRICT)
        agrees = corpus.counts.construction == "noun-adjective"
        candidates[row] = Candidate(
            _citation(whole, (head, modifier)),
            head,
            modifier,
            int(events["count"][row]),
            head_number,
            head_number if agrees else _number(whole, 1, 1),
            tuple(sorted(spellings.items(), key=lambda form: (-form[1], form[0]))[:MAX_FORMS]),
            tuple(example.text for example in corpus.profiles.examples[row]),
        )
    return candidates


def _attested(forms: Counter[tuple[str, str]], place: int) -> set[str]:
    """The values at one place of the shapes, but for stray ones."""
    values: Counter[str] = Counter()
    for (_, shape), count in forms.items():
        values[shape[place]] += count
    return {value for value, count in values.items() if count > _STRAY_SHARE * values.total()}


def _number(forms: Counter[tuple[str, str]], place: int, enough: int) -> str:
    seen = _attested(forms, place)
    if len(seen) > 1 or forms.total() < enough:
        return ANY_NUMBER
    return SINGULAR if seen == {"S"} else PLURAL


def _citation(forms: Counter[tuple[str, str]], lemmas: Pair) -> str:
    """The corpus's own form that is nearest to a dictionary's: singular and indefinite."""
    for place, preferred in ((0, "S"), (2, "-")):
        if preferred in _attested(forms, place):
            forms = Counter({form: n for form, n in forms.items() if form[1][place] == preferred})
    return max(forms, key=lambda form: (forms[form], form[0].split() == list(lemmas), form))[0]
