"""Reading corpus XML as a stream: ours, the thesis's, and what MILA's analyzer writes."""

import re
from collections.abc import Iterator
from contextlib import suppress

from lxml import etree

from ..errors import InputError
from ..morphology.analysis import Analysis
from ..pipeline.record.instances import Constituent, Instance
from ..tagging.pieces import plain_reading
from ..text.decoding import FilePath, display_name, read_text
from ..text.letters import HYPHENS
from ..text.paragraphs import MAX_PARAGRAPH_LENGTH
from ..text.xml import Element, line_of
from .docs import reading_words
from .escapes import unescape, unescape_whitespace
from .passages import NO_DETAILS, Passage, Token, Word, with_details
from .xml_analyses import features_of, is_false, is_true, read_analysis, upos_of
from .xml_writer import FORMAT_VERSION

_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")
# MILA's files do not keep spaces, so they are put where a writer would put them.
_NO_SPACE_BEFORE = frozenset([*".,;:?!)]}%", "...", *HYPHENS])
_NO_SPACE_AFTER = frozenset([*"([{", *HYPHENS])


def read_corpus_xml(path: FilePath, encoding: str | None) -> Iterator[Passage]:
    """One passage for each paragraph."""
    try:
        yield from _passages(_events(read_text(path, encoding)))
    except etree.XMLSyntaxError as error:
        problem = re.sub(r", line \d+, column \d+.*", "", " ".join(str(error.msg).split()))
        cause = f"not well-formed XML: {problem}"
        raise InputError(cause, path=display_name(path), line=error.lineno or None) from None
    except InputError as error:
        raise InputError(error.cause, path=display_name(path), line=error.line) from None


def _events(chunks: Iterator[str]) -> Iterator[tuple[str, Element]]:
    parser = etree.XMLPullParser(
        ("start", "end"), resolve_entities=False, no_network=True, load_dtd=False,
        remove_comments=True, remove_pis=True,
    )  # fmt: skip
    for number, chunk in enumerate(chunks):
        # The text is decoded already, so what it declares no longer holds.
        parser.feed((chunk if number else _DECLARATION.sub(r"\1", chunk)).encode())
        yield from parser.read_events()  # type: ignore[misc]
    parser.close()
    yield from parser.read_events()  # type: ignore[misc]


def _passages(events: Iterator[tuple[str, Element]]) -> Iterator[Passage]:
    _, root = next(events)
    _check_root(root)
    builder = _PassageBuilder(has_spacing=root.get("formatVersion") is not None)
    for event, element in events:
        tag = element.tag
        if event == "start":
            if tag == "article":
                builder.passage.opens_document = True
                builder.passage.document = element.get("takenFrom", "")
            elif tag == "paragraph":
                builder.passage.text += unescape_whitespace(element.get("spaceBefore", ""))
            elif tag == "sentence" and len(builder.passage.text) > MAX_PARAGRAPH_LENGTH:
                yield builder.finish()
            elif tag == "token" and element.getparent().tag != "sentence":  # type: ignore[union-attr]
                raise InputError("a <token> stands outside any <sentence>", line=line_of(element))
        elif tag in ("sentence", "paragraph", "article", "corpus"):
            if tag == "sentence":
                builder.add_sentence(element.findall("token"))
            elif builder.passage.text or tag == "paragraph":
                yield builder.finish()
            element.clear()
            while element is not root and element.getprevious() is not None:
                del element.getparent()[0]  # type: ignore[union-attr]


def _check_root(root: Element) -> None:
    version = root.get("formatVersion", "1").strip()
    if root.getroottree().docinfo.doctype:  # type: ignore[attr-defined]
        raise InputError("a DOCTYPE is not allowed, nor the entities it declares")
    if root.tag != "corpus":
        raise InputError(f"the root element is <{root.tag}>, expected <corpus>", line=line_of(root))
    if version not in map(str, range(1, FORMAT_VERSION + 1)):
        raise InputError(f"format version {version} is from a later release: upgrade spacy-hebmwe")


class _PassageBuilder:
    def __init__(self, has_spacing: bool) -> None:
        self._has_spacing = has_spacing
        self.passage = Passage("")
        self._space: str | None = ""  # after the last token; None where the file does not say

    def add_sentence(self, elements: list[Element]) -> None:
        passage, first = self.passage, len(self.passage.tokens)
        if not elements:
            return
        for element in elements:
            text = _written(element, "surface")
            passage.text += self._space_before(text)
            passage.tokens.append(_read_token(element, text, len(passage.text)))
            passage.text += text
            space = element.get("spaceAfter")
            self._space = None if space is None else unescape_whitespace(space)
        passage.sentence_starts.append(first)
        tokens = passage.tokens[first:]
        passage.expressions += _thesis_expressions(elements, tokens)
        passage.expressions += _mila_expressions(elements, tokens)

    def _space_before(self, text: str) -> str:
        if self._space is not None:
            return self._space
        touches = text in _NO_SPACE_BEFORE or self.passage.tokens[-1].text in _NO_SPACE_AFTER
        return "" if touches and not self._has_spacing else " "

    def finish(self) -> Passage:
        passage = self.passage
        passage.text += self._space or ""
        self.passage, self._space = Passage(""), ""
        return passage


def _written(element: Element, attribute: str) -> str:
    text = unescape(element.get("written", "")).strip() or element.get(attribute, "").strip()
    if not text:
        raise InputError(f"<{element.tag}> has no {attribute}", line=line_of(element))
    return text


