"""The formalism of the thesis, HABIL and Attia, in a user's own file."""

import pytest
from lxml import etree

from spacy_hebmwe import LexiconError, Morphology
from spacy_hebmwe.morphology.entries import Source
from spacy_hebmwe.mwe.inventory import EMPTY
from spacy_hebmwe.mwe.shipped import PAPERS_FILE, shipped_entries
from spacy_hebmwe.text.xml import load_schema

CHAIRMAN = """
<item id="14020" undotted="יושב"><noun gender="masculine" plural="im" feminine="t"/></item>
<item id="20910" undotted="ראש"><noun gender="masculine" plural="im"/></item>
<item type="mwe" pos="noun" id="39990" transliterated="iweb rae" undotted="יושב ראש">
  <atom id="1" number="" gender="">
    <bbase lexiconPointer="14020" inflect='(status="construct")&amp;(definiteness="false")'/>
  </atom>
  <atom id="2" definiteness="" status="">
    <bbase lexiconPointer="20910" inflect='(number="singular")'/>
  </atom>
  <perm id="1" canperm="יושב ראש">
    <surfreal id="1"><word id="2" atomid="2"/><word id="1" atomid="1"/></surfreal>
    <surfreal id="2" definiteness="true">
      <word id="1" hprefix="true" atomid="1"/>
      <word id="2" atomid="2" inflect='(definiteness="false")∧(status="absolute")' status=""/>
    </surfreal>
  </perm>
</item>"""
OPTIONAL = '<word atomid="1" optional="true"/>'


def item(body, attributes='pos="adverb"'):
    return f'<item type="mwe" id="e1" undotted="ביטוי לדוגמה" {attributes}>\n{body}</item>'


def atoms(*bases):
    return "".join(f'<atom id="{n}"><bbase {base}/></atom>' for n, base in enumerate(bases, 1))


def test_own_words_inheritance_and_hprefix(add_xml, annotate):
    assert add_xml(CHAIRMAN) == ["39990"]
    doc = annotate("היושבי ראש פנו ליושבת הראש, ולא ליושבי ראשים.")
    assert [(span.text, span.id_, span._.mwe_morph) for span in doc.spans["mwe"]] == [
        ("היושבי ראש", "39990", "Definite=Def|Gender=Masc|Number=Plur"),
        ("ליושבת הראש", "39990", "Definite=Def|Gender=Fem|Number=Sing"),
    ]
    assert [token.text for token in doc if token._.hprefix] == ["היושבי"]
    assert (doc[0].lemma_, doc[0]._.prefixes) == ("יושב", ("ה",))


def test_hapax_exists_only_inside_its_expression(add_xml, annotate):
    hapax = '<item type="word" id="27000" standalone="false" undotted="זרזופי"/>'
    add_xml(
        hapax + item(atoms('lexiconPointer="27000" inflect="none"', 'lemma="קשת" inflect="none"'))
    )
    doc = annotate("הלכנו וזרזופי קשת, אבל זרזופי לבד.")
    assert [span.text for span in doc.spans["mwe"]] == ["וזרזופי קשת"]
    inside, outside = ({one.lexeme.id for one in doc[index]._.analyses} for index in (1, 5))
    assert "27000" in inside - outside


@pytest.mark.parametrize(
    ("of_atom", "of_word", "expected"),
    [
        ("none", "", ["ילד"]),
        ("none", "number=plural &amp; gender=masculine", ["ילדים"]),
        ("number=singular", "gender=feminine &amp; suffix=false", ["ילדה"]),
        ("!(number=singular | gender=masculine)", "", ["ילדות"]),
        ("Number=Plur", "", ["ילדים", "ילדות"]),
    ],
)
def test_atom_and_word_formulas_combine(add_xml, found, of_atom, of_word, expected):
    noun = '<noun gender="masculine" plural="im" feminine="h" possessive="false"/>'
    child = f'<item id="7" undotted="ילד">{noun}</item>'
    words = f'<word atomid="1"/><word atomid="2" inflect="{of_word}"/>'
    bases = atoms('surface="עוד"', f'lexiconPointer="7" inflect="{of_atom}"')
    add_xml(child + item(f"{bases}<perm><surfreal>{words}</surfreal></perm>"))
    matches = found("עוד ילד, עוד ילדה, עוד ילדים, עוד ילדות")
    assert matches == [f"עוד {word}" for word in expected]


def test_prefixes_are_licensed_by_the_whole(add_xml, matcher, found):
    bases = atoms('lemma="פה" pos="noun" inflect="none"', 'surface="אחד"')
    add_xml(item(bases))
    assert found("ופה אחד, שפה אחד, מפה אחד") == ["ופה אחד", "שפה אחד"]
    add_xml(item(bases, 'pos="NP"'))
    assert found("מפה אחד") == ["מפה אחד"]


def test_order_expression(add_xml, found):
    bases = atoms('surface="אחת"', 'surface="שתיים"', 'surface="שלוש"')
    add_xml(item(f'{bases}<perm order="3?12"/>'))
    assert found("שלוש אחת שתיים. שלוש ועוד אחת שתיים.") == [
        "שלוש אחת שתיים",
        "שלוש {ועוד} אחת שתיים",
    ]
    assert found("אחת שתיים שלוש. שלוש ועוד ועוד אחת שתיים.") == []


