"""The whole paradigm of a noun or an adjective."""

from collections.abc import Mapping

from ...text.letters import medial
from ..analysis import Inflection
from .cells import (
    AFTER_CONSONANT,
    AFTER_HIRIQ,
    AFTER_PLURAL,
    AFTER_SEGOL,
    DEFECTIVE,
    DUAL,
    FEMININE,
    MASCULINE,
    PLURAL,
    SINGULAR,
    STANDARD,
    cell,
    possessive_endings,
    respelled,
)
from .entry import Entry, read_entry
from .spelling import defective_spellings, is_fuller, respell
from .suffixes import (
    DUAL_CONSTRUCT_RULES,
    FEMININE_CONSTRUCT_RULES,
    FEMININE_PLURAL_RULES,
    FEMININE_RULES,
    MASCULINE_PLURAL_RULES,
    PLURAL_CONSTRUCT_RULES,
    apply_rules,
    replace_ending,
)

Forms = list[tuple[str, Inflection]]


def inflect_nominal(category: str, lemma: str, attributes: Mapping[str, str]) -> Forms:
    """Every form of a "noun" or an "adjective", the standard spellings before the others."""
    entry = read_entry(category, lemma, attributes)
    forms = _forms(entry)
    standard = [form for form in forms if form[1].script == STANDARD]
    seen = set(standard)
    paradigm = list(dict.fromkeys(standard))
    for form in [*forms, *_other_spellings(entry, forms)]:
        if form[1].script != STANDARD:
            plain = (form[0], respelled(form[1], STANDARD))
            if plain not in seen:
                seen.add(plain)
                paradigm.append(form)
    return paradigm


def _forms(entry: Entry) -> Forms:
    if entry.number != "singular":
        return _plural(entry, entry.lemma, entry.gender, entry.plural_construct)
    forms = _singular(entry, entry.lemma, entry.gender, entry.construct, entry.inflection_base)
    for plural in entry.plurals:
        forms += _plural(entry, _suffixed(entry, plural), entry.gender, entry.plural_construct)
    for dual in entry.duals:
        forms.append(
            (_suffixed(entry, "iim" if dual == "true" else dual), cell(entry.gender, DUAL))
        )
    for feminine in entry.feminines:
        singular, plural = _feminine(entry, feminine)
        forms += _singular(entry, singular, FEMININE, entry.feminine_construct)
        if entry.plurals:
            for form in entry.feminine_plurals or (plural,):
                forms += _plural(entry, form, FEMININE)
    return forms


def _suffixed(entry: Entry, suffix: str) -> str:
    """The plural or dual that an entry names by its suffix, or gives whole."""
    if suffix not in MASCULINE_PLURAL_RULES:
        return suffix
    tables = MASCULINE_PLURAL_RULES if entry.gender == MASCULINE else FEMININE_PLURAL_RULES
    if entry.inflection_base:
        return apply_rules(tables[suffix][-1:], entry.inflection_base)
    return apply_rules(tables[suffix], entry.lemma)


def _feminine(entry: Entry, suffix: str) -> tuple[str, str]:
    """The feminine singular and plural."""
    if suffix not in FEMININE_RULES:
        return suffix, apply_rules(FEMININE_PLURAL_RULES["wt"], suffix)
    word = entry.inflection_base or entry.lemma
    rules = FEMININE_RULES[suffix][-1:] if entry.inflection_base else FEMININE_RULES[suffix]
    ending, singular, plural = next(rule for rule in rules if word.endswith(rule[0]))
    return replace_ending(word, ending, singular), replace_ending(word, ending, plural)


def _singular(
    entry: Entry, word: str, gender: str, construct: str | None, base: str | None = None
) -> Forms:
    forms = [(word, cell(gender, SINGULAR))]
    if not _has_construct(entry):
        return forms
    takes_tav = gender != MASCULINE and word.endswith("ה")
    state = construct or (apply_rules(FEMININE_CONSTRUCT_RULES, word) if takes_tav else word)
    forms.append((state, cell(gender, SINGULAR, construct=True)))
    if not entry.possessive:
        return forms
    if base and not construct and not takes_tav:  # לב, ליבו
        stem, kind = base, AFTER_CONSONANT
    elif state.endswith("י") and not word.endswith("י"):  # אב, אבי, אביו
        stem, kind = state[:-1], AFTER_HIRIQ
    elif state.endswith("ה"):  # מורה, מורהו
        stem, kind = state[:-1], AFTER_SEGOL
    else:
        stem, kind = state, AFTER_CONSONANT
    return forms + _possessed(stem, gender, SINGULAR, kind)


def _plural(entry: Entry, word: str, gender: str, constructs: tuple[str, ...] = ()) -> Forms:
    forms = [(word, cell(gender, PLURAL))]
    if not _has_construct(entry):
        return forms
    # In עיניים both yods belong to the suffix; in שינויים and חיים one belongs to the stem.
    stem_has_yod = entry.number == "plural" or entry.lemma.endswith(("י", "יה"))
    rules = PLURAL_CONSTRUCT_RULES if stem_has_yod else DUAL_CONSTRUCT_RULES
    for state in constructs or (apply_rules(rules, word),):
        forms.append((state, cell(gender, PLURAL, construct=True)))
        if entry.possessive:
            forms += _possessed(state.removesuffix("י"), gender, PLURAL, AFTER_PLURAL)
    return forms


def _has_construct(entry: Entry) -> bool:
    """Adjectives govern a noun (קצר רואי, רבת השפעה), except those derived by ־י."""
    return entry.is_noun or not (entry.lemma.endswith("י") and entry.feminines == ("t",))


def _possessed(stem: str, gender: str, number: str, kind: int) -> Forms:
    stem = medial(stem)
    endings = possessive_endings(gender, number, kind, stem.endswith("י"))
    return [(stem + ending, inflection) for ending, inflection in endings]


def _other_spellings(entry: Entry, forms: Forms) -> Forms:
    words = [entry.lemma, *entry.plurals]
    if entry.lemma.endswith("י") and "h" in entry.feminines:
        words.append(_feminine(entry, "h")[0])
    pairs = [(word, spelling) for word in words for spelling in defective_spellings(word)]
    if entry.number == "dual":  # צהריים, צהרים
        pairs.append((entry.lemma, entry.lemma[:-2] + "ם"))
    others: Forms = []
    if pairs:
        texts = [text for text, _ in forms]
        for standard, spelling in pairs:
            others += [
                (text, respelled(forms[index][1], script))
                for index, text, script in respell(texts, standard, spelling)
            ]
    if entry.inflection_base and is_fuller(entry.inflection_base, entry.lemma):  # ליבו, לבו
        plain = _forms(entry._replace(inflection_base=None))
        others += [(text, respelled(inflection, DEFECTIVE)) for text, inflection in plain]
    return others
