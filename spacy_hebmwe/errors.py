"""The errors that bad input raises. Each message is one line: file, place, cause."""

from os import PathLike


class HebmweError(ValueError):
    """Base of every error that the package raises for bad input or bad data."""

    def __init__(
        self,
        cause: str,
        *,
        path: str | PathLike[str] | None = None,
        line: int | None = None,
        entry: str | None = None,
    ) -> None:
        self.cause, self.path, self.line, self.entry = cause, path, line, entry
        place = [
            str(path) if path is not None else "",
            f"line {line}" if line is not None else "",
            f"entry {entry}" if entry is not None else "",
        ]
        where = ", ".join(part for part in place if part)
        super().__init__(f"{where}: {cause}" if where else cause)


class InputError(HebmweError):
    """A text, table or annotated file cannot be read as what it should be."""


class LexiconError(HebmweError):
    """A word entry, an expression entry or a formula is wrong."""


class FeatureError(HebmweError):
    """A part of speech, feature or feature value is unknown."""


class StoredDataError(HebmweError):
    """A compiled lexicon, model or saved Doc is damaged, or from a newer release."""
