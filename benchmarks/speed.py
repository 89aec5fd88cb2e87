"""Speed and size beside spaCy's morphologizer, its bare tokenizer and Hspell.

    python benchmarks/speed.py $DATA/corpus/knesset-02.txt.xz
    python benchmarks/speed.py --memory $DATA/corpus

Each row runs in a process of its own, on one core, from empty caches. A line is a Doc, and a word
is what stands between spaces, so every system is charged for the same number of words. The rows
take turns for some rounds, so that all meet the same changes in the machine's speed.
"""

import argparse
import multiprocessing
import os
import resource
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, islice
from pathlib import Path
from statistics import median
from typing import Any


def read(path: Path) -> list[str]:
    from spacy_hebmwe.text.decoding import read_lines

    return [line.strip() for line in read_lines(path) if line.strip()]


def seconds_for(nlp: Any, texts: Iterable[str], **options: Any) -> float:
    nlp("א")  # what is loaded on first use counts as loading
    start = time.perf_counter()
    for _ in nlp.pipe(texts, **options):
        pass
    return time.perf_counter() - start


def ours(path: Path, segment: Any = True, lines_a_doc: int = 1, n_process: int = 1) -> float:
    import spacy_hebmwe

    lines = read(path)
    texts = ["\n".join(lines[n : n + lines_a_doc]) for n in range(0, len(lines), lines_a_doc)]
    return seconds_for(spacy_hebmwe.load(segment=segment), texts, n_process=n_process)


def ours_again(path: Path) -> float:
    import spacy_hebmwe

    nlp, lines = spacy_hebmwe.load(segment=True), read(path)
    seconds_for(nlp, lines)
    return seconds_for(nlp, lines)


def single_calls(path: Path, count: int = 1000) -> str:
    import spacy_hebmwe

    nlp, lines, times = spacy_hebmwe.load(segment=True), read(path)[:count], []
    nlp("א")
    for _ in range(2):
        start = time.perf_counter()
        for line in lines:
            nlp(line)
        times.append(1000 * (time.perf_counter() - start) / len(lines))
    return "{:.1f} ms at first, {:.1f} ms on lines seen before".format(*times)


def ours_by_hand(path: Path) -> float:
    import spacy

    import spacy_hebmwe  # noqa: F401

    nlp = spacy.blank("he")
    for name in ("morphologizer", "matcher", "segmenter"):
        nlp.add_pipe(f"hebmwe_{name}")
    return seconds_for(nlp, read(path))


def spacy_morphologizer(path: Path, batch_size: int | None = None, use_blis: bool = True) -> float:
    """Untrained, which costs the same. It gets the labels that we give to a sample of the text."""
    import spacy
    from spacy.cli.init_config import init_config
    from spacy.training import Example
    from thinc.api import NumpyOps, set_current_ops

    import spacy_hebmwe

    lines = read(path)
    if not use_blis:
        set_current_ops(NumpyOps(use_blis=False))
    config = init_config(lang="he", pipeline=["morphologizer"], optimize="efficiency")
    nlp = spacy.util.load_model_from_config(config, auto_fill=True)
    sample = spacy_hebmwe.load(segment=True).pipe(lines[:2000])
    examples = [Example(doc.copy(), doc) for doc in sample]
    nlp.initialize(lambda: examples)
    return seconds_for(nlp, lines, batch_size=batch_size)


def spacy_tokenizer(path: Path) -> float:
    import spacy

    return seconds_for(spacy.blank("he"), read(path))


def hspell(path: Path) -> float:
    text = "\n".join(read(path)).encode("iso-8859-8", "replace")
    start = time.perf_counter()
    subprocess.run(["hspell", "-l"], input=text, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def peak_megabytes() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def loading() -> str:
    import spacy  # noqa: F401

    start, before = time.perf_counter(), peak_megabytes()
    import spacy_hebmwe

    spacy_hebmwe.load(segment=True)("הם לומדים בבית הספר.")
    return f"{time.perf_counter() - start:.2f} s and {peak_megabytes() - before:.0f} MB"


def memory(folder: Path) -> str:
    import spacy_hebmwe
    from spacy_hebmwe.text.decoding import read_lines, text_files

    nlp, peaks, words = spacy_hebmwe.load(segment=True), [], 0
    lines = chain.from_iterable(map(read_lines, text_files([folder])))
    while batch := list(islice(lines, 5000)):
        with nlp.memory_zone():
            for _ in nlp.pipe(batch):
                pass
        words += sum(len(line.split()) for line in batch)
        if words >= 1_000_000 * (len(peaks) + 1):
            peaks.append(f"{peak_megabytes():.0f}")
    return f"{', '.join(peaks)} MB; {len(nlp.vocab.strings):,} strings in the vocabulary at the end"


def alone(job: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--memory", action="store_true", help="follow peak memory instead")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--rows", type=int, help="run only so many of the rows")
    options = parser.parse_args()
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "BLIS_NUM_THREADS"):
        os.environ[variable] = "1"
    if options.memory:
        print("Peak memory after each million words:", alone(memory, options.text))
        return
    print("Loading, beyond importing spaCy:", alone(loading), flush=True)
    print("One call for a line:", alone(single_calls, options.text), flush=True)
    words = sum(len(line.split()) for line in alone(read, options.text))
    rows: dict[str, tuple[Any, ...]] = {
        "spaCy's morphologizer, NumPy's BLAS": (spacy_morphologizer, 128, False),
        "spaCy's morphologizer as it comes": (spacy_morphologizer,),
        "load(segment=True)": (ours,),
        "load(segment=True), second pass": (ours_again,),
        "load(segment=True), 100 lines a Doc": (ours, True, 100),
        "load(segment=True), n_process=2": (ours, True, 1, 2),
        "load()": (ours, False),
        "load(segment='tokenizer')": (ours, "tokenizer"),
        "our components, spaCy's he tokenizer": (ours_by_hand,),
        "spaCy's he tokenizer": (spacy_tokenizer,),
        **({"hspell -l": (hspell,)} if shutil.which("hspell") else {}),
    }
    rows = dict(islice(rows.items(), options.rows))
    speeds: dict[str, list[float]] = {name: [] for name in rows}
    for _ in range(options.rounds):
        for name, (job, *arguments) in rows.items():
            speeds[name].append(words / alone(job, options.text, *arguments))
    print(f"Words a second on {words:,} words: median, least, most; median over the first row's")
    first = median(next(iter(speeds.values())))
    for name, own in speeds.items():
        figures = "".join(f"{speed:>11,.0f}" for speed in (median(own), min(own), max(own)))
        print(f"{name:<40}{figures}{median(own) / first:>8.1f}")


if __name__ == "__main__":
    main()
