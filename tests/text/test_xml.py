import pytest

from spacy_hebmwe.errors import LexiconError
from spacy_hebmwe.text.xml import check_root, parse_xml

DOCUMENT = '<?xml version="1.0" encoding="{}"?>\n<lexicon><!-- note --><item a="שלום"/></lexicon>'


@pytest.mark.parametrize(
    "data",
    [
        DOCUMENT.format("UTF-8").encode("utf-8-sig"),
        DOCUMENT.format("UTF-8").encode("utf-16"),
        DOCUMENT.format("windows-1255").encode("cp1255"),
        ("\r\n" + DOCUMENT.format("UTF-8")).encode(),
    ],
)
def test_files_as_editors_save_them(data):
    assert [item.get("a") for item in parse_xml(data, "a.xml")] == ["שלום"]


def test_entities_are_refused(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("content")
    data = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{other.as_uri()}">]><a>&e;</a>'.encode()
    with pytest.raises(LexiconError, match=r"a\.xml: a DOCTYPE is not allowed"):
        parse_xml(data, "a.xml")


def test_broken_xml_names_its_line():
    with pytest.raises(LexiconError, match=r"a\.xml, line 3: not well-formed XML"):
        parse_xml(b"<a>\n<b>\n</a>", "a.xml")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<lexicon version="2"/>', "newer than this release"),
        (b'<lexicon version="new"/>', "not a number"),
        (b"<corpus/>", "expected <lexicon>"),
    ],
)
def test_other_documents_are_refused(data, cause):
    with pytest.raises(LexiconError, match=cause):
        check_root(parse_xml(data, "a.xml"), "lexicon", 1, "a.xml")
