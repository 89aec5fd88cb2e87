import pytest

from spacy_hebmwe.errors import LexiconError
from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.compiler import compile_entries
from spacy_hebmwe.morphology.entries import read_entries, read_source
from spacy_hebmwe.morphology.store import LEXICON_DIR

NOUN = '<item undotted="זרגול"{}><noun gender="masculine" plural="im">{}</noun></item>'


def noun(directives="", attributes=""):
    return NOUN.format(attributes, directives)


def test_a_users_word_inflects_and_leaves_the_shipped_lexicon_alone(morphology, tmp_path):
    path = tmp_path / "mine.xml"
    path.write_text(f"<lexicon>{noun()}</lexicon>", encoding="utf-8")
    assert {one.lexeme.id for one in Morphology.load([path]).analyze("וזרגוליהם")} == {"זרגול:noun"}
    assert morphology.lookup("וזרגוליהם") == ()


@pytest.mark.parametrize(
    ("directive", "plurals"),
    [
        ('<add undotted="זרגולות" number="plural" status="absolute"/>', ["זרגולים", "זרגולות"]),
        ('<replace undotted="זרגלים" number="plural" status="absolute"/>', ["זרגלים"]),
        ('<remove number="plural"/>', []),
        ('<remove undotted="זרגולים"/>', []),
        ('<remove suffix="any"/>', ["זרגולים"]),
    ],
)
def test_directives(extended, directive, plurals):
    assert extended(noun(directive)).generate("זרגול", feats="Number=Plur|Definite=Ind") == plurals


def test_add_makes_a_missing_cell_and_cuts_a_suffix(extended):
    mine = extended(
        noun(
            '<add undotted="זרגוליים" number="dual" script="slang"/>'
            '<replace undotted="זרגול|הו" number="singular" suffix="3p/M/Sg"/>'
        )
    )
    (dual,) = mine.analyze("זרגוליים")
    assert (str(dual.feats), dual.inflection.script) == ("Gender=Masc|Number=Dual", "slang")
    assert [one.suffix for one in mine.analyze("זרגולהו")] == ["הו"]
    assert mine.lookup("זרגולו") == ()


def test_a_spelling_runs_through_the_paradigm(extended):
    mine = extended(noun(attributes=' spellings="זרגל"'))
    assert mine.generate("זרגל", feats="Number=Plur|Definite=Ind") == ["זרגולים", "זרגלים"]
    assert [one.inflection.script for one in mine.lookup("זרגלינו")] == ["defective"]


def test_an_entry_replaces_the_shipped_one_with_its_id(extended):
    mine = extended('<item undotted="חולצה"><noun gender="feminine" plural="none"/></item>')
    assert mine.generate("חולצה", "NOUN", "Number=Plur") == []
    assert "חולצה:noun" not in {one.lexeme.id for one in mine.lookup("חולצות")}


def test_homographs_are_numbered(extended):
    assert [one.id for one in extended(noun(), noun()).lexemes("זרגול")] == [
        "זרגול:noun",
        "זרגול:noun:2",
    ]


def test_entries_in_the_style_of_the_thesis(extended):
    mine = extended(
        '<item dotted="" id="1" script="formal" transliterated="gmz" undotted="גמז">'
        '<verb binyan="unspecified" feminine="irrelevant" inflectionPattern="5" root="גמז" '
        'valence="transitiveWithPaul"/></item>',
        '<item id="2" undotted=" זַרְגּוֹל"><noun acronym="false" definiteness="false" '
        'deverbal="false" direction="false" dual="false" feminine="irrelevant" gender="masculine" '
        'number="singular" pattern="" plural="im" root=""/></item>',
        '<item id="3" undotted="גמזן"><adjective acronym="false" feminine="h" gender="masculine" '
        'inflectionBase="" inflectionPattern="" ipSource="" number="singular" pattern="" '
        'plural="im" root=""/></item>',
        '<item type="word" id="4" standalone="false" undotted="זרגפלי"/>',
        '<item type="mwe" id="5" undotted="זרגול גמזן"><atom id="1"/></item>',
    )
    ids = [mine.lookup(word)[-1].lexeme.id for word in ("גמזנו", "זרגולים", "גמזנה")]
    assert ids == ["1", "2", "3"]
    assert mine.lookup("זרגפלי") == ()
    assert [one.lexeme.id for one in mine.dependent_analyses("וזרגפלי")] == ["4"]


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        ('<item id="x"><adverb/></item>', "undotted"),
        ('<item id="x" undotted="שתי מילים"><adverb/></item>', "one word"),
        ('<item id="x" undotted="זרג"><nuon/></item>', "nuon"),
        ('<item id="x" undotted="זרג"><noun gender="neuter"/></item>', "neuter"),
        ('<item id="x" undotted="זרג"><pronoun number="many"/></item>', "many"),
        ('<item id="x" undotted="זרג"><adverb feats="Tens=Past"/></item>', "Tens"),
        ('<item id="x" undotted="זרג"><verb binyan="paal" root="שמר"/></item>', "שמר"),
        ('<item id="x" undotted="זרג"><adverb><add/></adverb></item>', "needs a word"),
        ('<item id="x" undotted="זרג"><adverb><remove/></adverb></item>', "no form"),
        ('<item id="x" undotted="זרג"><adverb><remove person="1"/></adverb></item>', "matches no"),
        ('<item id="x" undotted="זרג"/><item id="x" undotted="גרז"/>', "already used"),
    ],
)
def test_a_bad_entry_is_named_by_file_line_and_id(extended, item, cause):
    with pytest.raises(LexiconError, match=rf"^mine\.xml, line 3, entry x: .*{cause}"):
        extended(noun(), item)


def test_compiling_is_deterministic():
    def compiled():
        return compile_entries(read_entries([read_source(LEXICON_DIR / "function-words.xml")]))

    assert compiled() == compiled()
