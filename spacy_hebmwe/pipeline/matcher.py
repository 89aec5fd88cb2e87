"""`hebmwe_matcher`: finds multiword expressions and fills `doc.spans["mwe"]`."""

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import accumulate, groupby, pairwise
from os import PathLike
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.scorer import PRFScore
from spacy.tokens import Doc, Span
from spacy.training import Example
from spacy.util import registry

from ..caches import Bounded
from ..errors import LexiconError, StoredDataError
from ..files import replacing
from ..morphology.analyzer import Morphology
from ..mwe.inventory import EMPTY, Lexicon
from ..mwe.lexicon.entry import MAX_SLOT_WORDS
from ..mwe.lexicon.notation import COLUMNS, Phrase
from ..mwe.matching.date_number_grammar import POS_OF_CLASS
from ..mwe.matching.match_analyses import Choice
from ..mwe.matching.matches import Match
from ..tagging.words import Revisions, Words
from .component import BatchPipe, Scorer
from .doc.expressions import (
    SPANS_KEY,
    Constituent,
    Instance,
    Row,
    describe,
    read_instances,
    set_extensions,
    span_instance,
    store_instances,
    store_rows,
)
from .doc.words import revise_words, written_words

FORMAT_VERSION = 1
DEFAULT_MAX_SLOT = 6
_SETTINGS_FILE, _ENTRIES_FILE = "settings.json", "entries.xml"

SpansFilter = Callable[[Iterable[Span]], Iterable[Span]]
StrPath = str | PathLike[str]


def score_matches(examples: Iterable[Example], **_: Any) -> dict[str, Any]:
    """An instance is right if its constituents cover the same characters, whatever the tokens."""

    def covered(doc: Doc) -> set[frozenset[int]]:
        return {
            frozenset(offset for word in one.constituents for offset in range(word.start, word.end))
            for one in read_instances(doc).values()
        }

    score, has_gold = PRFScore(), False
    for example in examples:
        if SPANS_KEY in example.reference.spans:
            has_gold = True
            score.score_set(covered(example.predicted), covered(example.reference))
    values = {"mwe_p": score.precision, "mwe_r": score.recall, "mwe_f": score.fscore}
    return values if has_gold else dict.fromkeys(values)


@registry.scorers("spacy_hebmwe.matcher_scorer.v1")
def make_scorer() -> Scorer:
    return score_matches


def keep_outermost(spans: Iterable[Span]) -> list[Span]:
    """Drop each expression whose constituents are all among those of a longer one."""
    found = [(span, frozenset(token.i for token in span._.constituents)) for span in spans]
    holders: dict[int, list[frozenset[int]]] = {}
    for _, tokens in found:
        for token in tokens:
            holders.setdefault(token, []).append(tokens)
    return [
        span for span, tokens in found if not any(tokens < other for other in holders[span.start])
    ]


@registry.misc("spacy_hebmwe.outermost_spans_filter.v1")
def make_outermost_filter() -> SpansFilter:
    return keep_outermost


@Language.factory(
    "hebmwe_matcher",
    assigns=["doc.spans", "token._.mweid", "token._.mweids", "token._.islot", "token._.hprefix"],
    default_config={
        "shipped": True,
        "open_classes": list(POS_OF_CLASS),
        "max_slot": DEFAULT_MAX_SLOT,
        "spans_filter": None,
        "scorer": {"@scorers": "spacy_hebmwe.matcher_scorer.v1"},
    },
    default_score_weights={"mwe_f": 1.0, "mwe_p": 0.0, "mwe_r": 0.0},
)
def make_matcher(
    nlp: Language,
    name: str,
    shipped: bool,
    open_classes: list[str],
    max_slot: int,
    spans_filter: Callable | None,
    scorer: Callable | None,
) -> "ExpressionMatcher":
    return ExpressionMatcher(name, shipped, open_classes, max_slot, spans_filter, scorer)


