import pytest

import spacy_hebmwe

PARAGRAPHS = [
    "ולעורכות הדין אין תשובה. הוא אכל את כל יריביו בלי מלח, אף על פי שירד גשם.",
    ' היושבי ראש גרים כמטחווי קשת\tמ"בית-הספר" של צה"ל.\nהם לומדים Python בְּבֵית סֵפֶר \u200fחדש  ',
]


@pytest.fixture(scope="package")
def nlp():
    return spacy_hebmwe.load()


@pytest.fixture
def docs(nlp):
    """With prefixes, a slot, a prefix as a constituent, hprefix, a bound word and odd spacing."""
    return list(nlp.pipe(PARAGRAPHS))
