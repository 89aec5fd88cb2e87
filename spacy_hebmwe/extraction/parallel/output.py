"""The files that an extraction writes."""

from collections.abc import Iterable, Sequence

from lxml import etree

from ...files import replacing
from ...mwe.lexicon.xml_writer import lexicon_xml
from ...mwe.sources import PHRASE_PATTERN
from ...text.decoding import FilePath, plain_suffix
from ...text.tables import write_table
from .alignment import WordPair
from .bitext import Bitext
from .expression import Expression

COLUMNS = ("expression", "score", "translations", "pos", "count", "corpus_count", "forms")
_ENTRY_COLUMNS = ("expression", "pos", "flags", "translation")
SEPARATOR = "; "
# An entry keeps the likeliest translations; the ranked table has them all.
_ENTRY_TRANSLATIONS = 3


def write_ranking(path: FilePath, expressions: Iterable[Expression]) -> None:
    rows = (
        (
            one.text,
            f"{one.score:.3f}",
            SEPARATOR.join(one.translations),
            one.pos,
            one.pair_count,
            one.corpus_count,
            SEPARATOR.join(one.forms),
        )
        for one in expressions
    )
    write_table(path, COLUMNS, rows)


def export_entries(path: FilePath, expressions: Iterable[Expression]) -> None:
    """A lexicon for the matcher: XML if the name says so, else a phrase list."""
    rows = [
        (one.entry, one.pos, "", SEPARATOR.join(one.translations[:_ENTRY_TRANSLATIONS]))
        for one in expressions
        if one.entry
    ]
    if plain_suffix(path) != ".xml":
        write_table(path, _ENTRY_COLUMNS, rows)
        return
    items = [
        etree.Element("item", pattern=PHRASE_PATTERN, undotted=text, pos=pos, translation=english)
        for text, pos, _, english in rows
    ]
    with replacing(path) as stream:
        stream.write(
            lexicon_xml((), (etree.tostring(i, encoding="unicode") for i in items)).encode()
        )


def write_word_pairs(path: FilePath, word_pairs: Sequence[WordPair]) -> None:
    """In the form that `--dictionary` reads."""
    rows = ((one.hebrew, one.english, one.links, f"{one.score:.3f}") for one in word_pairs)
    write_table(path, ("hebrew", "english", "count", "score"), rows)


def write_lemmas(path: FilePath, bitext: Bitext, pair_count: int) -> None:
    """The input of fast_align and its kin. A skipped pair keeps its line, with a placeholder."""
    with replacing(path) as stream:
        for place in range(pair_count):
            sides = [side.lemmas for side in bitext.pairs.get(place, ())] or [["_"], ["_"]]
            stream.write(f"{' ||| '.join(map(' '.join, sides))}\n".encode())
