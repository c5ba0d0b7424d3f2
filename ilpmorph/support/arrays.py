"""Flat arrays that hold many short lists at once, and looking values up in sorted ones."""

from collections.abc import Hashable, Iterable

import numpy as np

from ilpmorph.support.numerics import Array, Flags, Hashes, Ints


class Runs:
    """Consecutive non-empty runs of a flat array, such as the candidates of each word."""

    def __init__(self, sizes: Array) -> None:
        self.sizes = sizes
        self.starts = np.cumsum(sizes) - sizes
        self.owner = np.repeat(np.arange(len(sizes)), sizes)

    @classmethod
    def of(cls, sorted_labels: Array) -> Runs:
        """A run for each distinct label."""
        return cls(np.unique(sorted_labels, return_counts=True)[1])

    def places(self) -> Array:
        """Each item's position within its run."""
        return np.arange(len(self.owner)) - self.spread(self.starts)

    def sum(self, values: Array) -> Array:
        """Each run's total."""
        return np.asarray(np.add.reduceat(values, self.starts, dtype=float))

    def max(self, values: Array) -> Array:
        """Each run's greatest value."""
        return np.asarray(np.maximum.reduceat(values, self.starts))

    def spread(self, per_run: Array) -> Array:
        """Each run's value, repeated for every item in it."""
        return np.repeat(per_run, self.sizes, axis=0)

    def shares(self, values: Array) -> Array:
        """Each value over its run's total; zero where that is zero."""
        return ratio(values, self.spread(self.sum(values)))

    def softmax(self, scores: Array) -> Array:
        """Scores as probabilities that add up to 1 in each run."""
        return self.shares(np.exp(scores - self.spread(self.max(scores))))

    def ranks(self, scores: Array) -> Array:
        """Each item's place in its run, from 0 for the best; the earlier of equals wins."""
        ranks = np.empty(len(scores), dtype=int)
        ranks[np.lexsort((-scores, self.owner))] = self.places()
        return ranks


def ratio(above: Array, below: Array) -> Array:
    """`above / below`, and zero where `below` is zero."""
    return np.asarray(above / np.where(below == 0, np.inf, below))


def code_points(text: str) -> Ints:
    """The Unicode number of each letter."""
    return np.frombuffer(text.encode("utf-32-le"), "<i4")


def ranges(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """Every number in each range [start, end), after the index of the range that it is in."""
    sizes = ends - starts
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) + (ends - np.cumsum(sizes))[owners]


def find(keys: Ints | Hashes, wanted: Ints | Hashes) -> tuple[Ints, Flags]:
    """Where each wanted value is in the sorted, non-empty `keys`, and whether it is there."""
    places = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
    return places, keys[places] == wanted


def encode(values: Ints | Hashes, known: Ints | Hashes) -> Ints:
    """Each value's number among the sorted `known` ones, from 1; 0 if it is unknown."""
    places, found = find(known, values)
    return np.where(found, places + 1, 0).astype(np.int32)


def look_up(sorted_keys: Array, values: Array, keys: Array) -> Array:
    """The value of each key, and zero for a key that is missing."""
    if not len(sorted_keys):
        return np.zeros(keys.shape, dtype=values.dtype)
    places, found = find(sorted_keys, keys)
    return np.where(found, values[places], 0)


def numbered(items: Iterable[Hashable]) -> Array:
    """A number for each item, the same for equal items, in order of first appearance."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(item, len(numbers)) for item in items], dtype=int)


def integers(items: Iterable[int]) -> Array:
    """An array of 64-bit integers, even if there are no items."""
    return np.fromiter(items, dtype=np.int64)
