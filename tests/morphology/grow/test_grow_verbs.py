from collections import Counter

from spacy_hebmwe.morphology.grow.evidence import Evidence
from spacy_hebmwe.morphology.grow.verbs import propose_verbs

FORMS = "פרמט פרמטה פרמטתי מפרמט מפרמטים יפרמט לפרמט"


def proposed(word, evidence):
    return [(each.lemma, each.attributes) for each in propose_verbs(word, evidence)]


def test_a_verb_seen_in_every_tense_is_proposed_from_any_of_its_forms():
    evidence = Evidence(Counter(FORMS.split()))
    for word in FORMS.split():
        assert proposed(word, evidence) == [("פרמט", {"binyan": "piel", "root": "פרמט"})]


def test_a_noun_with_its_affixes_is_no_verb():
    evidence = Evidence(Counter(["קרטל", "קרטלה", "קרטלו", "קרטלנו", "מקרטל", "מקרטלים", "לקרטל"]))
    assert proposed("קרטלו", evidence) == []


def test_forms_that_the_lexicon_explains_are_no_evidence():
    evidence = Evidence(Counter(FORMS.split()), is_known=lambda word: word != "יפרמט")
    assert proposed("יפרמט", evidence) == []


def test_a_dictionary_vouches_for_a_closed_class_and_the_forms_choose_the_model():
    evidence = Evidence(Counter(["בגר", "בגרה", "בוגרים", "יבגר", "תבגר"]))
    assert proposed("בגרה", evidence) == []
    evidence.add_lemma("בגר", "verb")
    attributes = {"binyan": "paal", "root": "בגר", "like": "שאל", "passiveParticiple": "false"}
    assert proposed("בגרה", evidence) == [("בגר", attributes)]
