"""Translation memories in TMX."""

import re
from collections.abc import Iterator

from ...errors import InputError
from ...text.xml import Element, line_of, parse_xml
from .columns import Bilingual

_HEBREW_CODES = {"he", "heb", "iw"}
_ENGLISH_CODES = {"en", "eng"}
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
# These hold the markup of the translated document, and no text.
_CODE_TAGS = {"bpt", "ept", "it", "ph", "ut"}
# A code that parts the words around it: by its type, or by its markup in HTML, Word, RTF or text.
_BREAK_TYPE = re.compile(r"(x-)?(lb|pb|cb|br|tab|nbsp|(line|page|column)?[-_ ]?break)", re.I)
_BREAK_MARKUP = re.compile(
    r"</?(\w+:)?(br|cr|hr|tab|p|div|li|td|th|tr|h[1-6]|line-break)\b"
    r"|\\(line|par|page|tab|[nrt])\b|&(nbsp|#10|#13|#160|#xA|#xD);|\A\s+\Z",
    re.I,
)
_DECLARATION = re.compile(r"\A(\s*)<\?xml[^>]*\?>")
# Most tools name the DTD. One that declares anything itself stays, for the reader to refuse.
_DTD_REFERENCE = re.compile(r"<!DOCTYPE\s+tmx\b[^>\[]*>")


def read_tmx(text: str, name: str) -> list[Bilingual]:
    """One pair for each translation unit; a side that the unit lacks is empty."""
    text = _DECLARATION.sub(r"\1", text)
    text = _DTD_REFERENCE.sub(lambda found: "\n" * found[0].count("\n"), text, count=1)
    root = parse_xml(text.encode(), name, InputError)
    if _tag(root) != "tmx":
        cause = f"the root element is <{_tag(root)}>, expected <tmx>"
        raise InputError(cause, path=name, line=line_of(root))
    pairs = []
    seen: set[str] = set()
    for unit in root.iter("{*}tu"):
        sides = {_language(variant): variant for variant in unit.iterchildren("{*}tuv")}
        seen.update(sides)
        hebrew, english = (
            next((_segment(sides[code]) for code in sides if code in codes), "")
            for codes in (_HEBREW_CODES, _ENGLISH_CODES)
        )
        pairs.append(Bilingual(hebrew, english, name, line_of(unit)))
    if not (seen & _HEBREW_CODES and seen & _ENGLISH_CODES):
        found = ", ".join(sorted(filter(None, seen))) or "none"
        raise InputError(f"expected the languages he and en, found: {found}", path=name)
    return pairs


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _language(variant: Element) -> str:
    code = variant.get(_LANGUAGE) or variant.get("lang") or ""
    return re.split("[-_]", code.strip().lower())[0]


def _segment(variant: Element) -> str:
    text = "".join(part for segment in variant.iterchildren("{*}seg") for part in _texts(segment))
    return " ".join(text.split())


def _texts(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if _tag(child) not in _CODE_TAGS:
            yield from _texts(child)
        elif _is_break(child):
            yield " "
        yield child.tail or ""


def _is_break(code: Element) -> bool:
    """Other codes, such as those of bold type, may stand inside a word: ב<b>בית</b>."""
    return bool(
        _BREAK_TYPE.fullmatch(code.get("type", "")) or _BREAK_MARKUP.search(code.text or "")
    )
