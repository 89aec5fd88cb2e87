import numpy as np
import pytest

from spacy_hebmwe.tagging.features import Described
from spacy_hebmwe.tagging.lattice import Lattice
from spacy_hebmwe.tagging.training.examples import Examples
from spacy_hebmwe.tagging.training.fitting import initial_weights
from spacy_hebmwe.tagging.training.gradients import Batch, loss_and_gradients
from spacy_hebmwe.tagging.training.settings import NetworkSettings


def test_gradients_are_the_slopes_of_the_loss():
    random = np.random.default_rng(0)
    lattice = Lattice(np.array([1, 3, 2, 4, 2, 1, 3]))
    words, candidates = len(lattice.counts), len(lattice.owners)
    described = Described(
        lattice,
        random.integers(9, size=(words, 2), dtype=np.int32),
        random.standard_normal((words, 3), dtype=np.float32),
        random.integers(9, size=(candidates, 3), dtype=np.int32),
        random.standard_normal((candidates, 3), dtype=np.float32) / 4,
    )
    right = lattice.counts - 1
    is_right = np.zeros(candidates, dtype=np.float32)
    is_right[lattice.firsts + right] = 1
    options = np.tile(np.arange(3, dtype=np.int32), (words, 1))
    targets = (is_right, right, options, np.zeros((words, 3), np.float32), np.arange(words) % 4 - 1)
    batch = Batch(described, np.array([0, 0, 0, 0, 1, 1, 1]), *targets)
    settings = NetworkSettings(width=6, hidden_width=8, stages=[[1], [2, 1]], refinement_width=4)
    examples = Examples(list("abcdefghi"), described, *targets, np.arange(words))
    weights = initial_weights(examples, 3, settings, random)
    for array in weights.values():
        array += random.standard_normal(array.shape, dtype=np.float32) / 5

    def run(weights):
        return loss_and_gradients(weights, settings.stages, batch, np.random.default_rng(1), 0.25)

    gradients = run(weights)[1]
    assert gradients.keys() == weights.keys()
    for name, gradient in gradients.items():
        size = np.linalg.norm(gradient)
        step = gradient / size * np.float32(0.002)
        up, down = (run(weights | {name: weights[name] + sign * step})[0] for sign in (1, -1))
        assert (up - down) / 0.004 == pytest.approx(size, rel=0.03), name
