"""The method on pairs whose links are given, so that no aligner's luck takes part."""

import math
from collections import Counter

import pytest

from spacy_hebmwe.extraction.corpus.annotation import Annotator
from spacy_hebmwe.extraction.parallel.alignment import confirm, learn_word_pairs
from spacy_hebmwe.extraction.parallel.candidates import unconfirmed_runs
from spacy_hebmwe.extraction.parallel.citation import written
from spacy_hebmwe.extraction.parallel.dictionary import Dictionary
from spacy_hebmwe.extraction.parallel.english import english_sentence
from spacy_hebmwe.extraction.parallel.expression import HEBREW
from spacy_hebmwe.extraction.parallel.hebrew import hebrew_sentences, shard_text
from spacy_hebmwe.extraction.parallel.lemmas import LemmaCounts, pmi_scores
from spacy_hebmwe.extraction.parallel.monolingual import Corpus
from spacy_hebmwe.extraction.parallel.pharaoh import ReadyLinks, links_of_words
from spacy_hebmwe.extraction.parallel.ranking import rank_expressions
from spacy_hebmwe.extraction.parallel.settings import Settings

WORDS = {"אמר": "tell", "בן": "son", "כלב": "dog", "גדול": "big", "ראה": "see"}


class Lines(Corpus):
    def __init__(self, lines):
        self.text = shard_text(Annotator().annotate(lines))

    def map(self, task, description):
        return [task(self.text)]


def pair(hebrew, english, links):
    dictionary = Dictionary()
    for entry in WORDS.items():
        dictionary.add(*entry)
    sides = hebrew_sentences(Annotator(), [hebrew])[0], english_sentence(english)
    ready = ReadyLinks([tuple(map(int, link.split("-"))) for link in links.split()], "", 1)
    return confirm(*sides, links_of_words(ready, *sides, dictionary), dictionary)


def rank(pairs, corpus, **settings):
    return {
        one.text: one
        for one in rank_expressions(pairs, Lines(corpus), HEBREW, Settings(**settings))
    }


def test_the_papers_figure_1():
    aligned = pair(
        "ואמרתי לה להיזהר מבן אדם כזה",
        "and I told her to keep away from the person",
        "0-0 0-1 0-2 1-3 2-5 2-6 3-7 3-9 4-9",
    )
    assert [written(run.form) for run in unconfirmed_runs(aligned)] == ["בן אדם כזה"]
    assert [written(run.form) for run in unconfirmed_runs(aligned.reversed())] == ["keep away"]
    found = rank([aligned], ["כל בן אדם טועה."], filtered=False)
    assert {text: one.translations for text, one in found.items()} == {"בן אדם": ["person"]}


def test_only_a_one_to_one_link_is_confirmed():
    assert not list(unconfirmed_runs(pair("כלב גדול", "big dog", "0-1 1-0")))
    assert list(unconfirmed_runs(pair("כלב גדול", "big dog", "0-0 0-1 1-0")))


def test_a_strong_frequent_link_is_learned_and_stays_in_its_sentence():
    pairs = [pair("עורך דין", "editor law", "0-0 1-1")] * 6
    assert [one[:3] for one in learn_word_pairs(pairs)] == [
        ("דין", "law", 6),
        ("עורך", "editor", 6),
    ]
    assert "עורך דין" in rank(pairs, ["עורך דין"])
    assert not learn_word_pairs(pairs[:5])
    assert not learn_word_pairs(pairs + [pair("עורך דין", "lawyer", "0-0 1-0")] * 6)


def test_pmi_k():
    counts = LemmaCounts(Counter(x=4, y=8, z=20), Counter({("x", "y"): 2}))
    expected = math.log2((2 / 32) ** 2.7 / (4 / 32 * 8 / 32))
    assert pmi_scores(counts, 2.7) == {("x", "y"): pytest.approx(expected)}


