"""Derives the table of vowel patterns by which points rule readings out.

python scripts/build_pointing.py $DATA

pointed/wikipedia is left out, for benchmarks/pointed.py to measure on.
"""

import argparse
import gzip
import lzma
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from spacy_hebmwe.morphology import Analysis, Morphology
from spacy_hebmwe.morphology.pointed.choice import (
    base_letters,
    with_fitting_affixes,
    with_fitting_vowels,
)
from spacy_hebmwe.morphology.pointed.letters import NO_VOWEL, UNPOINTED, letters_of, sounds_of
from spacy_hebmwe.morphology.pointed.patterns import (
    TABLE,
    Fit,
    fit,
    is_conjugated,
    pattern_key,
    skeleton,
)
from spacy_hebmwe.morphology.pointed.spellings import spelled_analyses
from spacy_hebmwe.text.letters import POINTS
from spacy_hebmwe.text.normalize import lookup_key

HOMOGRAPHS = TABLE.with_name("homographs.txt")
TENSES = ["Past", "Pres", "Fut", "Imp"]  # the order of a paradigm in the verb tables
# The tables have no infinitives. Outside paal, they have the vowels of these cells.
INFINITIVE_STEMS = {"PIEL": "Imp 2", "HITPAEL": "Imp 2", "NIFAL": "Imp 2", "HIFIL": "Fut 3"}
LEAST_COVERED = 0.8  # of a paradigm's forms, by the entry that is taken to be its verb

Table = defaultdict[str, set[str]]
find_words = re.compile(f"[א-ת][א-ת'{POINTS}]+").findall
morphology = Morphology.load()
lookup = cache(morphology.lookup)


def readings(word: str) -> list[Analysis]:
    letters = letters_of(word)
    return with_fitting_affixes(letters, spelled_analyses(letters, lookup))


def plain_readings(word: str) -> list[Analysis]:
    return [one for one in spelled_analyses(letters_of(word), lookup) if not one.prefixes]


def add(table: Table, word: str, analysis: Analysis) -> None:
    """Only a word that has all its points: just א and the last letter may have none."""
    base = base_letters(letters_of(word), analysis)
    consonants, vowels = sounds_of(base)
    bare = [
        letter for letter, sign in zip(consonants[:-1], vowels, strict=False) if sign == UNPOINTED
    ]
    if set(bare) <= {"א"} and vowels.strip(UNPOINTED):
        table[pattern_key(base, analysis)].add(vowels.replace(UNPOINTED, NO_VOWEL))


def as_patterns(table: Table) -> dict[str, str]:
    return {key: " ".join(sorted(patterns)) for key, patterns in sorted(table.items())}


def paradigms(forms: list[str]) -> Iterator[list[str]]:
    """Each opens with the first person of the past, in one spelling or several."""
    opens = [sounds_of(letters_of(form)).transcript.endswith("תi") for form in forms]
    # The past goes on to the second person, as an imperative such as שַׁבְּתִי does not.
    starts = [
        place
        for place in range(len(forms) - 1)
        if opens[place] and sounds_of(letters_of(forms[place + 1])).transcript.endswith("תA")
    ]
    for start, end in zip(starts, [*starts[1:], len(forms)], strict=True):
        yield forms[start:end]


def tense_of(analysis: Analysis) -> str:
    return analysis.feats.get("Tense") or analysis.feats.get("Mood", "")


