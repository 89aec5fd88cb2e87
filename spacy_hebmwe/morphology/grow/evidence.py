"""What the corpus, word frequencies, dictionaries and treebanks say about a word."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from functools import lru_cache


class Evidence:
    """Counts of written words, and what is listed about lemmas."""

    def __init__(
        self, counts: Mapping[str, float], is_known: Callable[[str], bool] | None = None
    ) -> None:
        self.counts = dict(counts)
        self.is_known: Callable[[str], bool] = lru_cache(maxsize=1 << 18)(
            is_known or (lambda word: False)
        )
        self._categories: defaultdict[str, set[str]] = defaultdict(set)
        self._genders: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._listed_forms: set[str] = set()

    def add_counts(self, counts: Mapping[str, float]) -> None:
        for word, count in counts.items():
            self.counts[word] = self.counts.get(word, 0) + count

    def add_lemma(self, lemma: str, category: str, gender: str | None = None) -> None:
        """Record that a dictionary or a treebank has this lemma."""
        self._categories[lemma].add(category)
        self._listed_forms.add(lemma)
        if gender:
            self._genders[lemma][gender] += 1

    def add_form(self, form: str) -> None:
        self._listed_forms.add(form)

    def count(self, word: str) -> float:
        """The occurrences of exactly this written word."""
        return self.counts.get(word, 0)

    def attests(self, form: str) -> bool:
        """Whether the form is listed, or occurs bare or after ו, ש or ה."""
        counts = self.counts
        return (
            form in counts
            or form in self._listed_forms
            or any(prefix + form in counts for prefix in "ושה")
        )

    def categories(self, lemma: str) -> set[str]:
        return self._categories.get(lemma, set())

    def gender(self, lemma: str) -> str | None:
        """The gender that the treebanks most often give this noun."""
        genders = self._genders.get(lemma)
        return genders.most_common(1)[0][0] if genders else None
