import pytest

from spacy_hebmwe import HebmweError
from spacy_hebmwe.extras import import_extra


def test_a_missing_library_names_its_extra():
    with pytest.raises(HebmweError, match=r"pip install 'spacy-hebmwe\[grow\]'"):
        import_extra("absent_library.part", "grow", "counting")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("import absent_dependency", "absent_dependency"),
        ("raise ImportError('libomp.so: cannot open')", "libomp.so"),
        ("raise OSError('DLL load failed')", "DLL load failed"),
    ],
)
def test_a_library_that_fails_to_load_shows_why(tmp_path, monkeypatch, source, cause):
    (tmp_path / "broken_library.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(HebmweError, match=f"installed but fails to load: .*{cause}") as caught:
        import_extra("broken_library", "grow", "counting")
    assert "pip install" not in str(caught.value)