class ExpressionMatcher(BatchPipe):
    """Threads may share one, also while one of them changes its entries."""

    def __init__(
        self,
        name: str = "hebmwe_matcher",
        shipped: bool = True,
        open_classes: Iterable[str] = tuple(POS_OF_CLASS),
        max_slot: int = DEFAULT_MAX_SLOT,
        spans_filter: SpansFilter | None = None,
        scorer: Scorer | None = score_matches,
    ) -> None:
        set_extensions()
        classes = frozenset(open_classes)
        if unknown := sorted(classes.difference(POS_OF_CLASS)):
            raise LexiconError(f"unknown open class {unknown[0]!r}, expected date or number")
        self.name, self.spans_filter, self.scorer = name, spans_filter, scorer
        self._lock = threading.RLock()
        self._lexicon = Lexicon(shipped, classes)
        self._morphology = Morphology.load()
        self.max_slot = max_slot

    @property
    def max_slot(self) -> int:
        """The most words that a slot holds, unless its entry says otherwise."""
        return self._max_slot

    @max_slot.setter
    def max_slot(self, value: int) -> None:
        if not isinstance(value, int) or not 0 <= value <= MAX_SLOT_WORDS:
            raise LexiconError(f"max_slot is {value!r}, expected 0 to {MAX_SLOT_WORDS}")
        with self._lock:
            self._max_slot = value
            self._use(self._lexicon)

    def __len__(self) -> int:
        return len(self._lexicon.ids)

    def __bool__(self) -> bool:
        return True

    def __contains__(self, name: object) -> bool:
        """Whether an entry has this id or citation form."""
        return isinstance(name, str) and bool(self._lexicon.find_ids(name))

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(self._lexicon.ids)

    def add(self, phrases: str | Iterable[str | Mapping[str, str]]) -> list[str]:
        """Infer an entry from each phrase, or each row of a phrase list. Returns their ids."""
        given = [phrases] if isinstance(phrases, str | Mapping) else phrases
        with self._lock:
            lexicon, ids = self._lexicon.with_phrases(map(_phrase, given))
            self._use(lexicon)
        return ids

    def add_lexicon(self, path: StrPath, encoding: str | None = None) -> list[str]:
        """Add the entries of an XML file, or of a .txt, .csv or .tsv list. Returns their ids."""
        with self._lock:
            lexicon, ids = self._lexicon.with_file(path, encoding)
            self._use(lexicon)
        return ids

    def remove(self, names: str | Iterable[str]) -> None:
        """Remove entries, shipped or added, by id or citation form."""
        with self._lock:
            self._use(self._lexicon.without([names] if isinstance(names, str) else names))

    def clear(self) -> None:
        """Remove every entry, and the open classes too."""
        self._use(EMPTY)

    def to_xml(self, names: str | Iterable[str] | None = None) -> str:
        """A lexicon file with the entries that were added, or with the named ones."""
        return self._lexicon.to_xml([names] if isinstance(names, str) else names)

    def generate(self, name: str) -> list[str]:
        """Every form of the entry with this id or citation form; `…` stands for a slot."""
        return list(dict.fromkeys(form.text for form in self._lexicon.generate([name])))

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        lexicons: Sequence[str] = (),
        phrases: Sequence[str] = (),
    ) -> None:
        """Add what a config's `[initialize]` block names. A saved pipeline no longer needs it."""
        for path in lexicons:
            self.add_lexicon(path)
        if phrases:
            self.add(phrases)

    def _use(self, lexicon: Lexicon) -> None:
        with self._lock:
            self._lexicon = lexicon
            self._engines = Bounded(partial(lexicon.engine, self._morphology, self._max_slot))

    def find_among(self, words: Words) -> tuple[list[Match], Revisions]:
        with self._engines.borrowed() as engine:
            return engine.find(words)

    def process(self, docs: list[Doc]) -> list[Doc]:
        written = [(doc, written_words(doc, self._morphology)) for doc in docs]
        for _, alike in groupby(written, lambda pair: pair[1].readings is None):
            self._annotate(*zip(*alike, strict=True))
        return docs

    def _annotate(self, docs: Sequence[Doc], parts: Sequence[Words]) -> None:
        whole = Words.joined(parts)
        matches, revisions = self.find_among(whole)
        bounds = list(accumulate((len(words.texts) for words in parts), initial=0))
        own_revisions: list[Revisions] = [{} for _ in docs]
        for index, revision in revisions.items():
            number = bisect_right(bounds, index) - 1
            own_revisions[number][index - bounds[number]] = revision
        all_rows = rows_by_text(matches, whole, bounds)
        for doc, words, revised, rows in zip(docs, parts, own_revisions, all_rows, strict=True):
            if revised:
                revise_words(doc, words, revised)
            store_rows(doc, rows, is_ours=self.__contains__)
            if self.spans_filter:
                self._filter(doc, self.spans_filter, len(rows))

    def _filter(self, doc: Doc, spans_filter: SpansFilter, count: int) -> None:
        kept = set(map(span_instance, spans_filter(list(doc.spans[SPANS_KEY])[:count])))
        store_instances(doc, [one for one in read_instances(doc).values() if one in kept])

    def _to_plain(self) -> dict[str, Any]:
        return {"version": FORMAT_VERSION, "max_slot": self.max_slot, **self._lexicon.to_plain()}

    def _from_plain(self, read: Callable[[], Any], name: str) -> "ExpressionMatcher":
        try:
            plain = read()
            if plain["version"] > FORMAT_VERSION:
                cause = f"format version {plain['version']} is newer than this release reads"
                raise StoredDataError(f"{cause}: upgrade spacy-hebmwe", path=name)
            lexicon, self.max_slot = Lexicon.from_plain(plain, name), plain["max_slot"]
        except (LexiconError, StoredDataError):
            raise
        except (ValueError, KeyError, TypeError, AttributeError):
            raise StoredDataError("not a saved matcher, or damaged", path=name) from None
        self._use(lexicon)
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return srsly.msgpack_dumps(self._to_plain())

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "ExpressionMatcher":
        return self._from_plain(lambda: srsly.msgpack_loads(data), self.name)

    def to_disk(self, path: StrPath, *, exclude: Iterable[str] = ()) -> None:
        folder, plain = Path(path), self._to_plain()
        folder.mkdir(parents=True, exist_ok=True)
        files = {_ENTRIES_FILE: plain.pop("xml"), _SETTINGS_FILE: srsly.json_dumps(plain, indent=2)}
        for name, text in files.items():
            with replacing(folder / name) as stream:
                stream.write(text.encode())

    def from_disk(self, path: StrPath, *, exclude: Iterable[str] = ()) -> "ExpressionMatcher":
        def read() -> dict[str, Any]:
            xml = (Path(path) / _ENTRIES_FILE).read_text(encoding="utf-8")
            return srsly.json_loads((Path(path) / _SETTINGS_FILE).read_bytes()) | {"xml": xml}

        return self._from_plain(read, str(path))

    def __reduce__(self) -> tuple[Any, ...]:
        settings = (self.name, False, (), self.max_slot, self.spans_filter, self.scorer)
        return ExpressionMatcher, settings, self.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self.from_bytes(state)