def _number(element: Element, attribute: str) -> float:
    with suppress(ValueError):
        if abs(value := float(element.get(attribute) or 0)) < 1e9:
            return value
    raise InputError(f"{attribute} is not a number", line=line_of(element))


def _word_analyses(element: Element, text: str) -> list[tuple[Element, Analysis]]:
    found = ((child, read_analysis(child, text)) for child in element.findall("analysis"))
    return [(child, analysis) for child, analysis in found if analysis]


def _read_token(element: Element, text: str, start: int) -> Token:
    """The chosen analysis has the best score; else an expression points at it; else it is first."""
    found = _word_analyses(element, text)
    pointers = {child.get("wanalysisid") for child in element.findall("analysis[@mweid]")}
    chosen = max(
        found,
        key=lambda pair: (_number(pair[0], "score"), pair[0].get("id") in pointers),
        default=(None, None),
    )[1]
    token = Token(text, start, analysis=chosen, analyses=tuple(dict.fromkeys(a for _, a in found)))
    if rows := element.findall("word"):
        words = tuple(
            Word(
                _written(row, "form"),
                row.get("lemma", ""),
                row.get("upos", ""),
                row.get("feats", ""),
            )
            for row in rows
        )
        base = next((index for index, row in enumerate(rows) if is_true(row.get("base"))), 0)
        return token._replace(words=words, base=base)
    if chosen is None:
        return token
    reading = plain_reading(text, chosen)
    return token._replace(words=reading_words(text, reading.pieces), base=reading.base)


def _thesis_expressions(elements: list[Element], tokens: list[Token]) -> list[Instance]:
    members: dict[str, list[tuple[Element, Token]]] = {}
    for element, token in zip(elements, tokens, strict=True):
        for child in element.findall("analysis[@mweid]"):
            members.setdefault(child.get("mweid", ""), []).append((child, token))
    numbers = sorted(members, key=lambda number: (len(number), number))
    return [_thesis_expression(members[number]) for number in numbers]


def _thesis_expression(members: list[tuple[Element, Token]]) -> Instance:
    own = [(element, token) for element, token in members if not is_true(element.get("islot"))]
    if not own:
        raise InputError("the expression has only slots", line=line_of(members[0][0]))
    first, last = own[0][0], own[-1][0]
    category = first[0] if len(first) else first
    is_ours = first.get("upos") is not None
    details = {
        "lemma": first.get("lexiconItem") or " ".join(token.text for _, token in own),
        "pos": first.get("upos") or upos_of(category.tag, category.get("type", "")),
        "feats": first.get("feats") if is_ours else str(features_of(category)),
        "entry": first.get("lexiconPointer"),
        "translation": first.get("translation"),
        "category": first.get("category"),
        "kind": first.get("kind"),
        "unit": is_true(first.get("unit")),
    }
    instance = NO_DETAILS._replace(
        constituents=tuple(_constituent(element, token) for element, token in own),
        slots=tuple((t.start, t.end) for element, t in members if is_true(element.get("islot"))),
        outer_prefix=int(_number(first, "prefixLength")),
        outer_host=int(_number(last, "hostLength")),
    )
    return with_details(instance, details)


def _constituent(element: Element, token: Token) -> Constituent:
    pointer = element.get("wanalysisid", "0")
    siblings = _word_analyses(element.getparent(), token.text)  # type: ignore[arg-type]
    if pointer == "0":
        pointed = [analysis for child, analysis in siblings if is_false(child.get("standalone"))]
        pointed.sort(key=lambda analysis: analysis != token.analysis)
    elif not (pointed := [analysis for child, analysis in siblings if child.get("id") == pointer]):
        cause = f"wanalysisid {pointer} points at no analysis of the token"
        raise InputError(cause, line=line_of(element))
    hprefix = is_true(element.get("hprefix"))
    return Constituent(token.start, token.end, next(iter(pointed), None), hprefix)


def _mila_expressions(elements: list[Element], tokens: list[Token]) -> Iterator[Instance]:
    """MILA gives no instance numbers: the words that name the same expression make one."""
    marks = [_mila_marks(element) for element in elements]
    for first, named in enumerate(marks):
        for lemma, mark in named.items():
            size = len(re.split(f"[\\s{HYPHENS}]+", lemma))
            later = [i for i in range(first + 1, len(tokens)) if tokens[i].text not in HYPHENS]
            rest = [index for index in later if lemma in marks[index]][: size - 1]
            if not is_false(mark.get("consecutive")):
                rest = later[: size - 1]
            for index in rest:
                marks[index].pop(lemma, None)
            own = [tokens[index] for index in (first, *rest)]
            gap = [tokens[i] for i in later if i < max(rest, default=0) and i not in rest]
            yield Instance(
                mark.getparent().get("lexiconPointer") or mark.get("id", ""),  # type: ignore[union-attr]
                lemma,
                upos_of(mark.get("pos", ""), mark.get("type", "")),
                str(features_of(mark)),
                tuple(Constituent(token.start, token.end) for token in own),
                tuple((token.start, token.end) for token in gap),
            )


def _mila_marks(element: Element) -> dict[str, Element]:
    """By citation form. Where a tagger has scored the analyses, only the best count."""
    analyses = element.findall("analysis")
    best = max((_number(analysis, "score") for analysis in analyses), default=0)
    marks = {}
    for analysis in analyses:
        for base in analysis.findall("base[MWE]") if _number(analysis, "score") == best else ():
            names = (
                base[0].get("multiWordUndotted"),
                base[0].get("multiWord"),
                base.get("lexiconItem"),
            )
            if name := next((name for name in names if name and name != "unspecified"), None):
                marks[name.strip()] = base[0]
    return marks
