"""The forms of words that are no verb, noun or adjective: function words, numerals and names."""

from collections.abc import Iterator, Mapping

from ..text.letters import medial
from .analysis import Inflection
from .features import Features, parse_features
from .mila import UPOS_OF_CATEGORY, pronoun_features, to_ud
from .tagset import checked_features

Form = tuple[str, Inflection]

# The pronoun, then its ending on a singular stem and on a plural stem. | is where words are cut.
PRONOUN_ENDINGS = {
    "1p/MF/Sg": ("|י", "י|י"),  # אצלי, עליי
    "2p/M/Sg": ("|ך", "י|ך"),  # אצלך, עליך
    "2p/F/Sg": ("|ך", "יי|ך"),  # אצלך, עלייך
    "3p/M/Sg": ("|ו", "י|ו"),  # אצלו, עליו
    "3p/F/Sg": ("|ה", "י|ה"),  # אצלה, עליה
    "1p/MF/Pl": ("|נו", "י|נו"),  # אצלנו, עלינו
    "2p/M/Pl": ("|כם", "י|כם"),  # אצלכם, עליכם
    "2p/F/Pl": ("|כן", "י|כן"),  # אצלכן, עליכן
    "3p/M/Pl": ("|ם", "י|הם"),  # אצלם, עליהם
    "3p/F/Pl": ("|ן", "י|הן"),  # אצלן, עליהן
}
_DEFECTIVE_PLURAL_ENDINGS = {"1p/MF/Sg": "|י", "2p/F/Sg": "י|ך"}  # עלי, עליך

# What a category, or its `type`, says about a word: a tag if not the category's, and features.
_KINDS: dict[tuple[str, str | None], tuple[str | None, str]] = {
    ("conjunction", "subordinating"): ("SCONJ", ""),  # כי
    ("conjunction", "relativizing"): ("SCONJ", ""),  # אשר
    ("pronoun", "personal"): (None, "PronType=Prs"),  # הוא
    ("pronoun", "demonstrative"): (None, "PronType=Dem"),  # זה
    ("pronoun", "interrogative"): (None, "PronType=Int"),  # מי
    ("pronoun", "indefinite"): (None, "PronType=Ind"),  # מישהו
    ("pronoun", "reflexive"): (None, "PronType=Prs|Reflex=Yes"),  # עצמו
    ("numeral", "cardinal"): (None, "NumType=Card"),  # שלוש
    ("numeral", "ordinal"): ("ADJ", "NumType=Ord"),  # שלישי
    ("interrogative", None): (None, "PronType=Int"),  # מדוע
    ("negation", None): (None, "Polarity=Neg"),  # לא
    ("prefix", None): (None, "Prefix=Yes"),  # אנטי
    ("modal", None): (None, "VerbType=Mod"),  # צריך
    ("acronym", None): (None, "Abbr=Yes"),  # מנכ"ל
    ("foreign", None): (None, "Foreign=Yes"),  # דה
}


def closed_pos(category: str, attributes: Mapping[str, str]) -> str:
    pos, _ = _KINDS.get((category, attributes.get("type")), (None, ""))
    return attributes.get("pos") or pos or UPOS_OF_CATEGORY[category]


def stated_features(attributes: Mapping[str, str]) -> dict[str, str | None]:
    """The features that an element gives, in MILA's attributes or in UD's `feats`."""
    return to_ud(attributes) | checked_features(attributes.get("feats", ""))


def lexical_features(category: str, attributes: Mapping[str, str]) -> Features:
    """The features that every form of the word has."""
    _, feats = _KINDS.get((category, attributes.get("type")), (None, ""))
    return parse_features(feats).updated(**checked_features(attributes.get("feats", "")))


def inflect_closed(category: str, lemma: str, attributes: Mapping[str, str]) -> Iterator[Form]:
    shared = lexical_features(category, attributes)
    if '"' in lemma:
        shared = shared.updated(Abbr="Yes")
    yield lemma, Inflection(shared.updated(**to_ud(attributes)))
    if kind := attributes.get("suffixes"):
        plural = kind == "plural"
        default = lemma.removesuffix("י") if plural else lemma
        for number, stem in enumerate(attributes.get("stem", default).split()):
            yield from _with_pronouns(medial(stem), plural, shared, standard=number == 0)


def _with_pronouns(stem: str, plural: bool, feats: Features, standard: bool) -> Iterator[Form]:
    script = "formal" if standard else "variant"
    endings = [(code, pair[plural], script) for code, pair in PRONOUN_ENDINGS.items()]
    if plural:
        endings += [(code, end, "defective") for code, end in _DEFECTIVE_PLURAL_ENDINGS.items()]
    for code, ending, script in endings:
        link, _, suffix = ending.partition("|")
        yield stem + link + suffix, Inflection(feats, suffix, pronoun_features(code), script)
