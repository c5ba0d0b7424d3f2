"""A small classifier with two hidden layers, which the features of a tag switch and bias."""

from typing import NamedTuple

import numpy as np

from ilpmorph.support.numerics import Array, one_thread

UNKNOWN = 3
"""The symbol that stands in for a hidden or unseen one."""

_WIDTH = 128
_SYMBOL_WIDTH = 12
_BATCH = 128
_RATE = 0.016
_WARM_UP = 30
_DECAY = 0.35
_MEMORY = 0.99
_BATCHES_PER_DRAW = 20
_LEAST_PRIORITY = 0.1
_HIDING_PATTERNS = 4096


class Cases(NamedTuple):
    """Each case's symbols, right action, and row in `tags`."""

    symbols: Array
    actions: Array
    owners: Array
    tags: Array


class Network:
    """A row of symbols and a row of tag features go in; each action's probability comes out."""

    def __init__(self, kinds: Array, slots: int, features: int, actions: int) -> None:
        """`kinds` gives each symbol a sign to start from, so that vowels begin alike."""
        self._random = np.random.default_rng(0)
        self._shapes = [
            (len(kinds), _SYMBOL_WIDTH),
            (slots * _SYMBOL_WIDTH, _WIDTH),
            *[(features, _WIDTH)] * 3,
            (_WIDTH, _WIDTH),
            (_WIDTH, actions),
        ]
        spreads = [0.5 * len(kinds) ** 0.5, 1, 0.3, 1, 1, 1, 0.3]
        layers = [
            self._random.standard_normal(shape) * spread / shape[0] ** 0.5
            for shape, spread in zip(self._shapes, spreads, strict=True)
        ]
        layers[0][:, 0] = kinds
        self._weights = np.concatenate([layer.ravel() for layer in layers]).astype(np.float32)

    def odds(self, symbols: Array, tags: Array) -> Array:
        return _forward(self._layers(self._weights), symbols, tags)[-1]

    def fit(self, cases: Cases, hiding: Array, steps: int) -> None:
        """RMSProp. Each slot is hidden as often as `hiding` says, so that none is relied on."""
        symbols, actions, owners, tags = cases
        layers, gradient = self._layers(self._weights), np.zeros_like(self._weights)
        slopes, squares = self._layers(gradient), np.zeros_like(gradient)
        hidden = self._random.random((_HIDING_PATTERNS, len(hiding))) < hiding
        doubt = np.ones(len(actions))
        with one_thread():
            for step in range(steps):
                if step % _BATCHES_PER_DRAW == 0:
                    batches, importance = self._draw(doubt)
                rows, weights = (x[step % _BATCHES_PER_DRAW] for x in (batches, importance))
                masks = hidden[self._random.integers(_HIDING_PATTERNS, size=_BATCH)]
                batch = np.where(masks, UNKNOWN, symbols[rows]), tags[owners[rows]], actions[rows]
                doubt[rows] = (doubt[rows] + _backward(layers, slopes, *batch, weights)) / 2
                rate = _RATE * min(1, (step + 1) / _WARM_UP) * (1 - step / steps)
                self._descend(gradient, squares, rate)

    def _draw(self, doubt: Array) -> tuple[Array, Array]:
        """Most rows only copy a letter, so those in doubt come more often and weigh less."""
        chances = (doubt + _LEAST_PRIORITY) / (doubt + _LEAST_PRIORITY).sum()
        rows = self._random.choice(len(doubt), (_BATCHES_PER_DRAW, _BATCH), p=chances)
        return rows, ((chances[rows] * len(doubt)) ** -0.5).astype(np.float32)

    def _descend(self, gradient: Array, squares: Array, rate: float) -> None:
        squares *= _MEMORY
        squares += np.square(gradient)
        squares += 1e-8
        gradient /= np.sqrt(squares)
        gradient *= rate / (1 - _MEMORY) ** 0.5
        self._weights -= gradient
        self._weights *= 1 - _DECAY * rate

    def _layers(self, flat: Array) -> list[Array]:
        pieces = np.split(flat, np.cumsum([rows * columns for rows, columns in self._shapes])[:-1])
        return [piece.reshape(shape) for piece, shape in zip(pieces, self._shapes, strict=True)]


def _forward(layers: list[Array], symbols: Array, tags: Array) -> tuple[Array, ...]:
    vectors, to_first, to_gate, first_bias, second_bias, to_second, to_actions = layers
    inputs = vectors.take(symbols, axis=0).reshape(len(symbols), -1)
    context, gate = inputs @ to_first, 1 + tags @ to_gate
    first = np.maximum(context * gate + tags @ first_bias, 0)
    second = np.maximum(first @ to_second + tags @ second_bias, 0)
    scores = second @ to_actions
    # The floor keeps out subnormal numbers, on which arithmetic crawls.
    odds = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), -20))
    return inputs, context, gate, first, second, odds / odds.sum(axis=1, keepdims=True)


def _backward(
    layers: list[Array],
    slopes: list[Array],
    symbols: Array,
    tags: Array,
    actions: Array,
    weights: Array,
) -> Array:
    """Fills `slopes` with the gradient of the cross-entropy, and returns each row's error."""
    _, to_first, _, _, _, to_second, to_actions = layers
    inputs, context, gate, first, second, by_score = _forward(layers, symbols, tags)
    right = np.arange(len(actions)), actions
    errors = 1 - by_score[right]
    by_score[right] = -errors
    by_score *= weights[:, None]
    by_second = (by_score @ to_actions.T) * (second > 0)
    by_first = (by_second @ to_second.T) * (first > 0)
    by_context = by_first * gate
    slopes[0][:] = 0
    places = symbols[:, :, None] * _SYMBOL_WIDTH + np.arange(_SYMBOL_WIDTH)
    np.add.at(slopes[0].ravel(), places.ravel(), (by_context @ to_first.T).ravel())
    sources = inputs, tags, tags, tags, first, second
    targets = by_context, by_first * context, by_first, by_second, by_second, by_score
    for slope, source, target in zip(slopes[1:], sources, targets, strict=True):
        np.matmul(source.T, target, out=slope)
    return np.asarray(errors)
