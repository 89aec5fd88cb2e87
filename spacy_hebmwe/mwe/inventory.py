"""The expressions that a matcher knows: the shipped ones, less those removed, and the user's."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from os import PathLike
from typing import Any

from ..compiled import framed, payload_of
from ..errors import HebmweError, LexiconError, StoredDataError
from ..morphology.analyzer import Morphology
from ..morphology.entries import Source
from ..text.decoding import display_name
from ..text.xml import parse_xml
from . import own_entries
from .generation import Form, generate
from .inference import NO_PRECEDENTS, infer_entry
from .lexicon.compiler import CompiledEntry, Compiler
from .lexicon.entry import KINDS, Entry, Located, Phrase, kind_name
from .lexicon.index import Index
from .lexicon.lists import Note, read_list
from .lexicon.notation import citation_of, id_of, parse_phrase
from .lexicon.patterns import Compiled
from .lexicon.xml_reader import read_entry
from .lexicon.xml_writer import lexicon_xml, phrase_xml
from .matching.date_number_grammar import POS_OF_CLASS
from .matching.engine import Engine
from .matching.search import Entries, Search
from .own_entries import OwnEntry
from .shipped import load_shipped, shipped_compiler, shipped_entries, shipped_words
from .sources import (
    inferred_entries,
    is_xml,
    lexicon_root,
    numbered,
    word_items,
    xml_entries,
    xml_source,
)

_MAX_WARNINGS = 5  # about one list


@dataclass(frozen=True)
class Lexicon:
    """Immutable: a change that fails leaves the lexicon as it was, and threads may share one."""

    shipped: bool = True
    classes: frozenset[str] = frozenset(POS_OF_CLASS)  # the open ones: dates and numbers
    removed: frozenset[str] = frozenset()  # ids of shipped entries
    own: Mapping[str, OwnEntry] = field(default_factory=dict)
    words: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # id -> lemma and XML
    kinds: frozenset[str] | None = None  # the only ones to report; see `checked_kinds`

    @cached_property
    def ids(self) -> dict[str, None]:
        """The ids that spans can show, in order, without the open classes."""
        shipped = load_shipped().index.ids if self.shipped else ()
        kept = (id for id in shipped if id not in self.removed and id not in self.own)
        return dict.fromkeys([*kept, *self._synonyms])

    @cached_property
    def _synonyms(self) -> dict[str, list[str]]:
        """The user's entries, by the id that their spans show."""
        synonyms: dict[str, list[str]] = {}
        for id, entry in self.own.items():
            synonyms.setdefault(entry.public_id, []).append(id)
        return synonyms

    @cached_property
    def morphology(self) -> Morphology:
        """It also knows the user's word items."""
        if not self.words:
            return Morphology.load()
        words = lexicon_xml((), (xml for _, xml in self.words.values()))
        return Morphology.load().with_entries(words.encode(), "words")

    @cached_property
    def _index(self) -> Index:
        own, _ = own_entries.index_of(self.own.values())
        return Index.joined([own, load_shipped().index]) if self.shipped else own

    def engine(self, morphology: Morphology, max_slot: int) -> Engine:
        entries = Entries(self._index, len(self.own), self._entry_to_match)
        search = Search(morphology, entries, max_slot, bool(self.classes))
        return Engine(search, self.classes, self.kinds)

    def _entry_to_match(self, number: int) -> Compiled | None:
        """The user's entry takes the place of a shipped one, and takes from it what it lacks."""
        id = self._index.ids[number]
        if number >= len(self.own):
            return None if id in self.removed or id in self.own else self._index.entry(number)
        entry = self._index.entry(number)
        shipped = load_shipped().entry(id) if self.shipped else None
        if shipped is None:
            return entry
        kind = shipped.kind if self.kinds is None else ""  # or the user's term could be dropped
        return entry._replace(
            translation=entry.translation or shipped.translation, kind=entry.kind or kind
        )

    def with_phrases(self, phrases: Iterable[Phrase]) -> tuple["Lexicon", list[str]]:
        """The lexicon with these added, and their ids."""
        given = list(phrases)
        entries = self._compiled(
            lambda: inferred_entries(given, self.morphology, load_shipped().precedents),
            len(given),
            repr([(phrase.cells, phrase.line) for phrase in given]).encode(),
        )
        return self._with(self._beside_namesakes(entries), given[0].path if given else None)

    def _beside_namesakes(self, entries: list[OwnEntry]) -> Iterator[OwnEntry]:
        """A term that is added again under another id of the user's keeps its earlier id too."""
        taken = {entry.id for entry in entries}
        for entry in entries:
            earlier = self.own.get(entry.id)
            if earlier and entry.concept and earlier.concept not in ("", entry.concept):
                id = next(
                    id
                    for id in (numbered(id_of(entry.citation), number) for number in count(2))
                    if id not in taken and self.own.get(id, entry).concept == entry.concept
                )
                taken.add(id)
                entry = entry._replace(id=id)
            yield entry

    def with_file(
        self, path: str | PathLike[str], encoding: str | None = None
    ) -> tuple["Lexicon", list[str]]:
        """What looks like a mistake in a list gives a warning."""
        if is_xml(path):
            return self.with_xml(xml_source(path, encoding))
        phrases, notes = read_list(path, encoding)
        _warn(notes, display_name(path))
        return self.with_phrases(phrases)

    def with_xml(self, source: Source) -> tuple["Lexicon", list[str]]:
        root = lexicon_root(source)
        words = word_items(source, root)
        for id, (lemma, _) in words.items():
            if self.words.get(id, (lemma,))[0] != lemma:
                cause = f"an earlier file gave this id to the word {self.words[id][0]}"
                raise LexiconError(cause, path=source.name, entry=id)
        lexicon = self
        if words:
            Morphology.load().with_entries(*source)  # so that errors name the file's own lines
            lexicon = replace(self, words={**self.words, **words})
            lexicon, _ = lexicon.with_entries(map(lexicon._located, self.own.values()))

        def read() -> Iterator[Located]:
            has_phrases = any(item.get("pattern") for item in root)
            precedents = load_shipped().precedents if has_phrases else NO_PRECEDENTS
            return xml_entries(root, source.name, lexicon.morphology, precedents)

        return lexicon._with(lexicon._compiled(read, len(root), source.data), source.name)

    def with_entries(self, entries: Iterable[Located]) -> tuple["Lexicon", list[str]]:
        return self._with(own_entries.compile_entries(entries, self._compiler()), None)

    def _compiler(self) -> Compiler:
        return Compiler(self.morphology, frozenset(self.words))

    def _compiled(
        self, read: Callable[[], Iterable[Located]], size: int, source: bytes
    ) -> list[OwnEntry]:
        def compile() -> list[OwnEntry]:
            return own_entries.compile_entries(read(), self._compiler())

        if size < own_entries.MIN_CACHED_ENTRIES:
            return compile()
        return own_entries.cached(own_entries.digest_of(source, repr(self.words).encode()), compile)

    def _with(self, entries: Iterable[OwnEntry], path: str | None) -> tuple["Lexicon", list[str]]:
        """An entry takes the place of an earlier one with its id and citation form."""
        added: dict[str, OwnEntry] = {}
        for entry in entries:
            earlier = self.own.get(entry.id, entry)
            if entry.id in added:
                cause = f"the id is already used in line {added[entry.id].line}"
            elif entry.public_id in POS_OF_CLASS:
                cause = "the id is that of an open class"
            elif earlier.citation != entry.citation:
                cause = f"the id is already that of {earlier.citation}; remove that first"
            else:
                added[entry.id] = entry
                continue
            raise LexiconError(cause, path=path, line=entry.line, entry=entry.public_id)
        ids = list(dict.fromkeys(entry.public_id for entry in added.values()))
        return replace(self, own={**self.own, **added}), ids

    def find_ids(self, name: str) -> list[str]:
        """The entries that an id, a citation form, or the phrase that was added names."""
        if name in self.ids or name in self.classes:
            return self._synonyms.get(name, [name])
        try:
            citation = citation_of(parse_phrase(name))
        except LexiconError:
            return []
        own = [id for id, entry in self.own.items() if entry.citation in (name, citation)]
        return own + [id for id in [id_of(citation)] if id in self.ids and id not in own]

    def _required_ids(self, names: Iterable[str]) -> list[str]:
        ids = []
        for name in names:
            if not (found := self.find_ids(name)):
                raise LexiconError(f"no entry has the id or citation form {name!r}")
            ids += found
        return list(dict.fromkeys(ids))

    def without(self, names: Iterable[str]) -> "Lexicon":
        ids = set(self._required_ids(names))
        return replace(
            self,
            classes=self.classes - ids,
            removed=self.removed
            | ids.intersection(load_shipped().index.ids if self.shipped else ()),
            own={id: entry for id, entry in self.own.items() if id not in ids},
        )

    def _located(self, own: OwnEntry) -> Located:
        """The entry in full, from what is kept of it."""
        if phrase := own.phrase:
            located = infer_entry(phrase, self.morphology, load_shipped().precedents)
            return located._replace(entry=located.entry._replace(id=own.id))
        return Located(read_entry(parse_xml(str(own.source).encode(), own.id)))

    def entries(self, ids: list[str]) -> list[Entry]:
        if classes := self.classes.intersection(ids):
            raise LexiconError(f"{min(classes)!r} is an open class, which has no entry")
        entries = {id: self._located(self.own[id]).entry for id in ids if id in self.own}
        if missing := set(ids).difference(entries):
            shipped = shipped_entries(Morphology.load(), missing)
            entries |= {located.entry.id: located.entry for located in shipped}
        return [entries[id] for id in ids]

    def compiled(self, ids: list[str]) -> Iterator[CompiledEntry]:
        for entry in self.entries(ids):
            compiler = self._compiler() if entry.id in self.own else shipped_compiler()
            yield compiler.compile(Located(entry))

    def generate(self, names: Iterable[str]) -> Iterator[Form]:
        for compiled in self.compiled(self._required_ids(names)):
            yield from generate(compiled, Morphology.load())

    def to_xml(self, names: Iterable[str] | None = None) -> str:
        """The user's own entries, or the named ones, as a file that stands by itself."""
        if names is None:
            entries, words = self.entries(list(self.own)), self.words
        else:
            entries = self.entries(self._required_ids(names))
            named = {base.value for one in entries for atom in one.atoms for base in atom.bases}
            known = {**shipped_words(), **self.words}
            words = {id: word for id, word in known.items() if id in named or word[0] in named}
        return lexicon_xml(entries, (xml for _, xml in words.values()))

    def to_plain(self) -> dict[str, Any]:
        """`xml` holds the entries. `compiled` only spares this very release compiling them."""
        items = [xml for _, xml in self.words.values()]
        for id, entry in self.own.items():
            items.append(phrase_xml(id, phrase) if (phrase := entry.phrase) else str(entry.source))
        xml = lexicon_xml((), items)
        plain = {
            "shipped": self.shipped,
            "classes": sorted(self.classes),
            "removed": sorted(self.removed),
            "kinds": None if self.kinds is None else sorted(self.kinds),
            "xml": xml,
        }
        if len(self.own) >= own_entries.MIN_CACHED_ENTRIES:
            payload, digest = (
                own_entries.pack(self.own.values()),
                own_entries.digest_of(xml.encode()),
            )
            plain["compiled"] = framed(payload, own_entries.FORMAT_VERSION, digest)
        return plain

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any], name: str) -> "Lexicon":
        lexicon = cls(plain["shipped"], frozenset(plain["classes"]), frozenset(plain["removed"]))
        lexicon = replace(lexicon, kinds=checked_kinds(plain["kinds"]))
        source = Source(plain["xml"].encode(), name)
        if "compiled" in plain:
            with suppress(StoredDataError):  # another release saved it, or the XML was edited
                digest = own_entries.digest_of(source.data)
                payload = payload_of(plain["compiled"], name, own_entries.FORMAT_VERSION, digest)
                lexicon = replace(lexicon, words=word_items(source, lexicon_root(source)))
                return lexicon._with(own_entries.unpack(payload), name)[0]
        return lexicon.with_xml(source)[0]


EMPTY = Lexicon(shipped=False, classes=frozenset())


def checked_kinds(names: str | Iterable[str] | None) -> frozenset[str] | None:
    """None stands for all kinds."""
    if names is None:
        return None
    kinds = frozenset(map(kind_name, [names] if isinstance(names, str) else names))
    known = (*KINDS, *POS_OF_CLASS)
    if unknown := sorted(kinds.difference(known)):
        raise LexiconError(f"unknown kind {unknown[0]!r}, expected one of: {', '.join(known)}")
    return kinds


def _warn(notes: list[Note], path: str) -> None:
    if len(notes) > _MAX_WARNINGS:
        more = f"{len(notes) - _MAX_WARNINGS:,} more warnings; `hebmwe lexicon check` lists them"
        notes = [*notes[:_MAX_WARNINGS], Note(None, more)]
    for line, text in notes:
        warnings.warn(str(HebmweError(text, path=path, line=line)), stacklevel=4)
