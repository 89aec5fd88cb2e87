import random
from xml.sax.saxutils import quoteattr

from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_hebmwe.errors import LexiconError
from spacy_hebmwe.morphology.analysis import Analysis
from spacy_hebmwe.morphology.prefixes import SPELLINGS, attach, may_attach
from spacy_hebmwe.text.letters import LETTERS, POINTS

SEQUENCES = [prefixes for spelling in SPELLINGS.values() for prefixes in spelling.sequences]
seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)


def sample(morphology, size):
    """Entries of every part of speech alike, so that the small classes are not left out."""
    by_pos = {}
    for lexeme in morphology.all_lexemes():
        if lexeme.standalone:
            by_pos.setdefault(lexeme.pos, []).append(lexeme)
    chance = random.Random(1)
    return [one for kind in by_pos.values() for one in chance.sample(kind, min(size, len(kind)))]


def test_every_form_analyses_back(morphology):
    for lexeme in sample(morphology, 400):
        for word, cell in morphology.forms(lexeme.id):
            found = morphology.lookup(word)
            assert Analysis(SEQUENCES[0], lexeme, cell) in found
            assert len(set(found)) == len(found)


def test_every_form_analyses_back_with_each_valid_prefix(morphology):
    for lexeme in sample(morphology, 8):
        for word, cell in morphology.forms(lexeme.id):
            for prefixes in SEQUENCES:
                if may_attach(prefixes, lexeme.pos, cell.feats, cell.suffix is not None):
                    found = morphology.lookup(attach(prefixes, word))
                    assert Analysis(prefixes, lexeme, cell) in found


def test_every_form_is_generated_from_its_features(morphology):
    for lexeme in sample(morphology, 30):
        for word, cell in morphology.forms(lexeme.id):
            layer = "obj" if cell.suffix_feats.get("Case") == "Acc" else "psor"
            of_suffix = {f"{name}[{layer}]": value for name, value in cell.suffix_feats.items()}
            of_suffix.pop(f"Case[{layer}]", None)
            assert word in morphology.generate(lexeme.lemma, lexeme.pos, cell.feats | of_suffix)


@seeded
@given(st.text() | st.text(LETTERS + "ובלה\"'-1a\0\ud800", max_size=9) | st.text(LETTERS + POINTS))
def test_any_string_has_distinct_analyses(morphology, text):
    analyses = morphology.analyses(text)
    assert 0 < len(analyses) == len(set(analyses))
    assert len(set(morphology.dependent_analyses(text))) == len(morphology.dependent_analyses(text))


VALUES = st.text(LETTERS + " |\"'", max_size=5) | st.sampled_from(
    ["paal", "piel", "im", "h", "plural", "feminine", "3p/M/Sg", "any", "construct", "true", "ה"]
)


def attributes(*names):
    chosen = st.dictionaries(st.sampled_from(names), VALUES, max_size=2)
    return chosen.map(lambda pairs: "".join(f" {k}={quoteattr(v)}" for k, v in pairs.items()))


@st.composite
def items(draw):
    category = draw(st.sampled_from(["noun", "verb", "adjective", "preposition", "numeral"]))
    own = draw(attributes("id", "spellings"))
    body = draw(attributes("binyan", "root", "plural", "gender", "suffixes", "stem", "prefixes"))
    action = draw(st.sampled_from(["add", "replace", "remove"]))
    directive = f"<{action}{draw(attributes('undotted', 'number', 'suffix', 'status'))}/>"
    content = draw(st.sampled_from(["", directive]))
    lemma = quoteattr(draw(VALUES))
    return f"<item undotted={lemma}{own}><{category}{body}>{content}</{category}></item>"


@seeded
@given(items().map(lambda item: f"<lexicon>{item}</lexicon>".encode()) | st.binary(max_size=30))
def test_a_lexicon_is_read_or_refused_with_our_error(morphology, document):
    try:
        mine = morphology.with_entries(document, "mine.xml")
    except LexiconError as error:
        assert str(error).startswith("mine.xml")
        assert "\n" not in str(error)
    else:
        assert mine.lookup("בית")
