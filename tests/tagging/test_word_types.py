from spacy_hebmwe import Morphology
from spacy_hebmwe.tagging import word_types
from spacy_hebmwe.tagging.model import shipped_model
from spacy_hebmwe.tagging.packing import unpack_reading, unpack_word
from spacy_hebmwe.tagging.tagger import Choices, Tagger

SENTENCES = ["הילדים שיחקו בגינה", "שבתה של העיר נמשכה שבועיים", 'דו"ח על גוגלנדיה פורסם ב2020']


def tag_all(tagger):
    choices = (tagger.tag(sentence.split(), [0]) for sentence in SENTENCES * 2)
    return [Choices(*(column.tolist() for column in one)) for one in choices]


def test_a_full_cache_changes_no_choice(monkeypatch):
    expected = tag_all(Tagger(Morphology.load(), shipped_model()))
    monkeypatch.setattr(word_types, "MAX_TYPES", 6)
    assert tag_all(Tagger(Morphology.load(), shipped_model())) == expected


def test_packed_choices_unpack_to_themselves():
    for choices in tag_all(Tagger(Morphology.load(), shipped_model())):
        assert list(map(unpack_reading, choices.packed_readings)) == choices.readings
        assert [unpack_word(packed)[1] for packed in choices.packed_words] == choices.analyses
