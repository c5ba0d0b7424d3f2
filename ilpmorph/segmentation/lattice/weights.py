"""The weights of the features, in a hash table, and how they are learned."""

from itertools import starmap

import numpy as np

from ilpmorph.segmentation.lattice.features import Group, arc_features, boundary_features
from ilpmorph.segmentation.lattice.graph import Graph
from ilpmorph.segmentation.lattice.hashing import mix
from ilpmorph.support.numerics import Floats, Ints

Gradient = list[tuple[Ints, Floats]]
"""Pairs of slots, a row for each feature, and the error that each column of them made."""
_LEARNING_RATE = 0.1
_NEGLIGIBLE = 0.005
_KINDS_IN_GROUP = 1000
_SLOTS_A_LETTER = 8
_MAX_SLOTS = 1 << 23


def table_size(letters: int) -> int:
    """How many weights a training set of so many letters gets: a power of two."""
    return min(1 << (_SLOTS_A_LETTER * letters).bit_length(), _MAX_SLOTS)


class Slots:
    """Where the weights of a graph's features are, in a table whose size is a power of two."""

    def __init__(self, graph: Graph, context: int, size: int) -> None:
        groups = [boundary_features(graph, context), *arc_features(graph)]
        self._starts, self._positions = graph.starts, int(graph.text.ends[-1])
        self._rows = [group.rows for group in groups]
        self._slots = [_slots(group, number, size) for number, group in enumerate(groups, 1)]

    def scores(self, weights: Floats) -> Floats:
        """Each arc's score: its own weights and those of the boundary that it starts at."""
        at_boundary, *of_arcs = (weights.take(slots).sum(axis=0) for slots in self._slots)
        by_position = np.zeros(self._positions)
        by_position[self._rows[0]] = at_boundary
        scores = by_position[self._starts]
        for rows, sums in zip(self._rows[1:], of_arcs, strict=True):
            scores[rows] += sums
        return scores

    def gradient(self, errors: Floats) -> Gradient:
        """The arcs' errors, handed to the features that scored them."""
        by_position = np.bincount(self._starts, errors, self._positions).astype(np.float64)
        by_group = [by_position[self._rows[0]], *(errors[rows] for rows in self._rows[1:])]
        return list(zip(self._slots, by_group, strict=True))


def _slots(group: Group, number: int, size: int) -> Ints:
    kinds = enumerate(group.features, number * _KINDS_IN_GROUP)
    hashes = np.stack([mix(kind, *columns) for kind, columns in kinds])
    return (hashes & np.uint64(size - 1)).view(np.int64)


class AdaGrad:
    """Gradient ascent in which a weight's steps shrink as it collects evidence."""

    def __init__(self, size: int) -> None:
        self.weights = np.zeros(size, np.float32)
        self._squares = np.ones(size, np.float32)
        self._sums = np.zeros(size, np.float32)

    def step(self, parts: Gradient) -> None:
        """A slot may come many times, and then its errors add up."""
        slots, errors = map(np.concatenate, zip(*starmap(_significant, parts), strict=True))
        np.add.at(self._sums, slots, errors.astype(np.float32))
        gradient = self._sums.take(slots)
        self._sums[slots] = 0
        self._squares[slots] = squares = self._squares.take(slots) + gradient**2
        self.weights[slots] += _LEARNING_RATE * gradient / np.sqrt(squares)


def _significant(slots: Ints, errors: Floats) -> tuple[Ints, Floats]:
    """Each feature's slot beside its error, where the error matters."""
    matters = np.abs(errors) > _NEGLIGIBLE
    return slots[:, matters].ravel(), np.tile(errors[matters], len(slots))
