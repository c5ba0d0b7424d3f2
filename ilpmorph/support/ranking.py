"""A small neural network that learns to put the right item of a list first.

Its loss is the cross-entropy of a softmax over each list, which scikit-learn does not offer.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ilpmorph.support.arrays import Runs, ratio
from ilpmorph.support.numerics import Array

_LISTS_PER_STEP = 64
_MIN_STEPS = 200
_RATE = 0.004
_DECAY = 0.25
_DROPOUT = 0.15
_CLIP = 6


class Described(NamedTuple):
    """A row for each candidate: measurements, and the codes of its categories."""

    numbers: Array
    codes: Array


class Design(NamedTuple):
    """How many `codes` there are, and how many units each hidden layer has. With several `outputs`,
    each row stands for that many items."""

    codes: int
    hidden: tuple[int, ...]
    epochs: int
    outputs: int = 1


@dataclass(frozen=True)
class Network:
    """Standardised inputs, then layers of rectified units, then the scores."""

    mean: Array
    scale: Array
    weights: list[Array]
    biases: list[Array]

    def scores(self, rows: Described) -> Array:
        """A score for each item; the higher, the likelier within its list."""
        return self._forward(rows)[-1].ravel().astype(float)

    def _forward(self, rows: Described, mask: Array | None = None) -> list[Array]:
        width = len(self.mean)
        inputs = np.zeros((len(rows.numbers), len(self.weights[0])), dtype=np.float32)
        inputs[:, :width] = np.clip((rows.numbers - self.mean) * self.scale, -_CLIP, _CLIP)
        inputs[np.arange(len(inputs))[:, None], width + rows.codes] = 1
        layers = [inputs if mask is None else inputs * mask]
        for weights, biases in zip(self.weights, self.biases, strict=True):
            sums = layers[-1] @ weights + biases
            layers.append(sums if weights is self.weights[-1] else np.maximum(sums, 0))
        return layers

    def gradients(self, rows: Described, lists: Runs, is_right: Array, mask: Array) -> list[Array]:
        """The mean loss's gradient for each of the weights, then for each of the biases."""
        layers = self._forward(rows, lists.spread(mask))
        scores = layers.pop()
        items = Runs(lists.sizes * scores.shape[1])
        error = items.softmax(scores.ravel()) - items.shares(is_right.ravel())
        # Errors near zero would become subnormal numbers, on which arithmetic crawls.
        error = np.where(abs(error) < 1e-9, 0, error / len(lists.sizes))
        error = error.astype(np.float32).reshape(scores.shape)
        of_weights: list[Array] = []
        of_biases: list[Array] = []
        for depth in reversed(range(len(layers))):
            of_weights.insert(0, layers[depth].T @ error)
            of_biases.insert(0, error.sum(axis=0))
            if depth:
                error = (error @ self.weights[depth].T) * (layers[depth] > 0)
        return of_weights + of_biases


def fit(
    design: Design,
    rows: Described,
    lists: Runs,
    is_right: Array,
    rng: np.random.Generator,
    report: Callable[[int, int], None] = lambda *_: None,
) -> Network:
    """Train by Adam with weight decay, at a rate that falls to zero."""
    network = untrained(design, rows.numbers, rng)
    parameters = network.weights + network.biases
    speeds = [np.zeros_like(each) for each in parameters]
    squares = [np.zeros_like(each) for each in parameters]
    batches = _batches(len(lists.sizes), design.epochs, rng)
    for step, batch in enumerate(batches, 1):
        report(step, len(batches))
        runs = Runs(lists.sizes[batch])
        chosen = runs.spread(lists.starts[batch]) + runs.places()
        some = Described(rows.numbers[chosen], rows.codes[chosen])
        kept = rng.random((len(batch), len(network.weights[0]))) >= _DROPOUT
        mask = (kept / (1 - _DROPOUT)).astype(np.float32)
        gradients = network.gradients(some, runs, is_right[chosen], mask)
        rate = _RATE * min(step / 30, 1 - step / len(batches))
        for value, slope, speed, square in zip(parameters, gradients, speeds, squares, strict=True):
            speed += 0.1 * (slope + 1e-20 - speed)
            square += 0.01 * (slope * slope + 1e-20 - square)
            value -= rate * (speed / (np.sqrt(square / (1 - 0.99**step)) + 1e-6) + _DECAY * value)
    return network


def untrained(design: Design, numbers: Array, rng: np.random.Generator) -> Network:
    """A network with random weights, scaled for inputs like `numbers`."""
    sample = numbers[:: 1 + len(numbers) // 100_000].astype(float)
    spread = sample.std(axis=0).round(6)
    # A measurement that never varied, as the corpus's do without a corpus, is switched off.
    scale = ratio(np.ones_like(spread), spread)
    sizes = [len(scale) + design.codes, *design.hidden, design.outputs]
    weights = [rng.normal(0, rows**-0.5, (rows, columns)) for rows, columns in pairwise(sizes)]
    weights[0][len(scale) :] = 0  # so that a category never seen in training says nothing
    return Network(
        sample.mean(axis=0).astype(np.float32),
        scale.astype(np.float32),
        [each.astype(np.float32) for each in weights],
        [np.zeros(size, dtype=np.float32) for size in sizes[1:]],
    )


def _batches(count: int, epochs: int, rng: np.random.Generator) -> list[Array]:
    batches: list[Array] = []
    per_epoch = -(-count // _LISTS_PER_STEP)
    while len(batches) < max(_MIN_STEPS, epochs * per_epoch):
        batches += np.array_split(rng.permutation(count), per_epoch)
    return batches
