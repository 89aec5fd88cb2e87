"""Time and peak memory of `hebmwe annotate`, start-up included (POSIX only).

python benchmarks/annotate.py CORPUS [--formats table conllu] [--processes 1 2]
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from spacy_hebmwe.text.decoding import read_lines


def measure(label: str, *arguments: object) -> None:
    command = [sys.executable, "-m", "spacy_hebmwe", "annotate", *map(str, arguments)]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{label} failed")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    seconds, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    print(f"{label:<32}{seconds:8.1f} s{cpu:8.1f} s CPU{megabytes:8.0f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--formats", nargs="*", default=["table", "conllu", "jsonl", "xml"])
    parser.add_argument("--processes", nargs="*", type=int, default=[1, 2])
    parser.add_argument("--copies", nargs="*", type=int, default=[1, 4])
    options = parser.parse_args()
    for name in options.formats:
        for count in options.processes:
            measure(f"{name}, --n-process {count}", options.corpus, "-f", name, "-n", count)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "one-line.txt"
        for copies in options.copies:
            with path.open("w", encoding="utf-8") as file:
                for copy in range(copies):
                    # A new number in each paragraph keeps the vocabulary from running dry.
                    lines = enumerate(read_lines(options.corpus))
                    file.writelines(f"{line} {copy}{number} " for number, line in lines)
            measure(f"{copies} x the corpus as one line", path, "-f", "conllu")


if __name__ == "__main__":
    main()
