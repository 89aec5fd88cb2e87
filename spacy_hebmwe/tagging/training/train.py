"""From a treebank to a model."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain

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

    network, training = settings.network, settings.training
    raw = [
        sentence
        for path in raw_files
        for sentence in sample_sentences(
            read_lines(path, encoding), max(training.raw_words // len(raw_files), 1)
        )
    ]
    model = train_model(sentences, morphology, get_statistics, network, training, report)
    return (
        self_train(model, sentences, raw, morphology, network, training, report) if raw else model
    )


def _general_frequencies() -> dict[str, float]:
    try:
        from wordfreq import get_frequency_dict
    except ImportError:
        raise InputError("`wordfreq = true` needs the extra `grow` of spacy-hebmwe") from None
    return get_frequency_dict("he")


def train_model(
    sentences: list[list[GoldWord]],
    morphology: Morphology,
    get_statistics: Callable[[dict[str, int]], Statistics],
    network: NetworkSettings,
    settings: TrainingSettings,
    report: Callable[[str], None],
) -> Model:
    """`get_statistics` is given the treebank's counts of affixes. A seed fixes the result."""
    treebank = read_cases(sentences, morphology)
    words = sum(case.count for case in treebank.cases)
    usable = sum(case.count for case in treebank.cases if case.fits)
    if not usable:
        raise InputError("no word of the treebank has tags and a segmentation to learn from")
    report(f"{len(sentences)} sentences; {usable} of {words} written words have a fitting analysis")
    statistics = get_statistics(count_events(treebank.cases))
    refinements = collect_refinements(treebank.cases)
    return _fitted(treebank, statistics, refinements, _LEAST_COUNT, network, settings, report)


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


def self_train(
    teacher: Model,
    gold: list[list[GoldWord]],
    raw: list[list[str]],
    morphology: Morphology,
    network: NetworkSettings,
    settings: TrainingSettings,
    report: Callable[[str], None],
) -> Model:
    """A new model, from the treebank and from raw sentences as the teacher tags them."""
    report(f"tagging {len(raw)} raw sentences")
    sentences = gold * _GOLD_REPEATS + tagged(raw, teacher, morphology)
    if settings.everyday_repeats:
        sentences += everyday_sentences(teacher, morphology) * settings.everyday_repeats
    return _fitted(
        read_cases(sentences, morphology),
        teacher.statistics,
        teacher.refinements,
        _LEAST_COUNT * _GOLD_REPEATS,
        network,
        replace(settings, epochs=settings.raw_epochs),
        report,
    )
