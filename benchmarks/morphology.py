"""Lexicon size, lemma coverage and ambiguity on the dev treebanks, and the analyzer's speed.

Usage: python benchmarks/morphology.py $DATA [--split train]
"""

import time
import tracemalloc
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import typer

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.mila import category_of
from spacy_hebmwe.morphology.store import COMPILED_LEXICON, Store
from spacy_hebmwe.text.conllu import ConlluToken, parse_conllu
from spacy_hebmwe.text.decoding import read_lines
from spacy_hebmwe.text.normalize import lookup_key

OPEN_CLASSES = ("NOUN", "VERB", "ADJ")


def is_hebrew(text: str) -> bool:
    return any("א" <= letter <= "ת" for letter in text)


def hebrew_tokens(path: Path) -> Iterator[ConlluToken]:
    for sentence in parse_conllu(read_lines(path), path):
        yield from (token for token in sentence.tokens if is_hebrew(token.form))


def coverage(morphology: Morphology, tokens: list[ConlluToken]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for token in tokens:
        listed = [one for one in morphology.analyses(token.form) if one.source == "lexicon"]
        counts["tokens"] += 1
        counts["known tokens"] += bool(listed)
        counts["analyses"] += len(listed)
        for word in token.words:
            if word.upos in OPEN_CLASSES and is_hebrew(word.form):
                counts["words"] += 1
                counts["known"] += bool(listed)
                counts["lemma"] += any(one.lemma == lookup_key(word.lemma) for one in listed)
    return counts


def print_coverage(name: str, counts: Counter[str]) -> None:
    print(
        f"{name:<14}{counts['words']:>7,} nouns, verbs and adjectives: "
        f"known {counts['known'] / counts['words']:.2%}, "
        f"gold lemma {counts['lemma'] / counts['words']:.2%}; "
        f"{counts['analyses'] / counts['known tokens']:.2f} analyses a known word"
    )


def microseconds(function: Callable[[str], object], keys: list[str]) -> float:
    start = time.process_time()
    for key in keys:
        function(key)
    return (time.process_time() - start) / len(keys) * 1e6


def print_costs(keys: list[str]) -> None:
    start = time.process_time()
    payload = COMPILED_LEXICON.compile()
    print(f"compiling: {time.process_time() - start:.1f} s, {len(payload) / 1e6:.1f} MB")
    COMPILED_LEXICON.load()  # so that the timed load finds a compiled file
    start = time.process_time()
    Store(COMPILED_LEXICON.load())
    seconds = time.process_time() - start
    tracemalloc.start()
    store = Store(payload)
    megabytes = tracemalloc.get_traced_memory()[0] / 1e6
    tracemalloc.stop()
    print(
        f"loading: {seconds:.2f} s, {megabytes:.0f} MB besides the trie; {store.form_count:,} forms"
    )
    morphology = Morphology()
    print(f"lookup: {microseconds(morphology.lookup, keys):.1f} µs a new word type")
    unknown = [key for key in keys if not morphology.lookup(key)]
    first, later = (microseconds(morphology.guess, unknown) for _ in range(2))
    print(f"guess: {later:.1f} µs an unknown word type ({first:.1f} while its tables are built)")
    print(f"analyses: {microseconds(morphology.analyses, unknown):.1f} µs an unknown word type")


def main(data: Path, split: str = "dev") -> None:
    paths = sorted((data / "treebanks").glob(f"*-{split}.conllu"))
    treebanks = {path.stem: list(hebrew_tokens(path)) for path in paths}
    forms = (token.form for tokens in treebanks.values() for token in tokens)
    print_costs(list(dict.fromkeys(map(lookup_key, forms))))
    morphology = Morphology.load()
    categories = Counter(map(category_of, morphology.all_lexemes()))
    print(
        f"{categories.total():,} entries:",
        ", ".join(f"{n:,} {c}" for c, n in categories.most_common()),
    )
    total: Counter[str] = Counter()
    for name, tokens in treebanks.items():
        counts = coverage(morphology, tokens)
        print_coverage(name, counts)
        total += counts
    print_coverage("all", total)


if __name__ == "__main__":
    typer.run(main)
