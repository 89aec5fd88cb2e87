"""`load()` annotates text before it makes the Docs, and must give what the components give."""

import pickle
from pathlib import Path

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.language import Language
from spacy.tokens import Doc

import spacy_hebmwe
from spacy_hebmwe import InputError
from spacy_hebmwe.mwe.matching import engine
from spacy_hebmwe.pipeline.doc.expressions import read_instances
from spacy_hebmwe.pipeline.doc.reading import read_record
from spacy_hebmwe.pipeline.morphologizer import Morphologizer
from spacy_hebmwe.tagging import tagger, word_types

SAMPLE = (Path(__file__).parents[2] / "assets" / "sample.txt").read_text(encoding="utf-8")
TEXTS = [
    "",
    "כל היושבי ראש הגיעו לבית־הספר בְּשָׁלוֹם ב-3 במאי, 2020.",
    " \n",
    "הוא אמר 'בית הספר' ושתק. היא אכלה את כל יריביה בלי מלח",
    "ספר",  # with the text after it, this would be no expression
    "בית",
    "ספר טוב \u200f - - - אף על פי כן\n\nקופות החולים",
    SAMPLE,
    *SAMPLE.splitlines(),
]
PARTS = ["בית", "הספר", "עשרים", "ושלושה", "וְעַל", "פי", "5", "במאי", "OK", *" \n.,-\"'?\u200f"]


@pytest.fixture(scope="module", params=[False, True], ids=["written", "segmented"])
def nlp(request):
    return spacy_hebmwe.load(segment=request.param)


def contents(doc):
    """All that the Doc holds, before and after it is stored."""
    copy = Doc(doc.vocab).from_bytes(doc.to_bytes())
    words = [read_record(one).words_in_sentences() for one in (doc, copy)]
    return (
        doc.text,
        doc.to_array(Doc._get_array_attrs()).tolist(),
        {key: [(s.start, s.end, s.label_, s.id_) for s in own] for key, own in doc.spans.items()},
        read_instances(doc),
        [(one.texts, one.starts, one.analyses, one.readings) for one in words],
        set(doc.user_data),
    )


def stepwise(nlp, text):
    doc = nlp.make_doc(text)
    for _, component in nlp.pipeline:
        doc = component(doc)
    return doc


def expected(nlp, texts=TEXTS):
    return [contents(stepwise(nlp, text)) for text in texts]


def forbid_steps(monkeypatch):
    monkeypatch.setattr(Morphologizer, "process", lambda *_: pytest.fail("ran step by step"))


@pytest.mark.parametrize("options", [{}, {"batch_size": 1}, {"batch_size": 7, "n_process": 2}])
def test_pipe_gives_what_the_components_give(nlp, options, monkeypatch):
    wanted = expected(nlp)
    forbid_steps(monkeypatch)
    assert list(map(contents, nlp.pipe(TEXTS, **options))) == wanted


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.lists(st.sampled_from(PARTS + [" "] * 9)).map("".join) | st.text(), max_size=4))
def test_any_texts(nlp, texts):
    wanted = expected(nlp, texts)
    assert list(map(contents, nlp.pipe(texts))) == wanted
    assert [contents(nlp(text)) for text in texts] == wanted


def test_full_caches_and_small_blocks_change_nothing(nlp, monkeypatch):
    wanted = expected(nlp)
    for module, limit in [
        (word_types, "MAX_TYPES"),
        (engine, "MAX_CACHED_TYPES"),
        (tagger, "_BLOCK"),
    ]:
        monkeypatch.setattr(module, limit, 30)
    monkeypatch.setattr(tagger, "_CHUNK", 11)
    assert list(map(contents, nlp.pipe(TEXTS, batch_size=5))) == wanted


def test_an_interrupt_leaves_no_half_filled_cache(monkeypatch):
    nlp, text = spacy_hebmwe.load(), "הסבתות אפו עוגיות"

    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(word_types, "embed", interrupt)
        nlp(text)
    assert contents(nlp(text)) == contents(spacy_hebmwe.load()(text))


@pytest.mark.parametrize("n_process", [1, 2])
def test_contexts_stay_with_texts_and_docs_in_any_mixture(nlp, n_process):
    inputs = [nlp.make_doc(text) if n % 5 == 4 else text for n, text in enumerate(TEXTS)]
    pairs = zip(inputs, range(len(inputs)), strict=True)
    found = nlp.pipe(pairs, as_tuples=True, batch_size=3, n_process=n_process)
    assert [(n, contents(doc)) for doc, n in found] == list(enumerate(expected(nlp)))


