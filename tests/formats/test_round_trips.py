import html
import json
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree
from spacy.tokens import DocBin

import spacy_hebmwe
from spacy_hebmwe import formats
from spacy_hebmwe.errors import HebmweError, InputError
from spacy_hebmwe.formats.escapes import printable
from spacy_hebmwe.pipeline.doc.expressions import read_instances
from spacy_hebmwe.text.xml import load_schema

LOSSLESS = ["jsonl", "conllu", "cupt", "xml", "spacy"]
FRAGMENTS = [
    *["בית ספר", "ולעורכי הדין", "אכל את כולם בלי מלח", "בַּבַּיִת", 'צה"ל', "ב-2019", "על ידיה"],
    *[" ", "  ", "\n", "\r", "\t", ". ", "\u200f", "\u00a0", "\u2028", "\x00", "\x1e", "\x1b"],
    *["_", "#", "|", "=", "\\s", "*", "<b>", "&amp;", "]]>", '"', "\ufeff", "\uffff", "\u05b8"],
]
TEXTS = st.lists(st.sampled_from(FRAGMENTS) | st.text(max_size=5), max_size=12).map("".join)
SEEDED = settings(
    derandomize=True, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)


def annotations(doc):
    words = [
        (t.text, t.idx, t.lemma_, t.pos_, str(t.morph), t._.prefixes, t._.islot, t._.hprefix)
        for t in doc
        if not t.is_space
    ]
    expressions = [
        found._replace(constituents=[(*word[:2], word.hprefix) for word in found.constituents])
        for found in read_instances(doc).values()
    ]
    spans = [(span.text, span.label_, span.id_) for span in doc.spans["mwe"]]
    return doc.text, words, expressions, spans


def test_the_examples_have_what_the_formats_must_keep(docs):
    tokens = [token for doc in docs for token in doc]
    assert any(token._.islot for token in tokens) and any(token._.hprefix for token in tokens)
    assert any(found.outer_host for found in read_instances(docs[0]).values())


@pytest.mark.parametrize("name", LOSSLESS)
def test_docs_come_back_whole(docs, tmp_path, name):
    formats.write(docs, tmp_path / f"out.{name}")
    back = list(formats.read(tmp_path / f"out.{name}"))
    assert list(map(annotations, back)) == list(map(annotations, docs))
    assert [[s.text for s in doc.sents] for doc in back] == [
        [s.text for s in d.sents] for d in docs
    ]
    assert formats.render(back, "cupt") == formats.render(docs, "cupt")


@pytest.mark.parametrize("name", ["xml", "spacy"])
def test_every_analysis_comes_back(docs, tmp_path, name):
    formats.write(docs, tmp_path / "out", name)
    for doc, back in zip(docs, formats.read(tmp_path / "out", name), strict=True):
        for token, same in zip(doc, back, strict=True):
            assert set(token._.analyses) <= set(same._.analyses)


def test_parsemetsv_keeps_tokens_and_constituents(docs, tmp_path):
    formats.write(docs[0], tmp_path / "out.parsemetsv")
    back = list(formats.read(tmp_path / "out.parsemetsv"))
    assert [doc.text for doc in back] == [sentence.text for sentence in docs[0].sents]
    found = [span for doc in back for span in doc.spans["mwe"]]
    assert [(str(span._.constituents), span.label_) for span in found] == [
        (str(span._.constituents), span.label_) for span in docs[0].spans["mwe"]
    ]
    assert formats.render(back, "parsemetsv") == formats.render(docs[0], "parsemetsv")


def test_segmented_docs_are_written_as_their_written_words(docs):
    segmented = spacy_hebmwe.load(segment=True).pipe(doc.text for doc in docs)
    assert formats.render(segmented, "conllu") == formats.render(docs, "conllu")


def test_tags_that_the_user_changed_are_written(docs):
    docs[0][0].lemma_, docs[0][0].pos_ = "אחר", "PROPN"
    assert "3\tעורכות\tאחר\tPROPN\t" in formats.render(docs[0], "conllu")


def test_docs_without_user_data_are_written_from_their_tokens(nlp, docs):
    [plain] = DocBin().from_bytes(DocBin(docs=docs[:1]).to_bytes()).get_docs(nlp.vocab)
    record = json.loads(formats.render(plain, "jsonl"))
    assert [token["lemma"] for token in record["tokens"]] == [token.lemma_ for token in docs[0]]
    assert record["expressions"][0]["text"] == "ולעורכות הדין"


