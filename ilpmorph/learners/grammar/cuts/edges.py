"""How likely each way is to see one end of a word as a change of the stem and an affix."""

from collections.abc import Callable, Sequence
from itertools import chain

import numpy as np

from ilpmorph.learners.grammar.cuts.alignment import Edge, Ends
from ilpmorph.learners.grammar.numbers import Numbers
from ilpmorph.support.numerics import Array
from ilpmorph.words.changes import X

LETTER_ODDS = 0.06
"""The chance of any one letter in a piece that no other stem has."""
_GROWTH = 0.3
"""The odds against a change that makes the stem a letter longer, as an affix would."""
_NOVELTY = 2
_CHANGE_SMOOTHING, _AFFIX_SMOOTHING = 2, 5


class Tally:
    """Counts things in the examples of the other stems, since a stem's own forms prove little."""

    def __init__(self, things: Array, stems: Array) -> None:
        self._things, self._own = things, _joined(things, stems)

    def __call__(self, shares: Array) -> Array:
        own = np.bincount(self._own, shares)[self._own]
        return np.asarray(np.maximum(np.bincount(self._things, shares)[self._things] - own, 0))


class _Odds:
    """The chance of a piece in its context, smoothed toward its chance anywhere."""

    def __init__(
        self, pieces: Array, letters: Array, contexts: Array, stems: Array, smoothing: float
    ) -> None:
        self._anywhere, self._anything = Tally(pieces, stems), Tally(contexts, stems)
        self._here = Tally(_joined(pieces, contexts), stems)
        self._novelty, self._smoothing = _NOVELTY * LETTER_ODDS**letters, smoothing

    def __call__(self, shares: Array) -> Array:
        overall = (self._anywhere(shares) + self._novelty) / shares.sum()
        here = self._here(shares) + self._smoothing * overall
        return np.asarray(here / (self._anything(shares) + self._smoothing))


class Side:
    """The fronts or the backs of all alignments, each with the edges that it may be.

    `owners` has a row each for their stems, their cells, and their groups of like stems. A change
    is judged in its group, and an affix in its cell.
    """

    def __init__(
        self, ends: Sequence[Ends], edges_of: Callable[[Ends], list[Edge]], owners: Array
    ) -> None:
        kinds, changes, affixes = Numbers[Ends](), Numbers[tuple[str, str]](), Numbers[str]()
        kind = np.array([kinds[end] for end in ends])
        options = [edges_of(end) for end in kinds]
        self._edges = list(chain.from_iterable(options))
        sizes = np.array([len(edges) for edges in options])
        self._owner = np.repeat(np.arange(len(ends)), sizes[kind])
        offsets = (np.cumsum(sizes) - sizes)[kind] - (np.cumsum(sizes[kind]) - sizes[kind])
        self._edge = np.arange(len(self._owner)) + offsets[self._owner]
        change, changed, affix, added = np.array(
            [(changes[o, n], len(o + n) + bool(o), affixes[a], len(a)) for o, n, a in self._edges]
        )[self._edge].T
        growth = np.array(list(map(_growth, self._edges)))
        self._prior = _GROWTH ** growth[self._edge]
        stem, cell, group = owners[:, self._owner]
        self._of_change = _Odds(change, changed, group, stem, _CHANGE_SMOOTHING)
        self._of_affix = _Odds(affix, added, cell, stem, _AFFIX_SMOOTHING)
        self._odds: Array = np.ones(len(self._owner))

    def totals(self) -> Array:
        """The odds of each alignment's end, whichever edge it is."""
        return np.bincount(self._owner, self._odds)

    def update(self, of_alignments: Array) -> None:
        """Count anew, given each alignment's share of its example."""
        shares = (of_alignments / self.totals())[self._owner] * self._odds
        self._odds = self._prior * self._of_change(shares) * self._of_affix(shares) + 1e-150

    def best(self) -> list[Edge]:
        return [self._edges[n] for n in self._edge[best_of_each(self._owner, self._odds)]]


def _growth(edge: Edge) -> int:
    """A copy counts as one letter however long it is, as no affix could do its work."""
    letters = max(len(edge.new) - len(edge.old), 0)
    return min(letters, 1) if X in edge.old else letters


def best_of_each(groups: Array, odds: Array) -> list[int]:
    """For each group in order, the place of its highest odds."""
    order = np.lexsort((-odds, groups))
    return list(order[np.flatnonzero(np.diff(groups[order], prepend=-1))].tolist())


def _joined(first: Array, second: Array) -> Array:
    """A number for each distinct pair."""
    codes: Array = first * (second.max(initial=0) + 1) + second
    return np.unique_inverse(codes).inverse_indices