def label_paradigm(forms: list[str]) -> Iterator[tuple[str, Analysis]]:
    """The tables have no tags: the verb is the entry that has most forms, and order gives tense."""
    found = {
        form: [
            one
            for one in plain_readings(form)
            if is_conjugated(one) and not one.suffix and "Definite" not in one.feats
        ]
        for form in forms
    }
    covered = Counter(entry for own in found.values() for entry in {one.lexeme.id for one in own})
    best = covered.most_common(2)
    if (
        not best
        or best[0][1] < LEAST_COVERED * len(found)
        or (best[1:] and best[1][1] == best[0][1])
    ):
        return
    tense, at_end = 0, False
    for form in forms:
        own = [one for one in found[form] if one.lexeme.id == best[0][0]]
        current = [one for one in own if tense_of(one) == TENSES[tense]]
        later = [TENSES.index(t) for t in map(tense_of, own) if t in TENSES[tense + 1 :]]
        if later and (not current or (at_end and not any(map(ends_tense, current)))):
            tense = min(later)
            current = [one for one in own if tense_of(one) == TENSES[tense]]
        at_end = any(map(ends_tense, current))
        yield from ((form, one) for one in current if fits_person(form, one))


def ends_tense(analysis: Analysis) -> bool:
    """The past ends in שמרו, and the future in תשמורנה."""
    feats = analysis.feats
    return feats.get("Number") == "Plur" and feats.get("Person") == "3"


def fits_person(form: str, analysis: Analysis) -> bool:
    """Only the last vowel tells שָׁמַרְתָּ from שָׁמַרְתְּ, and בּוֹנֶה from בּוֹנָה."""
    feats, transcript = analysis.feats, sounds_of(letters_of(form)).transcript
    if feats.get("Number") == "Sing" and tense_of(analysis) == "Past" and feats["Person"] == "2":
        return transcript.endswith("A") == (feats["Gender"] == "Masc")
    if tense_of(analysis) == "Past" and transcript.endswith("תA"):  # כָּרַתָּ is spelled as כָּרַת
        return False
    if tense_of(analysis) == "Pres" and transcript.endswith(("eה?", "Aה?")):
        return transcript.endswith("eה?") == (feats["Gender"] == "Masc")
    return True


def verb_patterns(path: Path) -> Table:
    verbs: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for forms in paradigms(lzma.decompress(path.read_bytes()).decode().split()):
        own: Table = defaultdict(set)
        for form, analysis in label_paradigm(forms):
            add(own, form, analysis)
        for key, patterns in own.items():
            verbs[key].update(patterns)
    table: Table = defaultdict(set)
    for key, counts in verbs.items():
        # Outside paal, which has irregular verbs, a pattern of one verb in many is a wrong label.
        least = 1 if key.startswith("PAAL") or counts.total() < 200 else 3
        table[key] = {pattern for pattern, count in counts.items() if count >= least}
    for key in [key for key in table if " Part " in key]:
        table[re.sub("(Sing|Plur)", r"\1 Cons", key)] = construct_patterns(table[key], key)
    for binyan, stem in INFINITIVE_STEMS.items():
        for last in ("-", "א", "ה", "ר-", "רא", "רה"):
            for pattern in table.get(f"{binyan} {stem} Masc Sing {last}", ()):
                vowels = f"{pattern[:-2]}o-" if "ה" in last else pattern  # לְגַלּוֹת, לְדַבֵּר
                table[f"{binyan} Inf {last}"].add(f"0{vowels}")
    return table


def construct_patterns(patterns: set[str], key: str) -> set[str]:
    """שׁוֹמְרִים gives שׁוֹמְרֵי, בּוֹנָה gives בּוֹנַת, and שָׁמוּר gives שְׁמוּר."""
    ending, construct = ("i-$", "E") if "Masc Plur" in key else ("A-$", "a-")
    changed = {re.sub(ending, construct, pattern) for pattern in patterns}
    if "Masc Sing" in key:
        changed |= patterns | {re.sub("e-$", "E-", pattern) for pattern in patterns}
    return changed | {re.sub("^[AE](?=..)", "0", pattern) for pattern in changed}


def dictionary_forms(folder: Path) -> Iterator[tuple[str | None, str]]:
    """Pointed forms, each with its headword if the dictionary gives one."""
    for line in (folder / "en-wiktionary-forms.tsv").read_text("utf-8").splitlines():
        headword, form = line.split("\t")
        if len(words := find_words(form)) == 1:
            yield lookup_key(headword), words[0]
    for line in (folder / "he-en.tsv").read_text("utf-8").splitlines():
        if len(words := find_words(line.split("\t")[0])) == 1:
            yield None, words[0]


