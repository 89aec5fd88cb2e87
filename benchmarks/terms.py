"""Whether users' terms are found as they were given, and what else their entries match.

python benchmarks/terms.py $DATA

The terms are random Wikipedia titles and Wiktionary phrases, added as one plain list. Each must be
found in a sentence, bare and after prefixes. `--show` prints those that are lost, and a sample of
the matches in running text to judge.
"""

import argparse
import random
import time
from collections import Counter
from itertools import islice
from pathlib import Path

from spacy.language import Language

import spacy_hebmwe
from spacy_hebmwe.mwe.lexicon.notation import citation_of, parse_phrase
from spacy_hebmwe.text.decoding import read_lines

SOURCES = {
    "titles": ("wikipedia-titles.txt.xz", 20_000),
    "phrases": ("he-wiktionary-phrases.txt", 5_000),
}
FRAMES = {
    "": "הם כתבו על {} אתמול.",
    "ב": "הם עסקו {} אתמול.",
    "ל": "הם הגיעו {} אתמול.",
    "מ": "הם התרשמו {} אתמול.",
    "וכש": "הם באו, {} נגמר הלכו.",
}
RUNNING_TEXT = (
    "general/tech-and-questions.txt.xz",
    "corpus/knesset-02.txt.xz",
    "general/tatoeba.txt.xz",
)
WORDS_OF_EACH = 30_000
JUDGED = 100


def lost_terms(nlp: Language, terms: list[str], prefix: str) -> list[str]:
    start = FRAMES[prefix].index("{")
    docs = nlp.pipe(FRAMES[prefix].format(prefix + term) for term in terms)
    return [
        term
        for term, doc in zip(terms, docs, strict=True)
        if not any(
            span._.mwe_lemma == citation_of(parse_phrase(term))
            and span.start_char <= start + len(prefix) + term.startswith("'")
            and span.end_char >= start + len(prefix + term.rstrip("'"))
            for span in doc.spans["mwe"]
        )
    ]


def running_lines(data: Path) -> list[str]:
    lines = []
    for name in RUNNING_TEXT:
        words = 0
        for line in read_lines(data / name):
            lines.append(line)
            if (words := words + len(line.split())) >= WORDS_OF_EACH:
                break
    return lines


def report_running_text(nlp: Language, lines: list[str], show: bool) -> None:
    """A match in another form than the term's own is where a false one is likely."""
    counts, others = Counter[str](), dict[str, list[str]]()
    for doc in nlp.pipe(lines):
        for span in doc.spans["mwe"]:
            term = span._.mwe_lemma
            size = "several words" if " " in term else "one word"
            is_own = span.text.endswith(term)
            counts[f"{size}, {'own spelling' if is_own else 'another form'}"] += 1
            left, right = doc[max(span.start - 3, 0) : span.start], doc[span.end : span.end + 3]
            others.setdefault(size, []).append(f"{term}\t{left} [{span}] {right}")
    print(f"matches in {sum(len(line.split()) for line in lines):,} running words:")
    for name, count in sorted(counts.items()):
        print(f"  {name}: {count:,}")
    for size, matches in others.items() if show else ():
        print(size, *random.Random(0).sample(matches, min(JUDGED, len(matches))), sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--share", type=float, default=1.0, help="of the usual number of terms")
    parser.add_argument("--show", action="store_true")
    arguments = parser.parse_args()
    chance = random.Random(arguments.seed)
    lists = {
        name: chance.sample(
            sorted(
                {
                    " ".join(line.split())
                    for line in read_lines(arguments.data / "dictionaries" / file)
                }
                - {""}
            ),
            round(count * arguments.share),
        )
        for name, (file, count) in SOURCES.items()
    }
    nlp = spacy_hebmwe.load()
    matcher = nlp.get_pipe("hebmwe_matcher")
    matcher.clear()
    start = time.process_time()
    matcher.add([term for terms in lists.values() for term in terms])
    print(f"{len(matcher):,} entries added in {time.process_time() - start:.1f} s")
    for name, terms in lists.items():
        for prefix in FRAMES:
            lost = lost_terms(nlp, terms, prefix)
            print(f"{name}, {prefix or 'bare'}: {1 - len(lost) / len(terms):.2%}, {len(lost)} lost")
            if arguments.show and lost:
                print("  " + "; ".join(islice(lost, 30)))
    report_running_text(nlp, running_lines(arguments.data), arguments.show)


if __name__ == "__main__":
    main()
