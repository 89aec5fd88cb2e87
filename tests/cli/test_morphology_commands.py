import json

import pytest

from spacy_hebmwe.cli import main

WORD = '<item undotted="זרגול"><noun gender="masculine" plural="im"/></item>'


@pytest.fixture
def run(capsys):
    def run_command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        return stop.value.code, *capsys.readouterr()

    return run_command


@pytest.fixture
def lexicon(tmp_path):
    path = tmp_path / "mine.xml"
    path.write_text(f"<lexicon>\n{WORD}\n</lexicon>", encoding="utf-8")
    return path


def test_analyze_prints_a_row_for_each_analysis(run):
    suffix = "נו:Gender=Fem,Masc|Number=Plur|Person=1"
    row = f"ואצלנו\tו:conjunction\tאצל\tADP\t_\t{suffix}\t_\tאצל:preposition\tאצל"
    code, output, _ = run("analyze", "ואצלנו")
    assert code == 0
    assert row in output.splitlines()


def test_a_compiled_lexicon_is_used_until_it_is_damaged(run, lexicon):
    compiled = lexicon.with_suffix(".bin")
    assert run("lexicon", "compile", lexicon)[0] == 0
    _, output, _ = run("analyze", "--json", "-l", compiled, "הזרגולים")
    assert [one["id"] for one in json.loads(output)["analyses"]] == ["זרגול:noun"]
    compiled.write_bytes(compiled.read_bytes()[:-1])
    assert run("analyze", "-l", compiled, "בית") == (
        1,
        "",
        f"hebmwe: {compiled}: truncated or damaged\n",
    )


def test_compile_keeps_its_source(run, lexicon):
    assert run("lexicon", "compile", lexicon, "-o", lexicon)[0] == 1
    assert WORD in lexicon.read_text(encoding="utf-8")


def test_check_counts_entries(run, lexicon, tmp_path):
    phrases = tmp_path / "phrases.txt"
    phrases.write_text("קופת חולים\n", encoding="utf-8")
    code, output, _ = run("lexicon", "check", lexicon, phrases)
    assert code == 0
    assert output.startswith(f"{lexicon}: words: 1, forms: ")
    assert output.endswith(f"{phrases}: expressions: 1\n")


@pytest.mark.parametrize(
    "item",
    [
        '<item id="bad" undotted="זרג"><noun plural="ym"/></item>',
        '<item id="bad" type="mwe" pos="noun" undotted="זרג זרג"><atom id="1"><bbase '
        'lexiconPointer="missing"/></atom></item>',
    ],
)
def test_check_names_a_bad_word_or_expression(run, lexicon, item):
    lexicon.write_text(f"<lexicon>\n{item}\n</lexicon>", encoding="utf-8")
    code, _, errors = run("lexicon", "check", lexicon)
    assert code == 1
    assert errors.startswith(f"hebmwe: {lexicon}, line 2, entry bad: ")
