"""CPU time and peak memory of `hebmwe annotate` and `find`, beside `nlp.pipe` (POSIX only).

python benchmarks/annotate.py CORPUS [--words 300000] [--formats conllu jsonl] [--memory]

Each runs in a new process on the same text. Start-up is timed on one word, and shown apart.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from spacy_hebmwe.text.decoding import read_lines

PIPE = """
import sys, spacy_hebmwe
for doc in spacy_hebmwe.load().pipe(line.rstrip() for line in open(sys.argv[1], encoding="utf-8")):
    pass
"""
HEBMWE = ["-m", "spacy_hebmwe"]


class Usage(NamedTuple):
    seconds: float
    megabytes: float


def measure(arguments: list[str], path: Path, repeats: int = 1) -> Usage:
    """The fastest of some runs."""
    runs = []
    for _ in range(repeats):
        process = subprocess.Popen([sys.executable, *arguments, path], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{arguments} failed")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        runs.append(Usage(usage.ru_utime + usage.ru_stime, megabytes))
    return min(runs)


def first_lines(corpus: str, words: int) -> list[str]:
    lines = []
    for line in filter(str.strip, read_lines(corpus)):
        lines.append(line)
        words -= len(line.split())
        if words <= 0:
            break
    return lines


def compare_times(lines: list[str], formats: list[str], repeats: int, folder: Path) -> None:
    text, word = folder / "text.txt", folder / "word.txt"
    text.write_text("\n".join(lines), "utf-8")
    word.write_text("שלום", "utf-8")
    commands = {
        "nlp.pipe": ["-c", PIPE],
        **{f"annotate -f {name}": [*HEBMWE, "annotate", "-f", name] for name in formats},
        "find -f csv": [*HEBMWE, "find", "-f", "csv"],
    }
    print(f"{'':<22}{'CPU s':>7}{'ratio':>7}{'less start-up':>15}{'ratio':>7}{'MB':>6}")
    times = []
    for label, arguments in commands.items():
        whole, megabytes = measure(arguments, text, repeats)
        work = whole - measure(arguments, word, repeats).seconds
        times.append((whole, work))
        pipe_whole, pipe_work = times[0]
        figures = f"{whole:7.1f}{whole / pipe_whole:7.2f}{work:15.1f}{work / pipe_work:7.2f}"
        print(f"{label:<22}{figures}{megabytes:6.0f}", flush=True)


def compare_memory(lines: list[str], folder: Path) -> None:
    text = " ".join(lines)
    for name, content in {
        "one-line.txt": text,
        "one-record.jsonl": json.dumps({"text": text}, ensure_ascii=False),
    }.items():
        path = folder / name
        path.write_text(content, "utf-8")
        usage = measure([*HEBMWE, "annotate", "-f", "jsonl"], path)
        print(f"{name}, {path.stat().st_size / 2**20:.1f} MB: a peak of {usage.megabytes:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--words", type=int, default=300_000)
    parser.add_argument("--formats", nargs="*", default=["conllu", "jsonl"])
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--memory", action="store_true", help="the text as one line or one record")
    options = parser.parse_args()
    lines = first_lines(options.corpus, options.words)
    with tempfile.TemporaryDirectory() as folder:
        if options.memory:
            compare_memory(lines, Path(folder))
        else:
            compare_times(lines, options.formats, options.repeats, Path(folder))


if __name__ == "__main__":
    main()
