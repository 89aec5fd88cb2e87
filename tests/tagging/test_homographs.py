from spacy_hebmwe import Morphology
from spacy_hebmwe.tagging.model import shipped_model
from spacy_hebmwe.tagging.training.homographs import with_homographs
from spacy_hebmwe.tagging.training.voting import tagged


def test_a_verb_gives_way_to_one_that_is_usually_a_noun():
    morphology, model = Morphology.load(), shipped_model()
    sentences = tagged([["הוא", "אהב", "אותה"], ["זה", "גזר", "טעים"]] * 4, [model], morphology)
    assert with_homographs(sentences, morphology, model.statistics, rate=0, seed=0) == sentences
    changed = with_homographs(sentences, morphology, model.statistics, rate=0.9, seed=0)
    subject, verb, other = next(one for one in changed[::2] if one != sentences[0])
    assert [subject, other] == sentences[0][::2]
    assert verb.text == "גזר"
    assert verb.pieces == (sentences[0][1].pieces[0]._replace(lemma="גזר"),)
