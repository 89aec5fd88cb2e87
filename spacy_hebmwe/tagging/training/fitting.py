"""Fitting the network's weights to the examples, by AdamW."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...caches import Indices
from ..features import LEXICAL_CANDIDATE_SLOTS, LEXICAL_WORD_SLOTS
from ..lattice import Floats
from ..network import Stages, Weights
from .examples import Examples
from .gradients import Batch, loss_and_gradients
from .settings import NetworkSettings, TrainingSettings

_WARM_UP = 0.05
_OPEN_END_RATE = 0.2


def initial_weights(
    examples: Examples, refinements: int, settings: NetworkSettings, random: np.random.Generator
) -> Weights:
    width, hidden, narrow = settings.width, settings.hidden_width, settings.refinement_width

    def normal(rows: int, columns: int, scale: float) -> Floats:
        return random.standard_normal((rows, columns), dtype=np.float32) * np.float32(scale)

    described = examples.described
    weights = {
        "embedding": normal(len(examples.feature_names), width + 1, 0.03),
        "word_numbers": normal(described.word_numbers.shape[1], width + 1, 0.1),
        "candidate_numbers": normal(described.candidate_numbers.shape[1], width + 1, 0.1),
        "refine states": normal(width, narrow, width**-0.5),
        "refine chosen": normal(width, narrow, width**-0.5),
        "refine bias": np.zeros(narrow, dtype=np.float32),
        "refinements": normal(refinements, narrow, 0.01),
    }
    weights["embedding"][0] = 0
    # The first number is the corpus's own estimate of a candidate, which is a good start.
    weights["candidate_numbers"][0, -1] = 3
    for stage, distances in enumerate(settings.stages):
        weights[f"query {stage}"] = normal(width, width, 0.02)
        for layer in range(len(distances)):
            name = f"{stage}.{layer}"
            weights[f"convolution {name}"] = normal(3 * width, hidden, (3 * width) ** -0.5)
            weights[f"bias {name}"] = np.zeros(hidden, dtype=np.float32)
            weights[f"projection {name}"] = normal(hidden, width, 0.5 * hidden**-0.5)
    return weights


def fit(
    weights: Weights,
    stages: Stages,
    sentences: Sequence[Indices],
    examples: Examples,
    settings: TrainingSettings,
    report: Callable[[str], None],
) -> None:
    optimizer, random = _AdamW(weights, settings), np.random.default_rng(settings.seed)
    words = sum(map(len, sentences))
    seen = 0
    for epoch in range(settings.epochs):
        total = 0.0
        for group in _shuffled_batches(sentences, settings.batch_words, random):
            batch = _noisy_batch(group, examples, settings, random)
            rows = _renumber_rows(batch)
            local = weights | {"embedding": weights["embedding"][rows]}
            loss, gradients = loss_and_gradients(local, stages, batch, random, settings.dropout)
            total, seen = total + loss, seen + len(batch.sentences)
            done = seen / (words * settings.epochs)
            optimizer.step(gradients, rows, min(done / _WARM_UP, (1 - done) / (1 - _WARM_UP)))
        report(f"epoch {epoch + 1} of {settings.epochs}: loss {total / words:.3f}")


def _shuffled_batches(
    sentences: Sequence[Indices], size: int, random: np.random.Generator
) -> Iterator[list[Indices]]:
    batch: list[Indices] = []
    words = 0
    for number in random.permutation(len(sentences)):
        batch.append(sentences[number])
        words += len(sentences[number])
        if words >= size:
            yield batch
            batch, words = [], 0
    if batch:
        yield batch


def _noisy_batch(
    sentences: list[Indices],
    examples: Examples,
    settings: TrainingSettings,
    random: np.random.Generator,
) -> Batch:
    """Words lose their lexicon entries and own features at random, as in text from elsewhere."""
    cases = np.concatenate(sentences)
    unknown = random.random(len(cases)) < settings.unknown_rate
    cases = np.where(unknown, examples.unknown_twins[cases], cases)
    # Few words are ambiguous in any one way. Telling a word from a random other one by its context
    # alone lets every word teach what that context calls for.
    has_decoy = random.random(len(cases)) < settings.decoy_rate
    described, is_right = examples.take(cases, np.where(has_decoy, random.permutation(cases), -1))
    chance, owners = random.random(len(cases)), described.lattice.owners
    described.word_rows[chance < settings.lexical_dropout, :LEXICAL_WORD_SLOTS] = 0
    for slot in range(LEXICAL_CANDIDATE_SLOTS):
        # A new word of a known lexeme is commoner than a new lexeme.
        described.candidate_rows[(chance < settings.lexical_dropout / (slot + 1))[owners], slot] = 0
    opens = random.random(len(cases)) < settings.break_rate
    ends = np.cumsum([len(sentence) for sentence in sentences], dtype=np.intp)
    opens[ends[:-1]] = True
    # People often leave out the full stop, which in treebanks only headings do.
    opens[ends[random.random(len(ends)) < _OPEN_END_RATE] - 1] = True
    return Batch(
        described,
        np.cumsum(opens),
        is_right,
        examples.right[cases],
        examples.options[cases],
        examples.option_priors[cases],
        examples.right_option[cases],
    )


def _renumber_rows(batch: Batch) -> Indices:
    """Make the batch refer to a table of just the rows that it uses, and return those rows."""
    described = batch.described
    used = np.zeros(max(described.word_rows.max(), described.candidate_rows.max()) + 1, dtype=bool)
    used[0] = used[described.word_rows] = used[described.candidate_rows] = True
    numbers = np.cumsum(used, dtype=np.int32) - 1
    described.word_rows = numbers[described.word_rows]
    described.candidate_rows = numbers[described.candidate_rows]
    return np.flatnonzero(used)


class _AdamW:
    """Of the embedding table, only the rows that a batch used are touched."""

    _MOMENTUM, _MEMORY = 0.9, 0.99

    def __init__(self, weights: Weights, settings: TrainingSettings) -> None:
        self._weights, self._settings = weights, settings
        self._means = {name: np.zeros_like(array) for name, array in weights.items()}
        self._squares = {name: np.zeros_like(array) for name, array in weights.items()}
        # One running square for all the vector's columns keeps a rare row's direction.
        self._row_squares = np.zeros((len(weights["embedding"]), 2), dtype=np.float32)

    def step(self, gradients: Weights, rows: Indices, pace: float) -> None:
        self._step_rows(gradients.pop("embedding")[1:], rows[1:], pace)
        rate = self._settings.learning_rate * pace
        for name, gradient in gradients.items():
            mean, square, array = self._means[name], self._squares[name], self._weights[name]
            mean += (1 - self._MOMENTUM) * (gradient - mean)
            square += (1 - self._MEMORY) * (gradient * gradient - square)
            array *= 1 - rate * self._settings.weight_decay
            array -= rate * mean / (np.sqrt(square) + 1e-4)

    def _step_rows(self, gradient: Floats, rows: Indices, pace: float) -> None:
        rate = self._settings.embedding_learning_rate * pace
        vector, score = gradient[:, :-1], gradient[:, -1]
        now = np.column_stack([np.einsum("ij,ij->i", vector, vector) / vector.shape[1], score**2])
        squares = self._row_squares[rows] * self._MEMORY + now * (1 - self._MEMORY)
        self._row_squares[rows] = squares
        scales = rate / (np.sqrt(squares) + self._settings.embedding_damping)
        vector *= scales[:, :1]
        score *= scales[:, 1]
        table = self._weights["embedding"]
        table[rows] = table[rows] * (1 - rate * self._settings.weight_decay) - gradient
