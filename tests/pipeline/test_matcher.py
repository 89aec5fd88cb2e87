"""The matcher and the merger as spaCy components."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
import srsly
from spacy.tokens import Doc, DocBin, Span
from spacy.training import Example

import spacy_hebmwe

TEXT = "ולעורכי הדין שברו להם את הלב בבית-הספר, אף על פי שהיושבי ראש מחו."


@pytest.fixture(scope="module")
def nlp():
    return spacy_hebmwe.load()


@pytest.fixture
def own():
    nlp = spacy_hebmwe.load()
    nlp.get_pipe("hebmwe_matcher").clear()
    return nlp, nlp.get_pipe("hebmwe_matcher")


def joined(tokens):
    return "".join(token.text for token in tokens)


def summary(doc):
    return [
        (
            span.text,
            span.label_,
            span.id_,
            span._.mwe_morph,
            joined(span._.constituents),
            joined(span._.slots),
        )
        for span in doc.spans["mwe"]
    ]


def test_a_second_run_changes_nothing(nlp):
    doc = nlp(TEXT + " חזרנו מגן החיות.")
    before = summary(doc), [(token.lemma_, token._.analyses, token._.mweids) for token in doc]
    doc = nlp(doc)
    assert (
        summary(doc),
        [(token.lemma_, token._.analyses, token._.mweids) for token in doc],
    ) == before


def test_the_same_before_and_after_the_segmenter(nlp):
    late = spacy_hebmwe.load()
    late.add_pipe("hebmwe_segmenter", before="hebmwe_matcher")
    assert (
        summary(late(TEXT)) == summary(spacy_hebmwe.load(segment=True)(TEXT)) == summary(nlp(TEXT))
    )


def test_alone_on_another_tokenizers_doc():
    nlp = spacy.blank("he")
    nlp.add_pipe("hebmwe_matcher")
    doc = nlp("למדנו בבית־ספר. הוא אכל את המרק! היא בישלה בלי מלח")
    assert [span.text for span in doc.spans["mwe"]] == ["בבית־ספר"]
    assert len(nlp("").spans["mwe"]) == 0


def test_docs_survive_storage(nlp):
    doc = nlp(TEXT)
    stored = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (from_bin,) = DocBin().from_bytes(stored).get_docs(nlp.vocab)
    for copy in (from_bin, doc.copy(), Doc(nlp.vocab).from_bytes(doc.to_bytes())):
        assert summary(copy) == summary(doc)
        assert [token.text for token in copy if token._.hprefix] == ["שהיושבי"]


def test_a_plain_docbin_keeps_what_spans_tell(nlp):
    doc = nlp("למדנו בבית-הספר")
    (copy,) = DocBin().from_bytes(DocBin(docs=[doc]).to_bytes()).get_docs(nlp.vocab)
    span = copy.spans["mwe"][0]
    assert (span._.mwe_lemma, joined(span._.constituents), span._.slots) == (
        "בית ספר",
        "בביתהספר",
        [],
    )
    assert [token._.mweid for token in copy] == [None, 1, None, 1]
    assert summary(nlp(copy)) == summary(doc)


def test_joined_docs_keep_instances_apart(nlp):
    doc = Doc.from_docs([nlp("בית ספר"), nlp("שלום"), nlp("בית ספר")])
    assert [token._.mweid for token in doc] == [1, 1, None, 2, 2]
    assert [span._.constituents[0].i for span in doc.spans["mwe"]] == [0, 3]


def test_two_entries_on_the_same_words(own):
    nlp, matcher = own
    matcher.add(
        [
            {"expression": "פה אחד", "pos": pos, "translation": pos.lower()}
            for pos in ("ADV", "NOUN")
        ]
    )
    doc = nlp("פה אחד")
    found = {(span.id_, span.label_, span._.mwe_translation) for span in doc.spans["mwe"]}
    assert found == {("פה_אחד", "ADV", "adv"), ("פה_אחד:2", "NOUN", "noun")}
    assert doc[0]._.mweids == (1, 2)


def test_rerun_after_retokenizing_keeps_other_spans(nlp):
    doc = nlp("דני כהן למד בבית ספר טוב")
    doc.spans["names"] = [Span(doc, 0, 2, "PER")]
    doc.spans["mwe"].append(Span(doc, 5, 6, "MINE"))
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[0:2])
    doc = nlp.get_pipe("hebmwe_matcher")(doc)
    assert [(span.text, span.label_) for span in doc.spans["mwe"]] == [
        ("בבית ספר", "NOUN"),
        ("טוב", "MINE"),
    ]
    assert [token._.mweid for token in doc] == [None, None, 1, 1, None]
    assert "names" in doc.spans


def test_entries_and_settings_are_saved(own, tmp_path):
    nlp, matcher = own
    source = tmp_path / "terms.txt"
    source.write_text("ציפור כחולה\n", encoding="utf-8")
    matcher.add_lexicon(source)
    matcher.max_slot = 2
    source.unlink()
    nlp.to_disk(tmp_path / "model")
    copies = [spacy.load(tmp_path / "model"), spacy_hebmwe.load().from_bytes(nlp.to_bytes())]
    for copy in (*copies, pickle.loads(pickle.dumps(nlp))):
        doc = copy("הציפורים הכחולות בבית הספר ב-5 במאי")
        assert [span.id_ for span in doc.spans["mwe"]] == ["ציפור_כחולה"]
        assert copy.get_pipe("hebmwe_matcher").max_slot == 2


def test_removal_is_remembered():
    nlp = spacy_hebmwe.load()
    matcher = nlp.get_pipe("hebmwe_matcher")
    matcher.remove(["בית ספר", "date"])
    with pytest.raises(spacy_hebmwe.LexiconError, match="no entry"):
        matcher.remove(["עורך דין", "בית ספר"])
    doc = spacy_hebmwe.load().from_bytes(nlp.to_bytes())("עורך דין בבית הספר ב-5 במאי")
    assert [span.id_ for span in doc.spans["mwe"]] == ["עורך_דין"]


@pytest.mark.parametrize("data", [b"junk", srsly.msgpack_dumps({"version": 99})])
def test_damaged_or_newer_state_is_refused(own, data):
    with pytest.raises(spacy_hebmwe.StoredDataError):
        own[1].from_bytes(data)


def test_threads_share_a_matcher(nlp):
    texts = [TEXT, "קיבלה הממשלה החלטה", "ב-5 במאי"] * 20
    fresh = spacy_hebmwe.load()
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda text: summary(fresh(text)), texts))
    assert results == [summary(nlp(text)) for text in texts[:3]] * 20


@pytest.mark.parametrize(
    "name", ["spacy_hebmwe.outermost_spans_filter.v1", "spacy.first_longest_spans_filter.v1"]
)
def test_overlap_filters(name):
    nlp = spacy.blank("he")
    nlp.add_pipe("hebmwe_matcher", config={"spans_filter": {"@misc": name}})
    doc = nlp("בית המשפט העליון")
    assert [span.text for span in doc.spans["mwe"]] == ["בית המשפט העליון"]
    assert doc[0]._.mweids == (1,)


def test_scorer(nlp):
    gold = nlp.make_doc("עורך דין בבית ספר")
    gold.spans["mwe"] = [Span(gold, 0, 2, "NOUN")]
    scores = nlp.get_pipe("hebmwe_matcher").score([Example(nlp(gold.text), gold)])
    assert (scores["mwe_p"], scores["mwe_r"]) == (0.5, 1.0)


@pytest.mark.parametrize(
    ("segment", "expected"),
    [
        (False, "ולעורכי הדין|שברו|להם|את|הלב|בבית-הספר"),
        (True, "ו|ל|עורכי הדין|שברו|ל|הם|את|ה|לב|ב|בית-הספר"),
    ],
)
def test_merger(segment, expected):
    nlp = spacy_hebmwe.load(segment=segment)
    text = TEXT.partition(",")[0]
    doc = nlp(text)
    doc.spans["last"] = [doc[-1:]]
    before = [row[:4] for row in summary(doc)]
    merger = nlp.add_pipe("hebmwe_merger")
    doc = merger(merger(doc))
    assert "|".join(token.text for token in doc) == expected
    assert [row[:4] for row in summary(doc)] == before
    assert (doc[-1].lemma_, doc[-1].pos_, doc[-1]._.mweid) == ("בית ספר", "NOUN", 3)
    assert list(doc.spans["last"][0]) == [doc[-1]]
    assert [row[:4] for row in summary(nlp.get_pipe("hebmwe_matcher")(doc))] == before


def test_merger_takes_a_final_prefix_only_once_it_is_cut_off():
    nlp = spacy_hebmwe.load(segment=True)
    nlp.add_pipe("hebmwe_merger")
    assert [token.text for token in nlp("אף על פי שירד גשם")] == ["אף על פי ש", "ירד", "גשם"]


def test_merger_works_with_no_matcher_before_it():
    nlp = spacy.blank("he")
    nlp.add_pipe("hebmwe_merger")
    assert [token.text for token in nlp("למדנו בבית ספר")] == ["למדנו", "בבית ספר"]
