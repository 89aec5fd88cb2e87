"""The shipped expressions: their sources, and the compiled index that a matcher loads."""

from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import srsly

from ..compiled import CompiledData
from ..errors import LexiconError
from ..files import DATA_DIR
from ..morphology.analyzer import Morphology
from ..morphology.store import COMPILED_LEXICON
from .inference import Precedents, infer_entry
from .lexicon.compiler import Compiler
from .lexicon.entry import KINDS, Located
from .lexicon.index import Index
from .lexicon.lists import read_list
from .lexicon.notation import citation_of, id_of, parse_phrase
from .lexicon.patterns import Compiled
from .sources import lexicon_root, word_items, xml_entries, xml_source

FORMAT_VERSION = 2
EXPRESSIONS_DIR = DATA_DIR / "expressions"
PAPERS_FILE = EXPRESSIONS_DIR / "papers.xml"


@dataclass(frozen=True)
class Shipped:
    index: Index
    verb_shares: dict[str, float]  # of the entries that open with a word, how many are verbal
    idiom_flags: dict[str, str]  # those of each verbal idiom, by its id

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {id: number for number, id in enumerate(self.index.ids)}

    def entry(self, id: str) -> Compiled | None:
        return self.index.entry(self.numbers[id]) if id in self.numbers else None

    @property
    def precedents(self) -> Precedents:
        return Precedents(self.verb_shares, self._tag_of, self.idiom_flags)

    def _tag_of(self, id: str) -> str:
        entry = self.entry(id)
        return entry.patterns[0].pos if entry else ""


def _lists() -> list[Path]:
    return sorted(EXPRESSIONS_DIR.rglob("*.tsv"), key=_precedence)


def _precedence(path: Path) -> tuple[bool, int, Path]:
    return path.stem != "papers", len(path.parts), path


@cache
def shipped_words() -> dict[str, tuple[str, str]]:
    """The word items that shipped entries point at."""
    source = xml_source(PAPERS_FILE)
    return word_items(source, lexicon_root(source))


def shipped_entries(morphology: Morphology, ids: Container[str] | None = None) -> Iterator[Located]:
    """All of them, or those with these ids. Of entries with one id, the papers' comes first."""
    seen = set()
    root = lexicon_root(xml_source(PAPERS_FILE))
    for located in xml_entries(root, str(PAPERS_FILE), morphology):
        seen.add(located.entry.id)
        if ids is None or located.entry.id in ids:
            yield located
    for path in _lists():
        for phrase in read_list(path, "utf-8").phrases:
            if phrase.kind and phrase.kind not in KINDS:
                raise LexiconError(f"unknown kind {phrase.kind!r}", path=path, line=phrase.line)
            if ids is not None and id_of(citation_of(parse_phrase(phrase.text))) not in ids:
                continue
            located = infer_entry(phrase._replace(flags=f"{phrase.flags} strict"), morphology)
            if located.entry.id not in seen:
                seen.add(located.entry.id)
                yield located


def shipped_compiler() -> Compiler:
    morphology = Morphology.load().with_entries(*xml_source(PAPERS_FILE))
    return Compiler(morphology, frozenset(shipped_words()))


def _compile() -> bytes:
    counts, verbal = Counter[str](), Counter[str]()
    idiom_flags = {}

    def counted(located: Located) -> Located:
        opener = located.entry.citation.split()[0]
        counts[opener] += 1
        verbal[opener] += located.entry.pos == "VERB"
        if located.phrase and (located.entry.pos, located.entry.kind) == ("VERB", "idiom"):
            idiom_flags[located.entry.id] = located.phrase.flags
        return located

    entries = map(counted, shipped_entries(Morphology.load()))
    index = Index.of(map(shipped_compiler().compile, entries))
    shares = {word: (verbal[word] + 0.25) / (count + 0.5) for word, count in counts.items()}
    plain = {"index": index.to_plain(), "verb_shares": shares, "idiom_flags": idiom_flags}
    return srsly.msgpack_dumps(plain)


def _sources() -> list[Path]:
    """The entries, the words that they are made of, and the code that compiles them."""
    here = Path(__file__).parent
    return [
        *EXPRESSIONS_DIR.glob("*.xml"),
        *_lists(),
        *COMPILED_LEXICON.sources(),
        Path(__file__),
        *(here / "lexicon").glob("*.py"),
        *(here / "inference").glob("*.py"),
    ]


COMPILED_EXPRESSIONS = CompiledData("expressions", FORMAT_VERSION, _sources, _compile)


@cache
def load_shipped() -> Shipped:
    plain = srsly.msgpack_loads(COMPILED_EXPRESSIONS.load(), use_list=False)
    return Shipped(Index.from_plain(plain["index"]), plain["verb_shares"], plain["idiom_flags"])
