from pathlib import Path

import pytest

from spacy_hebmwe.cli import main
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="session")
def assets():
    return ROOT / "assets"


@pytest.fixture(scope="session")
def sample_shards(tmp_path_factory, assets):
    """The sample corpus four times over, so that there are shards enough to share out."""
    folder = tmp_path_factory.mktemp("sample")
    return annotate_corpus([assets / "corpus"] * 4, folder, shard_length=1000)


@pytest.fixture
def hebmwe(capfd):
    """Runs a command, and gives its exit code, output and messages."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        return stop.value.code or 0, *capfd.readouterr()

    return run
