"""The paths through a lattice, best first."""

import heapq
from collections.abc import Iterator

import numpy as np

from ilpmorph.segmentation.lattice.graph import Graph
from ilpmorph.support.numerics import Floats

Path = tuple[tuple[int, int, int], ...]
"""Each piece's start and end in the word, and the number of its change."""


class Paths:
    """An arc's regret is what the best path through it loses to the best from there."""

    def __init__(self, graph: Graph, scores: Floats) -> None:
        best = graph.backward(graph.span_scores(scores, np.maximum), np.maximum)
        total = graph.backward(graph.span_scores(scores, np.logaddexp), np.logaddexp)
        self._text = graph.text
        self._best_chance = np.exp(best[:, 0] - total[:, 0])
        regrets = best[graph.words, graph.lefts] - (best[graph.words, graph.rights] + scores)
        order = np.lexsort((regrets, graph.starts))
        self._regrets, self._ends, self._changes = (
            column[order] for column in (regrets, graph.rights, graph.changes)
        )
        self._first_arc = graph.starts.searchsorted(np.arange(graph.text.ends[-1] + 1)).tolist()

    def of(self, word: int) -> Iterator[tuple[Path, float]]:
        """The paths of the word with this number, each with its probability.

        Each turn follows the best arcs to the word's end, and queues the next best at each step.
        """
        offset, length = int(self._text.starts[word]), int(self._text.lengths[word])
        first_arc = self._first_arc[offset : offset + length + 1]
        queue: list[tuple[float, int, Path]] = [(0.0, first_arc[0], ())]
        while queue:
            regret, arc, path = heapq.heappop(queue)
            start = path[-1][1] if path else 0
            while start < length:
                if arc + 1 < first_arc[start + 1]:
                    more = float(self._regrets[arc + 1] - self._regrets[arc])
                    heapq.heappush(queue, (regret + more, arc + 1, path))
                end = int(self._ends[arc])
                path += ((start, end, int(self._changes[arc])),)
                start, arc = end, first_arc[end]
            yield path, float(self._best_chance[word] * np.exp(-regret))
