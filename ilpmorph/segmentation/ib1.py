"""IB1-IG: the class of the nearest instances, under overlap weighted by information gain."""

import numpy as np

from ilpmorph.segmentation.trie import Trie, Votes
from ilpmorph.support.arrays import ranges
from ilpmorph.support.numerics import Ints

_MAX_FRONTIER = 1 << 18


class Ib1:
    """Exact nearest neighbours. Classes must be numbered from the most frequent down."""

    def __init__(self, rows: Ints, targets: Ints) -> None:
        self._trie = Trie(rows, targets)

    def classify(self, rows: Ints) -> Ints:
        """As in TiMBL, the next nearest instances settle a tie, or else the class's frequency."""
        queries, repeats = _distinct(rows[:, self._trie.order])
        nearest = _Search(self._trie, queries, np.full(len(queries), -1))
        votes = nearest.votes()
        winners, tied = votes.winners()
        if tied.any():
            second = _Search(self._trie, queries, nearest.distances, np.flatnonzero(tied))
            wider, still_tied = (votes + second.votes()).winners()
            winners = np.where(still_tied, winners, wider)
        return winners[repeats]


def _distinct(rows: Ints) -> tuple[Ints, Ints]:
    """The distinct rows, sorted so that they walk the trie in order, and each row's number."""
    order = np.lexsort(rows.T[::-1])
    ordered = rows[order]
    is_new = np.concatenate([[True], (ordered[1:] != ordered[:-1]).any(axis=1)])
    numbers = np.empty(len(rows), np.int64)
    numbers[order] = np.cumsum(is_new) - 1
    return ordered[is_new], numbers


class _Search:
    """Branch and bound for all queries at once, for the nearest leaves beyond a distance.

    One call handles all the pairs of query and node that have mismatched on the same features,
    so Python runs once for each pattern of mismatches and numpy does the rest.
    """

    def __init__(self, trie: Trie, rows: Ints, beyond: Ints, queries: Ints | None = None) -> None:
        self._trie, self._columns, self._beyond = trie, np.ascontiguousarray(rows.T), beyond
        self.distances = np.full(len(rows), sum(trie.weights))
        self._found: list[tuple[Ints, Ints, int]] = []
        queries = np.arange(len(rows)) if queries is None else queries
        self._visit(0, queries, np.zeros_like(queries), 0)

    def votes(self) -> Votes:
        voters, leaves = [np.empty(0, np.int64)], [np.empty(0, np.int64)]
        for queries, nodes, distance in self._found:
            nearest = self.distances[queries] == distance
            voters.append(queries[nearest])
            leaves.append(nodes[nearest])
        return self._trie.votes(np.concatenate(voters), np.concatenate(leaves))

    def _visit(self, level: int, queries: Ints, nodes: Ints, distance: int) -> None:
        if not len(queries):
            return
        if level == len(self._columns):
            wanted = self._beyond[queries] < distance
            self.distances[queries[wanted]] = distance
            self._found.append((queries[wanted], nodes[wanted], distance))
            return
        children, matched = self._trie.step(level, nodes, self._columns[level][queries])
        self._visit(level + 1, queries[matched], children[matched], distance)
        farther = distance + self._trie.weights[level]
        self._mismatch(level, queries, nodes, np.where(matched, children, -1), farther)

    def _mismatch(self, level: int, queries: Ints, nodes: Ints, done: Ints, distance: int) -> None:
        """Visit the other children, for the queries that have nothing nearer yet."""
        hopeful = np.flatnonzero(self.distances[queries] >= distance)
        if not len(hopeful):
            return
        queries, nodes, done = queries[hopeful], nodes[hopeful], done[hopeful]
        starts, ends = self._trie.first_child[level][[nodes, nodes + 1],]
        if len(nodes) > 1 and (ends - starts).sum() > _MAX_FRONTIER:
            for half in slice(len(nodes) // 2), slice(len(nodes) // 2, None):
                self._mismatch(level, queries[half], nodes[half], done[half], distance)
            return
        owners, children = ranges(starts, ends)
        other = children != done[owners]
        self._visit(level + 1, queries[owners[other]], children[other], distance)
