"""How the suffixes of gender and number join a word.

In each table the first row whose ending fits applies, and that ending gives way to the new one.
"""

from ...text.letters import medial

Rules = tuple[tuple[str, str], ...]

# fmt: off
# Suffix: (ending of the masculine, feminine singular, feminine plural).
FEMININE_RULES = {
    "h": (
        ("וי", "ויה", "ויות"),   # פנוי, פנויה
        ("י", "ייה", "יות"),     # יהודי, יהודייה
        ("ה", "ה", "ות"),        # מורה, מורה
        ("", "ה", "ות"),         # גדול, גדולה
    ),
    "t": (
        ("ה", "ית", "ות"),       # מופנה, מופנית, מופנות
        ("", "ת", "ות"),         # עורך, עורכת; עיתונאי, עיתונאית
    ),
    "it": (
        ("ה", "ית", "יות"),      # מומחה, מומחית
        ("י", "ית", "יות"),      # חקלאי, חקלאית
        ("", "ית", "יות"),       # שחקן, שחקנית
    ),
}

# Suffix: (ending of the singular, ending of the plural).
MASCULINE_PLURAL_RULES: dict[str, Rules] = {
    "im": (
        ("וי", "ויים"),          # שינוי, שינויים
        ("י", "ים"),             # יהודי, יהודים; תנאי, תנאים
        ("ה", "ים"),             # מעשה, מעשים
        ("", "ים"),              # ספר, ספרים
    ),
    "wt": (
        ("ה", "ות"),             # שדה, שדות
        ("", "ות"),              # שולחן, שולחנות; אות, אותות
    ),
    "iim": (
        ("י", "יים"),            # מדיני, מדיניים; אי, איים
        ("", "יים"),             # גרב, גרביים
    ),
    "iwt": (
        ("ה", "יות"),            # פה, פיות
        ("י", "יות"),            # ואדי, ואדיות
        ("", "יות"),
    ),
    "awt": (
        ("ה", "אות"),            # מקווה, מקוואות
        ("א", "אות"),            # כיסא, כיסאות
        ("", "אות"),             # מרחץ, מרחצאות
    ),
}
FEMININE_PLURAL_RULES: dict[str, Rules] = {
    "im": (
        ("ה", "ים"),             # שנה, שנים
        ("ת", "ים"),             # שיבולת, שיבולים
        ("", "ים"),              # אבן, אבנים
    ),
    "wt": (
        ("ייה", "יות"),          # עירייה, עיריות
        ("ות", "ויות"),          # סמכות, סמכויות
        ("ה", "ות"),             # ממשלה, ממשלות
        ("ת", "ות"),             # מחברת, מחברות; משאית, משאיות
        ("", "ות"),              # ארץ, ארצות
    ),
    "iim": (
        ("ה", "תיים"),           # שפה, שפתיים
        ("", "יים"),             # עין, עיניים
    ),
    "iwt": (
        ("ה", "יות"),            # משנה, משניות
        ("י", "יות"),            # קלפי, קלפיות
        ("", "יות"),             # אות, אותיות
    ),
    "awt": (
        ("ה", "אות"),            # דוגמה, דוגמאות
        ("א", "אות"),            # סדנא, סדנאות
        ("ת", "אות"),            # שרשרת, שרשראות
        ("", "אות"),
    ),
}

# The construct of a feminine in ה, which is also its stem before a possessive suffix.
FEMININE_CONSTRUCT_RULES: Rules = (
    ("ייה", "יית"),              # עירייה, עיריית
    ("יה", "יית"),               # בעיה, בעיית
    ("ה", "ת"),                  # ממשלה, ממשלת
)
# The construct of a plural, which is also its stem before a possessive suffix.
PLURAL_CONSTRUCT_RULES: Rules = (
    ("ים", "י"),                 # ספרים, ספרי; שינויים, שינויי
    ("ין", "י"),                 # נישואין, נישואי
    ("", ""),                    # ממשלות, ממשלות
)
DUAL_CONSTRUCT_RULES: Rules = (
    ("יים", "י"),                # עיניים, עיני
    *PLURAL_CONSTRUCT_RULES,
)
# fmt: on


def apply_rules(rules: Rules, word: str) -> str:
    ending, new_ending = next(rule for rule in rules if word.endswith(rule[0]))
    return replace_ending(word, ending, new_ending)


def replace_ending(word: str, ending: str, new_ending: str) -> str:
    stem = word.removesuffix(ending)
    return medial(stem) + new_ending if new_ending else stem
