import pytest

from spacy_hebmwe.morphology import Morphology


@pytest.fixture(scope="session")
def morphology():
    return Morphology.load()


@pytest.fixture
def extended(morphology):
    """The shipped morphology with these items, which start on line 2 of mine.xml."""

    def extend(*items):
        document = "\n".join(['<lexicon version="1">', *items, "</lexicon>"])
        return morphology.with_entries(document.encode(), "mine.xml")

    return extend
