"""The `inflect` formulas: propositional logic over the attributes of a word form."""

import re
from collections.abc import Callable
from functools import lru_cache

from ...errors import FeatureError, LexiconError
from .attributes import Facts, statement
from .entry import ALL_FORMS, CITATION_FORM

MAX_DEPTH = 32
MAX_LENGTH = 2000

Formula = Callable[[Facts], bool]

_OPERATORS = {
    **dict.fromkeys(["!", "¬", "not"], "!"),
    **dict.fromkeys(["&", "&&", "∧", "and"], "&"),
    **dict.fromkeys(["|", "||", "∨", "or"], "|"),
    "(": "(",
    ")": ")",
}
_token = re.compile(
    r"""\s*(?:(?P<name>[A-Za-z]+)\s*(?P<differs>!?)=\s*"""
    r"""(?:["“”](?P<double>[^"“”]*)["“”]|'(?P<single>[^']*)'|(?P<bare>[\w',]+))"""
    r"""|(?P<operator>&&|\|\||[!¬&∧|∨()]|(?:not|and|or)\b))"""
).match


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Formula:
    """A test on the facts of a form. Negation binds tightest, then `&`, then `|`."""
    if len(text) > MAX_LENGTH:
        raise LexiconError(f"a formula is longer than {MAX_LENGTH} characters")
    try:
        tokens = _tokens(text.strip())
        formula = _either(tokens, 0)
        if tokens:
            raise LexiconError("an operator is missing, or a ) has no (")
    except (LexiconError, FeatureError) as error:
        shown = text if len(text) <= 80 else text[:80] + "…"
        raise LexiconError(f"formula {shown!r}: {error.cause}") from None
    return formula


def combined(of_base: str, of_word: str) -> str:
    """A word's formula narrows its atom's, and replaces `none`."""
    if not of_word:
        return of_base
    if of_base in ("", CITATION_FORM, ALL_FORMS):
        return of_word
    return of_base if of_word == ALL_FORMS else f"({of_base})&({of_word})"


def _tokens(text: str) -> list[str | Formula]:
    """Operators and statements, the first one last."""
    tokens: list[str | Formula] = []
    position = 0
    while position < len(text):
        found = _token(text, position)
        if not found:
            raise LexiconError(f"expected name=value at {text[position:].strip()[:20]!r}")
        position = found.end()
        if found["operator"]:
            tokens.append(_OPERATORS[found["operator"]])
        else:
            value = found["bare"] or found["double"] or found["single"] or ""
            fact, holds = statement(found["name"], value.strip())
            tokens.append(_statement(fact, holds != bool(found["differs"])))
    return tokens[::-1]


def _statement(fact: str, holds: bool) -> Formula:
    return lambda facts: (fact in facts) is holds


def _either(tokens: list[str | Formula], depth: int) -> Formula:
    parts = [_both(tokens, depth)]
    while _take(tokens, "|"):
        parts.append(_both(tokens, depth))
    return parts[0] if len(parts) == 1 else lambda facts: any(part(facts) for part in parts)


def _both(tokens: list[str | Formula], depth: int) -> Formula:
    parts = [_operand(tokens, depth)]
    while _take(tokens, "&"):
        parts.append(_operand(tokens, depth))
    return parts[0] if len(parts) == 1 else lambda facts: all(part(facts) for part in parts)


def _operand(tokens: list[str | Formula], depth: int) -> Formula:
    if depth > MAX_DEPTH:
        raise LexiconError(f"nested more than {MAX_DEPTH} deep")
    if _take(tokens, "!"):
        negated = _operand(tokens, depth + 1)
        return lambda facts: not negated(facts)
    if _take(tokens, "("):
        inner = _either(tokens, depth + 1)
        if not _take(tokens, ")"):
            raise LexiconError("a ( is not closed")
        return inner
    if not tokens:
        raise LexiconError("it ends where name=value should follow")
    token = tokens.pop()
    if isinstance(token, str):
        raise LexiconError(f"expected name=value, but found {token}")
    return token


def _take(tokens: list[str | Formula], operator: str) -> bool:
    if tokens and tokens[-1] == operator:
        tokens.pop()
        return True
    return False
