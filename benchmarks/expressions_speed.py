"""The matcher's time with the shipped lexicon, and with 5,000 and 50,000 entries, in CPU time.

python benchmarks/expressions_speed.py $DATA

The made-up entries pair the text's own frequent words at random, so most words open some entry.
"""

import argparse
import gc
import random
import time
from collections import Counter
from collections.abc import Callable
from itertools import islice
from pathlib import Path

from spacy.language import Language

from spacy_hebmwe.mwe.shipped import load_shipped
from spacy_hebmwe.pipeline.loading import tagging_pipeline
from spacy_hebmwe.pipeline.matcher import ExpressionMatcher
from spacy_hebmwe.text.decoding import read_lines

WARM_RUNS = 3


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    gc.freeze()  # or the Docs that wait their turn would be charged to the collector
    start = time.process_time()
    work()
    return time.process_time() - start


def made_up_phrases(nlp: Language, lines: list[str], count: int) -> list[dict[str, str]]:
    lemmas = Counter((token.pos_, token.lemma_) for doc in nlp.pipe(lines) for token in doc)
    frequent = [word for word, _ in lemmas.most_common() if word[1].isalpha()]
    nouns, verbs = (
        [lemma for pos, lemma in frequent if pos == tag][:1500] for tag in ("NOUN", "VERB")
    )
    if count > len(nouns) ** 2 // 2:
        raise SystemExit("too few lines for that many entries")
    chance, phrases = random.Random(0), dict[str, str]()
    while len(phrases) < count:
        pos = "VERB" if chance.random() < 0.2 else "NOUN"
        phrases[f"{chance.choice(verbs if pos == 'VERB' else nouns)} {chance.choice(nouns)}"] = pos
    return [{"expression": text, "pos": pos, "flags": "strict"} for text, pos in phrases.items()]


def report(name: str, matcher: ExpressionMatcher, nlp: Language, lines: list[str]) -> None:
    matcher(nlp(""))
    times = []
    for _ in range(1 + WARM_RUNS):
        docs = list(nlp.pipe(lines))
        times.append(seconds(lambda docs=docs: list(matcher.pipe(docs))) / sum(map(len, docs)))
    matches = sum(len(doc.spans["mwe"]) for doc in docs)
    figures = f"first pass {times[0] * 1e6:.1f} µs a token, then {min(times[1:]) * 1e6:.1f}"
    print(f"{name}, {len(matcher):,} entries: {figures}; {matches:,} matches")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--lines", type=int, default=4000)
    parser.add_argument("--entries", type=int, nargs="+", default=[5_000, 50_000])
    arguments = parser.parse_args()
    lines = list(
        islice(read_lines(arguments.data / "corpus" / "knesset-02.txt.xz"), arguments.lines)
    )
    nlp = tagging_pipeline()
    print(f"{sum(map(len, nlp.pipe(lines))):,} tokens in {len(lines):,} Docs")
    print(f"loading the shipped entries: {seconds(load_shipped):.2f} s")
    report("shipped", ExpressionMatcher(), nlp, lines)
    phrases = made_up_phrases(nlp, lines, max(arguments.entries))
    for count in arguments.entries:
        matcher = ExpressionMatcher(shipped=False, open_classes=())
        adding = seconds(lambda matcher=matcher, count=count: matcher.add(phrases[:count]))
        report(f"made up, added in {adding:.0f} s", matcher, nlp, lines)


if __name__ == "__main__":
    main()
