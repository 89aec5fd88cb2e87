"""A long list is compiled once."""

from pathlib import Path

import pytest
import spacy

from spacy_hebmwe.mwe import own_entries

TERMS = ["ציפור כחולה", "גרבזון חשמלי", "קרן"]
TEXT, EXPECTED = "הגרבזונים החשמליים", ["הגרבזונים החשמליים"]


@pytest.fixture
def folder(matcher, tmp_path, monkeypatch):
    monkeypatch.setattr(own_entries, "MIN_CACHED_ENTRIES", 2)
    monkeypatch.setattr(own_entries, "cache_dir", lambda: tmp_path / "cache")
    return tmp_path / "cache" / "lists"


def forbid_compiling(monkeypatch):
    monkeypatch.setattr(own_entries, "compile_entries", lambda *_: pytest.fail("compiled again"))


def test_the_second_time_comes_from_the_cache(matcher, found, folder, monkeypatch):
    ids = matcher.add(TERMS)
    matcher.clear()
    forbid_compiling(monkeypatch)
    assert matcher.add(TERMS) == ids
    assert found(TEXT) == EXPECTED


def test_a_changed_list_or_release_is_compiled_again(matcher, folder, monkeypatch):
    matcher.add(TERMS)
    assert matcher.add([*TERMS[:2], {"expression": "קרן", "id": "K"}])[-1] == "K"
    monkeypatch.setattr(own_entries, "_release_digest", lambda: b"next")
    matcher.add(TERMS)
    assert len(list(folder.iterdir())) == 3


def test_a_damaged_file_is_replaced(matcher, found, folder):
    matcher.add(TERMS)
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes()[:-1] + b"\xff")
    with pytest.warns(RuntimeWarning, match="damaged"):
        matcher.add(TERMS)
    assert found(TEXT) == EXPECTED


def test_an_unwritable_folder_is_no_error(matcher, found, folder):
    folder.parent.write_text("a file is in the way")
    matcher.add(TERMS)
    assert found(TEXT) == EXPECTED


def test_the_cache_is_bounded(matcher, folder, monkeypatch):
    monkeypatch.setattr(own_entries, "MAX_CACHED_LISTS", 2)
    for term in ("ענן", "גשם", "שלג"):
        matcher.add([*TERMS, term])
    assert len(list(folder.iterdir())) == 2


def test_a_saved_pipeline_is_compiled_until_it_is_edited(
    matcher, annotate, folder, tmp_path, monkeypatch
):
    matcher.add(TERMS)
    matcher.add("ענן סגול")
    matcher.remove("קרן")
    annotate.to_disk(tmp_path / "saved")

    def found_after_loading():
        doc = spacy.load(tmp_path / "saved")(f"{TEXT}, הקרן, העננים הסגולים")
        return [span.text for span in doc.spans["mwe"]]

    with monkeypatch.context() as patches:
        forbid_compiling(patches)
        assert found_after_loading() == [*EXPECTED, "העננים הסגולים"]
    entries = tmp_path / "saved" / "hebmwe_matcher" / "entries.xml"
    entries.write_text(entries.read_text("utf-8").replace("ענן סגול", "קרן"), "utf-8")
    assert found_after_loading() == [*EXPECTED, "הקרן"]


def test_a_matcher_saved_in_format_2(matcher, annotate):
    """Never write this fixture again. Its compiled file is stale, as any other release's is."""
    matcher.from_disk(Path(__file__).parents[1] / "fixtures" / "v2" / "matcher")
    doc = annotate("מכשירי הקשר והווקי טוקי של הגרבזונים החשמליים")
    assert [(span.id_, span._.mwe_category) for span in doc.spans["mwe"]] == [
        ("T-1", "ציוד"),
        ("T-1", "ציוד"),
        ("גרבזון_חשמלי", None),
    ]
    assert matcher.kinds == ["term"]
    matcher.kinds = None
