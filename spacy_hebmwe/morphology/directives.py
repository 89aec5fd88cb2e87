"""`add`, `replace` and `remove`: an entry's corrections to the paradigm that the rules give it."""

from collections.abc import Mapping

from ..errors import LexiconError
from ..text.normalize import lookup_key
from .analysis import Inflection
from .closed import Form, stated_features
from .entries import Directive
from .features import NO_FEATURES, Features
from .mila import pronoun_features

# The letters that a pronoun suffix may have, the longest first.
_SUFFIX_LETTERS = ("הם", "הן", "כם", "כן", "נו", "י", "ך", "ו", "ה", "ם", "ן")
# Features of one cell, which a new cell does not inherit from the citation form.
_OF_ONE_CELL = dict.fromkeys(("Definite", "Mood", "Person", "Tense", "VerbForm"))


def apply_directive(
    forms: list[Form], directive: Directive, pos: str, shared: Features | None
) -> list[Form]:
    """The paradigm after one directive.

    `shared` holds a function word's own features. Its `add` always makes a new cell from them,
    whereas that of an inflected word first looks for cells to give one more spelling.
    """
    action, attributes, _ = directive
    wanted = stated_features(attributes)
    written = lookup_key(attributes.get("undotted", ""))
    word = written.replace("|", "")
    if action != "remove" and not word:
        raise LexiconError(f"<{action}> needs a word in undotted")
    suffix = attributes.get("suffix", "" if action == "remove" else "none")
    selected = {cell for _, cell in forms if _selects(wanted, suffix, cell)}
    if action == "remove":
        kept = [form for form in forms if form[1] not in selected or word not in ("", form[0])]
        if len(kept) == len(forms):
            raise LexiconError("<remove> matches no form of the word")
        return kept
    script = attributes.get("script", "formal")
    if action == "replace":
        if not selected:
            raise LexiconError("<replace> matches no form of the word; use <add> for a new one")
        return [
            _spelled(written, cell, script) if cell in selected else (form, cell)
            for form, cell in forms
        ]
    if shared is None and selected:
        return forms + [_spelled(written, cell, script) for _, cell in forms if cell in selected]
    if shared is None:
        shared = _inherited(forms, pos)
    cell = Inflection(shared.updated(**wanted))
    if suffix != "none":
        case = {"NOUN": "Gen", "VERB": "Acc"}.get(pos)
        cell = cell._replace(suffix="", suffix_feats=pronoun_features(suffix).updated(Case=case))
    return [*forms, _spelled(written, cell, script)]


def _inherited(forms: list[Form], pos: str) -> Features:
    feats = forms[0][1].feats.updated(**_OF_ONE_CELL) if forms else NO_FEATURES
    return feats.updated(Gender=None, Number=None) if pos == "VERB" else feats


def _selects(wanted: Mapping[str, str | None], suffix: str, cell: Inflection) -> bool:
    if suffix and (suffix == "none") != (cell.suffix is None):
        return False
    if "/" in suffix and not _has(cell.suffix_feats, pronoun_features(suffix)):
        return False
    return _has(cell.feats, wanted)


def _has(feats: Features, wanted: Mapping[str, str | None]) -> bool:
    for name, value in wanted.items():
        if value is None:
            if name in feats:
                return False
        elif name == "Gender" and name not in feats and "Person" in feats:
            continue  # שמרתי is of either gender
        elif not any(feats.allows(name, part) for part in value.split(",")):
            return False
    return True


def _spelled(written: str, cell: Inflection, script: str) -> Form:
    stem, cut, suffix = written.partition("|")
    if cell.suffix is None:
        if cut:
            raise LexiconError(f"{written} is cut by |, but no suffix attribute names its pronoun")
        return written, cell._replace(script=script)
    if not cut:
        suffix = next((end for end in _SUFFIX_LETTERS if written[1:].endswith(end)), "")
        stem = written.removesuffix(suffix)
    if not stem or not suffix or "|" in suffix:
        raise LexiconError(f"cannot find the pronoun suffix of {written}; put one | before it")
    return stem + suffix, cell._replace(suffix=suffix, script=script)
