"""Weighted sets of examples as bitsets."""

import numpy as np

from ilpmorph.support.numerics import Array

_LEAST_WEIGHT = 2**-7


class Bits:
    """Where each example has its bit. Weights are rounded to half powers of two, and a word of 64
    bits holds examples of one weight, so that a weighted count is one product."""

    def __init__(self, weights: Array) -> None:
        levels = np.round(np.log2(np.maximum(weights, _LEAST_WEIGHT)) * 2)
        values, level, counts = np.unique(levels, return_inverse=True, return_counts=True)
        words = -(-counts // 64)
        padding = np.cumsum(64 * words - counts) - (64 * words - counts)
        self._places = np.empty(len(weights), dtype=int)
        self._places[np.argsort(level, kind="stable")] = np.arange(len(weights))
        self._places += padding[level]
        self.of_examples = 2 ** (levels / 2)
        self.of_words = np.repeat(2 ** (values / 2), words).astype(np.float32)

    def __len__(self) -> int:
        return len(self._places)

    def pack(self, flags: Array) -> Array:
        """The last axis runs over the examples."""
        spread = np.zeros((*flags.shape[:-1], 64 * len(self.of_words)), dtype=bool)
        spread[..., self._places] = flags
        return np.packbits(spread, axis=-1, bitorder="little").view(np.uint64)

    def unpack(self, mask: Array) -> Array:
        return np.unpackbits(mask.view(np.uint8), bitorder="little").view(bool)[self._places]

    def matrix(self, numbers: Array, size: int) -> Array:
        """For each number below `size`, the examples that have it in their row of `numbers`."""
        matrix = np.zeros((size, len(self.of_words)), dtype=np.uint64)
        bits = np.uint64(1) << (self._places % 64).astype(np.uint64)
        places = numbers * len(self.of_words) + (self._places // 64)[:, None]
        np.add.at(matrix.ravel(), places.ravel(), np.repeat(bits, numbers.shape[1]))
        return matrix

    def weights(self, masks: Array) -> Array:
        """The weight of each row's examples."""
        return np.asarray(np.bitwise_count(masks) @ self.of_words)

    def weight(self, mask: Array) -> float:
        return float(np.bitwise_count(mask) @ self.of_words)
