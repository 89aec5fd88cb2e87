"""Recall and precision of the shipped expressions on 500 model-labelled sentences.

python benchmarks/expression_recall.py $DATA [--unjudged]

benchmarks/measure/README.md says when a match fits a label, and how to judge the others.
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from positions import Sentence, read_sentences, read_table
from spacy.tokens import Doc, Span, Token

import spacy_hebmwe

PRONOUN_ENDING = "(?:י|ך|ו|ה|נו|כם|כן|ם|ן|הם|הן)"
FUNCTION_WORD = re.compile(
    f"[וש]?(?:לא|את|של|על|אל|עם|מן|כי|(?:ל|ב|של|אות|אית|עלי|אלי|ממ|ממנ){PRONOUN_ENDING})"
)
PREFIX = re.compile("[בהוכלמש]")
VERDICTS = ("clear", "borderline", "right", "wrong", "unjudged")

Tallies = dict[str, Counter[str]]


class Label(NamedTuple):
    words: set[Token]
    optional: set[Token]
    kind: str
    clear: bool

    def fits(self, matched: set[Token]) -> bool:
        missing, extra = self.words - matched, matched - self.words - self.optional
        if missing == self.words or (missing and extra):
            return False
        return all(FUNCTION_WORD.fullmatch(word.text) for word in missing | extra)


def labelled_words(offsets: str, sentence: Sentence, doc: Doc) -> set[Token]:
    """The written words at offsets such as `3-6,7-12`, apart from bare prefixes."""
    words: set[Token] = set()
    for first, last in re.findall(r"(\d+)-(\d+)", offsets):
        start, end = int(first) - sentence.start, int(last) - sentence.start
        if not PREFIX.fullmatch(doc.text[start:end]):
            words.update(t for t in doc if t.idx < end and start < t.idx + len(t))
    return words


def read_label(row: dict[str, str], sentence: Sentence, doc: Doc) -> Label:
    return Label(
        words=labelled_words(row["constituents"], sentence, doc),
        optional=labelled_words(row["optional"], sentence, doc),
        kind=row["kind"],
        clear=row["status"] == "clear",
    )


def matched_words(span: Span) -> set[Token]:
    words = span._.constituents
    # In a match of חוץ מ־, the last word is there only because it carries the prefix.
    if span._.mwe_lemma.endswith("־"):
        words = words[:-1]
    return {word for word in words if not PREFIX.fullmatch(word.text)}


def offsets_of(words: Iterable[Token], sentence: Sentence) -> str:
    return ",".join(
        f"{sentence.start + word.idx}-{sentence.start + word.idx + len(word)}" for word in words
    )


def kind_of(span: Span) -> str:
    """The entry's kind, or its part of speech in a release whose entries have no kinds."""
    return getattr(span._, "mwe_kind", None) or span.label_


class Scores:
    """Counts of clear labels and of matches, each by genre and by kind."""

    def __init__(self) -> None:
        self.recall: dict[str, Tallies] = defaultdict(lambda: defaultdict(Counter))
        self.precision: dict[str, Tallies] = defaultdict(lambda: defaultdict(Counter))
        self.unjudged: list[str] = []
        self.judgements = {
            (row["file"], int(row["line"]), row["constituents"]): row["judgement"]
            for row in read_table("expression_judgements.tsv")
        }

    def add(self, sentence: Sentence, doc: Doc, labels: list[Label]) -> None:
        matches = [matched_words(span) for span in doc.spans["mwe"]]
        for label in labels:
            if label.clear:
                outcome = "found" if any(map(label.fits, matches)) else "missed"
                self.recall["genre"][sentence.genre][outcome] += 1
                self.recall["kind"][label.kind][outcome] += 1
        for span, words in zip(doc.spans["mwe"], matches, strict=True):
            fitting = [label for label in labels if label.fits(words)]
            if fitting:
                verdict = "clear" if any(label.clear for label in fitting) else "borderline"
            else:
                verdict = self.judgement(sentence, span)
            self.precision["genre"][sentence.genre][verdict] += 1
            self.precision["kind"][kind_of(span)][verdict] += 1

    def judgement(self, sentence: Sentence, span: Span) -> str:
        place = (sentence.file, sentence.line, offsets_of(span._.constituents, sentence))
        if place in self.judgements:
            return self.judgements[place]
        text = span.doc.text
        marked = f"{text[: span.start_char]}[{span.text}]{text[span.end_char :]}"
        self.unjudged.append("\t".join([*map(str, place), span._.mwe_lemma, marked]))
        return "unjudged"


def print_table(title: str, tallies: Tallies, columns: tuple[str, ...], good: set[str]) -> None:
    print(f"\n{title:19}", *(f"{column:>{len(column) + 1}}" for column in columns))
    total = sum(tallies.values(), Counter[str]())
    for name, counts in [*sorted(tallies.items()), ("all", total)]:
        share = sum(counts[column] for column in good) / counts.total()
        cells = (f"{counts[column]:{len(column) + 1}}" for column in columns)
        print(f"{name:19}", *cells, f"{share:7.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--unjudged", action="store_true", help="list the matches still to judge")
    arguments = parser.parse_args()
    rows = defaultdict(list)
    for row in read_table("expressions.tsv"):
        rows[row["file"], int(row["line"])].append(row)
    sentences = read_sentences("expression_sentences.tsv")
    docs = spacy_hebmwe.load().pipe(sentence.text(arguments.data) for sentence in sentences)

    scores = Scores()
    for sentence, doc in zip(sentences, docs, strict=True):
        labels = [read_label(row, sentence, doc) for row in rows[sentence.file, sentence.line]]
        scores.add(sentence, doc, labels)
    if arguments.unjudged:
        for line in scores.unjudged:
            print(line)
        return
    for group, tallies in scores.recall.items():
        print_table(f"Recall by {group}", tallies, ("found", "missed"), {"found"})
    for group, tallies in scores.precision.items():
        print_table(f"Precision by {group}", tallies, VERDICTS, {"clear", "borderline", "right"})


if __name__ == "__main__":
    main()
