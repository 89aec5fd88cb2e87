"""The shipped expressions on the dev treebanks: `fixed` recall, precision, and HABIL's two tables.

python benchmarks/expressions.py $DATA

Precision is over the 200 matches whose place hashes lowest, so a change to the lexicon changes few
of them. Their model-labelled verdicts are in expressions_sample.tsv; `--show` prints the others.
"""

import argparse
import hashlib
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from spacy.tokens import Doc

import spacy_hebmwe
from spacy_hebmwe.pipeline.doc.expressions import read_instances
from spacy_hebmwe.pipeline.doc.reading import read_record
from spacy_hebmwe.pipeline.record.instances import Instance
from spacy_hebmwe.tagging.pieces import plain_reading
from spacy_hebmwe.text.conllu import ConlluSentence, ConlluToken, parse_conllu
from spacy_hebmwe.text.decoding import read_lines

TREEBANKS = ("wiki-dev", "knesset-dev", "htb-dev")
VERDICTS = Path(__file__).with_name("expressions_sample.tsv")
SAMPLE_SIZE = 200


def placed_tokens(sentence: ConlluSentence) -> list[tuple[int, ConlluToken]]:
    lengths = (len(token.form) + token.space_after for token in sentence.tokens)
    return list(zip(accumulate(lengths, initial=0), sentence.tokens, strict=False))


def fixed_expressions(sentence: ConlluSentence) -> Iterator[frozenset[int]]:
    """Those that span several written words, each as the offsets of these words."""
    start_of = {
        str(word.id): start
        for start, token in placed_tokens(sentence)
        for word in token.words
        if word.upos != "PUNCT"
    }
    groups: dict[str, set[str]] = {}
    for word in sentence.words:
        if word.deprel == "fixed":
            groups.setdefault(word.head, {word.head}).add(str(word.id))
    for ids in groups.values():
        starts = frozenset(start_of[id] for id in ids if id in start_of)
        if len(starts) > 1:
            yield starts


def count_words(doc: Doc, sentence: ConlluSentence, counts: Counter[str]) -> None:
    """A word is tagged right if its cuts and the tags of its pieces are."""
    words, gold_at = read_record(doc).words_in_sentences(), dict(placed_tokens(sentence))
    rows = zip(words.texts, words.starts, words.analyses, words.readings or [], strict=True)
    for text, start, analyses, reading in rows:
        token = gold_at.get(start)
        if token is None or token.form != text:
            continue
        gold = [(len(word.form), word.upos, word.lemma) for word in token.words]
        readings = [reading, *(plain_reading(text, analysis) for analysis in analyses)]
        cuts = [[(piece.length, piece.lemma) for piece in one.pieces] for one in readings]
        found = [(piece.length, piece.pos, piece.lemma) for piece in reading.pieces]
        for group in ("all tokens", "words") if gold[0][1] != "PUNCT" else ("all tokens",):
            counts[group] += 1
            counts[f"{group} ambiguous"] += len(analyses) > 1
            counts[f"{group} analyses"] += len(analyses)
            counts[f"{group} recalled"] += [(length, lemma) for length, _, lemma in gold] in cuts
        counts["tag errors"] += [one[:2] for one in found] != [one[:2] for one in gold]
        counts["tag or lemma errors"] += found != gold


def print_habil_tables(stages: dict[str, Counter[str]]) -> None:
    for group in ("words", "all tokens"):
        for stage, counts in stages.items():
            ambiguous, analyses, recalled = (
                counts[f"{group} {name}"] / counts[group]
                for name in ("ambiguous", "analyses", "recalled")
            )
            figures = f"ambiguous {ambiguous:.2%}  analyses {analyses:.3f}  recall {recalled:.2%}"
            print(f"{group:10} {stage:6}  {figures}")
    for name in ("tag errors", "tag or lemma errors"):
        for stage, counts in stages.items():
            print(f"{name} {stage}: {counts[name]} ({counts[name] / counts['all tokens']:.2%})")


def print_precision(matches: dict[str, tuple[str, Instance]], show: bool) -> None:
    rows = VERDICTS.read_text(encoding="utf-8").splitlines()[1:]
    verdicts = dict(row.rsplit("\t", 1) for row in rows)
    sample = sorted(matches, key=lambda key: hashlib.sha256(key.encode()).digest())[:SAMPLE_SIZE]
    counts = Counter(verdicts.get(key, "unjudged") for key in sample)
    print(f"precision on {len(sample)} of {len(matches)} matches: {dict(counts)}")
    for key in sample if show else ():
        if key not in verdicts:
            text, one = matches[key]
            before, after = text[: one.start][-25:], text[one.end :][:20]
            print(f"{key}\t{before}[{text[one.start : one.end]}]{after}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--show", action="store_true", help="print matches that have no verdict")
    arguments = parser.parse_args()
    nlp = spacy_hebmwe.load()
    matcher = nlp.remove_pipe("hebmwe_matcher")[1]
    stages = {"before": Counter[str](), "after": Counter[str]()}
    matches, total = {}, Counter[str]()
    for name in TREEBANKS:
        path = arguments.data / "treebanks" / f"{name}.conllu"
        sentences, fixed = list(parse_conllu(read_lines(path), name)), Counter[str]()
        docs = nlp.pipe(sentence.text for sentence in sentences)
        for number, (sentence, doc) in enumerate(zip(sentences, docs, strict=True), 1):
            count_words(doc, sentence, stages["before"])
            count_words(matcher(doc), sentence, stages["after"])
            instances = read_instances(doc).values()
            for one in instances:
                matches[f"{name}\t{number}\t{one.start}\t{one.end}\t{one.entry}"] = doc.text, one
            found = [{word.start for word in one.constituents} for one in instances]
            for gold in fixed_expressions(sentence):
                fixed.update(gold=1, exact=gold in found, covered=any(gold <= one for one in found))
        total += fixed
        print(f"fixed, {name}: {fixed['exact']} of {fixed['gold']}")
    exact, covered = (total[name] / total["gold"] for name in ("exact", "covered"))
    print(f"fixed recall: {exact:.1%} exactly, {covered:.1%} within a match, of {total['gold']}")
    print_habil_tables(stages)
    print_precision(matches, arguments.show)


if __name__ == "__main__":
    main()