def _phrase(given: str | Mapping[str, str]) -> Phrase:
    row = {"expression": given} if isinstance(given, str) else given
    if (
        not isinstance(row, Mapping)
        or "expression" not in row
        or not all(name in COLUMNS and isinstance(value, str) for name, value in row.items())
    ):
        keys = ", ".join(COLUMNS)
        raise LexiconError(
            f"expected a phrase, or a dict of strings ({keys}), but got {given!r:.80}"
        )
    text, pos, flags, translation = (row.get(column, "") for column in COLUMNS)
    return Phrase(text, pos, flags, translation)


def rows_by_text(matches: list[Match], words: Words, bounds: list[int]) -> list[list[Row]]:
    """The matches as Docs store them. `bounds` part the words into texts."""
    rows = [_row(match, words) for match in matches]
    firsts = [match.words[0] for match in matches]
    cuts = [bisect_left(firsts, bound) for bound in bounds]
    return [rows[start:end] for start, end in pairwise(cuts)]


def _row(match: Match, words: Words) -> Row:
    choice, starts, texts = match.choice, words.starts, words.texts
    if choice.stored is None:
        choice.stored = describe(_placeless(choice))
    offsets: list[int] = []
    slots: list[int] = []
    for place in match.words:
        offsets += starts[place], starts[place] + len(texts[place])
    for place in match.slots:
        slots += starts[place], starts[place] + len(texts[place])
    return choice.stored, offsets, slots


def _placeless(choice: Choice) -> Instance:
    entry, words = choice.entry, zip(choice.analyses, choice.hprefixes, strict=True)
    return Instance(
        entry=entry.id,
        lemma=entry.citation,
        pos=choice.pos,
        morph=choice.morph,
        constituents=tuple(Constituent(0, 0, *word) for word in words),
        translation=entry.translation,
        category=entry.category,
        unit=entry.unit and (choice.pos != "VERB" or entry.patterns[0].pos == "VERB"),
        outer_prefix=choice.outer_prefix,
        outer_host=choice.outer_host,
    )
