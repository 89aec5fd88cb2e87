"""`hebmwe_matcher`: finds multiword expressions and fills `doc.spans["mwe"]`."""

import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.training import Example

from ..caches import Bounded
from ..errors import LexiconError, StoredDataError
from ..files import replacing
from ..morphology.analyzer import Morphology
from ..mwe.inventory import EMPTY, Lexicon, checked_kinds
from ..mwe.lexicon.entry import MAX_SLOT_WORDS
from ..mwe.lexicon.lists import phrase_of
from ..mwe.matching.date_number_grammar import POS_OF_CLASS
from ..mwe.matching.matches import Match
from ..tagging.words import Revisions, Words
from .component import Component, Scorer
from .doc.expressions import add_entities, span_instance
from .doc.extensions import get_tokens, set_extensions
from .doc.reading import read_record
from .doc.spans import SPANS_KEY, other_spans, set_spans
from .doc.writing import update_doc
from .record.matching import match
from .record.record import Record
from .scorers import score_matches

FORMAT_VERSION = 2  # 1 had every entry written out in full, and no `kinds` or compiled file
DEFAULT_MAX_SLOT = 6
_SETTINGS_FILE, _ENTRIES_FILE = "settings.json", "entries.xml"
_COMPILED_FILE = "entries.bin"

SpansFilter = Callable[[Iterable[Span]], Iterable[Span]]
StrPath = str | PathLike[str]


def keep_outermost(spans: Iterable[Span]) -> list[Span]:
    """Drop each expression whose constituents are all among those of a longer one."""
    found = [
        (span, frozenset(token.i for token in get_tokens("constituents", span))) for span in spans
    ]
    holders: dict[int, list[frozenset[int]]] = {}
    for _, tokens in found:
        for token in tokens:
            holders.setdefault(token, []).append(tokens)
    return [
        span for span, tokens in found if not any(tokens < other for other in holders[span.start])
    ]


class ExpressionMatcher(Component):
    """Threads may share one, also while one of them changes its entries."""

    def __init__(
        self,
        name: str = "hebmwe_matcher",
        shipped: bool = True,
        open_classes: Iterable[str] = tuple(POS_OF_CLASS),
        max_slot: int = DEFAULT_MAX_SLOT,
        spans_filter: SpansFilter | None = None,
        scorer: Scorer | None = score_matches,
        kinds: Iterable[str] | None = None,
        annotate_ents: bool = False,
    ) -> None:
        set_extensions()
        classes = frozenset(open_classes)
        if unknown := sorted(classes.difference(POS_OF_CLASS)):
            raise LexiconError(f"unknown open class {unknown[0]!r}, expected date or number")
        self.name, self.spans_filter, self.scorer = name, spans_filter, scorer
        self.annotate_ents = annotate_ents
        self._lock = threading.RLock()
        self._lexicon = Lexicon(shipped, classes, kinds=checked_kinds(kinds))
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

    @property
    def kinds(self) -> list[str] | None:
        """The only kinds of expression that are reported, or None for all."""
        kinds = self._lexicon.kinds
        return None if kinds is None else sorted(kinds)

    @kinds.setter
    def kinds(self, names: Iterable[str] | None) -> None:
        with self._lock:
            self._use(replace(self._lexicon, kinds=checked_kinds(names)))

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

    def add(self, phrases: str | Iterable[str | Mapping[str, Any]]) -> list[str]:
        """Infer an entry from each phrase, or each row of a phrase list. Returns their ids."""
        given = [phrases] if isinstance(phrases, str | Mapping) else phrases
        with self._lock:
            lexicon, ids = self._lexicon.with_phrases(map(phrase_of, given))
            self._use(lexicon)
        return ids

    def add_lexicon(self, path: StrPath, encoding: str | None = None) -> list[str]:
        """Add the entries of an XML file, or of a .txt, .csv, .tsv or .xlsx list. Returns ids."""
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
        self._use(replace(EMPTY, kinds=self._lexicon.kinds))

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

    def step(self, records: Sequence[Record]) -> list[Record]:
        return match(records, self.find_among, self._morphology)

    @property
    def needs_docs(self) -> bool:
        return self.spans_filter is not None or self.annotate_ents

    def process(self, docs: list[Doc]) -> list[Doc]:
        for doc in docs:
            self._drop_unrecorded_spans(doc)
        docs = super().process(docs)
        if self.spans_filter:
            docs = [_filtered(doc, self.spans_filter) for doc in docs]
        if self.annotate_ents:
            for doc in docs:
                add_entities(doc)
        return docs

    def _drop_unrecorded_spans(self, doc: Doc) -> None:
        """In a Doc that lost its `user_data`, only their ids tell which spans were ours."""
        if doc.spans.get(SPANS_KEY) and (record := read_record(doc)).expressions is None:
            others = [span for span in other_spans(doc, record) if span.id_ not in self]
            set_spans(doc, record.tokens, [], others)

    def _to_plain(self) -> dict[str, Any]:
        return {"version": FORMAT_VERSION, "max_slot": self.max_slot, **self._lexicon.to_plain()}

    def _from_plain(self, read: Callable[[], Any], name: str) -> "ExpressionMatcher":
        try:
            plain = {"kinds": self.kinds} | read()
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
        files = {_ENTRIES_FILE: plain.pop("xml").encode()}
        if "compiled" in plain:
            files[_COMPILED_FILE] = plain.pop("compiled")
        else:
            (folder / _COMPILED_FILE).unlink(missing_ok=True)
        files[_SETTINGS_FILE] = srsly.json_dumps(plain, indent=2).encode()
        for name, content in files.items():
            with replacing(folder / name) as stream:
                stream.write(content)

    def from_disk(self, path: StrPath, *, exclude: Iterable[str] = ()) -> "ExpressionMatcher":
        def read() -> dict[str, Any]:
            folder = Path(path)
            plain = srsly.json_loads((folder / _SETTINGS_FILE).read_bytes())
            plain["xml"] = (folder / _ENTRIES_FILE).read_text(encoding="utf-8")
            if (folder / _COMPILED_FILE).exists():
                plain["compiled"] = (folder / _COMPILED_FILE).read_bytes()
            return plain

        return self._from_plain(read, str(path))

    def __reduce__(self) -> tuple[Any, ...]:
        settings = (self.name, False, (), self.max_slot, self.spans_filter, self.scorer)
        return ExpressionMatcher, (*settings, None, self.annotate_ents), self.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self.from_bytes(state)


def _filtered(doc: Doc, spans_filter: SpansFilter) -> Doc:
    def keep(record: Record) -> Record:
        found = record.expressions or []
        kept = set(map(span_instance, spans_filter(list(doc.spans[SPANS_KEY])[: len(found)])))
        return record._replace(expressions=[one for one in found if one.unpacked() in kept])

    return update_doc(doc, keep)
