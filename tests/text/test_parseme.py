import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text.parseme import read_parseme

PARSEMETSV = """\
# sentid: 1
1 היא _ _
2 שמה _ 1:LVC;2:ID
3 לב _ 1
4 לכך nsp 2
5 . _ _

1 תודה
"""
CUPT = """\
# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC PARSEME:MWE
1-2 ושמה _ _ _ _ _ _ _ _ _
1 ו ו CCONJ _ _ 2 cc _ _ *
2 שמה שם VERB _ Tense=Past 0 root _ _ 1:VID
2.1 היא _ _ _ _ _ _ _ _ *
3 לב לב NOUN _ _ 2 obj _ SpaceAfter=No 1
4 . . PUNCT _ _ 2 punct _ _ *
"""


@pytest.fixture
def read(tmp_path):
    def read(text):
        lines = [line if line[:1] == "#" else line.replace(" ", "\t") for line in text.split("\n")]
        (tmp_path / "gold").write_text("\n".join(lines), "utf-8")
        return list(read_parseme(tmp_path / "gold"))

    return read


def test_parsemetsv(read):
    first, second = read(PARSEMETSV)
    assert first.text == "היא שמה לב לכך."
    assert first.expressions == [("LVC", (1, 2)), ("ID", (1, 3))]
    assert (second.text, second.expressions, second.line) == ("תודה", [], 8)


def test_cupt(read):
    [sentence] = read(CUPT)
    assert sentence.text == "ושמה לב."
    assert sentence.tokens[0].words == range(2)
    assert sentence.words[1] == ("שמה", "שם", "VERB", "Tense=Past")
    assert sentence.expressions == [("VID", (1, 2))]


def test_a_lost_blank_line_does_not_join_sentences(read):
    assert len(read(CUPT + CUPT)) == len(read(PARSEMETSV.replace("\n\n", "\n"))) == 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("1:VID", "VID", "line 4: 'VID' is not an expression code"),
        ("3 לב", "5 לב", "line 6: word id '5' where 3 was expected"),
        (" obj _", "", "line 6: the file has 11 tab-separated columns, this line has 9"),
        ("1-2", "1-9", "ends before word 9"),
    ],
)
def test_errors_name_the_line(read, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(CUPT.replace(old, new))
