"""What a list of 50,000 terms costs: CPU time and peak memory of whole processes.

python benchmarks/long_list.py $DATA

The terms are random Wikipedia titles and Wiktionary phrases. Each process annotates 200 lines.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from itertools import islice
from pathlib import Path

from spacy_hebmwe.text.decoding import read_lines

SOURCES = {"wikipedia-titles.txt.xz": 0.8, "he-wiktionary-phrases.txt": 0.2}
LOAD = "import spacy, spacy_hebmwe; nlp = spacy_hebmwe.load()"
ADD = f"{LOAD}; nlp.get_pipe('hebmwe_matcher').add_lexicon('terms.txt')"
RUN = "list(nlp.pipe(open('text.txt', encoding='utf-8')))"
PROGRAMS = {
    "no list": f"{LOAD}; {RUN}",
    "first run": f"{ADD}; {RUN}",
    "later run": f"{ADD}; {RUN}",
    "saving the pipeline": f"{ADD}; nlp.to_disk('saved')",
    "loading it": f"import spacy, spacy_hebmwe; nlp = spacy.load('saved'); {RUN}",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--terms", type=int, default=50_000)
    arguments = parser.parse_args()
    terms = []
    for name, share in SOURCES.items():
        lines = list(read_lines(arguments.data / "dictionaries" / name))
        terms += random.sample(lines, round(share * arguments.terms))  # so that none is cached
    text = islice(read_lines(arguments.data / "corpus" / "knesset-02.txt.xz"), 200)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "terms.txt").write_text("\n".join(terms), encoding="utf-8")
        Path(folder, "text.txt").write_text("\n".join(text), encoding="utf-8")
        subprocess.run([sys.executable, "-c", PROGRAMS["no list"]], cwd=folder, check=True)
        for name, program in PROGRAMS.items():
            process = subprocess.Popen([sys.executable, "-c", program], cwd=folder)
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                raise SystemExit(f"{name}: the process failed")
            seconds = usage.ru_utime + usage.ru_stime
            print(f"{name}: {seconds:.1f} s, {usage.ru_maxrss >> 10} MB", flush=True)


if __name__ == "__main__":
    main()
