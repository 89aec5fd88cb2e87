"""The shipped expressions: their sources, and the compiled index that a matcher loads."""

from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import srsly

from ..compiled import CompiledData
from ..files import DATA_DIR
from ..morphology.analyzer import Morphology
from ..morphology.store import COMPILED_LEXICON
from .inference import infer_entry
from .lexicon.compiler import Compiler
from .lexicon.entry import Located
from .lexicon.index import Index
from .lexicon.lists import read_phrases
from .lexicon.notation import citation_of, id_of, parse_phrase
from .sources import lexicon_root, word_items, xml_entries, xml_source

FORMAT_VERSION = 1
EXPRESSIONS_DIR = DATA_DIR / "expressions"
PAPERS_FILE = EXPRESSIONS_DIR / "papers.xml"


@dataclass(frozen=True)
class Shipped:
    index: Index
    verb_shares: dict[str, float]  # of the entries that open with a word, how many are verbal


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
    for located in xml_entries(root, str(PAPERS_FILE), morphology, {}):
        seen.add(located.entry.id)
        if ids is None or located.entry.id in ids:
            yield located
    for path in _lists():
        for phrase in read_phrases(path, "utf-8"):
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
    entries = list(shipped_entries(Morphology.load()))
    index = Index.of(map(shipped_compiler().compile, entries))
    openers = [(entry.citation.split()[0], entry.pos == "VERB") for entry, _, _ in entries]
    counts, verbal = Counter(word for word, _ in openers), Counter(w for w, verb in openers if verb)
    shares = {word: (verbal[word] + 0.25) / (count + 0.5) for word, count in counts.items()}
    return srsly.msgpack_dumps({"index": index.to_plain(), "verb_shares": shares})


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
    plain = srsly.msgpack_loads(COMPILED_EXPRESSIONS.load())
    return Shipped(Index(**plain["index"]), plain["verb_shares"])
