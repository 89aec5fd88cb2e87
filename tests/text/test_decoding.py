import bz2
import gzip
import io
import lzma
import sys

import pytest

from spacy_hebmwe.errors import InputError
from spacy_hebmwe.text import decoding
from spacy_hebmwe.text.decoding import read_lines, text_files

LINES = ['דובר צה"ל מסר הודעה ב-2019.', "", "הקוד כתוב בPython, והוא רץ מהר."]
TEXT = "\n".join(LINES) + "\n"


@pytest.fixture
def read(tmp_path):
    def read(data, encoding=None):
        (tmp_path / "in.txt").write_bytes(data)
        return list(read_lines(tmp_path / "in.txt", encoding))

    return read


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1255", "iso8859-8"],
)
def test_encodings_and_line_ends(read, encoding, line_end):
    assert read(TEXT.replace("\n", line_end).encode(encoding)) == LINES


@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress, bz2.compress])
def test_compression_is_told_by_content(read, compress):
    data = compress(TEXT.encode("cp1255"))
    assert read(data) == LINES
    with pytest.raises(InputError, match="damaged or cut short"):
        read(data[:-12])


def test_standard_input(monkeypatch):
    data = gzip.compress(TEXT.encode("utf-16"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert list(read_lines("-")) == LINES


@pytest.mark.parametrize("size", range(20, 40))
def test_blocks_may_end_anywhere(read, monkeypatch, size):
    monkeypatch.setattr(decoding, "BLOCK_SIZE", size)
    assert read((TEXT * 3).replace("\n", "\r\n").encode()) == LINES * 3


def test_hebrew_long_after_an_ascii_start(read):
    assert read(b"plain\n" * 50_000 + TEXT.encode("cp1255"))[-3:] == LINES


def test_legacy_points_and_signs(read):
    text = "בְּבֵית הַסֵּפֶר שילמו 5 ₪ – “בערך”"
    assert read(text.encode("cp1255")) == [text]


def test_joined_files_lose_their_marks(read):
    assert read(TEXT.encode("utf-8-sig") * 2 + b"\x1a") == LINES * 2


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (TEXT.encode("cp862"), "--encoding"),
        ("Le café est déjà fermé".encode("cp1252"), "--encoding"),
        ("Книга лежит на столе у окна".encode("cp1251"), "--encoding"),
        ("הילדים הולכים לגן עם ההורים"[::-1].encode("iso8859-8"), "visual order"),
        (TEXT.encode() + b"\xff\n", "line 4: byte 0xFF is not valid utf-8"),
        (TEXT.encode() + TEXT.encode("cp1255"), "line 4: .* mixes encodings"),
        (b"PK\x03\x04rest", "Office file"),
        (b"%PDF-1.7", "PDF"),
        (bytes(range(256)) * 4, "binary data"),
        (bytes(100), "binary data"),
    ],
)
def test_refusals_name_the_file_and_the_cause(read, data, cause):
    with pytest.raises(InputError, match=f"in.txt.*{cause}"):
        read(data)


def test_a_named_encoding_overrides(read):
    assert read(TEXT.encode("cp862"), "cp862") == LINES
    assert read(TEXT.encode("utf-8-sig"), "UTF8") == LINES
    assert read(TEXT.encode("iso8859-8"), "ISO-8859-8-I") == LINES
    with pytest.raises(InputError, match="unknown encoding 'hex'"):
        read(b"text", "hex")


def test_folders_give_their_visible_files_in_order(tmp_path):
    for name in ["b.txt", "a/c.txt", ".DS_Store", ".git/config", "Thumbs.db"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert text_files([tmp_path]) == [tmp_path / "a/c.txt", tmp_path / "b.txt"]
    with pytest.raises(FileNotFoundError):
        text_files([tmp_path / "missing"])
    (tmp_path / "empty").mkdir()
    with pytest.raises(InputError, match="no files"):
        text_files([tmp_path / "empty"])
