"""`hebmwe init`, and the spaCy project that it writes."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from lxml import html
from weasel.cli import run as project_runner
from weasel.util import commands, load_project_config

import spacy_hebmwe
from spacy_hebmwe.extraction import project

QUICK = "[extraction]\nfolds = 2\ninner_folds = 2\nthesis_costs = [1]\nthesis_gammas = [0.4]\n"


@pytest.fixture
def folder(hebmwe, tmp_path):
    """A project whose corpus and config have a space in their names."""
    folder = tmp_path / "my project"
    assert hebmwe("init", folder)[0] == 0
    shutil.copytree(folder / "assets" / "corpus", folder / "my texts")
    (folder / "quick run.cfg").write_text(QUICK)
    return folder


@pytest.fixture
def run_on_windows(hebmwe, folder, monkeypatch):
    """spaCy cuts each command into arguments as it does there, and they run in this process."""
    printed = []

    def run_command(command, capture):
        code, output, messages = hebmwe(*command[3:])
        assert code == 0, messages
        printed.append(output.partition("Running command:")[2].partition("\n")[2])

    def run(workflow, **variables):
        overrides = {f"vars.{name}": value for name, value in variables.items()}
        project_runner.project_run(folder, workflow, overrides=overrides)
        return "".join(printed)

    monkeypatch.setattr(commands, "is_windows", True)
    monkeypatch.setattr(project_runner, "run_command", run_command)
    assert commands.split_command('a "b c"') == ["a", '"b c"']
    return run


def test_the_whole_workflow(folder, run_on_windows, assets):
    before = set(folder.iterdir())
    printed = run_on_windows("all", corpus="my texts", config="quick run.cfg")
    ignored = (assets.parent / ".gitignore").read_text().replace("/", "").split()
    assert {path.name for path in set(folder.iterdir()) - before} <= set(ignored)

    figures = json.loads((folder / "metrics" / "evaluation.json").read_bytes())
    accuracy = {name: one["nested"]["accuracy"] for name, one in figures["classifiers"].items()}
    assert figures["items"] == 437
    assert accuracy["Extended"] > max(80, accuracy[figures["baseline"]])
    assert 'undotted="בית ספר"' in (folder / "output" / "expressions.xml").read_text("utf-8")

    page = html.fromstring((folder / "output" / "report.html").read_bytes())
    assert page.get("dir") == "rtl"
    assert page.xpath("//h1/bdi/text()") == ["my texts"]
    assert len(page.xpath("//svg/polyline")) == 4
    assert all(link.startswith(("#", "data:")) for link in page.xpath("//@href | //@src"))
    words = page.body.text_content()
    assert words.index("New expressions") < words.index("model-labelled") < words.index("%")
    assert "model-labelled" in printed
    for term in ("IMSF", "MPN", "PER", "mpn", "log_likelihood", "Extended"):
        assert term not in words + printed
    assert max(map(len, printed.splitlines())) <= 80


def test_the_parallel_workflow(folder, run_on_windows):
    pytest.importorskip("thot")
    shutil.copy(folder / "assets" / "parallel" / "pairs.tsv", folder / "my pairs.tsv")
    run_on_windows("parallel", pairs="my pairs.tsv")
    assert "בית ספר\tNOUN\t\tschool" in (folder / "output/parallel-entries.tsv").read_text("utf-8")
    assert "school" in (folder / "output" / "parallel-matches.html").read_text("utf-8")


def test_spacy_runs_a_step_on_the_corpus_given_to_init(hebmwe, assets, tmp_path):
    shutil.copytree(assets / "corpus", tmp_path / "הטקסטים שלי")
    assert hebmwe("init", tmp_path / "p", "--corpus", tmp_path / "הטקסטים שלי")[0] == 0
    environment = os.environ | {"PYTHONPATH": os.path.dirname(spacy_hebmwe.__path__[0])}
    command = [sys.executable, "-m", "spacy", "project", "run", "annotate"]
    subprocess.run(command, cwd=tmp_path / "p", env=environment, check=True)
    manifest = json.loads((tmp_path / "p" / "corpus" / "shards" / "shards.json").read_bytes())
    assert (manifest["corpus"]["name"], manifest["corpus"]["files"]) == ("הטקסטים שלי", 2)


def test_init_writes_every_file_that_the_project_names(folder):
    variables = load_project_config(folder)["vars"].values()
    paths = [value for value in variables if "/" in str(value)]
    assert len(paths) > 5
    assert all((folder / path).exists() for path in paths)


def test_an_installed_package_has_the_project_inside_it(folder, tmp_path, monkeypatch):
    (folder / "project.yml").write_text("title: packaged")
    monkeypatch.setattr(project, "PACKAGED_DIR", folder)
    project.write_project(tmp_path / "new")
    assert (tmp_path / "new" / "project.yml").read_text() == "title: packaged"


def test_init_replaces_a_changed_file_only_when_forced(hebmwe, folder):
    assert hebmwe("init", folder)[0] == 0
    (folder / "assets" / "labels.tsv").write_text("mine")
    (folder / "project.yml").unlink()
    code, _, messages = hebmwe("init", folder)
    assert code == 1
    assert "labels.tsv: this file differs" in messages
    assert (folder / "assets" / "labels.tsv").read_text() == "mine"
    assert not (folder / "project.yml").exists()
    assert hebmwe("init", folder, "--force")[0] == 0
    assert (folder / "assets" / "labels.tsv").read_text("utf-8") != "mine"
    assert (folder / "quick run.cfg").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["file"], "this is a file"), (["new", "--corpus", "absent"], "no such file or folder")],
)
def test_init_with_bad_paths_writes_nothing(hebmwe, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").write_text("kept")
    code, _, messages = hebmwe("init", *arguments)
    assert (code, [path.name for path in tmp_path.iterdir()]) == (1, ["file"])
    assert message in messages
