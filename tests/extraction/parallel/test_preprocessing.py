import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.extraction.corpus.annotation import Annotator
from spacy_hebmwe.extraction.parallel.dictionary import read_dictionary
from spacy_hebmwe.extraction.parallel.english import english_sentence
from spacy_hebmwe.extraction.parallel.hebrew import hebrew_sentences


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("And I told her to keep away from the person.", "and i tell she keep away from person"),
        ("They're going to the houses", "they go to house"),
        ("Dana’s dog can't swim, and won't.", "dana dog can not swim and will not"),
        ("A well-known U.S. city was 3.5 miles off", "well know u.s. city be 3.5 mile off"),
    ],
)
def test_english_lemmas(text, lemmas):
    assert english_sentence(text).lemmas == lemmas.split()


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("ואמרתי לה שהילדים בבית.", "ו אני אמר ל היא ש ילד ב בית"),
        ("אני לא ראיתי את הכלב", "אני לא ראה כלב"),
        ("השכנים הזמינו אותנו", "שכן הזמין אנחנו"),
    ],
)
def test_hebrew_lemmas(text, lemmas):
    assert hebrew_sentences(Annotator(), [text])[0].lemmas == lemmas.split()


def test_units_know_their_space_separated_words():
    _, sentence = hebrew_sentences(Annotator(), ["שלום", 'הוא , גר "בבית־ספר" ישן'])
    assert [sentence.chunks[unit.word] for unit in sentence.units] == [0, 2, 3, 3, 3, 4]


def test_dictionary_reads_points_marks_and_glosses(tmp_path):
    path = tmp_path / "words.tsv"
    rows = ["!בֹּקֶר\tmorning", "הרס\t(rare) To destroy; to tear down.\tverb", "בית ספר\tschool"]
    path.write_text("\n".join(rows), "utf-8")
    translations = read_dictionary([path]).translations
    assert translations["בוקר"] == ["morning"]
    assert translations["הרס"] == ["destroy", "tear down"]
    assert "בית ספר" not in translations


@pytest.mark.parametrize(("text", "cause"), [("dog\tכלב\n", "swapped"), ("כלב\n", "no entries")])
def test_bad_dictionaries(tmp_path, text, cause):
    (tmp_path / "words.tsv").write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        read_dictionary([tmp_path / "words.tsv"])
