"""The written forms of a word or a phrase, for search queries."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..errors import LexiconError
from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from ..morphology.analyzer import Morphology
from ..morphology.prefixes import (
    CLAUSAL,
    SPELLINGS,
    Takes,
    attach,
    cell_takes,
    may_attach,
    needs,
    takes,
)
from ..text.normalize import is_pointed
from .generation import SLOT_MARK, Realized, realize
from .inference import infer_entry
from .inference.builder import standard
from .inference.spellings import is_hebrew, unpointed
from .lexicon.compiler import Compiler
from .lexicon.entry import SURFACE, Entry, Located, Phrase, Realization
from .lexicon.notation import parse_phrase
from .lexicon.own_words import guessed_forms
from .matching.evidence import is_construct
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
_AS_GIVEN = 7  # the other spellings of a phrase that inflects
_PREFIXED = 3
_FOR_EACH_LATER_READING = 5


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
        forms = list(_word_forms(unpointed(given, items, morphology)[0].word, morphology))
    else:
        entry = infer_entry(Phrase(given), morphology, load_shipped().precedents).entry
        forms = list(_phrase_forms(entry, morphology))
    if prefixes:
        forms += chain.from_iterable(map(_prefixed, list(forms)))
    forms.sort(key=lambda form: form.rarity)
    texts = [form.text for form in forms]
    is_plain = all(item.is_plain and len(item.words) == 1 for item in items)
    has_marks = not is_plain or any(item.varies or item.frozen for item in items)
    return list(dict.fromkeys(texts if has_marks or is_pointed(given) else [given, *texts]))


def likely_forms(entry: Entry, morphology: Morphology) -> list[str]:
    forms = sorted(_phrase_forms(entry, morphology), key=lambda form: form.rarity)
    return list(dict.fromkeys(form.text for form in forms))


def _rarity(pos: str, cell: Inflection) -> float:
    feats = [f"{name}={value}" for name, value in cell.feats.items()]
    rarity = sum(_RARITY.get(feat, 0) for feat in feats) + _OTHER_SPELLING * (
        cell.script != "formal"
    )
    if cell.feats.get("Voice") == "Pass" and cell.feats.get("HebBinyan") == "PAAL":  # שמור
        rarity += 5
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
            one for one in guessed_forms(word, "NOUN") if one[1].feats.get("Number") == "Plur"
        )
        for text, cell in islice(plurals, 1):
            yield from _with_article(text, "NOUN", cell, _OTHER_SPELLING)


def _with_article(text: str, pos: str, cell: Inflection, rarity: float) -> Iterator[_Form]:
    taken = cell_takes(pos, cell) & (CLAUSAL if pos == "VERB" else ~Takes.NOTHING)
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


def _phrase_forms(entry: Entry, morphology: Morphology) -> Iterator[_Form]:
    """The matcher takes more than people write, so only the likeliest realizations are used."""
    cited, compiler = entry.citation.split(), Compiler(morphology)
    forms = [
        (one, base_rarity)
        for realization, base_rarity in _likely_realizations(entry)
        for one in realize(compiler.compile(Located(entry.narrowed([realization]))), morphology)
    ]
    dangling = {one.text for one, _ in forms if _ends_in_construct(one)}
    for one, base_rarity in forms:
        # With a suffix, בית חולי is a form after all, but no one would read it so.
        last = one.options[-1].analysis
        if _ends_in_construct(one) or (last and last.suffix and one.text in dangling):
            continue
        if _is_well_formed(one, cited):
            rarity = base_rarity + _phrase_rarity(one, cited, morphology)
            taken = 0 if base_rarity == _AS_GIVEN else _taken(one)
            yield _Form(one.text, rarity, taken, _has_article(one))


def _likely_realizations(entry: Entry) -> list[tuple[Realization, float]]:
    usual, *others = (one for one in entry.permutations[0].realizations if not one.pos)
    plurals = [one for one in others if "number=plural" in one.words[0].inflect]  # מנהלי המחלקות
    return [
        (usual, 0),
        *((one, _OTHER_SPELLING) for one in plurals[:1]),
        *((one, _AS_GIVEN) for one in others[-1:]),
    ]


def _ends_in_construct(realized: Realized) -> bool:
    """בית חולי needs another word."""
    last = realized.options[-1]
    return bool(last.analysis and not last.frozen and is_construct(last.analysis))


def _is_well_formed(realized: Realized, cited: list[str]) -> bool:
    pattern, words, options = realized
    if any('"' in word for word in words) and not any('"' in word for word in cited):
        return False
    agreeing = {place for places, _ in pattern.agreements for place in places}
    for place, (term, option) in enumerate(zip(pattern.terms, options, strict=True)):
        is_string = term.alternatives[0].kind == SURFACE
        if option.definite and words[place] not in cited:
            follows_bound = place - 1 in agreeing and options[place - 1].frozen  # דו הסטרי
            if follows_bound or (is_string and place not in agreeing):
                return False
    return pattern.pos != "VERB" or _is_well_formed_clause(realized, cited)


def _is_well_formed_clause(realized: Realized, cited: list[str]) -> bool:
    """Not קיבל את החלטה, קיבל ההחלטה or נפל את האסימון."""
    verb, *rest = realized.options
    if verb.analysis and not verb.frozen and "Definite" in verb.analysis.feats:
        return False
    if all(option.frozen for option in rest) or not realized.pattern.terms[1:]:
        return True
    if SLOT_MARK in realized.text:
        return not any(option.definite for option in rest) or realized.words[1:] == cited[1:]
    has_marker = realized.words[1] == "את"
    if cited[1] in realized.words[1:3] and rest[realized.words[1:].index(cited[1])].definite:
        return not has_marker  # it is given with the article and no את, so it is the subject
    is_object = not realized.pattern.terms[1].alternatives[0].particles and (
        has_marker or not rest[0].frozen
    )
    has_article = any(option.definite for option in rest)
    has_suffix = any(one.analysis and one.analysis.suffix and not one.frozen for one in rest)
    return not is_object or (has_article or has_suffix if has_marker else not has_article)


def _phrase_rarity(realized: Realized, cited: list[str], morphology: Morphology) -> float:
    analyses = [option.analysis for option in realized.options if option.analysis]
    # The suffix of יצא מדעתו belongs to the phrase.
    needs_suffix = all(one.suffix for one in standard(morphology.analyses(cited[-1])))
    cells = [
        one.inflection._replace(suffix=None) if needs_suffix else one.inflection for one in analyses
    ]
    rarity = max(
        (_rarity(one.pos, cell) for one, cell in zip(analyses, cells, strict=True)), default=0
    )
    rarity += _OTHER_SUFFIXED * (needs_suffix and not any(one.suffix for one in analyses))
    rarity += 0.5 * any(option.definite for option in realized.options)
    rarity += _OTHER_GENDER * bool(analyses and _is_other_gender(analyses[0], morphology))
    if realized.pattern.pos == "VERB" and realized.words[1:] != cited[1:]:
        rarity += 3 + sum(one.feats.get("Number") == "Plur" for one in analyses[1:])
    return rarity


def _taken(realized: Realized) -> int:
    pos, first = realized.pattern.pos, realized.options[0].analysis
    if pos == "VERB":
        return takes(pos, first.inflection.feats if first else {}) & CLAUSAL
    return takes(pos, {})


def _has_article(realized: Realized) -> bool:
    first = realized.options[0]
    is_definite = first.definite or bool(first.analysis and first.analysis.prefixes == ("ה",))
    return is_definite and realized.text.startswith("ה") and realized.pattern.pos in _NOMINAL_TAGS


def _is_other_gender(analysis: Analysis, morphology: Morphology) -> bool:
    paradigm = morphology.forms(analysis.lexeme.id) if analysis.pos == "NOUN" else []
    return bool(paradigm) and paradigm[0][1].feats.get("Gender") != analysis.feats.get("Gender")
