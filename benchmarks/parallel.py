"""The extraction from parallel text: its top 100, and the paper's figure 2 and table 2.

Usage: python benchmarks/parallel.py $DATA [--shards FOLDER] [--n-process N]

The top 100 is scored by parallel_judgements.tsv, which is model-labelled. Expressions that are not
in it are named, and count as wrong. So it is with the translations of the top 200, and
parallel_translations.tsv.
"""

import gc
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import typer
from parallel_gloss import report_glosses, report_matching

from spacy_hebmwe.extraction.corpus.annotation import Annotator
from spacy_hebmwe.extraction.corpus.folder import annotate_corpus
from spacy_hebmwe.extraction.corpus.workers import start_workers
from spacy_hebmwe.extraction.parallel.alignment import AlignedPair, learn_word_pairs
from spacy_hebmwe.extraction.parallel.bitext import align_pairs, preprocess
from spacy_hebmwe.extraction.parallel.candidates import Run, all_runs, unconfirmed_runs
from spacy_hebmwe.extraction.parallel.citation import written
from spacy_hebmwe.extraction.parallel.dictionary import read_dictionary
from spacy_hebmwe.extraction.parallel.expression import HEBREW, Expression
from spacy_hebmwe.extraction.parallel.hebrew import hebrew_sentences
from spacy_hebmwe.extraction.parallel.lemmas import (
    Pair,
    Text,
    count_lemmas,
    pmi_scores,
)
from spacy_hebmwe.extraction.parallel.monolingual import Corpus, HebrewCorpus, Result, Task
from spacy_hebmwe.extraction.parallel.pairs import read_pairs
from spacy_hebmwe.extraction.parallel.ranking import rank_expressions
from spacy_hebmwe.extraction.parallel.sentences import Key, lemma_key
from spacy_hebmwe.extraction.parallel.settings import Settings
from spacy_hebmwe.text.tables import read_table

JUDGEMENTS = Path(__file__).with_name("parallel_judgements.tsv")
TRANSLATIONS = Path(__file__).with_name("parallel_translations.tsv")
DICTIONARIES = ("he-en.tsv", "en-wiktionary-glosses.tsv")
SETTINGS = Settings()
PAPER_RESULTS = 2750  # the paper's table 2 sets its threshold at this many results
CUTS = (10, 20, 30, 40, 50)
PUBLISHED, FILTERED, ONE_TO_MANY = "Method as published", "With the filters", "1:n links"

Scores = dict[Key, float]


class LoadedCorpus(Corpus):
    """Reads the shards once, for all the runs."""

    def __init__(self, shards: Sequence[Path]) -> None:
        self.texts = list(HebrewCorpus(shards).map(lambda text: text, ""))
        gc.freeze()

    def map(self, task: Task[Result], description: str) -> Iterable[Result]:
        return map(task, self.texts)


def bigram_runs(runs: Iterable[Run]) -> list[Run]:
    return [Run(run.pair, places) for run in runs for places in pairwise(run.places)]


def is_one_to_many(run: Run) -> bool:
    """Whether one English word is linked to both of the bigram's words."""
    units = run.pair.source.units
    first, second = (
        {j for i, j in run.pair.links if (units[i].word, units[i].offset) == (place, 0)}
        for place in run.places
    )
    return bool(first & second)


def scored(runs: Iterable[Run], scores: dict[Pair, float]) -> Scores:
    return {lemma_key(run.form): scores[run.bigrams[0]] for run in runs if run.bigrams[0] in scores}


def report_top(title: str, expressions: Sequence[Expression]) -> None:
    rows = read_table(JUDGEMENTS, ("expression", "judgement"))
    judged = {row.cells["expression"]: row.cells["judgement"] for row in rows}
    top = [one.text for one in expressions[:100]]
    kinds = Counter(judged.get(text, "unjudged") for text in top)
    print(f"\nTop 100, {title} ({len(expressions):,} results):", end=" ")
    print(f"{kinds['expression'] + kinds['name']} are expressions or names", dict(kinds))
    for kind in ("free", "fragment", "unjudged"):
        print(f"  {kind}:", ", ".join(t for t in top if judged.get(t, "unjudged") == kind) or "-")


def report_translations(expressions: Sequence[Expression]) -> None:
    rows = [row.cells for row in read_table(TRANSLATIONS, ("expression", "translation"))]
    judged = {(row["expression"], row["translation"].lower()): row["judgement"] for row in rows}
    offered = [[(one.text, text.lower()) for text in one.translations] for one in expressions[:200]]
    firsts, every = [own[0] for own in offered if own], [pair for own in offered for pair in own]
    print(f"\nTranslations: {len(firsts)} of the top 200 have one", end="; ")
    print(f"{sum(bool(one.translations) for one in expressions)} of all {len(expressions)}")
    for name, pairs in (("first", firsts), ("all", every)):
        right = sum(judged.get(pair) == "right" for pair in pairs)
        print(f"  {name}: {right} of {len(pairs)} are right ({right / len(pairs):.1%})")
    print("  unjudged:", [pair for pair in every if pair not in judged])


def precision_recall_f(ranked: Sequence[bool], positives: int) -> tuple[float, float, float]:
    right = 100 * sum(ranked)
    return right / max(len(ranked), 1), right / positives, 2 * right / (len(ranked) + positives)