def test_expression_numbers_run_through_the_output(docs, tmp_path):
    expected = list(range(1, 2 * sum(len(doc.spans["mwe"]) for doc in docs) + 1))
    patterns = {
        "jsonl": r'"mweid": (\d+)',
        "conllu": r"# mwe (\d+)",
        "xml": r'mweid="(\d+)"[^>]*upos',
        "table": r"MWE (\d+):",
    }
    for name, pattern in patterns.items():
        assert sorted(map(int, re.findall(pattern, formats.render(docs * 2, name)))) == expected
    formats.write(docs * 2, tmp_path / "out.spacy")
    saved = formats.read(tmp_path / "out.spacy")
    assert [number for doc in saved for number in read_instances(doc)] == expected
    assert next(iter(read_instances(docs[1]))) == 1


@pytest.mark.parametrize("name", ["out.conllu.gz", "out.jsonl.xz", "out.xml.bz2", "out.spacy.gz"])
def test_compressed_output(docs, tmp_path, name):
    formats.write(docs, tmp_path / name)
    assert "הדין".encode() not in (tmp_path / name).read_bytes()
    assert [doc.text for doc in formats.read(tmp_path / name)] == [doc.text for doc in docs]


@pytest.mark.parametrize("name", LOSSLESS)
@SEEDED
@given(text=TEXTS)
def test_any_text_round_trips(nlp, tmp_path, name, text):
    doc = nlp(text)
    assert doc.text == text
    formats.write(doc, tmp_path / "out", name)
    back = list(formats.read(tmp_path / "out", name))
    if text.strip() or name not in ("conllu", "cupt"):  # CoNLL-U has no sentence without a word
        assert [one.text for one in back] == [text]
        assert annotations(back[0])[2] == annotations(doc)[2]
        assert formats.render(back, "cupt") == formats.render(doc, "cupt")
    if name == "xml":
        load_schema("corpus.xsd").assertValid(etree.parse(tmp_path / "out"))


@SEEDED
@given(text=TEXTS)
def test_any_text_stays_text_in_the_other_formats(nlp, tmp_path, text):
    doc, shown = nlp(text), printable(text)
    paragraph = re.search("<p[^>]*>(.*)</p>", formats.render(doc, "html"), re.DOTALL)[1]
    assert html.unescape(re.sub("</?(span|mark)[^>]*>", "", paragraph)) == shown
    sentences = re.findall(r"^Sentence \d+: (.*)", formats.render(doc, "table"), re.MULTILINE)
    assert "".join("".join(sentences).split()) == "".join(shown.split())
    formats.write(doc, tmp_path / "out.parsemetsv")
    back = "".join(one.text for one in formats.read(tmp_path / "out.parsemetsv"))
    assert "".join(back.split()) == "".join(shown.split())


@pytest.mark.parametrize("name", ["jsonl", "cupt", "parsemetsv", "xml"])
@SEEDED
@given(data=st.data())
def test_a_damaged_file_is_read_or_refused_clearly(docs, tmp_path, name, data):
    parts = re.findall(r"\w+|\W", formats.render(docs, name))
    for _ in range(data.draw(st.integers(1, 4))):
        damage = st.sampled_from(["", "0", "99", "-1", "1.5", "null", "_", "\t", "x", "\\u001f"])
        parts[data.draw(st.integers(0, len(parts) - 1))] = data.draw(damage)
    (tmp_path / "in").write_text("".join(parts), "utf-8")
    try:
        assert formats.render(formats.read(tmp_path / "in", name), "xml").endswith("</corpus>\n")
    except InputError as error:
        assert str(error).startswith(str(tmp_path / "in")) and "\n" not in str(error)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.jsonl", '{"hebmwe_format": 2, "text": "א"}', "line 1: .*later release"),
        ("a.jsonl", '\n{"text": "\\ud800"}', "line 2: .*surrogate"),
        ("a.jsonl", "[1]", 'a "text" string'),
        ("a.txt", "טקסט", "raw text"),
        ("a.spacy", "text", "not a .spacy file"),
    ],
)
def test_refusals(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content, "utf-8")
    with pytest.raises(InputError, match=cause):
        list(formats.read(tmp_path / name))


def test_a_failed_write_leaves_the_old_file(docs, tmp_path):
    def failing():
        yield docs[0]
        raise HebmweError("stopped")

    (tmp_path / "out.xml").write_text("old")
    with pytest.raises(HebmweError, match="stopped"):
        formats.write(failing(), tmp_path / "out.xml")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
