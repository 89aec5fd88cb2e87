"""What the points of a word's first and last letters say about its prefixes and its ending."""

import re
from collections.abc import Callable

from ..analysis import ADVERB, ARTICLE, CONJUNCTION, PREPOSITION, RELATIVIZER, Analysis
from .letters import (
    DAGESH,
    HATAFS,
    HIRIQ,
    HOLAM,
    PATAH,
    QAMATS,
    SEGOL,
    SHVA,
    SIN_DOT,
    TSERE,
    Letter,
    sounds_of,
)

_GUTTURALS = "אהחער"  # they take no dagesh, so the vowel before them changes


def fits_prefixes(letters: list[Letter], analysis: Analysis) -> bool:
    particles, functions, hidden_article = analysis.prefix_sequence
    shows_dagesh = any(DAGESH in one.points and one.letter != "ו" for one in letters)
    place, last = -1, len("".join(particles)) - 1
    for particle, function in zip(particles, functions, strict=True):
        place += len(particle)
        (letter, vowel, points), following = letters[place], letters[place + 1]
        is_article = function in (ARTICLE, RELATIVIZER) or (hidden_article and place == last)
        if SIN_DOT in points:
            return False
        if not vowel:
            continue
        if function == CONJUNCTION:
            fits = vowel != HOLAM
        elif letter in "בכל" and function in (PREPOSITION, ADVERB) and not is_article:
            fits = _fits_preposition(vowel, following, analysis)
        else:
            fits = _fits_doubling("ה" if is_article else letter, vowel, following, shows_dagesh)
        if not fits:
            return False
    return True


def _fits_preposition(vowel: str, following: Letter, analysis: Analysis) -> bool:
    if vowel in (PATAH, SEGOL):  # only as the echo of a hataf: בַּחֲלוֹם
        return following.vowel in HATAFS + SHVA
    if vowel == HIRIQ:  # בִּדְבַר, לִילָדִים
        return following.vowel in SHVA
    if vowel == QAMATS:  # בָּזֶה, לָנֶצַח; before other nouns it is the article's
        return analysis.pos != "NOUN" or following.vowel in HATAFS
    return vowel == SHVA or (vowel == TSERE and following.letter == "א")  # לֵאלֹהִים


def _fits_doubling(letter: str, vowel: str, following: Letter, shows_dagesh: bool) -> bool:
    """ה, מ and ש double the next letter: הַבַּיִת, מִבַּיִת, שֶׁבָּא."""
    usual, before_guttural = {"ה": (PATAH, QAMATS + SEGOL), "מ": (HIRIQ, TSERE)}.get(
        letter, (SEGOL, "")
    )
    if following.letter in _GUTTURALS:  # הָעִיר, הֶהָרִים, מֵעִיר, מִחוּץ
        return vowel in usual + before_guttural
    may_lack_dagesh = following.vowel in SHVA or following.letter in "וי" or not shows_dagesh
    return vowel == usual and (DAGESH in following.points or may_lack_dagesh)


def _is_plural(analysis: Analysis) -> bool:
    return analysis.feats.get("Number") in ("Plur", "Dual")


def _is_plural_construct(analysis: Analysis) -> bool:
    return _is_plural(analysis) and analysis.feats.get("Definite") == "Cons" and not analysis.suffix


def _is_free(analysis: Analysis, gender: str) -> bool:
    return analysis.feats.get("Gender") == gender and not analysis.suffix


# An end of a transcript (see `Sounds`), and the readings of a noun or adjective that it rules out.
_NOMINAL_ENDINGS: dict[str, Callable[[Analysis], bool]] = {
    "i": lambda one: _is_plural(one) and (_is_plural_construct(one) or bool(one.suffix)),  # סִפְרִי
    "E": lambda one: not _is_plural_construct(one),  # סִפְרֵי
    r"aי\?": lambda one: _is_plural_construct(one) or bool(one.suffix and not _is_plural(one)),
    r"eה\?": lambda one: _is_free(one, "Fem"),  # מוֹרֶה
    r"(?<!י0ל)Aה\?": lambda one: _is_free(one, "Masc"),  # מוֹרָה, but לַיְלָה
    r"[aeEiou0][םן]\?": lambda one: one.suffix in ("ם", "ן"),  # שֶׁמֶן, but שְׁמָן
    r"uת\?": _is_plural,  # חֲבֵרוּת
    r"oת\?": lambda one: not _is_plural(one) and len(one.lemma) > 4,  # חֲבֵרוֹת, but אָחוֹת
    "0תA": lambda one: True,  # שָׁמַרְתָּ
}
_ENDINGS = [
    (re.compile(f"{end}$").search, rules_out) for end, rules_out in _NOMINAL_ENDINGS.items()
]


def fits_ending(letters: list[Letter], analysis: Analysis) -> bool:
    transcript, last = sounds_of(letters).transcript, letters[-1]
    if transcript.endswith("הA") or (transcript.endswith("Aה?") and DAGESH in last.points):
        return analysis.suffix == "ה" or analysis.pos == "PRON"  # עָלֶיהָ, בִּתָּהּ, עַצְמָהּ
    if analysis.suffix == "ה" and transcript.endswith(("Aה?", "eה?", "Eה?")):
        return transcript.endswith("eנAה?")  # שָׂרָה has no pronoun, but מִמֶּנָּה has
    if analysis.suffix == "ו" and transcript.endswith("u"):
        return transcript.endswith(("הu", "eנu"))  # לוּ has no pronoun, but מִמֶּנּוּ has
    if analysis.pos not in ("NOUN", "ADJ"):
        return True
    return not any(ends(transcript) and rules_out(analysis) for ends, rules_out in _ENDINGS)