def test_bigrams_join_only_above_the_threshold():
    pairs = [pair("בית המשפט העליון", "the Supreme Court", "0-2 1-2 2-1")]
    corpus = ["בית המשפט העליון"] + ["בית המשפט"] * 9 + ["המדף העליון"] * 9
    (joined,) = rank(pairs, corpus, filtered=False).values()
    assert (joined.text, joined.translations) == ("בית המשפט העליון", ["Supreme Court"])
    assert list(rank(pairs, corpus, filtered=False, threshold=joined.score)) == ["בית המשפט"]
    assert list(rank(pairs, ["בית המשפט העליון"] * 3)) == ["בית המשפט העליון"]


def test_the_accusative_is_dropped_and_restored():
    pairs = [pair("הם איבדו את הצפון", "they panicked", "0-0 1-1 3-1")]
    (found,) = rank(pairs, ["היא איבדה את הצפון."]).values()
    assert (found.text, found.pos, found.forms) == ("איבד את הצפון", "VERB", ["איבדו את הצפון"])


@pytest.mark.parametrize(
    ("english", "links", "translations"),
    [
        ("a point of view", "0-1 0-2 1-3", ["point of view"]),
        ("view the whole point", "0-3 1-0", []),
        ("way people see things now", "0-0 0-1 0-2 1-3 1-4", []),
        ("Viewpoint", "0-0 1-0", ["viewpoint"]),
    ],
)
def test_translations_are_contiguous_and_short(english, links, translations):
    pairs = [pair("נקודת מבט", english + end, links) for end in ("", " again")]
    assert rank(pairs, ["זו נקודת מבט."])["נקודת מבט"].translations == translations


def chairman(*sentences):
    """Each sentence is English words and their links to יושב ראש."""
    pairs = [pair("יושב ראש", english, links) for english, links in sentences]
    return rank(pairs, ["הוא יושב ראש."], filtered=False)["יושב ראש"].translations


def test_a_slip_of_the_aligner_is_no_translation():
    usual = [(f"chairman {verb}", "0-0 1-0") for verb in ("spoke", "left", "sat")]
    slips = [("Judo Federation chairman", "0-0 1-1"), ("wrong", "0-0 1-0")]
    assert chairman(*usual, *slips, *slips) == ["chairman"]


def test_translations_are_ranked_by_their_evidence():
    rarer = [(f"speaker {verb}", "0-0 1-0") for verb in ("rose", "smiled")]
    usual = [(f"chairman {verb}", "0-0 1-0") for verb in ("spoke", "left", "sat")]
    longer = [(f"old chairman {verb}", "0-0 1-1") for verb in ("ran", "won")]
    assert chairman(*rarer, *longer, *usual) == ["chairman", "speaker"]


@pytest.mark.parametrize(
    ("english", "links", "translations"),
    [
        ("chairman", "0-0 1-0", ["chairman"]),
        ("chairman", "0-0", []),
        ("tired chairman", "0-0 1-1", []),
    ],
)
def test_one_sentence_shows_only_one_word_for_the_whole(english, links, translations):
    assert chairman((english, links)) == translations


def test_a_translation_does_not_end_inside_a_contraction():
    pairs = [pair("אי אפשר", f"we can't {verb}", "0-1 1-1") for verb in ("go", "stay", "eat")]
    (found,) = rank(pairs, ["אי אפשר"], filtered=False).values()
    assert found.translations == ["can't"]


def test_an_acronym_is_no_function_word():
    assert english_sentence("AI helps US MPs and us").lemmas == [
        "ai",
        "help",
        "us",
        "mp",
        "and",
        "we",
    ]


def test_what_the_corpus_lacks_or_punctuation_parts_is_dropped():
    assert not rank([pair("נקודת מבט", "viewpoint", "0-0 1-0")], ["נקודה, מבט"])
    assert not rank([pair("נקודה, מבט", "viewpoint", "0-0 1-0")], ["נקודת מבט"])


@pytest.mark.parametrize(
    ("pairs", "text"),
    [
        ([("כלב גדול", "big dog", "0-1 1-0")] * 2 + [("כלב גדול", "hound", "0-0 1-0")], "כלב גדול"),
        ([("יש לנו", "ours", "0-0 1-0")], "יש לנו"),
    ],
)
def test_the_filters_drop_rare_slips_and_seams(pairs, text):
    aligned = [pair(*one) for one in pairs]
    assert list(rank(aligned, [text], filtered=False)) == [text]
    assert not rank(aligned, [text])
