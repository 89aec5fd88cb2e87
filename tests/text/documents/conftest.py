import pytest

from spacy_hebmwe.text.documents import TextReader


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def read(tmp_path, warnings):
    """The whole texts of a file with this name and content, or of one that is there already."""

    def read(name, content=None, **options):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        reader = TextReader(warn=warnings.append, **options)
        (file,) = reader.files([tmp_path / name])
        return list(reader.guarded(file, reader.whole_texts))

    return read
