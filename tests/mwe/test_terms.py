"""No term is lost: a plain term is found as it was given, after prefixes, and in its forms."""

import random
from pathlib import Path

import pytest

from spacy_hebmwe import Morphology

LINES = Path(__file__).with_name("terms.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES[2:]]
PREFIXES = ["", "ב", "ל", "מ", "כ", "ו", "ש", "וב", "של", "וכשמ"]


@pytest.mark.parametrize(("term", "sentence"), CASES, ids=range(len(CASES)))
def test_case(matcher, annotate, term, sentence):
    matcher.add(term)
    expected = sentence.partition("[")[2].partition("]")[0]
    doc = annotate(sentence.replace("[", "").replace("]", ""))
    assert [span.text for span in doc.spans["mwe"]] == ([expected] if expected else [])


def random_terms(seed, count):
    """Any forms of any words, made-up words, Latin and numbers, in any order."""
    chance, morphology = random.Random(seed), Morphology.load()
    lexemes = [one for one in morphology.all_lexemes() if one.lemma.isalpha() and one.standalone]
    function_words = [one for one in lexemes if one.pos not in ("NOUN", "PROPN", "ADJ", "VERB")]

    def form(lexeme):
        return chance.choice(morphology.forms(lexeme.id))[0]

    def word(is_first):
        kind = chance.random()
        if kind < 0.6:
            return chance.choice(["", "", "ה", "ב", "ו"]) + form(chance.choice(lexemes))
        if kind < 0.75:
            return form(chance.choice(function_words))
        if kind < 0.95 or is_first:
            return "".join(chance.choices("אבגדהוזחטיכלמנסעפצקרשת", k=chance.randint(3, 8)))
        return chance.choice(["PDF", "iPhone", "101", "B12"])

    terms = [[word(not place) for place in range(chance.randint(2, 4))] for _ in range(count)]
    terms += [[one] for one in map(word, [True] * count) if len(one) > 4]
    return list(dict.fromkeys(" ".join(words) for words in terms if len(words[-1]) > 1))


@pytest.mark.parametrize("seed", range(3))
def test_a_term_is_found_after_any_prefix(matcher, annotate, seed):
    terms = random_terms(seed, 100)
    ids = dict(zip(terms, matcher.add(terms), strict=True))
    written = [(term, prefix + term) for term in terms for prefix in PREFIXES]
    docs = annotate.pipe(f"כתבו {text} אתמול" for _, text in written)
    lost = [
        text
        for (term, text), doc in zip(written, docs, strict=True)
        if (ids[term], text) not in [(span.id_, span.text) for span in doc.spans["mwe"]]
    ]
    assert lost == []


@pytest.mark.parametrize("term", ["למיקטל", "בנזודיאזפול", "שלומקפלד"])
def test_a_new_term_is_not_cut_into_prefixes(matcher, annotate, term):
    matcher.add(term)
    doc = annotate(f"קיבלתי {term} והתחלתי ב{term}")
    assert [(doc[n].lemma_, doc[n]._.prefixes) for n in (1, 3)] == [(term, ()), (term, ("ב",))]


def test_a_one_word_term_does_not_overrule_the_tagger(matcher, annotate, found):
    matcher.add(["לב", "מדד"])
    assert found("הכלב רץ, וזה כלב טוב") == []
    assert annotate("הוא מדד את החדר")[1].pos_ == "VERB"


def test_a_literal_noun_does_not_match_the_verb(matcher, found):
    matcher.add({"expression": "מדד", "pos": "NOUN", "flags": "literal"})
    assert found("הוא מדד את החדר") == []
    assert found("המדדים עלו, בעיקר מדד המחירים") == ["המדדים", "מדד"]


def test_a_spaced_dash_parts_two_words(matcher, found):
    matcher.add("תל אביב")
    assert found("ראינו תל – אביב הגיע") == []
