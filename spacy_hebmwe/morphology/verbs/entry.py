"""A verb entry's attributes, checked, and the classes that its lemma and root put it in."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ...errors import LexiconError
from ...text.letters import medial, with_final
from ...text.normalize import lookup_key
from .cells import cells_of
from .conjugations import BINYANIM, METATHESIS, Conjugation
from .spelling import encode_radical, encode_stem, spell

VOICES = {"active": "Act", "middle": "Mid", "passive": "Pass"}
DEFAULT_VOICE = {"nifal": "middle", "hitpael": "middle", "pual": "passive", "hufal": "passive"}
TRANSITIVE_BINYANIM = ("paal", "piel", "hifil")
SUFFIX_KINDS = ("infinitive", "finite", "gerund", "none")

_is_root = re.compile("(?:[א-ת]'?){3,6}").fullmatch
_letters = re.compile(".'?").findall


class Root(NamedTuple):
    first: str
    middle: str
    last: str

    @classmethod
    def parse(cls, text: str) -> "Root":
        """Read כתב, כ.ת.ב or כ־ת־ב. A last י is the weak ה: בני is בנה."""
        plain = medial(re.sub('[-." ]', "", lookup_key(text)))
        if not _is_root(plain):
            raise LexiconError(f"a root is three to six Hebrew letters, not {text!r}")
        first, *middle, last = _letters(plain)
        return cls(first, "".join(middle), "ה" if last == "י" else last)

    def fill(self, patterns: str) -> str:
        """Put the letters of the root into patterns that `prepare` made."""
        first, middle, last = map(encode_radical, self)
        return patterns.replace("1", first).replace("2", middle).replace("3", last)


class Verb(NamedTuple):
    """All that a paradigm depends on, but for the letters of the root."""

    binyan: str
    conjugations: tuple[Conjugation, ...]
    ends_in_h: bool
    infix: str  # what the תפ of a hitpael stem becomes
    voice: str = "Act"
    passive_participle: bool = False
    suffixes: frozenset[str] = frozenset()

    def is_weak(self, conjugation: Conjugation) -> bool:
        return self.ends_in_h and not conjugation.sounds_final_h

    def prepare(self, pattern: str) -> str:
        """Apply the metathesis, and number the radicals."""
        pattern = encode_stem(pattern.replace("תפ", self.infix) if self.infix else pattern)
        return pattern.replace("פ", "1").replace("ע", "2").replace("ל", "3").replace("L", "ל")


def plain_verb(binyan: str, conjugations: tuple[Conjugation, ...], root: Root) -> Verb:
    infix = METATHESIS.get(root.first, "") if binyan == "hitpael" else ""
    voice = VOICES[DEFAULT_VOICE.get(binyan, "active")]
    return Verb(binyan, conjugations, root.last == "ה", infix, voice)


def read_entry(lemma: str, attributes: Mapping[str, str]) -> tuple[Verb, Root]:
    for name in ("binyan", "root"):
        if not attributes.get(name):
            raise LexiconError(f"a verb needs the attribute {name}")
    root = Root.parse(attributes["root"])
    binyan = _one_of("binyan", attributes["binyan"], BINYANIM)
    conjugations = _conjugations(lemma, binyan, root, attributes.get("like", "").split())
    voice = attributes.get("voice", DEFAULT_VOICE.get(binyan, "active"))
    passive = attributes.get("passiveParticiple", "true")
    suffixes = attributes.get("suffixes", "infinitive" if binyan in TRANSITIVE_BINYANIM else "")
    verb = plain_verb(binyan, conjugations, root)._replace(
        voice=VOICES[_one_of("voice", voice, VOICES)],
        passive_participle=_one_of("passiveParticiple", passive, ("true", "false")) == "true",
        suffixes=frozenset(_one_of("suffixes", kind, SUFFIX_KINDS) for kind in suffixes.split()),
    )
    return verb, root


def default_conjugations(binyan: str, root: Root) -> list[Conjugation]:
    letters = "".join(root).replace("'", "")
    return [each for each in BINYANIM[binyan] if re.match(each.roots, letters)]


def citation_forms(binyan: str, conjugation: Conjugation, root: Root) -> list[str]:
    """The spellings of the past third person masculine singular, the standard one first."""
    pattern = _citation_pattern(plain_verb(binyan, (conjugation,), root))
    return [forms[0] for _, forms in spell(root.fill(pattern))]


@cache
def _citation_pattern(verb: Verb) -> str:
    (conjugation,) = verb.conjugations
    return verb.prepare(next(cells_of(conjugation, verb.binyan, verb.is_weak(conjugation))).pattern)


def _conjugations(
    lemma: str, binyan: str, root: Root, models: list[str]
) -> tuple[Conjugation, ...]:
    if not models:
        return (_giving(lemma, binyan, root, default_conjugations(binyan, root)),)
    by_model = {each.model: each for each in BINYANIM[binyan]}
    named = [by_model[_one_of("like", model, by_model)] for model in models]
    return tuple(_giving(lemma, binyan, root, [conjugation]) for conjugation in named)


def _giving(lemma: str, binyan: str, root: Root, candidates: list[Conjugation]) -> Conjugation:
    """The first class that gives the lemma in standard spelling, or failing that in another."""
    spellings = [citation_forms(binyan, candidate, root) for candidate in candidates]
    for depth in (1, None):
        for candidate, forms in zip(candidates, spellings, strict=True):
            if lemma in forms[:depth]:
                return candidate
    letters = with_final("".join(root))
    if not candidates:
        raise LexiconError(f"{binyan} has no verbs with a root like {letters}")
    expected = " or ".join(dict.fromkeys(forms[0] for forms in spellings))
    raise LexiconError(f"the root {letters} in {binyan} gives {expected}, not {lemma}")


def _one_of(name: str, value: str, allowed: Mapping[str, object] | tuple[str, ...]) -> str:
    if value not in allowed:
        raise LexiconError(f"{name} is {value!r}, but must be one of: {', '.join(allowed)}")
    return value
