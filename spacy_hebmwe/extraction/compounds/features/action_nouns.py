"""Telling an action noun by its pattern. It takes any object as a modifier: הגשת הדוח."""

import re
from functools import lru_cache

from ....morphology.analyzer import Morphology
from ....text.letters import medial, with_final

# The noun's pattern, and the verb that must then exist. Final letters are written as medial ones.
_PATTERNS = (
    (r"(..)י(.)ה", r"\1\2"),  # בדיקה, בדק
    (r"(..)ייה", r"\1ה"),  # בנייה, בנה
    (r"(.י.)ו([^י])", r"\1\2"),  # ביצוע, ביצע
    (r"(.י.)וי", r"\1ה"),  # ניכוי, ניכה
    (r"(...)ו(.)", r"\1\2"),  # פרסום, פרסם
    (r"(ה.{1,2})(.)ה", r"\1י\2"),  # העברה, העביר; הגשה, הגיש
    (r"(ה..)אה", r"\1ה"),  # העלאה, העלה
    (r"(ה.{4,5})ות", r"\1"),  # השתתפות, השתתף
    (r"הי(...)ות", r"נ\1"),  # היעדרות, נעדר
)


@lru_cache(maxsize=1 << 14)
def is_action_noun(lemma: str) -> bool:
    letters = medial(lemma)
    verbs = (m.expand(verb) for noun, verb in _PATTERNS if (m := re.fullmatch(noun, letters)))
    return any(Morphology.load().lexemes(with_final(verb), "VERB") for verb in verbs)
