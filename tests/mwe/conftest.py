import pytest

import spacy_hebmwe


@pytest.fixture(scope="session")
def _own_nlp():
    return spacy_hebmwe.load()


@pytest.fixture
def matcher(_own_nlp):
    """A matcher with no entries, after a morphologizer."""
    matcher = _own_nlp.get_pipe("hebmwe_matcher")
    matcher.clear()
    matcher.max_slot = 6
    return matcher


@pytest.fixture
def annotate(_own_nlp, matcher):
    return _own_nlp


@pytest.fixture
def found(annotate):
    """The matches in a text, each as its constituents with the words in slots in braces."""

    def describe(text):
        doc = annotate(text)
        return [
            " ".join(
                f"{{{token}}}" if token in span._.slots else token.text
                for token in span
                if token in span._.slots or token in span._.constituents
            )
            for span in doc.spans["mwe"]
        ]

    return describe


@pytest.fixture
def add_xml(matcher, tmp_path):
    def add(items, name="lexicon.xml"):
        path = tmp_path / name
        path.write_text(f'<lexicon version="1">\n{items}\n</lexicon>', encoding="utf-8")
        return matcher.add_lexicon(path)

    return add
