import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text.tables import read_table, write_table

COLUMNS = ["expression", "pos"]


@pytest.fixture
def read(tmp_path):
    def read(text, name="terms.csv", **options):
        (tmp_path / name).write_bytes(text.encode("cp1255"))
        rows = read_table(tmp_path / name, COLUMNS, **options)
        return [(row.cells["expression"], row.cells["pos"]) for row in rows]

    return read


@pytest.mark.parametrize(
    "text",
    [
        'expression,pos\n"דובר צה""ל",NOUN\nפה אחד,\n',
        'expression\tpos\nדובר צה"ל\tNOUN\nפה אחד\n',
        'רשימת מונחים, 2024;\r\n;\r\n POS ; Expression\r\nNOUN; דובר צה"ל \r\n;\r\n;פה אחד\r\n',
        'sep=;\nexpression;pos;note\n"דובר צה"ל";NOUN;"שתי\nשורות"\n# הערה\nפה אחד;;\n',
        '```csv\nexpression,pos\nדובר\u00a0צה"ל,NOUN\nפה אחד\0\n```',
        'דובר צה"ל;NOUN\nפה אחד;\n',
        'expression,pos\nדובר צה"ל,NOUN\nexpression,pos\nפה אחד',
    ],
)
def test_sheets_as_they_are_saved(read, text):
    assert read(text) == [('דובר צה"ל', "NOUN"), ("פה אחד", "")]


def test_a_plain_list_is_not_cut_at_commas_or_quotes(read):
    phrases = ["אם כבר, אז כבר", '"בית ספר', 'עו"ד בכיר']
    assert read("\n".join(phrases), "terms.txt") == [(phrase, "") for phrase in phrases]


def test_rows_know_their_lines(tmp_path):
    (tmp_path / "t.csv").write_text('Expression,My Note\n\na,"x\ny"\nb,z\n')
    rows = read_table(tmp_path / "t.csv", COLUMNS)
    assert [(row.line, row.cells["my_note"]) for row in rows] == [(3, "x\ny"), (5, "z")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("term,pos\nפה אחד,ADV\n", "no header row has the column 'expression'"),
        ("expression,pos\nאם כבר, אז כבר,ADV\n", "line 2: the row has more cells"),
        ("expression,pos,POS\n", "'pos' twice"),
    ],
)
def test_what_is_unclear_is_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_formulas_are_written_as_text(tmp_path):
    cells = ["=1+1", "@home", "-א", -1.5, "+", True, None, 'צה"ל']
    write_table(tmp_path / "t.tsv", list("abcdefgh"), [cells])
    written = (tmp_path / "t.tsv").read_text("utf-8").splitlines()[1].split("\t")
    assert written == ["'=1+1", "'@home", "'-א", "-1.5", "+", "true", "", 'צה"ל']


CELLS = st.text("אב\"',;\t\n=+-@# 1", min_size=1, max_size=8).map(str.strip).filter(bool)


@pytest.mark.parametrize("name", ["t.tsv", "t.csv"])
@settings(derandomize=True, deadline=None)
@given(rows=st.lists(st.tuples(CELLS, CELLS), max_size=4))
def test_tables_round_trip(tmp_path_factory, name, rows):
    path = tmp_path_factory.getbasetemp() / name
    write_table(path, COLUMNS, rows)
    assert [tuple(row.cells.values()) for row in read_table(path, COLUMNS)] == rows