def test_slot_limits(add_xml, matcher, found):
    add_xml(item(atoms('surface="מאז"', 'transliteratedsurface="+"', 'surface="והלאה"')))
    assert found("מאז והלאה. מאז אתמול, והלאה. מאז יום שני והלאה.") == ["מאז {יום} {שני} והלאה"]
    matcher.max_slot = 1
    assert found("מאז יום שני והלאה") == []
    slot = 'transliteratedsurface="*" max="3" punctuation="true" pos="adverb punctuation"'
    add_xml(item(atoms('surface="מאז"', slot, 'surface="והלאה"')))
    assert found("מאז אתמול, והלאה. מאז שולחן והלאה. מאז! והלאה") == ["מאז {אתמול} {,} והלאה"]


@pytest.mark.parametrize(("setting", "replaces"), [('unambiguous="true"', True), ("", False)])
def test_only_unambiguous_realizations_replace_analyses(add_xml, annotate, setting, replaces):
    bases = atoms('lemma="שולחן" pos="noun"', 'lemma="ספר" pos="verb" inflect="tense=past"')
    add_xml(item(bases, f'pos="noun" {setting}'))
    token = annotate("קניתי שולחן ספר חדש")[2]
    assert token._.mweid == 1
    assert (token.pos_ == "VERB") == (len(token._.analyses) == 1) == replaces


def test_strict_context_needs_the_taggers_support(add_xml, found):
    bases = atoms('lemma="ספר" pos="verb" inflect="tense=past"', 'surface="טוב"')
    add_xml(item(bases, 'pos="VP" context="strict"'))
    assert found("קראתי ספר טוב") == []
    assert found("אתם ספרתם טוב") == ["ספרתם טוב"]


def test_templates(add_xml, found):
    add_xml("""
      <template construction="from to">
        <item type="mwe" pos="adverb">
          <atom id="1"><prefix surface="מ"/><bbase surface="{word}"/></atom>
          <atom id="2"><prefix surface="{to:ל}"/><bbase surface="{word}"/></atom>
        </item>
      </template>
      <item pattern="from to" undotted="מיד ליד" word="יד"/>
      <item pattern="noun compound" undotted="בית בובות" lemma1="בית" lemma2="בובה"/>
      <item pattern="noun compound" undotted="דמי כיס" lemma1="דם" lemma2="כיס" number1="plural"/>
      <item pattern="verb preposition" undotted="השתמש ב־" lemma1="השתמש" prefix2="ב"/>
      <item pattern="phrase" undotted="שדה תעופה"/>""")
    assert found("בתי הבובות עברו מיד ליד בשדות התעופה") == [
        "בתי הבובות",
        "מיד ליד",
        "בשדות התעופה",
    ]
    assert found("אז השתמשה הילדה בדמי הכיס") == ["השתמשה {הילדה} בדמי", "בדמי הכיס"]
    assert found("בית בובה ודם כיס") == []


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (atoms('lexiconPointer="999"'), "line 2, entry e1: lexiconPointer '999' names no word"),
        (atoms('lemma="בית" inflect="number=few"'), "line 3, entry e1: formula .*'few'"),
        (atoms('lemma="בית" inflect="(suffix=true"'), "line 3, entry e1: .*not closed"),
        (atoms(f'lemma="בית" inflect="{"!" * 40}suffix=true"'), "nested more than 32"),
        (atoms('lema="בית"'), "line 3, entry e1: <bbase> has no attribute 'lema'"),
        (atoms('transliteratedsurface="+"'), "no constituent"),
        (atoms('surface="א"') + '<perm order="12"/>', "'2' names no atom"),
        (atoms('surface="א"') + f"<perm><surfreal>{OPTIONAL * 30}</surfreal></perm>", "512"),
        (atoms('prefix="ש"', 'surface="א"'), "bare prefix"),
    ],
)  # fmt: skip
def test_bad_entry_is_named_and_changes_nothing(add_xml, matcher, body, message):
    matcher.add("בית ספר")
    before = matcher.to_bytes()
    with pytest.raises(LexiconError, match=f"lexicon.xml.*{message}"):
        add_xml(item(body) + CHAIRMAN)
    assert matcher.to_bytes() == before


def test_an_id_is_not_taken_over_silently(add_xml):
    add_xml(CHAIRMAN)
    with pytest.raises(LexiconError, match="already that of יושב ראש"):
        add_xml('<item pattern="phrase" id="39990" undotted="בית ספר"/>')


def test_export_round_trips_and_fits_the_schema(matcher):
    sample = {"שבר_את_הלב", "אף_על_פי_ש־", "פירק_אותו_מנשקו", "על_אודות", "החלונות_הגבוהים"}
    inferred = [one for one in shipped_entries(Morphology.load(), sample) if one.entry.id in sample]
    assert len(inferred) == len(sample)
    lexicon = EMPTY.with_file(PAPERS_FILE)[0].with_entries(inferred)[0]
    xml = lexicon.to_xml().encode()
    copy, _ = EMPTY.with_xml(Source(xml, "export"))
    assert copy.entries(list(copy.own)) == lexicon.entries(list(lexicon.own))
    for element in etree.fromstring(xml).iterfind("item[@type='mwe']"):
        load_schema("expressions.xsd").assertValid(element)
