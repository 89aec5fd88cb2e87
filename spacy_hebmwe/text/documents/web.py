"""The text of an HTML page as a browser shows it: a paragraph for each block."""

import re
from collections.abc import Iterator

from lxml import etree

from ...errors import InputError
from ..decoding import FilePath, read_text
from ..tokens import is_blank
from .texts import Text

MAX_PAGE_LENGTH = 50_000_000

# Any other element, such as <b> or <a>, stands inside a line and even inside a word.
_BLOCKS = re.compile(
    "address|article|aside|blockquote|body|button|caption|center|d[dlt]|details|dialog|div"
    "|fieldset|figcaption|figure|footer|form|h[1-6r]|header|legend|li|main|menu|nav|[ou]l"
    "|option|p|pre|section|summary|table|t[dhr]|textarea|title"
)
_NOT_SHOWN = {"script", "style", "template", "noscript", "iframe", "svg", "rt", "rp", "xml"}
_SPACES = re.compile("[ \t\n\r\f]+")
_LINE_BREAK = re.compile(" ?\n[ \n]*")


def read_html(path: FilePath, encoding: str | None) -> Iterator[Text]:
    root = _parse(path, encoding)
    blocks = _blocks(root) if root is not None else ()
    for index, (line, pieces) in enumerate(blocks):
        text = _LINE_BREAK.sub("\n", re.sub("  +", " ", "".join(pieces))).strip()
        yield Text(text, line, after_break=index == 0)


def _parse(path: FilePath, encoding: str | None) -> etree._Element | None:
    chunks, length = [], 0
    for chunk in read_text(path, encoding):
        chunks.append(chunk)
        length += len(chunk)
        if length > MAX_PAGE_LENGTH:
            raise InputError(f"a page is read up to {MAX_PAGE_LENGTH:,} characters; split it")
    # Browsers read on after these, and so joined pages lose nothing.
    page = re.sub(r"(?i)</(?:body|html) *>", "", "".join(chunks))
    parser = etree.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True
    )  # type: ignore[call-arg]
    root = etree.fromstring(page.encode(), parser) if page.strip() else None
    for problem in parser.error_log:  # type: ignore[attr-defined]
        if problem.level_name == "FATAL":  # the parser has dropped the rest
            raise InputError(f"the page is damaged: {problem.message}", line=problem.line)
    return root


def _blocks(root: etree._Element) -> Iterator[tuple[int, list[str]]]:
    """The line of each block that has text, and the pieces of its text."""
    pieces: list[str] = []
    line = first_line = preformatted = 0
    walker = etree.iterwalk(root, ("start", "end"))
    for event, element in walker:
        if _BLOCKS.fullmatch(element.tag):
            if pieces:
                yield first_line, pieces
            pieces = []
        if element.tag == "pre":
            preformatted += 1 if event == "start" else -1
        if event == "end":
            text = element.tail or ""
        elif element.tag in _NOT_SHOWN:
            walker.skip_subtree()  # type: ignore[attr-defined]
            continue
        else:
            line, text = element.sourceline or line, element.text or ""
            if element.tag == "br" and pieces:
                pieces.append("\n")
        if not pieces and not is_blank(text):
            first_line = line + text.count("\n", 0, len(text) - len(text.lstrip()))
        if pieces or not is_blank(text):
            pieces.append(text if preformatted else _SPACES.sub(" ", text))
        line += text.count("\n")
