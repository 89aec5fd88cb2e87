"""The rows of an Excel workbook as text, and the size limit of zipped formats."""

import datetime
import io
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any, BinaryIO, NamedTuple

from ..errors import HebmweError, InputError
from .decoding import FilePath, display_name, read_blocks

MAX_UNZIPPED_BYTES = 200 << 20
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
# What zipfile, openpyxl and their XML parsers raise for a damaged file.
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, EOFError, OSError, LookupError, SyntaxError, ValueError,
    TypeError, AttributeError, RuntimeError,
)  # fmt: skip


class SheetRow(NamedTuple):
    sheet: str
    line: int  # the number that a spreadsheet shows beside it
    cells: list[str]  # up to the last that is not empty


def open_zipped(path: FilePath, kind: str) -> BinaryIO:
    """The bytes of an .xlsx or .docx file, once it is known to unzip to a bearable size."""
    name, content = display_name(path), io.BytesIO()
    too_large = f"it unzips to more than {MAX_UNZIPPED_BYTES >> 20} MB; save it as CSV or text"
    for block in read_blocks(path):
        content.write(block)
        if content.tell() > MAX_UNZIPPED_BYTES:
            raise InputError(too_large, path=name)
    content.seek(0)
    if content.read(4) == _OLD_OFFICE_SIGNATURE:
        raise InputError(f"it has a password or an old format; save it as {kind}", path=name)
    with _reading(name, kind), zipfile.ZipFile(content) as archive:
        # zipfile reads no more of a member than its stated size.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNZIPPED_BYTES:
            raise InputError(too_large, path=name)
    content.seek(0)
    return content


def read_xlsx(path: FilePath) -> Iterator[SheetRow]:
    """The rows that are not empty, sheet after visible sheet. A formula gives its saved value."""
    import openpyxl

    content, name = open_zipped(path, ".xlsx"), display_name(path)
    with _reading(name, ".xlsx"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no text
        workbook = openpyxl.load_workbook(content, read_only=True, data_only=True)
    with _reading(name, ".xlsx"), closing(workbook):
        for sheet in workbook.worksheets:
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # some programs save a wrong size
            for line, row in enumerate(sheet.iter_rows(), 1):
                cells = [_shown(cell) for cell in row]
                while cells and not cells[-1].strip():
                    cells.pop()
                if cells:
                    yield SheetRow(sheet.title, line, cells)


@contextmanager
def _reading(name: str, kind: str) -> Iterator[None]:
    try:
        yield
    except HebmweError:
        raise
    except _DAMAGE:
        raise InputError(f"not a {kind} file, or damaged", path=name) from None


def _shown(cell: Any) -> str:
    text = value_text(cell.value)
    if text.isdecimal() and not isinstance(cell.value, str) and set(cell.number_format) == {"0"}:
        return text.zfill(len(cell.number_format))  # an id such as 007
    return text.replace("_x000D_", "")  # how Excel saves a carriage return


def value_text(value: object) -> str:
    """A cell as people see it: 17.0 is `17`, and an empty one, None or NaN, is no text."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return "" if value != value else str(int(value) if value.is_integer() else value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)
