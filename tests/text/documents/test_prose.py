import io
import json
import textwrap
import zipfile

import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text import xlsx
from spacy_hebmwe.text.documents import TextReader

SENTENCE = "הילדים הולכים לגן עם ההורים שלהם בכל יום"


def texts(found):
    return [text.text for text in found]


def docx(**parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, body in parts.items():
            archive.writestr(f"word/{name}.xml", f'<root xmlns="urn:word">{body}</root>')
    return content.getvalue()


def run(text):
    return f"<r><t>{text}</t></r>"


def test_a_word_document_as_it_reads(read):
    box = f"<txbxContent><p>{run('בתיבה')}</p></txbxContent>"
    body = (
        f"<p><pPr><tabs><tab/></tabs></pPr>{run('בית הס')}<hyperlink>{run('פר')}</hyperlink></p>"
        f"<p/><tbl><tr><tc><p>{run('בתא')}</p></tc></tr></tbl>"
        f"<p><del><r><delText>ישן</delText><br/></r></del><moveFrom>{run('הוזז')}</moveFrom>"
        f"<ins>{run('חד')}</ins><r><noBreakHyphen/><instrText>PAGE</instrText></r>{run('פעמי')}</p>"
        f"<p>{run('לפני ')}<r><Choice>{box}</Choice><Fallback>{box}</Fallback></r>{run('אחרי')}</p>"
    )
    parts = {name: f"<p>{run(name)}</p>" for name in ("header1", "comments", "footnotes")}
    assert texts(read("a.docx", docx(**parts, document=body))) == [
        *("בית הספר", "בתא", "חד-פעמי", "בתיבה", "לפני אחרי", "footnotes", "header1")
    ]


def test_a_zipped_file_has_a_size_limit(read, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_UNZIPPED_BYTES", 1 << 20)
    with pytest.raises(InputError, match="unzips to more than 1 MB"):
        read("a.docx", docx(document="<p/>" * 300_000))


def test_a_page_as_it_shows(read):
    page = """<html><head><title>כותרת</title><style>p {}</style><script>"<p>קוד"</script>
        <body><p>בית <b>הס</b>פר<!-- הערה -->
          של&nbsp;צה&quot;ל<br> שורה
        <ul><li>אחד<li>שניים</ul>סוף
        <table><tr><td>תא<td>אחר</table></body></html><p>נספח"""
    assert [text[:2] for text in read("a.html", page)] == [
        ("כותרת", 1),
        ('בית הספר של\xa0צה"ל\nשורה', 2),
        *(("אחד", 4), ("שניים", 4), ("סוף", 4), ("תא", 5), ("אחר", 5), ("נספח", 5)),
    ]
    assert texts(read("a.html", "<p>א</p>", format="text")) == ["<p>א</p>"]


@pytest.mark.parametrize(
    ("declared", "actual"),
    [("windows-1255", "cp1255"), ("ISO-8859-8-I", "iso8859-8"), ("IBM862", "cp862"),
     ("windows-1255", "utf-8"), ("utf-8", "cp1255"), ("utf-8", "utf-16")],
)  # fmt: skip
def test_the_charset_of_a_page(read, declared, actual):
    meta = f'<meta http-equiv="Content-Type" content="text/html; charset={declared}">'
    assert texts(read("a.htm", f"{meta}<p>{SENTENCE}".encode(actual))) == [SENTENCE]


def test_subrip(read):
    content = (
        "1\n00:00:01,000 --> 00:00:03,000\n{\\an8}<i>תביא את</i>\nהספר.\n\n"
        "2\n00:00:04,000 --> 00:00:05,000\n- מתי?\n- בשנת\n1948\n"
        "3\n00:00:06,000 --> 00:00:07,000\n12\n"
    )
    assert [text[:3] for text in read("a.srt", content)] == [
        ("תביא את הספר.", 3, {"time": "00:00:01,000"}),
        ("- מתי?\n- בשנת 1948", 8, {"time": "00:00:04,000"}),
        ("12", 13, {"time": "00:00:06,000"}),
    ]


def test_webvtt(read):
    content = (
        "WEBVTT\nKind: captions\n\nSTYLE\n::cue {}\n\nפתיחה\n00:01.000 --> 00:03.000 align:end\n"
        "<v דנה>שלום<00:02.000><c> לך</c> &amp;\n\nNOTE הערה\nארוכה\n\n00:04.000 --> 00:05.000\nכן"
    )
    assert texts(read("a.vtt", content)) == ["שלום לך &", "כן"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", b"%PDF-1.7", "PDF file"),
        ("a.doc", b"\xd0\xcf\x11\xe0", "save it as .docx"),
        ("a.xls", "<table>", "save it as .xlsx"),
        ("a.docx", "שלום", "not a .docx file"),
        ("a.docx", docx(document="<p>"), "damaged"),
        ("a.srt", SENTENCE, "-i text"),
        ("a.txt", SENTENCE[::-1], "visual order"),
        ("a.txt", SENTENCE[::-1].encode("utf-16"), "visual order"),
        ("a.json", json.dumps([SENTENCE[::-1]]), "visual order"),
        ("a.docx", docx(document=f"<p>{run(SENTENCE[::-1])}</p>"), "visual order"),
    ],
)
def test_refusals(read, name, content, cause):
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        read(name, content)


def test_visual_order_is_refused_in_a_named_encoding(read):
    with pytest.raises(InputError, match="visual order"):
        read("a.txt", SENTENCE[::-1].encode("cp862"), encoding="cp862")


def test_words_that_only_look_backwards_are_read(read):
    text = 'האותיות ך ם ן, הסיומת ים, מע"מ, ח"כ, טראמפ וסקופ'
    assert texts(read("a.txt", text)) == [text]


def test_wrapped_text_gets_a_hint(read, warnings):
    read("a.txt", f"{SENTENCE}.\n" * 9)
    read("a.txt", textwrap.fill(f"{SENTENCE}. " * 9, 60), format="text")
    assert not warnings
    read("a.txt")
    assert "-i wrapped" in warnings[0]


def test_a_folder_is_read_without_its_bad_files(tmp_path, warnings):
    (tmp_path / "a.jsonl").write_text('{"text": "חצי"}\n{', "utf-8")
    reader = TextReader(warn=warnings.append)
    with pytest.raises(InputError, match="none of the files"):
        list(reader.lines([tmp_path]))
    (tmp_path / "b.json").write_text(json.dumps(["אחת\n\nשתיים", None]))
    assert list(reader.lines([tmp_path])) == ["אחת", "שתיים"]
    assert reader.skipped == [tmp_path / "a.jsonl"]
    assert len(warnings) == 1 and "a.jsonl, line 2: not JSON" in warnings[0]