@pytest.mark.parametrize("name", ["hebmwe_sentencizer", "hebmwe_morphologizer", "hebmwe_matcher"])
def test_a_disabled_component_does_not_run(nlp, name):
    with nlp.select_pipes(disable=name):
        wanted = expected(nlp, TEXTS[:7])
    assert list(map(contents, nlp.pipe(TEXTS[:7], disable=[name]))) == wanted
    assert contents(nlp(TEXTS[1], disable=[name])) == wanted[1]


@Language.component("count_tokens")
def count_tokens(doc):
    doc.cats["tokens"] = len(doc)
    return doc


@pytest.mark.parametrize(
    "place, tokens", [({"before": "hebmwe_segmenter"}, 2), ({"last": True}, 4)]
)
def test_other_components_run_in_their_places(place, tokens):
    nlp = spacy_hebmwe.load(segment=True)
    nlp.add_pipe("count_tokens", **place)
    [(doc, context)] = nlp.pipe([("בבית הספר", "context")], as_tuples=True)
    assert (doc.cats, len(doc), context) == ({"tokens": tokens}, 4, "context")
    assert nlp("בבית הספר").cats == doc.cats


def test_changes_to_components_are_seen():
    nlp, text = spacy_hebmwe.load(), "חתולים סגולים\nבבית הספר"
    doc = nlp(text)
    assert [span.text for span in doc.spans["mwe"]] == ["בבית הספר"]
    nlp.get_pipe("hebmwe_matcher").add("חתול סגול")
    nlp.replace_pipe("hebmwe_sentencizer", "hebmwe_sentencizer", config={"line_breaks": False})
    doc = nlp(text)
    assert (len(doc.spans["mwe"]), len(list(doc.sents))) == (2, 1)
    nlp.get_pipe("hebmwe_matcher").spans_filter = lambda spans: spans[:1]
    doc = nlp(text)
    assert [span.text for span in doc.spans["mwe"]] == ["חתולים סגולים"]


@pytest.mark.parametrize("n_process", [1, 2])
def test_bad_texts_get_the_tokenizers_errors(n_process):
    nlp = spacy_hebmwe.load()
    nlp.max_length = 10
    for text, error, message in [
        ("א\ud800", InputError, "lone surrogate"),
        ("א" * 11, ValueError, "E088"),
        (None, ValueError, "E1041"),
    ]:
        with pytest.raises(error, match=message):
            list(nlp.pipe(["שלום", text], n_process=n_process))


def test_an_error_handler_is_given_the_docs(monkeypatch):
    nlp, failed = spacy_hebmwe.load(), []
    nlp.set_error_handler(lambda name, _, docs, error: failed.append((name, docs[0].text)))
    monkeypatch.setattr(tagger.Tagger, "tag", lambda *_: 1 / 0)
    assert list(nlp.pipe(["שלום"])) == []
    assert failed == [("hebmwe_morphologizer", "שלום")]


def test_saved_and_pickled_pipelines_still_take_one_pass(nlp, tmp_path, monkeypatch):
    wanted = expected(nlp, TEXTS[:7])
    nlp("שלום")
    nlp.to_disk(tmp_path)
    forbid_steps(monkeypatch)
    for copy in (spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp))):
        assert list(map(contents, copy.pipe(TEXTS[:7]))) == wanted


def test_with_a_default_error_handler_workers_skip_a_long_text():
    nlp, errors = spacy_hebmwe.load(), []
    nlp.max_length = 10
    nlp.default_error_handler = lambda name, pipe, docs, error: errors.append(error)
    docs = nlp.pipe(["שלום", "א" * 11, "להתראות"], n_process=2, batch_size=1)
    assert [doc.text for doc in docs] == ["שלום", "להתראות"]
    assert "E088" in str(*errors)


def test_only_the_config_asks_for_the_subclass():
    tokenizer = {"@tokenizers": "spacy_hebmwe.Tokenizer.v1"}
    assert type(spacy.blank("he", config={"nlp": {"tokenizer": tokenizer}})).__name__ == "Hebrew"
