"""IGTree: follow the trie while the features match, and answer with the last node's majority."""

from typing import NamedTuple

import numpy as np

from ilpmorph.segmentation.trie import Trie
from ilpmorph.support.numerics import Ints


class Rule(NamedTuple):
    """The class of rows whose most informative features have these values."""

    values: tuple[int, ...]
    target: int


class IgTree:
    """The decision tree of Daelemans, van den Bosch and Weijters (1997)."""

    def __init__(self, rows: Ints, targets: Ints) -> None:
        self._trie = Trie(rows, targets)
        self._majorities = list(self._trie.majorities())[::-1]
        self.order = self._trie.order
        self._default = int(self._majorities[0][0])

    def classify(self, rows: Ints) -> Ints:
        """The class of each window."""
        answers = np.full(len(rows), self._default)
        queries: Ints = np.arange(len(rows))
        nodes: Ints = np.zeros(len(rows), np.int64)
        for level, column in enumerate(self.order):
            children, matched = self._trie.step(level, nodes, rows[queries, column])
            queries, nodes = queries[matched], children[matched]
            answers[queries] = self._majorities[level + 1][nodes]
        return answers

    def rules(self) -> list[Rule]:
        """The tree as a decision list: each node that overrules its parent, exceptions first."""
        rules = [Rule((), self._default)]
        for level, keys in enumerate(self._trie.keys):
            targets = self._majorities[level + 1]
            nodes = np.flatnonzero(targets != self._majorities[level][keys // self._trie.base])
            paths = map(tuple, self._trie.paths(level, nodes).tolist())
            rules += map(Rule, paths, targets[nodes].tolist(), strict=True)
        return sorted(rules, key=lambda rule: (*rule.values, self._trie.base))
