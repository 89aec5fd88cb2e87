"""Whatever they are given, the parsers succeed or raise the package's own error."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from spacy_hebmwe import LexiconError
from spacy_hebmwe.morphology.entries import Source
from spacy_hebmwe.mwe.inventory import EMPTY
from spacy_hebmwe.mwe.lexicon.entry import Phrase
from spacy_hebmwe.mwe.lexicon.formula import parse_formula
from spacy_hebmwe.mwe.shipped import PAPERS_FILE

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)
FACTS = ["number=plural", "gender=feminine", "tense=past"]
PLAIN = "בית ספר שבר את לו עליו הלב גדול לא ונתן אי x 3"
MARKED = 'ש־ ל־ ב + * (את) לבו~ ידה! זרק/השליך , - " ו ה'
WORDS = PLAIN.split() + MARKED.split()


def formulas():
    """Each with a Python expression of the same meaning."""
    leaves = st.sampled_from(FACTS).map(lambda fact: (fact, f"{fact!r} in facts"))
    operators = st.sampled_from([("&", "and"), ("|", "or"), ("∧", "and"), ("∨", "or")])
    return st.recursive(
        leaves,
        lambda inner: (
            inner.map(lambda one: (f"!({one[0]})", f"(not ({one[1]}))"))
            | st.tuples(inner, operators, inner).map(
                lambda parts: tuple(" ".join(side) for side in zip(*parts, strict=True))
            )
        ),
        max_leaves=8,
    )


@seeded
@given(formulas(), st.frozensets(st.sampled_from(FACTS)))
def test_formulas_follow_propositional_logic(formula, facts):
    assert parse_formula(formula[0])(facts) == eval(formula[1], {"facts": facts})


@seeded
@given(st.lists(st.sampled_from([*FACTS, *"()!&|=\"' ", "X=y"]) | st.text(max_size=3)).map("".join))
def test_any_formula(text):
    with suppress(LexiconError):
        assert parse_formula(text)(frozenset()) in (True, False)


def assert_round_trips(lexicon):
    copy, _ = EMPTY.with_xml(Source(lexicon.to_xml().encode(), "export"))
    assert copy.entries(list(copy.own)) == lexicon.entries(list(lexicon.own))


@seeded
@given(
    st.lists(st.sampled_from(WORDS) | st.text(max_size=3), max_size=6).map(" ".join),
    st.sampled_from(["", "", "NOUN", "VERB", "ADJ", "ADP", "PROPN"]),
    st.sampled_from(["", "strict", "fixed", "literal number"]),
)
def test_any_phrase(text, pos, flags):
    try:
        lexicon, _ = EMPTY.with_phrases([Phrase(text, pos, flags)])
    except LexiconError:
        return
    assert_round_trips(lexicon)


@settings(seeded, max_examples=60)
@given(st.data())
def test_any_damage_to_a_lexicon(data):
    root = etree.parse(str(PAPERS_FILE)).getroot()
    item = data.draw(
        st.sampled_from([one for one in root.iter("item") if not one.get("standalone")])
    )
    root[:] = [*root.iterfind("item[@standalone]"), item]
    element = data.draw(st.sampled_from(list(item.iter("*"))))
    name = data.draw(st.sampled_from(sorted({*element.attrib, "order", "inflect", "pos", "max"})))
    value = data.draw(st.sampled_from([None, "", "1", "+", "none", "true", "בית", "9 9", "{x}"]))
    if value is None:
        element.attrib.pop(name, None)
    else:
        element.set(name, value)
    try:
        lexicon, _ = EMPTY.with_xml(Source(etree.tostring(root), "damaged.xml"))
    except LexiconError as error:
        assert str(error).startswith("damaged.xml, line")
    else:
        assert_round_trips(lexicon)
