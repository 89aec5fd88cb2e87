from spacy_hebmwe import Morphology
from spacy_hebmwe.tagging.model import shipped_model
from spacy_hebmwe.tagging.training.homographs import with_homographs
from spacy_hebmwe.tagging.training.raw_text import tagged


def test_a_verb_gives_way_to_one_that_is_also_a_noun():
    morphology = Morphology.load()
    sentences = tagged([["הוא", "אהב", "אותה"], ["זה", "גזר"]], [shipped_model()], morphology)
    assert with_homographs(sentences, morphology, rate=0, seed=0) == sentences
    subject, verb, other = with_homographs(sentences, morphology, rate=1, seed=0)[0]
    assert [subject, other] == sentences[0][::2]
    assert verb.text == "גזר"
    assert verb.pieces == (sentences[0][1].pieces[0]._replace(lemma="גזר"),)
