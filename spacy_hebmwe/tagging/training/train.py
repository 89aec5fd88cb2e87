"""From files to a model."""

from collections import Counter
from collections.abc import Callable
from pathlib import Path

from ...batches import collecting_rarely
from ...errors import InputError
from ...extras import import_extra
from ...morphology.analyzer import Morphology
from ...text.conllu import parse_conllu
from ...text.decoding import read_lines, text_files
from ...text.documents import TextReader
from ..model import Model, shipped_model
from .cases import collect_refinements, count_events, read_cases
from .corpus import learn_statistics
from .gold import gold_sentences
from .labels import EVERYDAY_SENTENCES, Hinted, labelled_sentences, written_sentences
from .lessons import Groundwork, Lessons, Sentences
from .self_training import LEAST_COUNT, SelfTraining
from .settings import Settings
from .sources import HeldOut, raw_lines, sample_sentences

Report = Callable[[str], None]


def train_from_files(
    settings: Settings, morphology: Morphology, reader: TextReader, data: Path, report: Report
) -> Model:
    """The positions in tables of labels and of held-out sentences are of files under `data`."""
    inputs = settings.inputs
    if not inputs.treebanks:
        raise InputError("nothing to train on: name a CoNLL-U file, or a config that lists some")
    if (inputs.written or inputs.labels) and not inputs.self_training:
        raise InputError(
            "`written` and `labels` are part of self-training: set `self_training` too"
        )
    with collecting_rarely():
        # All but the corpus is read first, so that a bad file is not found out after the training.
        gold = _gold(text_files(inputs.treebanks), reader.encoding)
        held_out = HeldOut(data, text_files(inputs.held_out))
        raw = _raw(settings, reader, held_out)
        hinted = _hinted(settings, data, held_out, report) if raw else []
        groundwork = _groundwork(gold, settings, morphology, reader, held_out, report)
        lessons = Lessons(groundwork, gold, [], LEAST_COUNT)
        model = lessons.new_model(lessons.checked, settings.network, settings.training)
        return (
            SelfTraining(groundwork, gold, hinted, raw, settings).student(model) if raw else model
        )


def _gold(paths: list[Path], encoding: str | None) -> Sentences:
    sentences = []
    for path in paths:
        found = gold_sentences(parse_conllu(read_lines(path, encoding), path), path)
        if not any(word.pieces for sentence in found for word in sentence):
            raise InputError("has no words with UPOS tags to learn from", path=path)
        sentences += found
    return sentences


def _raw(settings: Settings, reader: TextReader, held_out: HeldOut) -> list[list[str]]:
    """Each file has an equal share of the words, and one that is listed twice has two."""
    shares = Counter(text_files(settings.inputs.self_training))
    sentences = []
    for path, share in shares.items():
        words = max(settings.self_training.words * share // shares.total(), 1)
        sentences += sample_sentences(enumerate(raw_lines(path, reader, held_out)), words)
    return [sentence.texts for sentence in sentences]


def _hinted(settings: Settings, data: Path, held_out: HeldOut, report: Report) -> list[Hinted]:
    written = written_sentences(text_files(settings.inputs.written), report)
    labelled = labelled_sentences(text_files(settings.inputs.labels), data, held_out, report)
    everyday = written_sentences([EVERYDAY_SENTENCES], report)
    return written + labelled + everyday * settings.self_training.everyday_repeats


def _groundwork(
    gold: Sentences,
    settings: Settings,
    morphology: Morphology,
    reader: TextReader,
    held_out: HeldOut,
    report: Report,
) -> Groundwork:
    cases = read_cases(gold, morphology).cases
    words = sum(case.count for case in cases)
    usable = sum(case.count for case in cases if case.fits)
    if not usable:
        raise InputError("no word of the treebank has tags and a segmentation to learn from")
    report(f"{len(gold)} sentences; {usable} of {words} written words have a fitting analysis")
    if settings.inputs.corpus:
        files = [raw_lines(path, reader, held_out) for path in text_files(settings.inputs.corpus)]
        frequencies = _general_frequencies() if settings.inputs.wordfreq else {}
        report("counting words in the corpus")
        events = count_events(cases)
        statistics = learn_statistics(files, frequencies, morphology, events, settings.corpus)
    else:
        statistics = shipped_model().statistics
    return Groundwork(morphology, statistics, collect_refinements(cases), report)


def _general_frequencies() -> dict[str, float]:
    return import_extra("wordfreq", "grow", "`wordfreq = true`").get_frequency_dict("he")
