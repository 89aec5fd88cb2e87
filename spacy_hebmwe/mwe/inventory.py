"""The expressions that a matcher knows: the shipped ones, less those removed, and the user's."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from os import PathLike
from typing import Any

from ..errors import LexiconError
from ..morphology.analyzer import Morphology
from ..morphology.entries import Source
from .generation import Form, generate
from .lexicon.compiler import CompiledEntry, Compiler
from .lexicon.entry import KINDS, Entry, Located, checked_kind
from .lexicon.index import Index
from .lexicon.lists import read_phrases
from .lexicon.notation import Phrase, citation_of, id_of, parse_phrase
from .lexicon.xml_writer import lexicon_xml
from .matching.date_number_grammar import POS_OF_CLASS
from .matching.engine import Engine
from .matching.search import Search
from .shipped import load_shipped, shipped_compiler, shipped_entries, shipped_words
from .sources import inferred_entries, is_xml, lexicon_root, word_items, xml_entries, xml_source


@dataclass(frozen=True)
class Lexicon:
    """Immutable: a change that fails leaves the lexicon as it was, and threads may share one."""

    shipped: bool = True
    classes: frozenset[str] = frozenset(POS_OF_CLASS)  # the open ones: dates and numbers
    removed: frozenset[str] = frozenset()  # ids of shipped entries
    own: Mapping[str, tuple[Entry, CompiledEntry]] = field(default_factory=dict)
    words: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # id -> lemma and XML
    kinds: frozenset[str] | None = None  # the only ones to report; see `checked_kinds`

    @cached_property
    def ids(self) -> dict[str, None]:
        """The ids of all entries, in order, without the open classes."""
        shipped = load_shipped().index.ids if self.shipped else ()
        kept = (id for id in shipped if id not in self.removed and id not in self.own)
        return dict.fromkeys([*kept, *(entry.public_id for entry, _ in self.own.values())])

    @cached_property
    def _synonyms(self) -> dict[str, list[str]]:
        """The user's entries, by the id that their spans show."""
        synonyms: dict[str, list[str]] = {}
        for id, (entry, _) in self.own.items():
            synonyms.setdefault(entry.public_id, []).append(id)
        return synonyms

    @cached_property
    def morphology(self) -> Morphology:
        """It also knows the user's word items."""
        words = lexicon_xml((), (xml for _, xml in self.words.values()))
        return (
            Morphology.load().with_entries(words.encode(), "words")
            if self.words
            else Morphology.load()
        )

    def engine(self, morphology: Morphology, max_slot: int) -> Engine:
        shipped = load_shipped().index if self.shipped else Index()
        own = Index.of(compiled for _, compiled in self.own.values())
        hidden = self.removed.union(self.own)
        search = Search(morphology, shipped, own, hidden, max_slot, bool(self.classes))
        return Engine(search, self.classes, self.kinds)

    def with_phrases(self, phrases: Iterable[Phrase]) -> tuple["Lexicon", list[str]]:
        """The lexicon with these added, and their ids."""
        entries = inferred_entries(phrases, self.morphology, load_shipped().verb_shares)
        return self.with_entries(entries)

    def with_file(
        self, path: str | PathLike[str], encoding: str | None = None
    ) -> tuple["Lexicon", list[str]]:
        if is_xml(path):
            return self.with_xml(xml_source(path, encoding))
        return self.with_phrases(read_phrases(path, encoding))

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
            lexicon = lexicon.with_entries(Located(entry) for entry, _ in self.own.values())[0]
        has_phrases = any(item.get("pattern") for item in root)
        shares = load_shipped().verb_shares if has_phrases else {}
        return lexicon.with_entries(xml_entries(root, source.name, lexicon.morphology, shares))

    def with_entries(self, entries: Iterable[Located]) -> tuple["Lexicon", list[str]]:
        """An entry takes the place of an earlier one with its id and citation form."""
        compiler = Compiler(self.morphology, frozenset(self.words))
        own, lines = dict(self.own), dict[str, int | None]()
        for located in entries:
            entry, path, line = located
            if entry.id in lines:
                cause = f"the id is already used in line {lines[entry.id]}"
            elif entry.id in POS_OF_CLASS:
                cause = "the id is that of an open class"
            elif entry.id in own and own[entry.id][0].citation != entry.citation:
                cause = f"the id is already that of {own[entry.id][0].citation}; remove that first"
            else:
                own[entry.id], lines[entry.id] = (entry, compiler.compile(located)), line
                continue
            raise LexiconError(cause, path=path, line=line, entry=entry.id)
        return replace(self, own=own), list(dict.fromkeys(own[id][0].public_id for id in lines))

    def find_ids(self, name: str) -> list[str]:
        """The entries that an id, a citation form, or the phrase that was added names."""
        if name in self.ids or name in self.classes:
            return self._synonyms.get(name, [name])
        try:
            citation = citation_of(parse_phrase(name))
        except LexiconError:
            return []
        own = [id for id, (entry, _) in self.own.items() if entry.citation in (name, citation)]
        return list(dict.fromkeys([*own, *filter(self.ids.__contains__, [id_of(citation)])]))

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

    def _entries(self, names: Iterable[str]) -> list[Entry]:
        ids = self._required_ids(names)
        if classes := self.classes.intersection(ids):
            raise LexiconError(f"{min(classes)!r} is an open class, which has no entry")
        entries = {id: self.own[id][0] for id in ids if id in self.own}
        if missing := set(ids).difference(entries):
            entries |= {one.id: one for one, _, _ in shipped_entries(Morphology.load(), missing)}
        return [entries[id] for id in ids]

    def generate(self, names: Iterable[str]) -> Iterator[Form]:
        for entry in self._entries(names):
            is_own = entry.id in self.own
            compiled = (
                self.own[entry.id][1] if is_own else shipped_compiler().compile(Located(entry))
            )
            yield from generate(compiled, Morphology.load())

    def to_xml(self, names: Iterable[str] | None = None) -> str:
        """The user's own entries, or the named ones, as a file that stands by itself."""
        if names is None:
            entries, words = [entry for entry, _ in self.own.values()], self.words
        else:
            entries = self._entries(names)
            named = {base.value for one in entries for atom in one.atoms for base in atom.bases}
            known = {**shipped_words(), **self.words}
            words = {id: word for id, word in known.items() if id in named or word[0] in named}
        return lexicon_xml(entries, (xml for _, xml in words.values()))

    def to_plain(self) -> dict[str, Any]:
        return {
            "shipped": self.shipped,
            "classes": sorted(self.classes),
            "removed": sorted(self.removed),
            "kinds": None if self.kinds is None else sorted(self.kinds),
            "xml": self.to_xml(),
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any], name: str) -> "Lexicon":
        lexicon = cls(plain["shipped"], frozenset(plain["classes"]), frozenset(plain["removed"]))
        lexicon = replace(lexicon, kinds=checked_kinds(plain.get("kinds")))
        return lexicon.with_xml(Source(plain["xml"].encode(), name))[0]


EMPTY = Lexicon(shipped=False, classes=frozenset())


def checked_kinds(names: str | Iterable[str] | None) -> frozenset[str] | None:
    """None stands for all kinds."""
    if names is None:
        return None
    known = (*KINDS, *POS_OF_CLASS)
    given = [names] if isinstance(names, str) else names
    return frozenset(checked_kind(name, known) for name in given)


def check_expressions(path: str | PathLike[str], encoding: str | None = None) -> int:
    """How many expressions a lexicon file or phrase list holds. A bad one raises LexiconError."""
    return len(EMPTY.with_file(path, encoding)[1])
