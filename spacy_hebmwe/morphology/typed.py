"""Words as people type them: stretched, for both genders, or after ת'.

Each is analysed through its usual spelling. A pronoun suffix keeps the letters that were typed
(לכול|םםם, לראות|כם.ן), so that the word can be cut by the lengths of its parts.
"""

import re
from collections.abc import Callable
from itertools import groupby, islice, product

from ..text.both_genders import split_genders
from ..text.letters import medial, with_final
from .analysis import ARTICLE, CONJUNCTION, PREPOSITION, Analysis, Inflection, Prefixes
from .features import Features

Analyses = tuple[Analysis, ...]
Analyzer = Callable[[str], Analyses]

_BOTH = "Fem,Masc"
_MAX_UNSTRETCHED = 32
# No word ends in a doubled final letter, and few have a letter three times running.
is_stretched = re.compile(r"([א-ת])\1\1|([ךםןףץ])\2$").search
_CLIPPED_ET = {
    "ת'": Prefixes(("ת'",), (PREPOSITION,), hidden_article=True),
    "ות'": Prefixes(("ו", "ת'"), (CONJUNCTION, PREPOSITION), hidden_article=True),
}


def unstretched(key: str) -> list[str]:
    """The words that a stretched key may stand for, shortest first: בכלללל is בכל or בכלל."""
    runs = [(letter, len(list(run))) for letter, run in groupby(medial(key))]
    if len(runs) == 1:  # חחחחח
        return [key[:3]]
    choices = [(letter, letter * 2) if length > 1 else (letter,) for letter, length in runs]
    return [with_final("".join(parts)) for parts in islice(product(*choices), _MAX_UNSTRETCHED)]


def analyze_stretched(key: str, spellings: list[str], analyze: Analyzer) -> Analyses:
    return tuple(
        dict.fromkeys(
            _with_suffix(analysis, _stretched_suffix(key, analysis.suffix))
            for spelling in spellings
            for analysis in analyze(spelling)
            if key.startswith("".join(analysis.prefixes))
        )
    )


def _stretched_suffix(key: str, suffix: str | None) -> str | None:
    if not suffix:
        return None
    runs = "".join(f"{letter}+" for letter, _ in groupby(medial(suffix)[::-1]))
    typed = re.match(runs, medial(key)[::-1])
    return key[-typed.end() :] if typed else suffix


def _with_suffix(analysis: Analysis, suffix: str | None) -> Analysis:
    return analysis._replace(inflection=analysis.inflection._replace(suffix=suffix))


def analyze_both_genders(key: str, analyze: Analyzer) -> Analyses:
    """The readings of the first form that the second ending turns into the other gender."""
    parts = split_genders(key)
    if parts is None:
        return ()
    first, ending = parts
    others = [one for form in _second_forms(first, ending) for one in analyze(form)]
    found = [
        one._replace(inflection=_for_both(one.inflection, other.inflection))
        for one in analyze(first)
        for other in others
        if _differ_in_gender(one, other)
    ]
    if not found and (len(first) > 2 or "." not in key):  # בפ.ת is a place's initials
        # The lexicon lacks the other gender, or the first form has both: מורה/ת, לך/י.
        readings = analyze(first)
        found = [
            one._replace(inflection=one.inflection._replace(feats=_both(one.inflection.feats)))
            for one in readings
            if "Gender" in one.feats and not one.suffix
        ] or list(readings)
    typed_ending = key[len(first) :]
    return tuple(
        dict.fromkeys(_with_suffix(one, one.suffix and one.suffix + typed_ending) for one in found)
    )


def _second_forms(first: str, ending: str) -> set[str]:
    """The ending is added (מנהל/ת), or replaces one letter (אתם/ן) or two (חברים/ות)."""
    stems = [first, first[:-1], first[:-2], first[:-2] + "י"]  # the last for סטודנטים/ות
    if first[-2] == "ו":  # כתוב/י
        stems.append(first[:-2] + first[-1])
    return {medial(stem) + ending for stem in stems if stem}


def _differ_in_gender(one: Analysis, other: Analysis) -> bool:
    return (
        (one.prefix_sequence, one.lemma, one.pos) == (other.prefix_sequence, other.lemma, other.pos)
        and (one.feats, one.suffix_feats) != (other.feats, other.suffix_feats)
        and _both(one.feats) == _both(other.feats)
        and _both(one.suffix_feats) == _both(other.suffix_feats)
    )


def _for_both(cell: Inflection, other: Inflection) -> Inflection:
    if cell.feats == other.feats:
        return cell._replace(suffix_feats=_both(cell.suffix_feats))
    return cell._replace(feats=_both(cell.feats))


def _both(feats: Features) -> Features:
    return feats.updated(Gender=_BOTH) if "Gender" in feats else feats


def analyze_clipped_et(key: str, lookup: Analyzer) -> Analyses:
    """ת' stands for את ה, so it is a preposition that hides the article: ת'ספר."""
    written, geresh, base = key.partition("'")
    prefixes = _CLIPPED_ET.get(written + geresh)
    return tuple(
        one._replace(prefix_sequence=prefixes)
        for one in (lookup("ה" + base) if prefixes and len(base) > 1 else ())
        if prefixes and one.prefix_sequence.functions == (ARTICLE,) and one.pos != "PROPN"
    )
