"""How much of UniMorph's verb tables `generate` gives, and how fast the verb rules run.

Usage: python benchmarks/verbs.py $DATA
"""

import re
import time
from collections import Counter
from pathlib import Path

import typer

from spacy_hebmwe.morphology import Morphology
from spacy_hebmwe.morphology.verbs import guess_verbs, inflect_verb
from spacy_hebmwe.text.normalize import lookup_key
from spacy_hebmwe.text.xml import read_xml

LEXICON = Path(__file__).parents[1] / "spacy_hebmwe" / "data" / "lexicon" / "verbs.xml"
UNIMORPH_FEATURES = {
    **{person: ("Person", person) for person in "123"},
    "SG": ("Number", "Sing"),
    "PL": ("Number", "Plur"),
    "MASC": ("Gender", "Masc"),
    "FEM": ("Gender", "Fem"),
    "PST": ("Tense", "Past"),
    "PRS": ("Tense", "Pres"),
    "FUT": ("Tense", "Fut"),
    "IMP": ("Mood", "Imp"),
    "NFIN": ("VerbForm", "Inf"),
}


def verb_cells(path: Path) -> list[tuple[str, str, dict[str, str]]]:
    """Lemma, form and features. Verbal nouns (V.MSDR) are nouns in UD, so they are left out."""
    cells = []
    for line in filter(None, path.read_text(encoding="utf-8").splitlines()):
        lemma, form, tags = line.split("\t")
        category, *rest = tags.split(";")
        if category == "V":
            feats = dict(UNIMORPH_FEATURES[tag] for tag in rest)
            cells.append((lookup_key(lemma), lookup_key(form), feats))
    return cells


def kind_of_miss(morphology: Morphology, lemma: str, form: str, offered: list[str]) -> str:
    if not morphology.lexemes(lemma, "VERB"):
        readings = [each for each in morphology.lookup(lemma) if each.pos == "VERB"]
        if any(each.feats.get("Tense") == "Past" and not each.prefixes for each in readings):
            return "the lemma is spelled otherwise in the lexicon"
        return "the verb is not in the lexicon"
    if not offered:
        return "the verb has no such cell"
    if re.sub("[וי]", "", form) in {re.sub("[וי]", "", each) for each in offered}:
        return "the form differs in ו or י"
    if form in morphology.generate(lemma, "VERB"):
        return "the form belongs to another cell"
    return "another form"


def score_generation(data: Path) -> None:
    morphology = Morphology.load()
    cells = verb_cells(data / "inflection" / "unimorph.tsv")
    misses: Counter[str] = Counter()
    forms_offered = first = 0
    for lemma, form, feats in cells:
        offered = morphology.generate(lemma, "VERB", feats)
        forms_offered += len(offered)
        first += offered[:1] == [form]
        if form not in offered:
            misses[kind_of_miss(morphology, lemma, form, offered)] += 1
    print(f"{len(cells):,} forms of {len({lemma for lemma, _, _ in cells})} verbs")
    print(f"generated: {1 - misses.total() / len(cells):.2%}, first: {first / len(cells):.2%}")
    print(f"forms offered for a cell: {forms_offered / len(cells):.2f}")
    for kind, count in misses.most_common():
        print(f"  {count / len(cells):6.2%}  {kind}")


def time_rules() -> None:
    items = [(item.get("undotted"), dict(item[0].attrib)) for item in read_xml(LEXICON)]
    start = time.process_time()
    forms = [form for lemma, attributes in items for form, _ in inflect_verb(lemma, attributes)]
    print(f"{len(items):,} entries, {len(forms):,} forms in {time.process_time() - start:.2f} s")
    start = time.process_time()
    guesses = sum(len(guess_verbs(form)) for form in forms)
    microseconds = (time.process_time() - start) / len(forms) * 1e6
    print(f"guessing at those forms: {guesses / len(forms):.2f} readings, {microseconds:.1f} µs")


def main(data: Path) -> None:
    score_generation(data)
    time_rules()


if __name__ == "__main__":
    typer.run(main)
