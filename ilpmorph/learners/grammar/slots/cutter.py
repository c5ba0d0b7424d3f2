"""Cutting a rare affix into the pieces that each slot has in the most similar cells."""

from collections.abc import Mapping, Sequence

import numpy as np

from ilpmorph.support.numerics import Array

_SMOOTHING = 0.05
_WORST_SCORE = 30

Use = tuple[str, int]
"""An affix and the number of a cell that has it."""
Cut = tuple[str, ...]


class Cutter:
    """Learns from the `cuts` of the usual affixes. `features` has a row for each cell."""

    def __init__(self, cuts: Mapping[Use, Cut], features: Array, is_suffix: bool) -> None:
        self._is_suffix = is_suffix
        cells = [cell for _, cell in cuts]
        self._costs = [_costs(slot, cells, features) for slot in zip(*cuts.values(), strict=True)]

    def cut(self, affix: str, cell: int) -> Cut:
        """The cheapest way through the slots."""
        ways: dict[int, tuple[float, Cut]] = {0: (0, ())}
        for slot in range(len(self._costs)):
            onward: dict[int, tuple[float, Cut]] = {}
            for start, (spent, pieces) in ways.items():
                for end in range(start, len(affix) + 1):
                    total = spent + self._cost(slot, affix[start:end], cell)
                    if end not in onward or total < onward[end][0]:
                        onward[end] = total, (*pieces, affix[start:end])
            ways = onward
        return ways[len(affix)][1]

    def _cost(self, slot: int, piece: str, cell: int) -> float:
        """A new piece is dearer than any known one, and least so if short and next to the stem."""
        if piece in self._costs[slot]:
            return self._costs[slot][piece][cell]
        depth = slot if self._is_suffix else len(self._costs) - slot
        return 1 + (1 + len(piece) + depth / 2) / 10


def _costs(pieces: Sequence[str], cells: Sequence[int], features: Array) -> dict[str, list[float]]:
    """For each piece and cell, from 0 to about 1, by naive Bayes. Common pieces win a tie."""
    names, numbers = np.unique(pieces, return_inverse=True)
    has = np.eye(len(names), dtype=np.float32)[numbers]
    sizes = has.sum(axis=0)
    shares = (features[cells].T.astype(np.float32) @ has + _SMOOTHING) / (sizes + 2 * _SMOOTHING)
    scores = features @ np.log(shares) + ~features @ np.log(1 - shares) + np.log(sizes)
    behind = np.minimum((scores.max(axis=1, keepdims=True) - scores) / _WORST_SCORE, 1)
    return dict(zip(names.tolist(), (behind + 0.01 / sizes).T.tolist(), strict=True))
