import pytest

from spacy_hebmwe.errors import FeatureError
from spacy_hebmwe.morphology.mila import from_ud, pronoun_features, to_ud
from spacy_hebmwe.text.transliteration import to_hebrew, transliterate


def test_attributes_map_both_ways():
    attributes = {"gender": "feminine", "number": "plural", "tense": "past", "binyan": "Pi'el"}
    feats = {"Gender": "Fem", "Number": "Plur", "Tense": "Past", "HebBinyan": "PIEL"}
    assert to_ud(attributes) == feats
    assert from_ud(feats) == attributes


def test_a_nominal_states_its_unmarked_values():
    assert from_ud({"Definite": "Def"}, "NOUN") == {"status": "absolute", "definiteness": "true"}


def test_pronoun_codes():
    assert str(pronoun_features("1p/MF/Pl")) == "Gender=Fem,Masc|Number=Plur|Person=1"
    with pytest.raises(FeatureError, match="3ms"):
        pronoun_features("3ms")


def test_transliteration_is_reversible():
    assert transliterate("כוח אדם") == "kwx adm"
    assert to_hebrew("kwx adm") == "כוח אדם"
