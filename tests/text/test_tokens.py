import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_hebmwe.text.normalize import lookup_key, text_offset
from spacy_hebmwe.text.tokens import MAX_TOKEN_LENGTH, split_text

HEBREW_TEXT = st.text("אבהולמשךן \n\t\"'״׳־-.,?()19aZ\u05b7\u05bc\u200f\ufb4b", max_size=40)


@pytest.mark.parametrize(
    "expected",
    [
        'בצה"ל',
        'לח"כים',
        'המנכ"לית',
        'מ"כים',
        "ה'תשפ\"ג",
        "דו״חות",
        "צה''ל",
        'ב|"|הארץ|"',
        'וה|"|מומחים|"|,',
        "ל|”|בית",
        'אמר|"|שלום|"',
        "ג'ירפה",
        "צ'רצ'יל",
        "וכו'|.",
        "'|שלום|'",
        "ב|'|הארץ|'|,",
        "בית|־|ספר",
        "ב|-|2019",
        "ב2019",
        "בPython",
        "סעיף|5",
        "38ה|(|א|)",
        "3.5|%",
        "1,200|₪",
        "12:30",
        "1948|–|1954",
        "COVID-19",
        "ת.ז.",
        "סוף|.|התחלה",
        "רגע|...",
        "מה|?!",
        "https://example.org/a?b=1|.",
        "(|https://example.org/דף|)",
        "https://example.org/a_(b)",
        "ב|-|www.example.org",
        "dana@example.org|,",
        "בְּרֵאשִׁית",
        "\u200f|בבית|\u200e",
        "מי\u00adלה",
        "יופי|👍🏽",
    ],
)
def test_cuts(expected):
    assert split_text(expected.replace("|", ""))[0] == expected.split("|")


def test_a_quote_closes_on_a_later_word_than_an_abbreviation():
    assert split_text("'פרופ' כהן אמר'")[0] == ["'", "פרופ'", "כהן", "אמר", "'"]


def test_only_one_space_belongs_to_a_token():
    assert split_text(" א  ב\nג ") == (
        [" ", "א", " ", "ב", "\n", "ג"],
        [False, True, False, False, False, True],
    )


@pytest.mark.parametrize("unit", ["א", "a.", 'א"', "1,", "א."])
def test_an_endless_run_is_cut(unit):
    tokens, _ = split_text(unit * 5000)
    assert "".join(tokens) == unit * 5000
    assert max(map(len, tokens)) <= MAX_TOKEN_LENGTH


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.text() | HEBREW_TEXT)
def test_nothing_is_lost(text):
    tokens, spaces = split_text(text)
    assert all(tokens)
    assert "".join(t + " " * space for t, space in zip(tokens, spaces, strict=True)) == text


def test_lookup_key_folds_what_writers_vary():
    assert lookup_key("\u200fדּוֹ״חַ") == lookup_key("ד\ufb4b''ח") == 'דו"ח'


def test_points_stay_on_their_letter():
    word = "בַּבַּיִת"
    assert word[: text_offset(word, 1)] == "בַּ"