def add_dictionaries(table: Table, verbs: dict[str, str], folder: Path) -> None:
    for headword, form in dict.fromkeys(dictionary_forms(folder)):
        found = [one for one in readings(form) if not one.prefixes and one.pos != "PROPN"]
        # The entry of ספר lists the forms of the verbs סָפַר and סִפֵּר with the noun's.
        rivals = [
            one for one in found if is_conjugated(one) and (headword or tense_of(one) == "Past")
        ]
        fitting = [one for one in rivals if fit(letters_of(form), one, verbs) == Fit.EXACT]
        if fitting and not any("VerbForm" in one.feats for one in fitting):
            continue
        if headword:
            found = [one for one in found if headword in (one.lemma, one.headword)]
        else:  # a citation form
            found = [one for one in found if is_citation_form(form, one)]
        is_segolate = sounds_of(letters_of(form)).vowels[:2] in ("ee", "Ee", "ea")  # שֶׁמֶן
        for analysis in found:
            if is_conjugated(analysis):
                if len(found) == 1 and analysis.feats.get("VerbForm") == "Inf":
                    add(table, form, analysis)
            elif not (is_segolate and analysis.pos == "ADJ"):
                add(table, form, analysis)


def is_citation_form(form: str, analysis: Analysis) -> bool:
    return not analysis.suffix and skeleton(lookup_key(form)) == skeleton(analysis.lemma)


def add_construct_nouns(table: Table) -> None:
    """Dictionaries often lack them: דָּבָר gives דְּבַר, and מִשְׁפָּט gives מִשְׁפַּט."""
    for key, patterns in table.items():
        if " NOUN " in key and not key.endswith(("ה", "א", "+")):
            closed = {re.sub("A-$", "a-", pattern) for pattern in patterns}
            patterns |= {re.sub("^A(?=[aiou]-)", "0", pattern) for pattern in closed}


def add_text(table: Table, path: Path) -> None:
    """Running text teaches the words that are left with one entry by all that is known so far."""
    known = as_patterns(table)
    for word in set(find_words(lzma.decompress(path.read_bytes()).decode())):
        found = with_fitting_vowels(letters_of(word), readings(word), known)
        entries = {(one.prefixes, one.lemma) for one in found}
        if len(entries) == 1 and found[0].pos != "PROPN":
            for analysis in found:
                if not is_conjugated(analysis):
                    add(table, word, analysis)


def homograph_patterns() -> Table:
    table: Table = defaultdict(set)
    for line in HOMOGRAPHS.read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            pos, *words = line.split()
            for form, _, lemma in (word.partition("=") for word in words):
                found = [
                    one
                    for one in readings(form)
                    if one.pos == pos
                    and not one.prefixes
                    and (one.lemma == lemma if lemma else is_citation_form(form, one))
                ]
                if not found:
                    print(f"{HOMOGRAPHS.name}: the lexicon has no {pos} {form} {lemma}")
                for analysis in found:
                    add(table, form, analysis)
    return table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    table = verb_patterns(data / "inflection/verb-forms-pointed.txt.xz")
    add_dictionaries(table, as_patterns(table), data / "dictionaries")
    add_construct_nouns(table)
    homographs = homograph_patterns()
    table.update({key: set(patterns) for key, patterns in homographs.items()})
    add_text(table, data / "pointed/literature.txt.xz")
    table.update(homographs)
    rows = "".join(f"{key}\t{patterns}\n" for key, patterns in as_patterns(table).items())
    TABLE.write_bytes(gzip.compress(rows.encode(), mtime=0))
    print(f"{TABLE.name}: {len(table):,} rows")


if __name__ == "__main__":
    main()
