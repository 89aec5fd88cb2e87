import pytest

from spacy_hebmwe import Morphology
from spacy_hebmwe.errors import InputError
from spacy_hebmwe.tagging.model import shipped_model
from spacy_hebmwe.tagging.training.hints import Hint
from spacy_hebmwe.tagging.training.labels import (
    EVERYDAY_SENTENCES,
    LABELS,
    labelled_sentences,
    written_sentences,
)
from spacy_hebmwe.tagging.training.sources import HeldOut, raw_lines, read_positions
from spacy_hebmwe.tagging.training.voting import completed
from spacy_hebmwe.text.documents import TextReader


@pytest.fixture
def write(tmp_path):
    def write(name, *lines):
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize("notation", ["ב|מאי=מאי PROPN", "שם=שם", "בא=בא ADJ/VERB Pres"])
def test_a_hint_is_written_as_it_is_read(notation):
    assert str(Hint.parse(notation)) == notation


def test_any_space_parts_a_lemma_from_its_tag():
    assert Hint.parse(" שם=שם\xa0VERB") == Hint("שם", "שם", ("VERB",))


def test_a_bad_hint_names_its_line(write):
    with pytest.raises(InputError, match=r"line 2.*NOWN"):
        written_sentences([write("own.txt", "# a comment", "זה [שם=שם NOWN]")], print)


def test_hints_overrule_the_models_by_position(write):
    path = write("own.txt", "[את=את NOUN] ראית [את=הוא PRON] [ב|מאי=מאי NOUN] [גן=עץ NOUN]")
    reports = []
    hinted = written_sentences([path], reports.append)
    [words] = completed(hinted, [shipped_model()], Morphology.load(), reports.append)
    tags = [[piece.pos for piece in word.pieces] for word in words]
    assert [tags[0], *tags[2:]] == [["NOUN"], ["PRON"], ["ADP", "NOUN"], []]
    assert len(reports) == 1 and "גן=עץ" in reports[0]


def test_labels_find_their_words_and_leave_held_out_lines(write, tmp_path):
    write("text.txt", "שלום לך. הוא שם לב", "גם היא שם", "אני שם")
    rows = ["text.txt\t1\t13\tשם=שם VERB", "text.txt\t2\t7\tשם=שם ADV", "text.txt\t3\t0\tשם=שם ADV"]
    held_out = HeldOut(tmp_path, [write("held.tsv", "text.txt\t2\t0\t9")])
    reports = []
    found = labelled_sentences([write("labels.tsv", *rows)], tmp_path, held_out, reports.append)
    assert found == [(["הוא", "שם", "לב"], {1: Hint("שם", "שם", ("VERB",))})]
    assert reports[0].startswith("2 of 3 hints")


def test_copies_of_a_held_out_sentence_are_left_out(write, tmp_path):
    write("text.txt", "כן. הילד אכל תפוח אדום.")
    held_out = HeldOut(tmp_path, [write("held.tsv", "text.txt\t1\t4\t23")])
    other = write("other.tsv", "הילד אכל, תפוח אדום! ומה עוד?\tAnd?", "הילד אכל\tHe ate")
    assert list(raw_lines(other, TextReader(), held_out)) == ["הילד אכל"]


def test_the_shipped_hints_are_well_formed():
    rows = [row for path in LABELS.glob("*.tsv") for row in read_positions(path)]
    assert len({Hint.parse(row[3]) for row in rows}) > 1000
    reports = []
    assert len(written_sentences(EVERYDAY_SENTENCES.parent.glob("*.txt"), reports.append)) > 1000
    assert not reports
