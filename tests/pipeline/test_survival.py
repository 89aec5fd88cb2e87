"""Annotations come back whole from all that spaCy does to a Doc."""

import gc
import pickle
import subprocess
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

import spacy_hebmwe
from spacy_hebmwe import StoredDataError

TEXTS = [
    "ולעורכי הדין אין תשובה.\nהוא אכל את כל יריביו בלי מלח.",
    "כל היושבי ראש הגיעו לבית־הספר בְּשָׁלוֹם ב-3 במאי 2020.",
]


@pytest.fixture(scope="module", params=[False, True], ids=["written", "segmented"])
def nlp(request):
    return spacy_hebmwe.load(segment=request.param)


def tags(doc):
    return [(token.text, token.lemma_, token.pos_, str(token.morph)) for token in doc]


def spans(doc):
    return [(span.text, span.label_, span.id_) for span in doc.spans["mwe"]]


def details(doc):
    tokens = [(t._.prefixes, t._.analyses, t._.islot, t._.hprefix) for t in doc]
    expressions = [
        (s._.mwe_lemma, s._.mwe_morph, str(s._.constituents), str(s._.slots))
        for s in doc.spans["mwe"]
    ]
    return tags(doc), spans(doc), tokens, expressions


def everything(doc):
    return details(doc), [t._.mweids for t in doc], [s.text for s in doc.sents]


def through_bin(doc, **options):
    data = DocBin(docs=[doc], **options).to_bytes()
    return next(DocBin(**options).from_bytes(data).get_docs(Vocab()))


@pytest.mark.parametrize(
    "copy",
    [
        lambda doc: through_bin(doc, store_user_data=True),
        lambda doc: Doc(Vocab()).from_bytes(doc.to_bytes()),
        lambda doc: pickle.loads(pickle.dumps(doc)),
        Doc.copy,
    ],
    ids=["DocBin", "bytes", "pickle", "copy"],
)
def test_copies(nlp, copy):
    for doc in nlp.pipe(TEXTS):
        assert len(doc.spans["mwe"]) >= 2
        assert everything(copy(doc)) == everything(doc)


def test_without_user_data_spans_and_tags_remain(nlp):
    doc = nlp(TEXTS[0])
    for copy in (through_bin(doc), Doc(Vocab()).from_json(doc.to_json())):
        assert tags(copy) == tags(doc)
        assert [span[:2] for span in spans(copy)] == [span[:2] for span in spans(doc)]


def test_joined_docs_keep_their_instances_apart(nlp):
    docs = list(nlp.pipe(TEXTS * 2))
    joined = Doc.from_docs(docs)
    parts = zip(*map(details, docs), strict=True)
    assert list(details(joined)) == [[item for part in kind for item in part] for kind in parts]
    assert len({number for t in joined for number in t._.mweids}) == len(joined.spans["mwe"])


def test_a_sentence_taken_out_keeps_its_analyses(nlp):
    sentence = list(nlp(TEXTS[0]).sents)[1]
    alone = sentence.as_doc(copy_user_data=True)
    assert [token._.analyses for token in alone] == [token._.analyses for token in sentence]


def test_running_components_again_changes_nothing(nlp):
    for doc in nlp.pipe(TEXTS):
        before = everything(doc)
        for _, component in nlp.pipeline:
            doc = component(doc)
            assert everything(doc) == before


def test_threads_share_a_pipeline(nlp):
    texts = [f"{text} המספר {number}." for number in range(40) for text in TEXTS]
    with ThreadPoolExecutor(4) as pool:
        shared = list(pool.map(lambda text: everything(nlp(text)), texts))
    assert shared == [everything(nlp(text)) for text in texts]


def test_memory_zones_leave_the_pipeline_whole(nlp):
    text, results = "הקרנפים המשונים רקדו בבית הספר ב-7 ביולי 1977", []
    for _ in range(2):
        with nlp.memory_zone():
            results.append(everything(nlp(text)))
    assert "קרנף" not in nlp.vocab.strings
    assert results == [everything(nlp(text))] * 2


def test_docs_are_freed(nlp):
    doc = nlp(TEXTS[0])
    everything(doc)
    reference = weakref.ref(doc)
    del doc
    gc.collect()
    assert reference() is None


def test_a_later_format_is_refused(nlp):
    doc = nlp(TEXTS[0]).copy()
    doc.user_data = {key: (99, value[1]) for key, value in doc.user_data.items()}
    with pytest.raises(StoredDataError, match="format 99"):
        doc[0]._.analyses  # noqa: B018


WORKERS = """
import multiprocessing, sys
import spacy_hebmwe

if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    nlp = spacy_hebmwe.load(segment=True)
    nlp.get_pipe("hebmwe_matcher").add(["ענן סגול"])
    texts = ["ראינו עננים סגולים מעל בית הספר."] * 4

    def seen(docs):
        return [([t._.analyses for t in d], [s._.mwe_lemma for s in d.spans["mwe"]]) for d in docs]

    found = seen(nlp.pipe(texts, n_process=2, batch_size=2))
    assert found == seen(nlp.pipe(texts)) and "ענן סגול" in found[-1][1]
"""


@pytest.mark.parametrize("method", ["spawn"] if sys.platform == "win32" else ["fork", "spawn"])
def test_worker_processes(method, tmp_path):
    (script := tmp_path / "workers.py").write_text(WORKERS, encoding="utf-8")
    run = subprocess.run([sys.executable, script, method], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
