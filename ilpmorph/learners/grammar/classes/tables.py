"""A class's table, fitted to the forms of its members.

A small class shows few of its cells. It has its parent's affixes in the others, but for those that
it replaces wherever they are seen: if `-nut` is `-sut` in three cells, it is so in all thirty.
"""

from collections.abc import Sequence

import numpy as np

from ilpmorph.learners.grammar.cuts.edges import best_of_each
from ilpmorph.learners.grammar.cuts.segmentations import NO_AFFIXES, Inventory, joined, parted
from ilpmorph.support.numerics import Array

Table = Array
"""For each cell the code of its prefix and suffix, or `NO_AFFIXES`."""


def fitted(
    inventory: Inventory, votes: Array, parents: Sequence[Table], margin: float
) -> tuple[Table, Table]:
    """The table with the most `votes`, and the parent that it differs from least. To differ, it
    needs so many more votes."""
    agreeing = [votes[inventory.places(table)] for table in parents]
    nearest = int(np.argmax([of_cells.sum() for of_cells in agreeing]))
    parent, voted = parents[nearest], np.flatnonzero(votes)
    best = voted[best_of_each(inventory.cells[voted], votes[voted])]
    cells, codes = inventory.cells[best], inventory.codes[best]
    leads = np.where(codes == parent[cells], votes[best], votes[best] - agreeing[nearest][cells])
    sides = zip(parted(parent), parted(codes), strict=True)
    table = joined(*(_replaced(old, cells, new, leads, margin) for old, new in sides))
    table[parent == NO_AFFIXES] = NO_AFFIXES
    table[cells[leads > margin]] = codes[leads > margin]
    return table, parent


def _replaced(old: Array, cells: Array, new: Array, leads: Array, margin: float) -> Array:
    """The prefixes or the suffixes of a table, each replaced by what most of its `cells` have."""
    if (old[cells] == new).all():
        return old
    steps, kinds = np.unique(joined(old[cells], new), return_inverse=True)
    totals, (sources, results) = np.bincount(kinds, leads, len(steps)), parted(steps)
    rivals = np.bincount(np.unique(sources, return_inverse=True)[1], totals)
    replaced = old.copy()
    for rank, step in enumerate(best_of_each(sources, totals)):
        if sources[step] != results[step] and 2 * totals[step] - rivals[rank] > margin:
            replaced[old == sources[step]] = results[step]
    return replaced


def replacements(table: Table, parent: Table) -> int:
    """How many prefixes and suffixes it has in place of its parent's."""
    sides = zip(parted(parent), parted(table), strict=True)
    return sum(len(np.unique(joined(old, new)[old != new])) for old, new in sides)
