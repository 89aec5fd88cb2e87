"""Draws the sentences of the two measure sets. The same data gives the same draw.

python benchmarks/draw_sentences.py $DATA
"""

import argparse
import random
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from positions import Sentence, read_lines, write_sentences

SEED = 1415
EVERYDAY = {
    "general/comments-facebook.txt.xz": 70,
    "general/comments-news.txt.xz": 90,
    "general/tatoeba.txt.xz": 100,
    "general/course.txt.xz": 40,
    "general/tech-and-questions.txt.xz": 50,
    "general/literature.txt.xz": 25,
    "general/wikipedia.txt.xz": 25,
}
EXPRESSIONS = {
    "general/comments-facebook.txt.xz": 60,
    "general/comments-news.txt.xz": 100,
    "general/tatoeba.txt.xz": 60,
    "general/course.txt.xz": 30,
    "general/tech-and-questions.txt.xz": 40,
    "general/literature.txt.xz": 40,
    "general/wikipedia.txt.xz": 70,
    "parallel/ntrex.tsv": 100,
}
# The product's own splitter is under test, so it has no say in what is drawn.
SENTENCE = re.compile(r"\S.*?(?:[.!?]+(?=\s)|(?=\s*$))")
HEBREW = re.compile("[א-ת]")


def fits(text: str, lengths: range) -> bool:
    words = [word for word in text.split() if any(map(str.isalnum, word))]
    hebrew = [word for word in words if HEBREW.search(word)]
    return len(words) in lengths and len(hebrew) > len(words) / 2


def draw(data: Path, file: str, lengths: range, used: set[tuple[str, int]]) -> Iterator[Sentence]:
    """One sentence from each unused line, in random order."""
    lines = read_lines(data / file)
    whole = "\n".join(lines)
    chance = random.Random(f"{SEED} {file} {lengths}")
    for number in chance.sample(range(1, len(lines) + 1), len(lines)):
        found = [m for m in SENTENCE.finditer(lines[number - 1]) if fits(m.group(), lengths)]
        if not found or (file, number) in used:
            continue
        match = chance.choice(found)
        # A sentence that is repeated could not be kept out of training by its position.
        if whole.count(match.group()) == 1:
            used.add((file, number))
            yield Sentence(file, number, match.start(), match.end())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    used: set[tuple[str, int]] = set()
    for name, counts, lengths in [
        ("everyday_sentences.tsv", EVERYDAY, range(3, 26)),
        ("expression_sentences.tsv", EXPRESSIONS, range(6, 36)),
    ]:
        sentences: list[Sentence] = []
        for file, count in counts.items():
            sentences += sorted(islice(draw(data, file, lengths, used), count))
        write_sentences(name, sentences)


if __name__ == "__main__":
    main()
