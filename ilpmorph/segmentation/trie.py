"""Instances in a trie of flat arrays, the most informative feature first."""

from collections.abc import Iterator

import numpy as np

from ilpmorph.support.arrays import find, ranges
from ilpmorph.support.entropy import mutual_information
from ilpmorph.support.numerics import Flags, Ints


def information_gain(rows: Ints, targets: Ints) -> list[float]:
    """For each column, how many bits its value tells about the class."""
    return [mutual_information(column, targets) for column in rows.T]


class Trie:
    """Rows of feature values from 1 up, with their classes. The value 0 matches nothing.

    Level n holds a sorted key for each node, `parent * base + value`, and a node's number is its
    place there. So many queries can take a step at once, by binary search.
    """

    def __init__(self, rows: Ints, targets: Ints) -> None:
        gains = information_gain(rows, targets)
        # Whole numbers, so that equal distances are equal in any order of summing.
        weights = [round(gain * 1e12) for gain in gains]
        self.order = sorted(range(len(weights)), key=lambda column: -weights[column])
        self.weights = [weights[column] for column in self.order]
        self.base = int(rows.max()) + 1
        self.classes = int(targets.max()) + 1
        self.keys: list[Ints] = []
        nodes = np.zeros(len(rows), np.int64)
        for column in self.order:
            keys, nodes = np.unique(nodes * self.base + rows[:, column], return_inverse=True)
            self.keys.append(keys)
        self.first_child = [_firsts(keys // self.base) for keys in self.keys]
        pairs, self._counts = np.unique(nodes * self.classes + targets, return_counts=True)
        self._leaves, self._targets = np.divmod(pairs, self.classes)
        self._first_count = _firsts(self._leaves)

    def step(self, level: int, nodes: Ints, values: Ints) -> tuple[Ints, Flags]:
        """Each node's child for a value, and whether there is one."""
        return find(self.keys[level], nodes * self.base + values)

    def paths(self, level: int, nodes: Ints) -> Ints:
        """A row for each node of a level: the values that lead to it from the root."""
        columns = []
        for keys in self.keys[level::-1]:
            nodes, values = np.divmod(keys[nodes], self.base)
            columns.append(values)
        return np.stack(columns[::-1], axis=1)

    def votes(self, voters: Ints, leaves: Ints) -> Votes:
        """The classes stored at `leaves`, summed for each voter."""
        owners, at = ranges(self._first_count[leaves], self._first_count[leaves + 1])
        return Votes(voters[owners], self._targets[at], self._counts[at])

    def majorities(self) -> Iterator[Ints]:
        """The most frequent class under each node, level by level from the leaves to the root."""
        votes = Votes(self._leaves, self._targets, self._counts)
        for keys in reversed(self.keys):
            yield votes.winners()[0]
            votes = Votes(keys[votes.voters] // self.base, votes.targets, votes.counts)
        yield votes.winners()[0]


def _firsts(parents: Ints) -> Ints:
    """Where each parent's run begins in a sorted array, and where the last ends."""
    return np.concatenate([[0], np.cumsum(np.bincount(parents))]).astype(np.int32)


class Votes:
    """How often each voter, a query or a node, has met each class."""

    def __init__(self, voters: Ints, targets: Ints, counts: Ints) -> None:
        classes = int(targets.max(initial=0)) + 1
        pairs, groups = np.unique(voters * classes + targets, return_inverse=True)
        self.voters, self.targets = np.divmod(pairs, classes)
        self.counts = np.bincount(groups, counts).astype(np.int64)

    def __add__(self, other: Votes) -> Votes:
        return Votes(
            np.concatenate([self.voters, other.voters]),
            np.concatenate([self.targets, other.targets]),
            np.concatenate([self.counts, other.counts]),
        )

    def winners(self) -> tuple[Ints, Flags]:
        """Each voter's best class, and whether it is tied. The lowest number wins a tie."""
        firsts = _firsts(self.voters)[:-1]
        best = np.flatnonzero(self.counts == np.maximum.reduceat(self.counts, firsts)[self.voters])
        runs = _firsts(self.voters[best])
        return self.targets[best[runs[:-1]]], np.diff(runs) > 1
