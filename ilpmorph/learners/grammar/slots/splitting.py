"""Cutting affixes into slots: Spanish -ábamos, -abas and -íamos are -aba or -ía, then -mos or -s.

A slot is split in two if a few rules on the features can peel one end off its affixes, and what is
left has so many fewer shapes that the rules are paid for. Both halves are then tried again.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ilpmorph.learners.grammar.slots.cutter import Cutter, Use
from ilpmorph.learners.grammar.slots.peeling import peeling
from ilpmorph.learners.grammar.slots.shifting import shifted
from ilpmorph.support.numerics import Array

_MAX_SLOTS = 9
_LEAST_SAVING = 0.5
_USUAL_SHARE = 0.08
_USUAL_WEIGHT = 4
_AMPLE_USES = 2500
_VERY_MANY_SHAPES = 2000

Slots = list[list[str]]
"""For each slot from left to right, each affix's piece."""


class Affixed(NamedTuple):
    """Each example's cell and weight, how many are attested, and a row of flags for each cell."""

    cells: Sequence[int]
    weights: Sequence[float]
    attested: int
    features: Array


def slots_of(affixes: Sequence[str], examples: Affixed, is_suffix: bool) -> Slots:
    """The slots are found in each cell's usual affixes, and the rare ones are cut to fit."""
    uses = list(zip(affixes, examples.cells, strict=True))
    usual = _usual(uses, examples)
    splitter = _Splitter([cell for _, cell in usual], examples.features)
    slots = splitter.refined([affix for affix, _ in usual])
    if len(slots) < 2:
        return [list(affixes)]
    cuts = dict(zip(usual, zip(*slots, strict=True), strict=True))
    cutter = Cutter(cuts, examples.features, is_suffix)
    cuts |= {use: cutter.cut(*use) for use in set(uses) - cuts.keys()}
    return [list(slot) for slot in zip(*map(cuts.__getitem__, uses), strict=True)]


def _usual(uses: Sequence[Use], examples: Affixed) -> list[Use]:
    """Guesses are left out of it if there are attested uses enough."""
    attested = list(dict.fromkeys(uses[: examples.attested]))
    if len(attested) > _AMPLE_USES:
        return attested
    weights: dict[Use, float] = defaultdict(float)
    for use, weight in zip(uses, examples.weights, strict=True):
        weights[use] += weight
    least = np.minimum(_USUAL_SHARE * np.bincount(examples.cells, examples.weights), _USUAL_WEIGHT)
    return [(affix, cell) for (affix, cell), weight in weights.items() if weight >= least[cell]]


class _Splitter(NamedTuple):
    """`cells` has each affix's cell."""

    cells: Sequence[int]
    features: Array

    def refined(self, affixes: list[str]) -> Slots:
        """With very many shapes an early split can be a poor one. So neighbours are joined and
        split afresh, the new slots are kept if they have fewer pieces, and letters are shifted."""
        slots = self._split(affixes, _MAX_SLOTS)
        for width in (2, 3, 2) if len(set(affixes)) > _VERY_MANY_SHAPES else ():
            place = 0
            while len(old := slots[place : place + width]) == width:
                joined = ["".join(pieces) for pieces in zip(*old, strict=True)]
                new = self._split(joined, _MAX_SLOTS - len(slots) + width)
                slots[place : place + width] = min(old, new, key=_size)
                place += 1
        return shifted(slots, self.features[self.cells], _MAX_SLOTS) if len(slots) > 1 else slots

    def _split(self, affixes: list[str], room: int) -> Slots:
        done: Slots = []
        waiting = [affixes]
        while waiting:
            slot = waiting.pop()
            has_room = len(done) + len(waiting) + 2 <= room
            if has_room and (halves := self._halves(slot)):
                waiting += halves[::-1]
            elif any(slot):
                done.append(slot)
        return done

    def _halves(self, slot: list[str]) -> Slots:
        uses = list(zip(slot, self.cells, strict=True))
        distinct = list(dict.fromkeys(uses))
        affixes = [affix for affix, _ in distinct]
        features = self.features[[cell for _, cell in distinct]]
        features = features[:, features.any(axis=0)].T.astype(np.float32)
        left, right = peeling(affixes, features), peeling([x[::-1] for x in affixes], features)
        if max(left.saving, right.saving) < _LEAST_SAVING:
            return []
        if left.saving > right.saving:
            places = [len(piece) for piece in left.pieces]
        else:
            places = [len(x) - len(piece) for x, piece in zip(affixes, right.pieces, strict=True)]
        place_of = dict(zip(distinct, places, strict=True))
        return [
            [use[0][: place_of[use]] for use in uses],
            [use[0][place_of[use] :] for use in uses],
        ]


def _size(slots: Slots) -> int:
    return sum(len(set(slot)) - 1 for slot in slots)
