"""`doc.noun_chunks` from raw text, against chunks read off a treebank's trees.

    python benchmarks/noun_chunks.py $DATA/treebanks/*-dev.conllu

A gold chunk is a noun or name with the words that hang from it by `INSIDE`, as far as they are
next to each other. A chunk is right if it has exactly those characters.
"""

import sys
from pathlib import Path

from spacy.scorer import PRFScore

import spacy_hebmwe
from spacy_hebmwe.formats.conllu_reader import read_conllu
from spacy_hebmwe.formats.passages import Word

INSIDE = {"compound", "compound:affix", "flat", "flat:name", "amod", "det", "nummod"}
HYPHENS = {"-", "־"}


def is_inside(word: Word, number: int) -> bool:
    is_suffix = word.deprel == "nmod:poss" and word.pos == "PRON" and int(word.head) == number - 1
    return word.deprel in INSIDE or is_suffix


def gold_chunks(words: list[Word]) -> set[tuple[int, int]]:
    """The first and last word of each."""
    tops = []
    for index in range(len(words)):
        while is_inside(words[index], index + 1) and words[index].head != "0":
            index = int(words[index].head) - 1
        tops.append(index)
    chunks = set()
    for top in {top for top in tops if words[top].pos in ("NOUN", "PROPN")}:
        edges = []
        for step in (-1, 1):
            edge, place = top, top + step
            while 0 <= place < len(words) and (tops[place] == top or words[place].form in HYPHENS):
                edge = place if tops[place] == top else edge
                place += step
            edges.append(edge)
        chunks.add((edges[0], edges[1]))
    return chunks


def main() -> None:
    nlp = spacy_hebmwe.load(segment=True)
    for path in map(Path, sys.argv[1:]):
        score, passages = PRFScore(), list(read_conllu(path, None))
        for passage, doc in zip(passages, nlp.pipe(one.text for one in passages), strict=True):
            gold = set()
            for sentence in passage.sentences():
                tokens = [passage.tokens[index] for index in sentence.tokens]
                words = [word for token in tokens for word in token.words]
                extents = [extent for token in tokens for extent in token.word_extents()]
                gold |= {
                    (extents[first][0], extents[last][1]) for first, last in gold_chunks(words)
                }
            score.score_set({(one.start_char, one.end_char) for one in doc.noun_chunks}, gold)
        figures = (100 * value for value in (score.precision, score.recall, score.fscore))
        print("{}: precision {:.1f}, recall {:.1f}, F1 {:.1f}".format(path.stem, *figures))


if __name__ == "__main__":
    main()
