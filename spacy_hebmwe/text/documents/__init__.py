"""The text of the files that people have: raw, tables, JSON, Word, HTML and subtitles."""

from .reader import InputFile, TextReader, format_of
from .texts import Text

__all__ = ["InputFile", "Text", "TextReader", "format_of"]
