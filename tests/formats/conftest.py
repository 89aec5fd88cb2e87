import pytest

import spacy_hebmwe


@pytest.fixture(scope="package")
def nlp():
    return spacy_hebmwe.load()
