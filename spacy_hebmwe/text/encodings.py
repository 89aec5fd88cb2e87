"""Which encoding some bytes are in. What is not clearly one of the known ones is refused."""

import codecs
import re

from ..errors import InputError

# Windows-1255 also reads ISO-8859-8: their letters and direction marks are the same bytes.
LEGACY_HEBREW = "cp1255"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# How a file that is not text starts, what it is, and what to do with it.
_DOCUMENT_SIGNATURES = {
    b"PK\x03\x04": (
        "a zip archive or an Office file",
        "unpack it, or save it as .docx or .xlsx under that suffix",
    ),
    b"\xd0\xcf\x11\xe0": ("an old Office file (.doc, .xls)", "save it as .docx or .xlsx"),
    b"%PDF-": ("a PDF file", "save it as .docx or plain text, or run pdftotext on it"),
    b"{\\rtf": ("an RTF file", "save it as .docx or plain text"),
    b"\x89PNG": ("a picture", "it needs OCR first"),
    b"\xff\xd8\xff": ("a picture", "it needs OCR first"),
    b"\x28\xb5\x2f\xfd": ("a zstd archive", "unpack it"),
    b"7z\xbc\xaf": ("a 7z archive", "unpack it"),
}
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x19]")
_WORD = re.compile("[א-תa-zA-Z]+")
_NIQQUD = re.compile("[\u05b0-\u05bd\u05bf\u05c1\u05c2]")
_FINALS = "ךםןףץ"
_MEDIALS = "כמנצ"  # not פ, which ends loanwords: סקופ
_HEBREW_WORD = re.compile("(?<![א-ת\"'״׳])[א-ת]{2,}(?![א-ת\"'״׳])")  # acronyms end as they like
_ORDER_SAMPLE_LENGTH = 5_000
# In Western text read as Hebrew, an accent is a Hebrew letter inside a Latin word: cafי.
# Only prefixes stand so in Hebrew: בPython.
_NOT_HEBREW_WORD = re.compile(f"[a-zA-Z][א-ת]|[^משהוכלבa-zA-Z][a-zA-Z]|[{_FINALS}][א-ת]")
_ODD_CHARACTER = re.compile("\ufffd|(?<![א-ת\u05b0-\u05c2])[\u05b0-\u05bd]|[ƒˆ‰‹˜›†‡‚]")


def named_encoding(name: str) -> str:
    """Python's name for an encoding that the user gave."""
    try:
        codec = codecs.lookup(re.sub(r"(?i)(8859.8).[ie]$", r"\1", name.strip()))
        "".encode(codec.name)  # refuses codecs that are not for text, such as hex
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {name!r}; try utf-8, utf-16 or cp1255") from None
    return codec.name


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the start of a file shows, or None if it is one that extends ASCII."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    for signature, (kind, remedy) in _DOCUMENT_SIGNATURES.items():
        if head.startswith(signature):
            raise InputError(f"this is {kind}, not text; {remedy}")
    for high_bytes, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        # ASCII, Hebrew and punctuation have the high bytes 00, 05 and 20.
        ascii_or_hebrew = high_bytes.count(0) + high_bytes.count(5)
        if ascii_or_hebrew > 0.8 * len(high_bytes) and head.count(0) <= 0.6 * len(head):
            return encoding
    controls = len(_CONTROL_BYTES.findall(head))
    if controls > max(2, len(head) // 50):
        raise InputError("this is binary data, not text; if it is text, name its --encoding")
    return None


def unmarked_encoding(sample: bytes, is_whole: bool) -> str:
    """Choose between UTF-8 and Windows-1255 for bytes that are not all ASCII."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample, is_whole)
    damaged = text.count("\ufffd") - sample.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", "ignore")) - damaged
    # Legacy text is all but never valid UTF-8, so this is UTF-8, and the decoder finds any damage.
    if sound >= damaged or len(re.findall("[א-ת]{2}", text)) > 1:
        return "utf-8"
    _check_legacy_hebrew(sample.decode(LEGACY_HEBREW, "replace"))
    return LEGACY_HEBREW


def check_logical_order(text: str) -> None:
    """Refuse Hebrew that is stored backwards, as its first words show: םולש for שלום."""
    first = _HEBREW_WORD.search(text)
    sample = text[first.start() : first.start() + _ORDER_SAMPLE_LENGTH] if first else ""
    words = _HEBREW_WORD.findall(_NIQQUD.sub("", sample))
    opened_by_final = sum(word[0] in _FINALS for word in words)
    backwards = opened_by_final + sum(word[-1] in _MEDIALS for word in words)
    forwards = sum((word[-1] in _FINALS) + (word[0] in _MEDIALS) for word in words)
    # Another alphabet, read as Hebrew, has final letters anywhere in its words.
    scattered = sum(letter in _FINALS for word in words for letter in word[1:-1])
    if opened_by_final > 5 * scattered and backwards > max(1, 3 * forwards, len(words) / 10):
        raise InputError(
            "the Hebrew is stored backwards (visual order); convert it to logical order"
        )


def _check_legacy_hebrew(text: str) -> None:
    check_logical_order(text)
    words = [word for word in _WORD.findall(_NIQQUD.sub("", text)) if not word.isascii()]
    odd = sum(_NOT_HEBREW_WORD.search(word) is not None for word in words)
    odd += len(_ODD_CHARACTER.findall(text))
    if odd > 0.15 * len(words):
        raise InputError(
            "the text is not UTF-8, and does not read as Hebrew in Windows-1255 or ISO-8859-8; "
            "name its encoding with --encoding (such as cp862 or cp1252)"
        )
