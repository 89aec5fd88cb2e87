import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.extraction.parallel.columns import Bilingual
from spacy_hebmwe.extraction.parallel.pairs import read_pairs, reason_to_skip

PAIRS = [("ירד גשם.", "It rained."), ("בואו הביתה, ילדים!", "Come home, children!")]
TMX = """<?xml version="1.0" encoding="UTF-16"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="en"/><body>
<tu><tuv xml:lang="EN-US"><seg>It <bpt i="1">&lt;b></bpt>rained<ept i="1">&lt;/b></ept>.</seg></tuv>
    <tuv xml:lang="fr"><seg>Il a plu.</seg></tuv>
    <tuv xml:lang="he-IL"><seg>ירד
      <hi>גשם</hi>.</seg></tuv></tu>
<tu><tuv lang="iw"><seg>בואו הביתה, ילדים!</seg></tuv>
    <tuv lang="en"><seg>Come home, children!</seg></tuv></tu>
</body></tmx>"""


@pytest.fixture
def read(tmp_path):
    def read_files(*texts, suffix=".tsv", encoding="utf-8"):
        paths = [tmp_path / f"{number}{suffix}" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding)
        return [pair[:2] for pair in read_pairs(paths)]

    return read_files


def table(row, header=""):
    return header + "".join(row.format(*pair) + "\n" for pair in PAIRS)


@pytest.mark.parametrize(
    ("text", "suffix"),
    [
        (table("{}\t{}"), ".tsv"),
        (table('"{}"\t"{}"'), ".txt"),
        (table("{} ||| {}"), ".txt"),
        (table("7\t{}\t8\t{}"), ".tsv"),
        (table("{1}\t{0}", "English\tHebrew\n"), ".tsv"),
        (table('"{}","{}"', "he,en\n"), ".csv"),
        (table("{};{}"), ".csv"),
    ],
)
def test_tables(read, text, suffix):
    assert read(text, suffix=suffix) == PAIRS


def test_a_quotation_over_two_pairs_does_not_join_them(read):
    text = 'קר.\t"It is cold.\nמאוד.\tVery."\n"צה""ל בא"\tThe army came\n'
    assert read(text) == [
        ("קר.", '"It is cold.'),
        ("מאוד.", 'Very."'),
        ('צה"ל בא', "The army came"),
    ]


def test_line_aligned_files_may_differ_in_final_blank_lines(read):
    assert read(table("{0}") + "\n\n", table("{1}"), suffix=".txt", encoding="cp1255") == PAIRS


def test_a_folder_may_list_the_english_file_first(tmp_path):
    (tmp_path / "book.en").write_text(table("{1}"), "utf-8")
    (tmp_path / "book.he").write_text(table("{0}"), "utf-8")
    assert [pair[:2] for pair in read_pairs([tmp_path])] == PAIRS


def test_tmx(read):
    assert read(TMX, suffix=".tmx", encoding="utf-16") == PAIRS


@pytest.mark.parametrize(
    ("code", "space"),
    [
        ('<ph type="lb"/>', " "),
        ('<ph x="1">&lt;br/&gt;</ph>', " "),
        ("<ph>&lt;w:tab/&gt;</ph>", " "),
        ("<ut>\\line </ut>", " "),
        ("<ph>\n</ph>", " "),
        ('<ept i="1">&lt;/p&gt;</ept>', " "),
        ('<bpt i="1" type="bold">&lt;b&gt;</bpt>', ""),
        ('<ph x="1"/>', ""),
    ],
)
def test_only_a_tmx_code_that_breaks_the_line_parts_words(read, code, space):
    sides = (("he", f"בית{code}ספר"), ("en", f"high{code}school"))
    unit = "".join(f'<tuv xml:lang="{name}"><seg>{text}</seg></tuv>' for name, text in sides)
    found = read(f"<tmx><body><tu>{unit}</tu></body></tmx>", suffix=".tmx")
    assert found == [(f"בית{space}ספר", f"high{space}school")]


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        ([table("{1}\t{0}")], "columns are swapped"),
        ([table("{1}\t{0}", "hebrew\tenglish\n")], "columns are swapped"),
        ([table("{1}"), table("{0}")], "files are swapped"),
        ([table("{0}"), table("{1}") + "More.\n"], r"unequal length.* 2 lines.*1\.tsv has 3"),
        ([table("{0}"), table("{0}")], r"1\.tsv: the file is not in English"),
        ([table("{0}")], "one column"),
        ([table("{1}\t{1}")], "no column holds Hebrew"),
        ([table("{0}\t{0}")], "no column holds English"),
        ([table("{}\t{}") + "קר\tמאוד\tVery cold\n"], "line 3: .* a tab in a sentence"),
        (["\n"], "empty"),
        ([TMX.replace("he-IL", "de").replace('"iw"', '"de"')], "found: de, en, fr"),
        ([TMX.replace("</body>", "")], "line 10: not well-formed"),
        ([TMX.replace('SYSTEM "tmx14.dtd"', '[<!ENTITY rain "rained">]')], "DOCTYPE"),
    ],
)
def test_bad_files(read, texts, cause):
    with pytest.raises(InputError, match=cause):
        read(*texts)


@pytest.mark.parametrize(
    ("hebrew", "english", "reason"),
    [
        ("קר היום", "It is cold", None),
        ("", "It is cold", "empty"),
        ("קר היום", "...", "empty"),
        ("קר היום", "It is cold this morning", "overlong"),
        ("ק" * 500, "Cold", "overlong"),
        ("It is cold", "קר היום", "in the wrong language"),
    ],
)
def test_reasons_to_skip(hebrew, english, reason):
    assert reason_to_skip(Bilingual(hebrew, english), max_words=4) == reason
