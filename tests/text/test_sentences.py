from itertools import pairwise

import pytest

from spacy_hebmwe.text.sentences import sentence_starts
from spacy_hebmwe.text.tokens import split_text


def sentences(text, **options):
    tokens, spaces = split_text(text)
    written = [token + " " * space for token, space in zip(tokens, spaces, strict=True)]
    edges = [*sentence_starts(tokens, spaces, **options), len(tokens)]
    return ["".join(written[start:end]) for start, end in pairwise(edges)]


@pytest.mark.parametrize(
    "expected",
    [
        "ירד גשם. |נשארנו בבית.",
        "מי שם? |אני! |טוב...",
        'הוא אמר: "די." |אחר כך יצא.',
        '"מה קרה?" שאלה דנה. |איש לא ענה.',
        "הסופר י. ברנר גר כאן. |ביתו נהרס.",
        "הם לומדים בכיתה א. |המורה חדשה.",
        "1. המחיר עלה ב-3.5 אחוזים.",
        "הוא ניצח (כן!) בתחרות.",
        "ד\"ר כהן ופרופ' לוי באו. |\u05d4ם ישבו.",
        "כותרת\n|פסקה ראשונה\n\n|פסקה שנייה",
        "\n\nפתיחה. \u200f|המשך",
        "רציתי רק - - - |תודה רבה.",
        "נגמר.|התחלנו שוב.",
    ],
)
def test_boundaries(expected):
    assert sentences(expected.replace("|", "")) == expected.split("|")


def test_wrapped_lines_may_run_on():
    text = "שורה אחת\r\nנמשכת\r\n\r\nפסקה"
    assert sentences(text, line_breaks=False) == ["שורה אחת\r\nנמשכת\r\n\r\n", "פסקה"]
