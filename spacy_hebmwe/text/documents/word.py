"""The paragraphs of a Word document, as they read with its tracked changes accepted.

python-docx leaves out text boxes, notes and tracked insertions, so this reads the XML itself.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO

from lxml import etree

from ...errors import InputError
from ..decoding import FilePath
from ..xlsx import open_zipped
from .texts import Text

# The parts that hold text, in the order in which they are read. Comments are not the document's.
_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_PART_NAME = re.compile(rf"word/({'|'.join(_PARTS)})(\d*)\.xml")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Deleted and moved text, a text box's copy for older programs, and tab stops.
_NOT_TEXT = {"del", "moveFrom", "Fallback", "pPr"}


def read_docx(path: FilePath) -> Iterator[Text]:
    """A paragraph's number among those that have text stands for its line."""
    try:
        with zipfile.ZipFile(open_zipped(path, ".docx")) as archive:
            number = 0
            for name in _text_parts(archive):
                with archive.open(name) as part:
                    for text in filter(str.strip, _paragraphs(part)):
                        number += 1
                        yield Text(text, number, after_break=number == 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, etree.XMLSyntaxError):
        raise InputError("not a .docx file, or damaged") from None


def _text_parts(archive: zipfile.ZipFile) -> list[str]:
    parts = [part for part in map(_PART_NAME.fullmatch, archive.namelist()) if part]
    parts.sort(key=lambda part: (_PARTS.index(part[1]), int(part[2] or 0)))
    if not parts or parts[0][1] != "document":
        raise InputError("not a .docx file, or damaged")
    return [part[0] for part in parts]


def _paragraphs(part: IO[bytes]) -> Iterator[str]:
    open_paragraphs: list[list[str]] = []  # that of a text box lies inside another
    ignoring = 0
    events = etree.iterparse(part, ("start", "end"), resolve_entities=False, no_network=True)
    for event, element in events:
        tag = element.tag.rpartition("}")[2]
        if event == "start":
            ignoring += tag in _NOT_TEXT
            if tag == "p" and not ignoring:
                open_paragraphs.append([])
            continue
        if ignoring:
            ignoring -= tag in _NOT_TEXT
        elif tag == "p":
            yield "".join(open_paragraphs.pop()).strip()
        elif open_paragraphs and (tag == "t" or tag in _SIGNS):
            open_paragraphs[-1].append(_SIGNS.get(tag) or element.text or "")
        element.clear()
        if element.getparent() is not None and element.getprevious() is not None:
            del element.getparent()[0]
