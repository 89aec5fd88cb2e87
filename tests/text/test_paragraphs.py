from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_hebmwe.text.paragraphs import split_paragraphs


def test_a_line_is_a_paragraph_with_its_place():
    found = list(split_paragraphs(["שורה אחת\n\n  \nשו", "רה שנייה"]))
    assert found == [("שורה אחת", 0, 1), ("שורה שנייה", 13, 4)]


def test_wrapped_text_ends_paragraphs_at_blank_lines():
    found = list(split_paragraphs(["בית\nספר\n \n\nגן\nילדים\n"], wrapped=True))
    assert found == [("בית ספר", 0, 1), ("גן ילדים", 11, 5)]


def test_a_long_line_is_cut_between_sentences():
    sentence = "עורכי הדין של י. כהן נפגשו אתמול. "
    parts = [part.text for part in split_paragraphs([sentence * 100], limit=400)]
    assert "".join(parts) == sentence * 100
    assert len(parts) > 5
    assert all(part.endswith("אתמול. ") and len(part) <= 400 for part in parts)


def test_a_long_line_with_no_stops_is_cut_between_words():
    parts = [part.text for part in split_paragraphs(["מילים " * 100], limit=50)]
    assert {word for part in parts for word in part.split()} == {"מילים"}


def test_an_endless_line_streams():
    def endless():
        while True:
            yield "א" * 1000

    assert next(split_paragraphs(endless(), limit=5000)).text == "א" * 5000


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text("אב. \n", max_size=200), st.integers(1, 30))
def test_only_whitespace_is_lost_wherever_chunks_end(text, size):
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    parts = list(split_paragraphs(chunks, limit=20))
    assert parts == list(split_paragraphs([text], limit=20))
    assert all(text.startswith(part.text, part.offset) for part in parts)
    assert "".join("".join(part.text for part in parts).split()) == "".join(text.split())
