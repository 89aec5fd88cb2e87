"""Whether the words in a slot look like the phrases that it may hold.

Each word is spelled as symbols, and each kind of phrase is a regular expression over them:

    N indefinite noun   D definite noun, name   C construct noun   K quantifier   Q number
    P pronoun           J adjective             A adverb           V anything else
    l ל    t את    s של    p another preposition    o a preposition's pronoun    w ו
    r ש or אשר          n לא                m a copula or modal
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice, product

from ...morphology.analysis import CONJUNCTION, PREPOSITION, SUBORDINATOR, Analysis

MAX_PHRASE_WORDS = 8  # the most that a slot with `fillers` holds, whatever the matcher's maximum
_MAX_SPELLINGS = 200

_CORE = "[CKQ]*(?:[ND]D{0,2}|[PQ])(?:[JPQ]A?){0,2}"  # כל יריביו החזקים
_NOUN_PHRASE = f"{_CORE}(?:s(?:o|{_CORE}))?(?:w{_CORE})?"  # הבן של השכנים וחבריו
FILLERS = {
    "subject": _NOUN_PHRASE,  # קיבלה הממשלה החלטה
    "dative": f"l(?:o|{_NOUN_PHRASE})",  # שברה לו את הלב
    "adverb": "A(?:wA)?",  # קיבלה אתמול החלטה
    "object": f"t(?:o|{_NOUN_PHRASE})",  # הביאה את המחיר בחשבון
    "prepositional": f"p[pl]?(?:o|{_NOUN_PHRASE})",  # קיבלה בישיבה החלטה
    "nominal": f"{_NOUN_PHRASE}(?:[pl]{_NOUN_PHRASE})?",  # אכל את כל יריביו בלי מלח
    "genitive": "C?DD?",  # יועץ הוועדה המשפטי
    "possessor": f"s(?:o|{_NOUN_PHRASE})",  # טמן את הראש שלו בחול
    "adjective": "[JP]",  # טמן את ראשו הקטן בחול
    "determiner": "[KQP]",  # חצה את כל הקווים האדומים
    "quantifier": "[pl][KQP][KQ]?",  # עמד בכל התנאים
    "marker": "t",  # קיבל את ההחלטה, for those who count את as no part of it
    "auxiliary": "[nm]",  # ההחלטה לא התקבלה
    # ההחלטה הקשה שהממשלה לא קיבלה; ההחלטה אותה עלינו לקבל
    "relative": f"[JP]{{0,2}}(?:so)?(?:r(?:to)?|to)(?:{_NOUN_PHRASE}|po)?[Anm]{{0,3}}",
}
_PREPOSITIONS = {"ל": "l", "את": "t", "של": "s"}
_FUNCTION_SYMBOLS = frozenset("ltsprV")
_NEGATIONS = ("לא", "אל", "אין")


def symbols(analysis: Analysis) -> str:
    particles, functions, _ = analysis.prefix_sequence
    spelled = "w" if CONJUNCTION in functions else ""
    if SUBORDINATOR in functions:
        if particles[0] != "ש":
            return "V"
        spelled = "r"
    if PREPOSITION in functions:
        spelled += _PREPOSITIONS.get(particles[functions.index(PREPOSITION)], "p")
    return spelled + _base_symbols(analysis)


def _base_symbols(analysis: Analysis) -> str:
    pos, feats = analysis.pos, analysis.feats
    if pos == "ADP":
        is_with = analysis.lemma == "את" and feats.get("Case") != "Acc"  # איתם
        symbol = "p" if is_with and analysis.suffix else _PREPOSITIONS.get(analysis.lemma, "p")
        return symbol + ("o" if analysis.suffix else "")
    if pos == "ADV":
        if analysis.lemma in _NEGATIONS:
            return "n"
        return "N" if PREPOSITION in analysis.prefix_sequence.functions else "A"  # מכאן
    if pos == "AUX" or analysis.lemma == "יש":
        return "m"
    if pos == "SCONJ" and analysis.lemma in ("ש", "אשר"):
        return "r"
    if pos == "DET":
        return "K"
    if feats.get("Definite") == "Cons":
        return "K" if pos == "NUM" else "C"
    if pos == "NOUN":
        return "D" if analysis.suffix or "Definite" in feats else "N"
    if pos == "ADJ" and PREPOSITION in analysis.prefix_sequence.functions:  # לאחרים
        return "N"
    return {"PROPN": "D", "X": "D", "NUM": "Q", "SYM": "Q", "PRON": "P", "ADJ": "J"}.get(pos, "V")


def possible_symbols(analyses: Iterable[Analysis]) -> frozenset[str]:
    """With no context to tell, a word that can be a preposition or a conjunction is one."""
    analyses = list(analyses)
    bare = {
        symbols(analysis)
        for analysis in analyses
        if analysis.pos in ("ADP", "CCONJ", "SCONJ") and not analysis.prefixes
    }
    if bare & _FUNCTION_SYMBOLS and not any(analysis.pos == "ADV" for analysis in analyses):
        return frozenset(bare)
    return frozenset(map(symbols, analyses))


def may_fill(fillers: tuple[str, ...], words: Sequence[Iterable[str]]) -> bool:
    """Whether some choice among each word's symbols spells such phrases."""
    spellings = islice(product(*map(sorted, words)), _MAX_SPELLINGS)
    return any(subject_place(fillers, spelling) is not None for spelling in spellings)


@lru_cache(maxsize=1 << 14)
def subject_place(fillers: tuple[str, ...], spelling: tuple[str, ...]) -> int | None:
    """Which word opens the subject: -1 if there is none, None if the words do not fit at all."""
    text = "".join(spelling)
    without_subject, with_subject = _grammar(fillers)
    if without_subject.fullmatch(text):
        return -1
    found = with_subject.fullmatch(text) if "subject" in fillers else None
    if not found:
        return None
    return sum(len("".join(spelling[: end + 1])) <= found.start(1) for end in range(len(spelling)))


@lru_cache(maxsize=256)
def _grammar(fillers: tuple[str, ...]) -> tuple[re.Pattern[str], re.Pattern[str]]:
    others = "|".join(FILLERS[name] for name in fillers if name != "subject") or "(?!)"
    # A noun phrase with no preposition can only come once: two in a row are any nouns at all.
    run = f"(?:{others}){{0,{1 if 'nominal' in fillers else 3}}}"
    return re.compile(run), re.compile(f"{run}({FILLERS['subject']}){run}")
