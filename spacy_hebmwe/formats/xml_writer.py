"""Writing the corpus XML of Al-Haj's thesis (4.5): each token with every one of its analyses."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape as escape_markup

from ..morphology import mila
from ..morphology.analysis import Analysis
from ..morphology.features import parse_features
from ..pipeline.record.instances import Instance
from ..text.transliteration import transliterate
from .escapes import escape, one_line
from .output import DOCUMENT, EXPRESSION, PARAGRAPH, SENTENCE, TextWriter, running_number
from .passages import Passage, Role, Token, Word

FORMAT_VERSION = 1
VERB_PHRASE = "VP"
SUFFIX_FUNCTIONS = {"Gen": "possessive", "Acc": "accusative"}


def _attributes(values: Mapping[str, object]) -> str:
    """Those with no value are left out."""
    return "".join(
        f' {name}="{"true" if value is True else escape_markup(one_line(str(value)))}"'
        for name, value in values.items()
        if value
    ).replace("&#x27;", "'")


def _spelling(name: str, text: str) -> dict[str, object]:
    """XML cannot hold control characters, and parsers change the whitespace of attributes."""
    return {name: text, "written": one_line(text) != text and escape(text)}


def _write_passage(passage: Passage) -> str:
    lines = []
    if passage.opens_document:
        source = _attributes({"takenFrom": passage.document})
        lines.append(f' <article id="{running_number(DOCUMENT)}"{source}>')
    before = _attributes({"spaceBefore": escape(passage.gaps[0])})
    lines.append(f'  <paragraph id="{running_number(PARAGRAPH)}"{before}>')
    for sentence in passage.sentences():
        lines.append(f'   <sentence id="{running_number(SENTENCE, sentence.number)}">')
        for number, index in enumerate(sentence.tokens, 1):
            lines += _token_lines(passage, index, number)
        lines.append("   </sentence>")
    lines.append("  </paragraph>\n")
    return "\n".join(lines)


def _token_lines(passage: Passage, index: int, number: int) -> Iterator[str]:
    token, after = passage.tokens[index], passage.gaps[index + 1]
    is_usual = after == ("" if index == len(passage.tokens) - 1 else " ")
    space = "" if is_usual else f' spaceAfter="{escape(after)}"'
    yield f'    <token id="{number}"{_attributes(_spelling("surface", token.text))}{space}>'
    roles = sorted(passage.roles.get(index, ()), key=lambda role: role.expression)
    candidates = [*token.analyses, token.analysis, *(role.analysis for role in roles)]
    analyses = [analysis for analysis in dict.fromkeys(candidates) if analysis]
    for position, analysis in enumerate(analyses, 1):
        score = ' score="1"' if analysis == token.analysis else ""
        yield f'     <analysis id="{position}"{score}{_analysis_content(analysis)}</analysis>'
    for position, role in enumerate(roles, len(analyses) + 1):
        expression = passage.expressions[role.expression]
        yield f'     <analysis id="{position}"{_role_content(token, role, analyses, expression)}'
    for position, word in enumerate(token.words):
        yield _word_line(word, is_base=len(token.words) > 1 and position == token.base)
    yield "    </token>"


@lru_cache(maxsize=2**14)
def _word_line(word: Word, is_base: bool) -> str:
    tags = {"lemma": word.lemma, "upos": word.pos, "feats": word.feats, "base": is_base}
    return f"     <word{_attributes(_spelling('form', word.form) | tags)}/>"


def _is_standalone(analysis: Analysis) -> bool:
    """Outside an expression, no construct form takes the article."""
    construct = analysis.inflection.feats.get("Definite") == "Cons"
    return analysis.lexeme.standalone and not (construct and analysis.prefix_sequence.definite)


@lru_cache(maxsize=2**14)
def _analysis_content(analysis: Analysis) -> str:
    prefixes, lexeme, inflection = analysis
    marks = {
        "guess": lexeme.source == "guess",
        "standalone": not _is_standalone(analysis) and "false",
    }
    parts = [f"{_attributes(marks)}>"]
    for number, (particle, function) in enumerate(zip(*prefixes[:2], strict=True), 1):
        name = mila.PREFIX_FUNCTIONS.get(function, "unspecified")
        parts.append(
            f"<prefix{_attributes({'id': number, 'surface': particle, 'function': name})}/>"
        )
    base = {
        "lexiconItem": lexeme.lemma,
        "transliteratedLexiconItem": transliterate(lexeme.lemma),
        "lexiconPointer": lexeme.id,
        "standalone": not lexeme.standalone and "false",
        "upos": lexeme.pos,
        "feats": str(inflection.feats),
    }
    features: dict[str, object] = {
        **mila.from_ud(inflection.feats, lexeme.pos),
        **({"definiteness": "true"} if prefixes.definite else {}),
        "root": lexeme.root,
        "type": lexeme.name_type,
        "register": inflection.script != "formal" and inflection.script,
    }
    category = mila.category_of(lexeme) if lexeme.pos in mila.CATEGORY_OF_UPOS else "unknown"
    category = "wPrefix" if category == "prefix" else category  # אנטי: here <prefix> is a particle
    parts.append(f"<base{_attributes(base)}><{category}{_attributes(features)}/></base>")
    if inflection.suffix:
        feats = inflection.suffix_feats
        function = SUFFIX_FUNCTIONS.get(feats.get("Case", ""), "pronomial")
        suffix = {"surface": inflection.suffix, "function": function, **mila.from_ud(feats)}
        parts.append(f"<suffix{_attributes(suffix | {'feats': str(feats)})}/>")
    return "".join(parts)


def _role_content(token: Token, role: Role, analyses: list[Analysis], expression: Instance) -> str:
    analysis = role.analysis or token.analysis
    pointer = analyses.index(analysis) + 1 if analysis and _is_standalone(analysis) else 0
    is_last = token.start < expression.end <= token.end
    marks = {
        "islot": role.is_slot,
        "hprefix": role.hprefix,
        "hostLength": is_last and expression.outer_host,
    }
    opening = f' mweid="{running_number(EXPRESSION, role.expression)}" wanalysisid="{pointer}"'
    if not token.start <= expression.start < token.end:
        return f"{opening}{_attributes(marks)}/>"
    details = {
        "prefixLength": expression.outer_prefix,
        "lexiconItem": expression.lemma,
        "lexiconPointer": expression.entry,
        "upos": expression.pos,
        "feats": expression.morph,
        "translation": expression.translation,
        "category": expression.category,
        "kind": expression.kind,
        "unit": expression.unit,
    }
    special = {"VERB": VERB_PHRASE, "DATE": "numberExpression"}
    category = special.get(expression.pos) or mila.CATEGORY_OF_UPOS.get(expression.pos, "unknown")
    features = _attributes(mila.from_ud(parse_features(expression.morph), expression.pos))
    return f"{opening}{_attributes({**marks, **details})}><{category}{features}/></analysis>"


def _header() -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<corpus formatVersion="{FORMAT_VERSION}">\n'


XML = TextWriter(_write_passage, _header, document_end=" </article>\n", footer="</corpus>\n")