def report_figure_2(data: Path, methods: dict[str, Scores], occurring: set[Key]) -> None:
    rows = read_table(data / "compounds" / "labels.tsv", ("head", "modifier", "consensus"))
    marks = {(row.cells["head"], row.cells["modifier"]): row.cells["consensus"] for row in rows}
    labels = {key: mark == "+" for key, mark in marks.items() if mark and key in occurring}
    positives = sum(labels.values())
    print(f"\nFigure 2: {len(labels)} labelled constructs occur, {positives} of them compounds")
    print("P / R / F of the first n labelled results")
    print("| Method |", " | ".join(f"n = {cut}" for cut in CUTS), "| All (n) | Best F |")
    for name, scores in methods.items():
        found = sorted(labels.keys() & scores.keys(), key=lambda key: (-scores[key], key))
        ranked = [labels[key] for key in found]
        curve = [precision_recall_f(ranked[:n], positives) for n in range(len(ranked) + 1)]
        cells = [" / ".join(f"{value:.0f}" for value in point) for point in curve]
        at_cuts = " | ".join(cells[cut] if cut < len(cells) else "-" for cut in CUTS)
        best = max(point[2] for point in curve)
        print(f"| {name} | {at_cuts} | {cells[-1]} ({len(ranked)}) | {best:.1f} |")


def phrase_lists(data: Path) -> dict[str, list[str]]:
    folder = data / "dictionaries"
    glosses = (folder / "en-wiktionary-glosses.tsv").read_text("utf-8").splitlines()
    labels = read_table(data / "compounds" / "labels.tsv", ("expression", "consensus"))
    lists = {
        "Names": [line.split("\t")[0] for line in glosses if line.endswith("\tname")],
        "Phrases": (folder / "he-wiktionary-phrases.txt").read_text("utf-8").splitlines(),
        "Compounds": [row.cells["expression"] for row in labels if row.cells["consensus"] == "+"],
    }
    return {name: [one for one in found if len(one.split()) == 2] for name, found in lists.items()}


def report_table_2(
    data: Path, methods: dict[str, Scores], bigrams: Sequence[Run], default: set[Key]
) -> None:
    by_text = {written(run.form): lemma_key(run.form) for run in bigrams}
    published = sorted(methods[PUBLISHED].values(), reverse=True)
    threshold = published[:PAPER_RESULTS][-1]
    above = {
        name: {key for key, score in methods[name].items() if score >= threshold}
        for name in ("PMI, corpus", PUBLISHED, FILTERED, f"{ONE_TO_MANY}, corpus")
    }
    above["The command's defaults"] = default
    print(f"\nTable 2: recall at the threshold of {PAPER_RESULTS:,} bigrams ({threshold:.1f})")
    for name, phrases in phrase_lists(data).items():
        keys = {
            by_text.get(phrase) or lemma_key([word for word in tagged.words if word.text])
            for phrase, tagged in zip(phrases, hebrew_sentences(Annotator(), phrases), strict=True)
        }
        occurring = keys & {lemma_key(run.form) for run in bigrams}
        bound = keys & above["PMI, corpus"]
        print(f"{name}: {len(keys):,} listed, {len(occurring)} occur, upper bound {len(bound)}")
        for method, found in list(above.items())[1:]:
            print(f"  {method}: {len(found & bound)} ({len(found & bound) / len(bound):.1%})")


def report_baselines(
    data: Path, aligned: Sequence[AlignedPair], corpus: Corpus, found: Sequence[Expression]
) -> None:
    bigrams = bigram_runs(run for pair in aligned for run in all_runs(pair))
    wanted = {run.bigrams[0] for run in bigrams}
    in_pairs = count_lemmas(Text.of(word for pair in aligned for word in pair.source.words), wanted)
    sources = {
        "pairs": pmi_scores(in_pairs, SETTINGS.exponent),
        "corpus": pmi_scores(corpus.count(wanted), SETTINGS.exponent),
    }
    one_to_many = list(filter(is_one_to_many, bigrams))
    unconfirmed = bigram_runs(run for pair in aligned for run in unconfirmed_runs(pair))
    filtered = rank_expressions(aligned, corpus, HEBREW, replace(SETTINGS, threshold=-math.inf))
    methods = {
        **{f"PMI, {name}": scored(bigrams, scores) for name, scores in sources.items()},
        **{f"{ONE_TO_MANY}, {name}": scored(one_to_many, pmi) for name, pmi in sources.items()},
        PUBLISHED: scored(unconfirmed, sources["corpus"]),
        FILTERED: {one.key: one.score for one in filtered},
    }
    report_figure_2(data, methods, {lemma_key(run.form) for run in bigrams})
    report_table_2(data, methods, bigrams, {one.key for one in found})


def main(data: Path, shards: Path | None = None, n_process: int = 1) -> None:
    pairs = read_pairs([data / "parallel"])
    dictionary = read_dictionary(data / "dictionaries" / name for name in DICTIONARIES)
    bitext = preprocess(pairs, Annotator(), SETTINGS.max_words)
    aligned = align_pairs(bitext, dictionary, SETTINGS.seed)
    gc.freeze()
    print(f"{len(aligned):,} pairs; {len(learn_word_pairs(aligned))} word pairs learned")
    with TemporaryDirectory() as scratch, start_workers(n_process) as workers:
        paths = annotate_corpus([data / "corpus"], shards or Path(scratch), workers)
        corpus = LoadedCorpus(paths)
    found = rank_expressions(aligned, corpus, HEBREW, SETTINGS)
    report_top("with the filters", found)
    report_translations(found)
    unfiltered = replace(SETTINGS, filtered=False)
    report_top("as published", rank_expressions(aligned, corpus, HEBREW, unfiltered))
    report_baselines(data, aligned, corpus, found)
    report_matching(found)
    report_glosses(pairs, bitext, dictionary, corpus, SETTINGS)


if __name__ == "__main__":
    typer.run(main)
