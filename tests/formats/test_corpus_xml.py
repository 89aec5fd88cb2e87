import pytest
from lxml import etree

from spacy_hebmwe import formats
from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text.xml import load_schema


@pytest.fixture
def read(tmp_path):
    def read(tokens, prolog="", encoding="utf-8"):
        text = (
            f'{prolog}<corpus version="2.1"><article id="1"><paragraph id="1"><sentence id="1">\n'
            f"{tokens}</sentence></paragraph></article></corpus>"
        )
        (tmp_path / "in.xml").write_text(text, encoding)
        [doc] = formats.read(tmp_path / "in.xml")
        return doc

    return read


def test_the_thesis_attributes(docs):
    root = etree.fromstring(formats.render(docs, "xml").encode())
    load_schema("corpus.xsd").assertValid(root)

    def marks(surface):
        return root.xpath("//token[@surface=$surface]/analysis[@mweid]", surface=surface)

    [first], [second] = marks("ולעורכות"), marks("הדין")
    assert first.get("mweid") == second.get("mweid")
    assert (first[0].tag, first[0].get("gender"), first[0].get("definiteness")) == (
        "noun",
        "feminine",
        "true",
    )
    pointed = first.getparent().find(f"analysis[@id='{first.get('wanalysisid')}']")
    assert pointed.find("base/noun").get("status") == "construct"
    assert marks("אכל")[0][0].tag == "VP"
    assert marks("יריביו")[0].get("islot") == "true"
    assert marks("היושבי")[0].get("hprefix") == "true"
    for surface in ("היושבי", "כמטחווי"):
        assert marks(surface)[0].get("wanalysisid") == "0"
        assert marks(surface)[0].getparent().find("analysis[@standalone='false']") is not None
    for token, element in zip(docs[0], root.find(".//paragraph").iter("token"), strict=True):
        assert len(element.findall("analysis/base")) >= len(token._.analyses)


def test_expressions_as_the_thesis_marks_them(read):
    doc = read("""
    <token id="1" surface="הבתי">
      <analysis id="1" hprefix="true" mweid="7" wanalysisid="0">
        <noun definiteness="true" gender="masculine" number="plural" status="absolute"/>
      </analysis></token>
    <token id="2" surface="קפה">
      <analysis id="1"><base lexiconItem="קפא"><verb tense="past"/></base></analysis>
      <analysis id="2"><base lexiconItem="קפה"><noun gender="masculine"/></base></analysis>
      <analysis id="3" mweid="7" wanalysisid="2"/></token>""")
    [span] = doc.spans["mwe"]
    assert (span.text, span.label_) == ("הבתי קפה", "NOUN")
    assert span._.mwe_morph == "Definite=Def|Gender=Masc|Number=Plur"
    assert doc[0]._.hprefix and doc[1].pos_ == "NOUN" and len(doc[1]._.analyses) == 2


MILA_TOKENS = """
<token id="1" surface="והכלב"><analysis id="1" score="0.0">
  <base lexiconItem="הכליב"><verb binyan="Hif'il" tense="bareInfinitive"/></base></analysis>
  <analysis id="2" score="1.0"><prefix function="conjunction" id="1" surface="ו"/>
  <base lexiconItem="כלב" lexiconPointer="12"><noun definiteness="true" status="absolute"/></base>
  </analysis></token>
<token id="2" surface="בחצר"><analysis id="1"><prefix function="preposition" id="1" surface="ב"/>
  <base lexiconItem="חצר"><noun definiteness="true"/></base></analysis></token>
<token id="3" surface="ביתם"><analysis id="1"><base lexiconItem="בית"><noun/></base>
  <suffix function="possessive" gender="masculine" number="plural" person="3"/></analysis></token>
<token id="4" surface="."><analysis id="1"><base><punctuation/></base></analysis></token>
"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1255"])
def test_milas_analyses(read, encoding):
    doc = read(MILA_TOKENS, '<?xml version="1.0" encoding="UTF-8"?>', encoding)
    assert doc.text == "והכלב בחצר ביתם."
    assert [token.lemma_ for token in doc] == ["כלב", "חצר", "בית", "."]
    assert doc[0]._.prefixes == ("ו", "ה") and len(doc[0]._.analyses) == 2
    assert doc[1]._.analyses[0].feats["Definite"] == "Def"
    assert doc[2]._.analyses[0].suffix == "ם"


@pytest.mark.parametrize("marked_words", [1, 2])
def test_milas_expressions(read, marked_words):
    mark = (
        '<analysis id="1"><base lexiconPointer="5">'
        '<MWE multiWordUndotted="גן חיות" pos="noun" number="plural"/></base></analysis>'
    )
    tokens = (
        f'<token surface="גני">{mark}</token><token surface="-"/>'
        f'<token surface="חיות">{mark * (marked_words - 1)}</token>'
    )
    doc = read(tokens * 2)
    spans = doc.spans["mwe"]
    found = [(span.text, span.label_, span._.mwe_lemma, span._.mwe_morph) for span in spans]
    assert found == [("גני-חיות", "NOUN", "גן חיות", "Number=Plur")] * 2


@pytest.mark.parametrize(
    ("tokens", "prolog", "cause"),
    [
        ('<token surface="&e;"/>', '<!DOCTYPE corpus [<!ENTITY e "א">]>', "DOCTYPE"),
        ("<token/>", "", "line 2: <token> has no surface"),
        ("<token>", "", "line 2: not well-formed"),
        ('<token surface="א"><analysis mweid="1" wanalysisid="4"/></token>', "", "points at no"),
    ],
)
def test_refusals(read, tokens, prolog, cause):
    with pytest.raises(InputError, match=f"in.xml.*{cause}"):
        read(tokens, prolog)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<corpus formatVersion="2"/>', "later release"),
        ("<lexicon/>", "expected <corpus>"),
        ("", "XML"),
    ],
)
def test_other_documents_are_refused(tmp_path, text, cause):
    (tmp_path / "in.xml").write_text(text)
    with pytest.raises(InputError, match=cause):
        list(formats.read(tmp_path / "in.xml"))
