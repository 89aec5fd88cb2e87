"""The written forms of a word or a phrase, for search queries."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from ..errors import LexiconError
from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from ..morphology.analyzer import Morphology
from ..morphology.prefixes import SPELLINGS, attach, cell_takes, may_attach, needs, takes
from .generation import Realized, realize
from .inference import infer_entry
from .inference.builder import standard
from .inference.spellings import full_spelling, is_hebrew
from .lexicon.compiler import CompiledEntry, Compiler
from .lexicon.entry import Phrase, Slot
from .lexicon.notation import parse_phrase
from .lexicon.own_words import guessed_forms
from .shipped import load_shipped

# The commonest first. The article is no prefix here, since the forms have it already.
_PREFIXES = ("ב", "ל", "ו", "מ", "ש", "כ", "וב", "ול", "ומ", "שב", "של", "כש")
_ARTICLE = SPELLINGS["ה"].sequences[0]
_NOMINAL_TAGS = ("NOUN", "PROPN", "ADJ")

# Roughly how much rarer each of these makes a form.
_RARITY = {
    "Number=Plur": 1,  # בתים
    "Number=Dual": 3,  # שבועיים
    "Person=1": 2,  # שמרתי
    "Person=2": 4,  # שמרתם
    "Tense=Fut": 2,  # ישמור
    "Mood=Imp": 4,  # שמרי
}
_SUFFIXED = {"NOUN": 8, "ADP": 0}  # ביתו, עליו
_OTHER_SUFFIXED = 16  # לשמרו
_OTHER_SPELLING = 6  # תכנית
_OTHER_GENDER = 2  # עורכת דין
_PREFIXED = 3
_FOR_EACH_LATER_READING = 3


class _Form(NamedTuple):
    text: str
    rarity: float
    takes: int  # the particles that may precede it
    has_article: bool = False


def expand(text: str, prefixes: bool = False) -> list[str]:
    """The distinct written forms of a word or phrase that is given in any form, likely ones first.

    With `prefixes`, each form also comes with the usual prefixes, such as ב, ל and ו.
    """
    if not isinstance(text, str):
        raise LexiconError(f"expected a word or a phrase, but got {text!r:.80}")
    given, morphology = " ".join(text.split()), Morphology.load()
    items = parse_phrase(given)
    if len(items) == 1 and len(items[0].words) == 1:
        word = full_spelling(given, morphology) if given.isalpha() else items[0].word
        forms = list(_word_forms(word, morphology))
    else:
        located = infer_entry(Phrase(given), morphology, load_shipped().precedents)
        forms = list(_phrase_forms(Compiler(morphology).compile(located), morphology))
    if prefixes:
        forms += chain.from_iterable(map(_prefixed, list(forms)))
    forms.sort(key=lambda form: form.rarity)
    texts = [form.text for form in forms]
    is_plain = all(item.is_plain and len(item.words) == 1 for item in items)
    has_marks = not is_plain or any(item.varies or item.frozen for item in items)
    return list(dict.fromkeys(texts if has_marks else [given, *texts]))


def likely_forms(entry: CompiledEntry, morphology: Morphology) -> list[str]:
    forms = sorted(_phrase_forms(entry, morphology), key=lambda form: form.rarity)
    return list(dict.fromkeys(form.text for form in forms))


def _rarity(pos: str, cell: Inflection) -> float:
    feats = [f"{name}={value}" for name, value in cell.feats.items()]
    rarity = sum(_RARITY.get(feat, 0) for feat in feats) + _OTHER_SPELLING * (
        cell.script != "formal"
    )
    if pos == "VERB" and cell.feats.get("Gender") == "Fem":  # שמרה; and תשמורנה hardly occurs
        rarity += 1 + 3 * ("Number=Plur" in feats and "Tense=Pres" not in feats)
    if cell.suffix:
        rarity += _SUFFIXED.get(pos, _OTHER_SUFFIXED)
        rarity += 2 * (cell.suffix_feats.get("Person") != "3")
    return rarity


def _word_forms(word: str, morphology: Morphology) -> Iterator[_Form]:
    readings = _likely_readings(word, morphology)
    if not readings:
        yield from _unknown_word_forms(word)
    for place, lexeme in enumerate(readings):
        paradigm = morphology.forms(lexeme.id)
        for text, cell in paradigm:
            rarity = _rarity(lexeme.pos, cell) + _FOR_EACH_LATER_READING * place
            if lexeme.pos != "VERB" and cell.feats.get("Gender") != paradigm[0][1].feats.get(
                "Gender"
            ):
                rarity += _OTHER_GENDER
            if cell.feats.get("Definite") == "Cons":  # בתי is a whole word, though it needs another
                rarity += 1 if lexeme.pos == "NOUN" else _OTHER_SUFFIXED
            yield from _with_article(text, lexeme.pos, cell, rarity)


def _likely_readings(word: str, morphology: Morphology) -> list[Lexeme]:
    """The lexemes that the word is a plain form of: בבית is בית, and שמן is not ש and מן."""

    def oddness(analysis: Analysis) -> int:
        cell = analysis.inflection
        return (
            2 * sum(particle != "ה" for particle in analysis.prefixes)
            + 3 * bool(cell.suffix and analysis.pos != "ADP")
            + 3 * ("Mood" in cell.feats or cell.feats.get("Person") == "2")
            + (analysis.pos == "VERB" and "Definite" in analysis.feats)
        )

    known = standard(one for one in morphology.analyses(word) if one.lexeme.id)
    least = min(map(oddness, known), default=0)
    likely = sorted(
        (one for one in known if oddness(one) == least), key=lambda one: one.pos != "NOUN"
    )
    return list(dict.fromkeys(one.lexeme for one in likely))


def _unknown_word_forms(word: str) -> Iterator[_Form]:
    """It may be a name or a noun, so only its likeliest plural is guessed."""
    yield from _with_article(word, "NOUN", Inflection(), 0)
    if is_hebrew(word) and not word.endswith(("ים", "ות")):
        plurals = (
            form for form in guessed_forms(word, "NOUN") if form[1].feats.get("Number") == "Plur"
        )
        for text, cell in [next(plurals, (word, Inflection()))]:
            yield from _with_article(text, "NOUN", cell, _OTHER_SPELLING)


def _with_article(text: str, pos: str, cell: Inflection, rarity: float) -> Iterator[_Form]:
    taken = cell_takes(pos, cell)
    yield _Form(text, rarity, taken)
    if pos != "PROPN" and not cell.suffix and may_attach(_ARTICLE, pos, cell.feats):
        yield _Form(_attached(_ARTICLE, text), rarity + (0.5 if pos != "VERB" else 4), taken, True)


def _attached(prefixes: Prefixes, text: str) -> str:
    return attach(prefixes, text if "א" <= text[0] <= "ת" else f"-{text}")  # ב-PDF


def _prefixed(form: _Form) -> Iterator[_Form]:
    for place, letters in enumerate(_PREFIXES):
        sequence = SPELLINGS[letters].sequences[0]
        if needs(sequence) & ~form.takes:
            continue
        if form.has_article and letters[-1] in "בכל":  # בבית הלבן
            text = letters + form.text[1:]
        else:
            text = _attached(sequence, form.text)
        yield _Form(text, form.rarity + _PREFIXED + place / 2, 0)


def _phrase_forms(entry: CompiledEntry, morphology: Morphology) -> Iterator[_Form]:
    usual = entry.compiled.patterns[0]
    for realized in realize(_likely_patterns(entry), morphology):
        if not _is_well_formed(realized):
            continue
        analyses = [option.analysis for option in realized.options if option.analysis]
        first = realized.options[0]
        rarity = max((_rarity(one.pos, one.inflection) for one in analyses), default=0)
        rarity += 0.5 * any(option.definite for option in realized.options)
        rarity += _OTHER_SPELLING * (realized.pattern != usual)
        rarity += _OTHER_GENDER * bool(analyses and _is_other_gender(analyses[0], morphology))
        is_verb = realized.pattern.pos == "VERB" and first.analysis is not None
        taken = takes(
            realized.pattern.pos,
            first.analysis.inflection.feats if is_verb and first.analysis else {},
        )
        has_article = (
            realized.text.startswith("ה")
            and realized.pattern.pos in _NOMINAL_TAGS
            and (first.definite or bool(first.analysis and first.analysis.prefixes == ("ה",)))
        )
        yield _Form(realized.text, rarity, taken, has_article)


def _likely_patterns(entry: CompiledEntry) -> CompiledEntry:
    """Those of its first reading, in the order in which it is given and with no slot to fill."""
    usual = entry.compiled.patterns[0]
    opener = usual.terms[0].alternatives[0]
    patterns = tuple(
        pattern
        for pattern in entry.compiled.patterns
        if pattern.pos == usual.pos
        and pattern.terms[0].alternatives[0][:2] == opener[:2]
        and not pattern.terms[0].hprefix
        and not any(isinstance(step, Slot) and step.size == "+" for step in pattern.steps)
    )
    return entry._replace(compiled=entry.compiled._replace(patterns=patterns))


def _is_well_formed(realized: Realized) -> bool:
    """The matcher takes more than people write: בית חולי, קיבל את החלטה, התל אביב."""
    options, words = realized.options, realized.words
    last = options[-1].analysis
    if last and not options[-1].frozen and last.inflection.feats.get("Definite") == "Cons":
        return False
    if (
        options[0].frozen
        and options[0].definite
        and not realized.pattern.terms[0].alternatives[0].article
    ):
        return False
    if realized.pattern.pos != "VERB":
        return True
    if any(
        one.analysis and one.analysis.feats.get("Definite") in ("Cons", "Def")
        for one in options[:1]
    ):
        return False
    is_definite = any(one.definite or (one.analysis and one.analysis.suffix) for one in options[1:])
    return is_definite or "את" not in words[1:-1] or all(one.frozen for one in options[1:])


def _is_other_gender(analysis: Analysis, morphology: Morphology) -> bool:
    paradigm = morphology.forms(analysis.lexeme.id) if analysis.pos == "NOUN" else []
    return bool(paradigm) and paradigm[0][1].feats.get("Gender") != analysis.feats.get("Gender")
