"""Write work sheets of the words in real sentences that are most worth labelling for the tagger.

python scripts/make_sheets.py $DATA sheets/ [--model teacher.npz]... [--decisions 24000]

A word is picked where the models give some weight to a reading other than its usual one. That
finds both their doubts and the places where a rare reading may hide. See docs/training.md.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.tagging.model import Model, shipped_model
from spacy_hebmwe.tagging.training.beliefs import Beliefs, beliefs_of
from spacy_hebmwe.tagging.training.hints import Hint
from spacy_hebmwe.tagging.training.labels import LABELS
from spacy_hebmwe.tagging.training.sources import (
    HeldOut,
    Sentence,
    numbered_lines,
    read_positions,
    sample_sentences,
)

HELD_OUT = sorted((Path(__file__).parents[1] / "benchmarks/measure").glob("*_sentences.tsv"))
# How many words to look through, and what a label is worth there.
FILES = {
    "general/tatoeba.txt.xz": (170_000, 1.3),
    "general/comments-facebook.txt.xz": (190_000, 1.0),
    "general/comments-news.txt.xz": (150_000, 1.15),
    "general/tech-and-questions.txt.xz": (50_000, 1.2),
    "general/course.txt.xz": (50_000, 0.9),
    "general/wikipedia.txt.xz": (950_000, 1.0),
    "general/literature.txt.xz": (200_000, 0.55),
    "parallel/tatoeba.tsv": (60_000, 1.3),
    "parallel/ntrex.tsv": (40_000, 1.25),
    "parallel/flores.tsv": (30_000, 1.2),
    "corpus/wiki_svlm-00.txt.xz": (300_000, 0.9),
    "corpus/knesset_quotes-00.txt.xz": (150_000, 0.8),
}
# Which of these a function word has is the treebanks' convention, which a reader cannot tell.
FUNCTION_TAGS = {"ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "PRON", "SCONJ", "X", "NUM", "SYM"}
MODALS = {"היה", "צריך", "יכול", "יכל", "חייב", "אמור", "עלול", "עשוי", "אין", "יש", "מוכרח"}
SHEET_CHARACTERS = 25_000
CONTEXT_CHARACTERS = 24  # on each side
MOST_PER_WORD = 45
NAME_WORTH = 0.75  # of a choice between tags of one lemma, when one of them is PROPN


class Place(NamedTuple):
    file: str
    sentence: Sentence
    index: int


class Choices(NamedTuple):
    """The readings that a reader can tell apart, and their shares in each running word."""

    hints: list[Hint]
    shares: csr_matrix


def choice_key(hint: Hint) -> tuple[str, ...]:
    if hint.lemma in MODALS and hint.tags[0] in ("AUX", "VERB", "ADJ", "ADV"):
        return hint.cut, hint.lemma
    if hint.tags[0] in FUNCTION_TAGS:
        return hint.cut, hint.lemma
    return hint.cut, hint.lemma, hint.tags[0], hint.verb_form


def merged(hints: list[Hint]) -> Hint:
    tags = tuple(sorted({tag for hint in hints for tag in hint.tags}))
    return hints[0]._replace(
        tags=tags, verb_form=hints[0].verb_form * (len(choice_key(hints[0])) > 2)
    )


def choices_of(beliefs: Beliefs) -> Choices:
    groups: dict[tuple[str, ...], list[Hint]] = defaultdict(list)
    hints = [Hint.of(text, reading) for text, reading in beliefs.readings]
    for hint in hints:
        groups[choice_key(hint)].append(hint)
    numbers = {key: number for number, key in enumerate(groups)}
    cells = (np.arange(len(hints)), [numbers[choice_key(hint)] for hint in hints])
    grouping = csr_matrix((np.ones(len(hints), np.float32), cells))
    return Choices(list(map(merged, groups.values())), beliefs.shares @ grouping)


def worth_of(choices: Choices, places: list[Place]) -> np.ndarray:
    """Each further label of one reading is worth less, and those of frequent words more."""
    by_choice = choices.shares.tocsc()
    masses = np.asarray(by_choice.sum(axis=0)).ravel()
    genres = np.array([FILES[place.file][1] for place in places])
    of_word: dict[str, list[int]] = defaultdict(list)
    for number, hint in enumerate(choices.hints):
        if hint.text.isalpha() and hint.text >= "א" and len(hint.text) > 1:
            of_word[hint.text].append(number)
    worth = np.zeros(len(places))
    for numbers in of_word.values():
        usual, *others = sorted(numbers, key=lambda number: -masses[number])
        frequency = min(masses[numbers].sum(), 1500) ** 0.27
        for number in others:
            cells = slice(*by_choice.indptr[number : number + 2])
            words, shares = by_choice.indices[cells], by_choice.data[cells].clip(0, 0.85)
            own = (shares * (1 - shares)) ** 0.4 * genres[words]
            pair = choices.hints[usual], choices.hints[number]
            if pair[0][:2] == pair[1][:2] and ("PROPN",) in (pair[0].tags, pair[1].tags):
                own *= NAME_WORTH
            order = np.argsort(-own)
            values = own[order] * frequency / np.arange(1, len(order) + 1) ** 0.45
            np.maximum.at(worth, words[order], values)
    return worth


def context(place: Place) -> str:
    _, starts, texts = place.sentence
    start, end = starts[place.index], starts[place.index] + len(texts[place.index])
    shown = ""
    for index, (offset, text) in enumerate(zip(starts, texts, strict=True)):
        if start - CONTEXT_CHARACTERS <= offset + len(text) // 2 <= end + CONTEXT_CHARACTERS:
            is_spaced = index and offset > starts[index - 1] + len(texts[index - 1])
            shown += " " * bool(is_spaced) + (f"<{text}>" if index == place.index else text)
    return shown.strip()


def picked_groups(worth: np.ndarray, places: list[Place], decisions: int) -> list[list[int]]:
    """The running words to label, by written word, the most valuable groups first."""
    groups: dict[str, list[int]] = defaultdict(list)
    seen: set[str] = set()
    for word in np.argsort(-worth, kind="stable")[: np.count_nonzero(worth)].tolist():
        place = places[word]
        group, shown = groups[place.sentence.texts[place.index]], context(place)
        if len(group) < MOST_PER_WORD and shown not in seen:
            group.append(word)
            seen.add(shown)
            if len(seen) == decisions:
                break
    ranked = sorted(filter(None, groups.values()), key=lambda group: -worth[group].mean())
    return list(map(sorted, ranked))


def offered(choices: Choices, group: list[int]) -> list[Hint]:
    """In alphabetical order, which says nothing of what the models think."""
    shares = choices.shares[group].max(axis=0).tocoo()
    likeliest = shares.col[np.argsort(-shares.data)][:9]
    return sorted(choices.hints[number] for number in likeliest)


def sheets(
    groups: list[list[int]], choices: Choices, places: list[Place]
) -> Iterator[tuple[str, list[dict]]]:
    """Each sheet's text, and the position and choices of each of its rows."""
    text, rows = "", []
    for group in groups:
        hints = list(map(str, offered(choices, group)))
        text += "# " + "  ".join(f"{chr(97 + i)}) {hint}" for i, hint in enumerate(hints)) + "\n"
        for place in map(places.__getitem__, group):
            position = [place.file, place.sentence.line, place.sentence.starts[place.index]]
            rows.append({"position": position, "choices": hints})
            text += f"{len(rows)} {context(place)}\n"
        if len(text) >= SHEET_CHARACTERS:
            yield text, rows
            text, rows = "", []
    if rows:
        yield text, rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--model", type=Path, action="append", default=[], help="One more voter.")
    parser.add_argument("--decisions", type=int, default=24_000)
    parser.add_argument("--first", type=int, default=1, help="The first sheet's number.")
    options = parser.parse_args()
    held_out = HeldOut(options.data, HELD_OUT)
    sentences = [
        (file, sentence)
        for file, (words, _) in FILES.items()
        for sentence in sample_sentences(
            (row for row in numbered_lines(options.data / file) if row[1] not in held_out), words
        )
    ]
    places = [Place(file, one, index) for file, one in sentences for index in range(len(one.texts))]
    models = [shipped_model(), *(Model.from_bytes(path.read_bytes()) for path in options.model)]
    choices = choices_of(beliefs_of(models, Morphology.load(), [one.texts for _, one in sentences]))
    labelled = {row[:3] for path in LABELS.glob("*.tsv") for row in read_positions(path)}
    is_new = [(file, one.line, one.starts[index]) not in labelled for file, one, index in places]
    groups = picked_groups(worth_of(choices, places) * is_new, places, options.decisions)
    options.folder.mkdir(parents=True, exist_ok=True)
    for number, (text, rows) in enumerate(sheets(groups, choices, places), options.first):
        (options.folder / f"{number:03}.txt").write_text(text, encoding="utf-8")
        (options.folder / f"{number:03}.json").write_text(json.dumps(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
