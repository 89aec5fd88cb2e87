import sys
from collections import Counter

import pytest

from spacy_hebmwe.cli import main
from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.grow.evidence import Evidence
from spacy_hebmwe.morphology.grow.nominals import noun_attributes, propose_nominals
from spacy_hebmwe.morphology.grow.sources import count_words

# The noun זרפוג and the adjective גלמבורי are invented; פלינקטוש is a name.
CORPUS = """
קנינו זרפוג חדש, אבל הזרפוג נשבר. בזרפוג כזה אין תועלת.
זרפוגים עולים ביוקר, ולכן הזרפוגים נשארו בחנות.
זה סגנון גלמבורי: הבית הגלמבורי, הגינה הגלמבורית והשערים הגלמבוריים.
ראינו דלת גלמבורית, חלונות גלמבוריים ותקרות גלמבוריות.
פלינקטוש אמר לפלינקטוש הצעיר שפלינקטוש הוא שם יפה.
"""


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "corpus.txt"
    path.write_text(CORPUS, encoding="utf-8")
    return path


@pytest.fixture
def grow(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main(["lexicon", "grow", *map(str, arguments)])
        return ended.value.code, *capsys.readouterr()

    return run


def test_proposals_load_as_a_lexicon(grow, corpus, tmp_path):
    output = tmp_path / "new.xml"
    assert grow(corpus, "-o", output) == (0, "", "hebmwe: entries proposed: 2\n")
    morphology = Morphology.load([output])
    assert {(one.lemma, one.pos) for one in morphology.lookup("זרפוגיהם")} == {("זרפוג", "NOUN")}
    assert {(one.lemma, one.pos) for one in morphology.lookup("הגלמבוריות")} == {("גלמבורי", "ADJ")}
    assert "count 5: זרפוג זרפוגים" in output.read_text(encoding="utf-8")
    assert "<item" not in grow(corpus, "--lexicon", output)[1]


def test_min_count(grow, corpus):
    _, output, _ = grow(corpus, "--min-count", 6)
    assert "גלמבורי" in output
    assert "זרפוג" not in output


@pytest.mark.parametrize(
    ("option", "name", "content", "gender"),
    [
        ("--dictionary", "words.csv", "word,pos\nקרמזול,noun\n", "masculine"),
        ("--dictionary", "words.tsv", "קַרְמְזוֹל\ta kind of tool\tnoun\n", "masculine"),
        (
            "--treebank",
            "a.conllu",
            "1\tקרמזול\tקרמזול\tNOUN\t_\tGender=Fem\t_\t_\t_\t_\n",
            "feminine",
        ),
    ],
)
def test_a_listed_word_needs_fewer_forms(grow, tmp_path, option, name, content, gender):
    corpus, listed = tmp_path / "corpus.txt", tmp_path / name
    corpus.write_text("הקרמזול הוא קרמזול", encoding="utf-8")
    listed.write_text(content, encoding="utf-8")
    assert "<item" not in grow(corpus)[1]
    assert f'undotted="קרמזול"><noun gender="{gender}"' in grow(corpus, option, listed)[1]


def test_bad_input_leaves_the_output_alone(grow, corpus, tmp_path):
    english, output = tmp_path / "english.txt", tmp_path / "new.xml"
    english.write_text("No Hebrew here.")
    output.write_text("reviewed")
    for arguments, cause in [
        ((english,), "the corpus has no Hebrew words"),
        ((tmp_path / "missing.txt",), "missing.txt"),
        ((corpus, "--dictionary", english), "no Hebrew word in the first column"),
        ((corpus, "--treebank", english), "line 1"),
        ((corpus, "--lexicon", output), "would overwrite this input"),
    ]:
        code, _, message = grow(*arguments, "-o", output)
        assert code == 1
        assert cause in message
        assert output.read_text() == "reviewed"


def test_wordfreq_names_its_extra(grow, corpus, monkeypatch):
    monkeypatch.setitem(sys.modules, "wordfreq", None)
    code, _, message = grow(corpus, "--wordfreq")
    assert code == 1
    assert "spacy-hebmwe[grow]" in message


def test_count_words_skips_acronyms_and_quotes():
    counts = count_words(["ג׳ירפה, 'בַּיִת' בית-ספר צה״ל ב\"מעריב\""])
    assert counts == {"ג'ירפה": 1, "בית": 2, "ספר": 1, "ב": 1, "מעריב": 1}


def test_a_word_with_a_prefix_is_no_lemma():
    evidence = Evidence(Counter(["זרפוג", "הזרפוג", "בזרפוג", "בזרפוגים", "זרפוגים", "ובזרפוג"]))
    assert list(propose_nominals("בזרפוג", evidence)) == []


@pytest.mark.parametrize(
    ("lemma", "words", "attributes"),
    [
        ("וילון", "וילון וילונות הווילונות", {"gender": "masculine", "plural": "wt"}),
        ("נמלה", "נמלה נמלים הנמלים", {"gender": "feminine", "plural": "im"}),
        ("ערנות", "ערנות הערנות", {"gender": "feminine", "plural": "none"}),
        ("צלמן", "צלמנים הצלמנית", {"gender": "masculine", "plural": "im", "feminine": "it"}),
    ],
)
def test_attributes_follow_the_attested_forms(lemma, words, attributes):
    assert noun_attributes(lemma, Evidence(Counter(words.split()))) == attributes
