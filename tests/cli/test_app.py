import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from spacy_hebmwe.about import __version__
from spacy_hebmwe.cli import main
from spacy_hebmwe.cli.terminal import progress

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "spacy_hebmwe"]
LINE = "עורכות הדין נפגשו אתמול בבית הספר.\n".encode()
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def start(*arguments, **options):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], cwd=ROOT, **pipes, **options)


def test_version(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr() == (f"hebmwe {__version__}\n", "")


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(capsys, monkeypatch, is_terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    with progress(description="Working") as bar:
        bar.refresh()
    assert ("Working" in capsys.readouterr().err) == is_terminal


def test_utf8_under_an_ascii_locale():
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    process = start("annotate", "חסר", env=os.environ | ascii_locale)
    assert process.communicate()[1].decode() == "hebmwe: חסר: No such file or directory\n"
    assert process.returncode == 1


@posix_only
def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "in.txt").write_bytes(LINE * 3000)
    with start("annotate", tmp_path / "in.txt") as process:
        assert process.stdout.readline().startswith(b"Sentence 1")
        process.stdout.close()
        assert process.stderr.read() == b""


@posix_only
def test_ctrl_c_ends_all_processes_quietly_and_keeps_the_old_output(tmp_path):
    (tmp_path / "in.txt").write_bytes(LINE * 50_000)
    output = tmp_path / "out" / "result.conllu"
    output.parent.mkdir()
    output.write_text("old")
    process = start(
        *("annotate", tmp_path / "in.txt", "-o", output, "--n-process", 2),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and sum(p.stat().st_size for p in output.parent.iterdir()) < 100:
        time.sleep(0.05)
    os.killpg(process.pid, signal.SIGINT)
    assert process.communicate()[1].strip() == b""
    assert process.returncode == 130
    assert [path.read_text() for path in output.parent.iterdir()] == ["old"]


def test_help_names_arguments_plainly(capsys):
    with pytest.raises(SystemExit):
        main(["find", "--help"])
    text = capsys.readouterr().out
    assert text.startswith("Usage: hebmwe find [OPTIONS] FILE...\n") and "<" not in text
