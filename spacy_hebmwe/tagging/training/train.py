"""From a treebank to a model."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, count, islice

import numpy as np

from ...errors import InputError
from ...morphology.analyzer import Morphology
from ...text.conllu import parse_conllu
from ...text.decoding import read_lines, text_files
from ..model import Model, shipped_model
from ..refinements import Refinements
from ..statistics import Statistics
from .corpus import learn_statistics
from .examples import Treebank, build_examples, collect_refinements, count_events, read_cases
from .fitting import fit, initial_weights
from .gold import GoldWord, gold_sentences
from .homographs import with_homographs
from .raw_text import everyday_sentences, sample_sentences, tagged
from .settings import NetworkSettings, Settings, TrainingSettings

_LEAST_COUNT = 3  # of the words that have a feature, for it to get weights
_GOLD_REPEATS = 3  # in each pass over the raw text


def train_from_files(
    settings: Settings, morphology: Morphology, encoding: str | None, report: Callable[[str], None]
) -> Model:
    inputs = settings.inputs
    if not inputs.treebanks:
        raise InputError("nothing to train on: name a CoNLL-U file, or a config that lists some")
    treebanks, corpus = text_files(inputs.treebanks), text_files(inputs.corpus)
    raw_files = text_files(inputs.self_training)
    frequencies = _general_frequencies() if corpus and inputs.wordfreq else {}
    sentences = []
    for path in treebanks:
        found = gold_sentences(parse_conllu(read_lines(path, encoding), path), path)
        if not any(word.pieces for sentence in found for word in sentence):
            raise InputError("has no words with UPOS tags to learn from", path=path)
        sentences += found

    def get_statistics(event_counts: dict[str, int]) -> Statistics:
        if not corpus:
            return shipped_model().statistics
        report("counting words in the corpus")
        lines = chain.from_iterable(read_lines(path, encoding) for path in corpus)
        return learn_statistics(lines, frequencies, morphology, event_counts, settings.corpus)

    raw = [
        sentence
        for path in raw_files
        for sentence in sample_sentences(
            read_lines(path, encoding), max(settings.self_training.words // len(raw_files), 1)
        )
    ]
    models = _treebank_models(sentences, morphology, get_statistics, settings, report)
    if not raw:
        return next(models)
    teachers = list(islice(models, settings.self_training.teachers))
    return _self_trained(teachers, sentences, raw, morphology, settings, report)


def _general_frequencies() -> dict[str, float]:
    try:
        from wordfreq import get_frequency_dict
    except ImportError:
        raise InputError("`wordfreq = true` needs the extra `grow` of spacy-hebmwe") from None
    return get_frequency_dict("he")


def _treebank_models(
    sentences: list[list[GoldWord]],
    morphology: Morphology,
    get_statistics: Callable[[dict[str, int]], Statistics],
    settings: Settings,
    report: Callable[[str], None],
) -> Iterator[Model]:
    """One for each seed from the settings' on. `get_statistics` is given the counts of affixes."""
    treebank = read_cases(sentences, morphology)
    words = sum(case.count for case in treebank.cases)
    usable = sum(case.count for case in treebank.cases if case.fits)
    if not usable:
        raise InputError("no word of the treebank has tags and a segmentation to learn from")
    report(f"{len(sentences)} sentences; {usable} of {words} written words have a fitting analysis")
    statistics = get_statistics(count_events(treebank.cases))
    refinements = collect_refinements(treebank.cases)
    for seed in count(settings.training.seed):
        network, training = settings.network, replace(settings.training, seed=seed)
        yield _fitted(treebank, statistics, refinements, _LEAST_COUNT, network, training, report)


def _fitted(
    treebank: Treebank,
    statistics: Statistics,
    refinements: Refinements,
    least_count: int,
    network: NetworkSettings,
    settings: TrainingSettings,
    report: Callable[[str], None],
) -> Model:
    examples = build_examples(treebank.cases, statistics, refinements, least_count)
    random = np.random.default_rng(settings.seed)
    weights = initial_weights(examples, len(refinements.all), network, random)
    fit(weights, treebank, examples, network, settings, random, report)
    return Model(examples.feature_names, network.stages, weights, refinements, statistics)


def _self_trained(
    teachers: list[Model],
    gold: list[list[GoldWord]],
    raw: list[list[str]],
    morphology: Morphology,
    settings: Settings,
    report: Callable[[str], None],
) -> Model:
    """A new model, from the treebank and from raw sentences as most of the teachers tag them."""
    report(f"tagging {len(raw)} raw sentences")
    own, voted = settings.self_training, tagged(raw, teachers, morphology)
    sentences = gold * _GOLD_REPEATS
    sentences += with_homographs(voted, morphology, own.homograph_rate, settings.training.seed)
    sentences += everyday_sentences(teachers, morphology) * own.everyday_repeats
    return _fitted(
        read_cases(sentences, morphology),
        teachers[0].statistics,
        teachers[0].refinements,
        _LEAST_COUNT * _GOLD_REPEATS,
        settings.student,
        replace(settings.training, epochs=own.epochs, dropout=own.dropout),
        report,
    )
