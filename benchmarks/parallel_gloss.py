"""Part of parallel.py: the exported entries in the matcher, and in a word-by-word gloss."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from sacrebleu.metrics import BLEU, CHRF
from sacrebleu.significance import PairedTest
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import filter_spans

import spacy_hebmwe
from spacy_hebmwe.extraction.parallel.alignment import AlignedPair, learn_word_pairs
from spacy_hebmwe.extraction.parallel.bitext import Bitext, align_pairs
from spacy_hebmwe.extraction.parallel.columns import Bilingual
from spacy_hebmwe.extraction.parallel.dictionary import Dictionary
from spacy_hebmwe.extraction.parallel.english import english_lemma
from spacy_hebmwe.extraction.parallel.expression import HEBREW, Expression
from spacy_hebmwe.extraction.parallel.monolingual import Corpus
from spacy_hebmwe.extraction.parallel.output import SEPARATOR, export_entries
from spacy_hebmwe.extraction.parallel.ranking import rank_expressions
from spacy_hebmwe.extraction.parallel.sentences import Sentence
from spacy_hebmwe.extraction.parallel.settings import Settings

HELD_OUT = 10  # every tenth pair


def matcher_of(expressions: Sequence[Expression]) -> Language:
    nlp = spacy_hebmwe.load()
    matcher = nlp.get_pipe("hebmwe_matcher")
    matcher.clear()
    with TemporaryDirectory() as folder:
        export_entries(Path(folder, "entries.tsv"), expressions)
        matcher.add_lexicon(Path(folder, "entries.tsv"))
    return nlp


def report_matching(expressions: Sequence[Expression]) -> None:
    forms = [form for one in expressions for form in one.forms]
    docs = matcher_of(expressions).pipe(forms)
    found = sum(any(len(span) == len(doc) for span in doc.spans["mwe"]) for doc in docs)
    translated = sum(bool(one.translations) for one in expressions)
    print(f"\n{len(expressions):,} entries load, {translated:,} with translations;", end=" ")
    print(f"the matcher finds {found:,} of their {len(forms):,} forms in the pairs")


def word_glosses(dictionary: Dictionary, aligned: Sequence[AlignedPair]) -> dict[str, str]:
    """Of a word's translations, the one that it is linked to most often, else the first."""
    linked = Counter(
        (pair.source.units[i].lemma, pair.target.units[j].lemma)
        for pair in aligned
        for i, j in pair.links
    )
    return {
        hebrew: max(options, key=lambda english: linked[hebrew, english_lemma(english)])
        for hebrew, options in dictionary.translations.items()
    }


def gloss(sentence: Sentence, glosses: dict[str, str], doc: Doc | None = None) -> str:
    """A word with no gloss stays in Hebrew. An expression of `doc` replaces its words."""
    openers: dict[int, tuple[str, str]] = {}
    covered: set[int] = set()
    for span in filter_spans(doc.spans["mwe"]) if doc else ():
        chunks = [len(span.doc.text[: token.idx + 1].split()) - 1 for token in span._.constituents]
        openers[chunks[0]] = span._.mwe_lemma, span._.mwe_translation.split(SEPARATOR)[0]
        covered.update(chunks)
    parts = []
    for unit in sentence.units:
        chunk = sentence.chunks[unit.word]
        citation, translation = openers.get(chunk, ("", ""))
        is_prefix = unit.offset is None or unit.offset < 0
        if chunk not in covered or (citation and is_prefix and not citation.startswith(unit.lemma)):
            parts.append(glosses.get(unit.lemma, unit.lemma))
        elif citation and not is_prefix:
            parts.append(translation)
            del openers[chunk]
    return " ".join(parts).lower()


def report_glosses(
    pairs: Sequence[Bilingual],
    bitext: Bitext,
    dictionary: Dictionary,
    corpus: Corpus,
    settings: Settings,
) -> None:
    held = {place: pair[0] for place, pair in bitext.pairs.items() if place % HELD_OUT == 0}
    rest = {place: pair for place, pair in bitext.pairs.items() if place not in held}
    aligned = align_pairs(Bitext(rest, Counter()), dictionary, settings.seed)
    found = [one for one in rank_expressions(aligned, corpus, HEBREW, settings) if one.translations]
    docs = list(matcher_of(found).pipe(pairs[place].hebrew for place in held))
    plain = word_glosses(dictionary, aligned)
    learned = plain | {one.hebrew: one.english for one in learn_word_pairs(aligned)}
    sentences = list(held.values())
    systems = {
        "Dictionary": [gloss(sentence, plain) for sentence in sentences],
        "+ expressions": list(map(gloss, sentences, [plain] * len(docs), docs)),
        "+ word pairs": [gloss(sentence, learned) for sentence in sentences],
        "+ both": list(map(gloss, sentences, [learned] * len(docs), docs)),
    }
    references = [[pairs[place].english.lower() for place in held]]
    touched = sum(bool(doc.spans["mwe"]) for doc in docs)
    print(f"\nGlosses of {len(held):,} held-out pairs; {len(found)} entries match in {touched}")
    metrics = {"BLEU": BLEU(references=references), "chrF": CHRF(references=references)}
    _, results = PairedTest(list(systems.items()), metrics, None, test_type="bs")()
    for name, *scores in zip(*results.values(), strict=True):
        cells = (
            f"{one.score:.2f}" + f" (p = {one.p_value or 0:.3f})" * bool(one.p_value)
            for one in scores
        )
        print(f"| {name} | {' | '.join(cells)} |")
    print("The columns are BLEU and chrF; p is by paired bootstrap against the first row.")
