"""One `analysis` element of corpus XML as an Analysis. MILA's files leave some of it unsaid."""

from ..errors import InputError
from ..morphology import analysis as parts
from ..morphology import mila
from ..morphology.analysis import Analysis, Inflection, Lexeme, Prefixes
from ..morphology.features import NO_FEATURES, Features, parse_features
from ..text.normalize import lookup_key
from ..text.xml import Element
from .xml_writer import SUFFIX_FUNCTIONS, VERB_PHRASE

_UPOS_OF_ELEMENT = mila.UPOS_OF_CATEGORY | {
    VERB_PHRASE: "VERB",
    "numberExpression": "NUM",
    "wPrefix": "ADV",
}
# Where a category's `type` tells a finer tag.
_UPOS_OF_TYPE = {
    ("conjunction", "subordinating"): "SCONJ",  # כי
    ("conjunction", "relativizing"): "SCONJ",  # אשר
    ("participle", "noun"): "NOUN",  # שומר
    ("participle", "adjective"): "ADJ",  # מעניין
    ("interrogative", "pronoun"): "PRON",  # מי
    ("interrogative", "prodet"): "DET",  # איזה
    ("numeral", "numeral ordinal"): "ADJ",  # שלישי
}
_PREFIX_FUNCTIONS = {name: function for function, name in mila.PREFIX_FUNCTIONS.items()} | {
    "subordinatingConjunction": parts.SUBORDINATOR,  # ש
    "temporalSubConj": parts.SUBORDINATOR,  # כש
    "tenseInversion": parts.CONJUNCTION,  # ויאמר
}
# Values of MILA's that the lexicon does not use, as the nearest that it does.
_NEAREST_VALUES = {
    "dual and plural": "plural",
    "bareInfinitive": "infinitive",
    "passiveParticiple": "beinoni",
}
# The letters that a pronoun suffix may have, the longest first: עיני|נו, עלי|הם, ספר|ם.
_SUFFIX_LETTERS = {
    ("1", "Sing"): ("ני", "י"),
    ("1", "Plur"): ("נו",),
    ("2", "Sing"): ("ך",),
    ("2", "Plur"): ("כם", "כן"),
    ("3", "Sing"): ("הו", "ו", "ה"),
    ("3", "Plur"): ("הם", "הן", "ם", "ן"),
}


def is_true(value: str | None) -> bool:
    return (value or "").strip().lower() in ("true", "1")


def is_false(value: str | None) -> bool:
    return (value or "").strip().lower() in ("false", "0")


def upos_of(category: str, kind: str = "") -> str:
    return _UPOS_OF_TYPE.get((category, kind)) or _UPOS_OF_ELEMENT.get(category, "X")


def features_of(element: Element) -> Features:
    """A value that UD has no feature for, such as "absolute and construct", is left out."""
    values = {name: element.get(name, "") for name in mila.FEATURES_OF}
    if element.tag == "participle":
        values["tense"] = "beinoni"
    values = {name: _NEAREST_VALUES.get(value, value) for name, value in values.items()}
    known = {name: value for name, value in values.items() if value in mila.FEATURES_OF[name]}
    return NO_FEATURES.updated(**mila.to_ud(known))


def read_analysis(element: Element, surface: str) -> Analysis | None:
    """None for what is no analysis of a single word."""
    base = element.find("base")
    if base is None or base.find("MWE") is not None:
        return None
    if not len(base):
        raise InputError("<base> names no part of speech", line=base.sourceline)  # type: ignore[arg-type]
    category, key = base[0], lookup_key(surface)
    is_ours = base.get("upos") is not None
    prefixes = _read_prefixes(element, category, key, is_ours)
    feats = parse_features(base.get("feats", "")) if is_ours else features_of(category)
    if not is_ours and prefixes.definite:
        feats = feats.updated(Definite="Cons" if category.get("status") == "construct" else None)
    pos = base.get("upos") or upos_of(category.tag, category.get("type", ""))
    is_bound = is_false(base.get("standalone") if is_ours else element.get("standalone"))
    lexeme = Lexeme(
        base.get("lexiconPointer", ""),
        base.get("lexiconItem") or key[len("".join(prefixes.particles)) :] or key,
        pos,
        category.get("root") or None,
        "guess" if is_true(element.get("guess")) else "lexicon",
        not is_bound,
        category.get("type") if is_ours or pos == "PROPN" else None,
    )
    inflection = Inflection(feats, script=category.get("register", "formal"))
    return Analysis(prefixes, lexeme, _with_suffix(inflection, element, category, key))


def _read_prefixes(element: Element, category: Element, key: str, is_ours: bool) -> Prefixes:
    found = [prefix for prefix in element.findall("prefix") if prefix.get("surface")]
    particles = [prefix.get("surface", "") for prefix in found]
    functions = [
        _PREFIX_FUNCTIONS.get(prefix.get("function", ""), parts.ADVERB) for prefix in found
    ]
    hidden = False
    # MILA writes no prefix for the article, but marks the base as definite.
    if is_true(category.get("definiteness")) and parts.ARTICLE not in functions:
        rest = key[len("".join(particles)) :]
        if is_ours:
            own = parse_features(element.find("base").get("feats", ""))  # type: ignore[union-attr]
            hidden = bool(particles) and own.get("Definite") != "Def"
        elif particles and particles[-1][-1] in "בכל":
            hidden = True
        elif rest.startswith("ה"):
            particles.append("ה")
            functions.append(parts.ARTICLE)
    return Prefixes(tuple(particles), tuple(functions), hidden)


def _with_suffix(
    inflection: Inflection, element: Element, category: Element, key: str
) -> Inflection:
    suffix = element.find("suffix")
    if suffix is None:
        return inflection
    cases = {function: case for case, function in SUFFIX_FUNCTIONS.items()}
    case = cases.get(suffix.get("function", "").split(" ")[0])
    feats = features_of(suffix).updated(Case=case)
    if suffix.get("feats") is not None:
        feats = parse_features(suffix.get("feats", ""))
    letters = suffix.get("surface", "")
    if letters in mila.UNSPECIFIED:
        endings = _SUFFIX_LETTERS.get((feats.get("Person", ""), feats.get("Number", "")), ())
        # Only a verb has ני: in גני, the נ is the noun's own.
        endings = tuple(ending for ending in endings if ending != "ני" or category.tag == "verb")
        letters = next((ending for ending in endings if key.endswith(ending)), key[-1:])
    return inflection._replace(suffix=letters, suffix_feats=feats)
