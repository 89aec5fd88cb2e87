import json
import zlib

import pytest
import spacy
import srsly
from spacy.tokens import DocBin

from spacy_hebmwe import InputError, StoredDataError
from spacy_hebmwe.extraction.corpus.annotation import Annotator
from spacy_hebmwe.extraction.corpus.folder import (
    MANIFEST,
    annotate_corpus,
    join_documents,
    list_shards,
)
from spacy_hebmwe.extraction.corpus.pairs import count_pairs
from spacy_hebmwe.extraction.corpus.shards import Shard
from spacy_hebmwe.extraction.corpus.workers import Workers
from spacy_hebmwe.text.documents import TextReader

TEXT = "הילדים הלכו לבית-הספר. ובערב חזרו."


def test_a_shard_is_a_docbin_that_spacy_reads():
    data = Annotator().annotate([TEXT, "שלום רב"]).to_bytes()
    first, second = DocBin().from_bytes(data).get_docs(spacy.blank("he").vocab)
    assert (first.text, second.text) == (TEXT, "שלום רב")
    assert [sentence.text for sentence in first.sents] == ["הילדים הלכו לבית-הספר.", "ובערב חזרו."]
    assert (first[0].lemma_, first[0].pos_, first[0].tag_) == ("ילד", "NOUN", "ה")
    assert first[0].morph.get("Number") == ["Plur"]


def test_a_shard_comes_back_as_it_was():
    shard = Annotator().annotate([TEXT, "2019 Python _ X"])
    again = Shard.from_bytes(shard.to_bytes(), "shard")
    assert [again.words[i] for i in again.tokens] == [shard.words[i] for i in shard.tokens]
    assert again.documents.tolist() == shard.documents.tolist()
    assert again.pieces() == shard.pieces()


def test_an_interrupted_run_resumes_from_its_finished_shards(tmp_path, assets):
    def stop_after_one(items, description, total):
        yield next(iter(items))
        raise KeyboardInterrupt

    done = []

    def record(items, description, total):
        for item in items:
            done.append(item[0])
            yield item

    corpus = [assets / "corpus"]
    with pytest.raises(KeyboardInterrupt):
        annotate_corpus(corpus, tmp_path, Workers(progress=stop_after_one), shard_length=1000)
    with pytest.raises(InputError, match="no finished annotation"):
        list_shards(tmp_path)
    shards = annotate_corpus(corpus, tmp_path, Workers(progress=record), shard_length=1000)
    assert done == [path.name for path in shards[1:]] != []
    assert list_shards(tmp_path) == shards


def test_changed_text_replaces_its_shards_and_nothing_else(tmp_path):
    text, folder = tmp_path / "a.txt", tmp_path / "shards"
    text.write_text(TEXT, encoding="utf-8")
    (old,) = annotate_corpus([text], folder)
    (folder / "mine.spacy").write_bytes(b"mine")
    text.write_text("טקסט אחר", encoding="utf-8")
    (new,) = annotate_corpus([text], folder)
    assert old != new
    assert {path.name for path in folder.iterdir()} == {new.name, MANIFEST, "mine.spacy"}


@pytest.mark.parametrize("damage", [lambda data: data[:99], lambda _: DocBin().to_bytes()])
def test_an_unreadable_shard_is_named(tmp_path, sample_shards, damage):
    broken = tmp_path / "broken.spacy"
    broken.write_bytes(damage(sample_shards[0].read_bytes()))
    with pytest.raises(StoredDataError, match=r"broken\.spacy: the shard is damaged"):
        count_pairs([sample_shards[0], broken], "noun-noun")


def test_later_formats_are_refused(tmp_path, sample_shards):
    content = srsly.msgpack_loads(zlib.decompress(sample_shards[0].read_bytes()))
    content["cats"][0]["hebmwe_shard"] = 99
    with pytest.raises(StoredDataError, match="later release"):
        Shard.from_bytes(zlib.compress(srsly.msgpack_dumps(content)), "shard")
    (tmp_path / MANIFEST).write_text(json.dumps({"version": 99}))
    with pytest.raises(StoredDataError, match="later release"):
        list_shards(tmp_path)


def test_a_blank_line_ends_only_a_document_of_some_length(tmp_path):
    long = "\n".join([TEXT] * 70)
    (tmp_path / "a.txt").write_text(f"כותרת\n\n{long}\n\nסוף\n", encoding="utf-8")
    assert list(join_documents(TextReader().texts([tmp_path / "a.txt"]))) == [
        f"כותרת\n{long}",
        "סוף",
    ]
